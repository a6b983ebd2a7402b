/**
 * An accordion's design in the canvas, as includes/blocks/parts/title-design.php writes it on the site.
 */
import { useSettings } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { CSSProperties } from 'react';

import { blockGap, cssValue, responsiveProperties } from '../../editor/css';
import { shownPanelsOf } from '../../editor/panels';
import {
	blockSelectors,
	getTypographyClassesAndStyles,
	imageUrlOf,
} from '../../editor/wordpress';
import type { PanelDesign } from '../panel/shared-design';
import {
	isSetUpAsFaq,
	TITLE_COLOR_PROPERTIES,
	TITLE_TYPOGRAPHY,
} from './attributes';
import type {
	AccordionAttributes,
	TitleColor,
	TitleTypography,
} from './attributes';
import { useSiteTitles, withoutBlanks } from './site-titles';

// A bare word is a preset's slug, if the theme has one.
const presetOr = ( kind: string, value?: string ): string | undefined =>
	value && /^[a-z][a-z\d-]*$/.test( value )
		? `var(--wp--preset--${ kind }--${ value }, ${ value })`
		: value;

function titleStyleOf(
	typography: TitleTypography,
	settings: object
): TitleTypography {
	const style: TitleTypography = Object.fromEntries(
		TITLE_TYPOGRAPHY.map( ( key ) => [
			key,
			cssValue( String( typography[ key ] ?? '' ) ) || undefined,
		] )
	);
	const size = Number( style.fontSize )
		? `${ style.fontSize }px`
		: presetOr( 'font-size', style.fontSize );

	return {
		...style,
		fontFamily: presetOr( 'font-family', style.fontFamily ),
		// Fluid where the theme's sizes are.
		fontSize: getTypographyClassesAndStyles(
			{ style: { typography: { fontSize: size } } },
			settings
		).style.fontSize,
	};
}

export function useDesign(
	attributes: AccordionAttributes,
	clientId: string
): {
	/** For the accordion's root. */
	style: CSSProperties;
	shared: PanelDesign;
} {
	const { numbered, closedIconId, openIconId, titleTypography } = attributes;
	const site = useSiteTitles();
	const [ fluid, layout ] = useSettings( 'typography.fluid', 'layout' );
	const { closedIcon, openIcon, digits } = useSelect(
		( select ) => ( {
			closedIcon: imageUrlOf( select, closedIconId, 'medium' ),
			openIcon: imageUrlOf( select, openIconId, 'medium' ),
			digits: numbered
				? String(
						shownPanelsOf( blockSelectors( select ), clientId )
							.length
					).length
				: undefined,
		} ),
		[ clientId, closedIconId, openIconId, numbered ]
	);

	const titleStyle = useMemo(
		() =>
			titleStyleOf(
				{
					...site.titleTypography,
					...withoutBlanks( titleTypography ),
				},
				{ typography: { fluid }, layout }
			),
		[ site, titleTypography, fluid, layout ]
	);
	const ownIcons = [ closedIcon && 'closed', openIcon && 'open' ]
		.filter( Boolean )
		.join( ' ' );
	const isFaq = isSetUpAsFaq( attributes );
	// Every panel renders again when this changes.
	const shared = useMemo(
		() => ( {
			isFaq,
			numbered,
			titleStyle: titleStyle as CSSProperties,
			ownIcons: ownIcons || undefined,
		} ),
		[ isFaq, numbered, titleStyle, ownIcons ]
	);

	const colors = {
		...site.titleColors,
		...withoutBlanks( attributes.titleColors ),
	};
	const url = ( address?: string ): string | undefined =>
		address && `url(${ JSON.stringify( address ) })`;
	const style = {
		...Object.fromEntries(
			Object.entries( TITLE_COLOR_PROPERTIES ).map(
				( [ key, property ] ) => [
					property,
					cssValue( colors[ key as TitleColor ] ),
				]
			)
		),
		...responsiveProperties( attributes ),
		'--pleat-own-gap': blockGap( attributes ),
		'--pleat-type-size': titleStyle.fontSize,
		'--pleat-digits': digits,
		'--pleat-closed-icon': url( closedIcon ),
		'--pleat-open-icon': url( openIcon ),
	} as CSSProperties;

	return { style, shared };
}
