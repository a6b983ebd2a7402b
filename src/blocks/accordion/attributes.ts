import type { BlockEditProps } from '@wordpress/blocks';

import type { Styled } from '../../editor/css';

// The keys of `titleColors`, and the properties they set. Also in includes/design.php.
export const TITLE_COLOR_PROPERTIES = {
	text: '--pleat-title-color',
	background: '--pleat-title-background',
	hoverText: '--pleat-title-hover-color',
	hoverBackground: '--pleat-title-hover-background',
	openText: '--pleat-title-open-color',
	openBackground: '--pleat-title-open-background',
};

export type TitleColor = keyof typeof TITLE_COLOR_PROPERTIES;

export type AccordionAttributes = {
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
	topicTaxonomy: string;
	titleColors?: Partial< Record< TitleColor, string > >;
	style?: Styled[ 'style' ];
};

export type AccordionProps = BlockEditProps< AccordionAttributes >;
