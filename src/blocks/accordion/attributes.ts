import type { BlockEditProps } from '@wordpress/blocks';

import type { Styled } from '../../editor/css';

// The keys of `titleColors`, and the properties they set. Also in includes/blocks/parts/title-design.php.
export const TITLE_COLOR_PROPERTIES = {
	text: '--pleat-title-color',
	background: '--pleat-title-background',
	hoverText: '--pleat-title-hover-color',
	hoverBackground: '--pleat-title-hover-background',
	openText: '--pleat-title-open-color',
	openBackground: '--pleat-title-open-background',
};

export type TitleColor = keyof typeof TITLE_COLOR_PROPERTIES;

export const TITLE_TYPOGRAPHY = [
	'fontSize',
	'fontFamily',
	'fontWeight',
	'fontStyle',
	'lineHeight',
	'letterSpacing',
	'textTransform',
] as const;

export type TitleTypography = Partial<
	Record< ( typeof TITLE_TYPOGRAPHY )[ number ], string >
>;

/** What a block can set for its titles, and the site for all of them. */
export type TitleDesign = {
	titleColors?: Partial< Record< TitleColor, string > >;
	titleTypography?: TitleTypography;
};

export type AccordionAttributes = TitleDesign & {
	anchor?: string;
	headingLevel: number;
	mode: 'multiple' | 'single';
	keepOneOpen: boolean;
	openFirst: boolean;
	disabled: boolean;
	arrowKeys: boolean;
	loop: boolean;
	orientation: 'vertical' | 'horizontal';
	icon: 'chevron' | 'plus' | 'arrow' | 'none';
	iconPosition: 'start' | 'end';
	duration: number;
	region: 'auto' | 'always' | 'never';
	remember: 'off' | 'session' | 'always';
	openFromWidth: number;
	updateUrl: boolean;
	faqSchema: boolean;
	siteSearch: boolean;
	topicTaxonomy: string;
	closedIconId?: number;
	openIconId?: number;
	numbered: boolean;
	scrollOnOpen: boolean;
	fade: boolean;
	style?: Styled[ 'style' ];
};

export type AccordionProps = BlockEditProps< AccordionAttributes >;

/** The attributes of the FAQ variation. */
export const FAQ = { mode: 'single', updateUrl: true, icon: 'plus' };

/** In an FAQ, the editor asks for questions and answers. */
export const isSetUpAsFaq = ( attributes: AccordionAttributes ): boolean =>
	attributes.faqSchema ||
	( attributes.mode === FAQ.mode && attributes.updateUrl );
