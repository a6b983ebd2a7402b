import {
	ContrastChecker,
	PanelColorSettings,
	useSettings,
} from '@wordpress/block-editor';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { RefObject } from 'react';

import { cssValue } from '../../editor/css';
import type { AccordionProps, TitleColor } from './attributes';
import { useSiteTitles, withoutBlanks } from './site-titles';

interface Pair {
	text?: string;
	background?: string;
}

const PRESET = 'var:preset|color|';

// What a title without colours of its own is painted in, and on.
function surroundings( root: HTMLElement | null ): Pair {
	const styleOf = ( element: Element ): CSSStyleDeclaration | undefined =>
		element.ownerDocument.defaultView?.getComputedStyle( element );
	const text = root ? styleOf( root )?.color : undefined;

	for ( let element = root; element; element = element.parentElement ) {
		const background = styleOf( element )?.backgroundColor;
		if ( background !== 'rgba(0, 0, 0, 0)' ) {
			return { text, background };
		}
	}
	return { text, background: '#fff' };
}

export function TitleColors( {
	attributes,
	setAttributes,
	root,
}: AccordionProps & { root: RefObject< HTMLElement > } ): JSX.Element {
	const palette = (
		useSettings(
			'color.palette.custom',
			'color.palette.theme',
			'color.palette.default'
		) as ( { slug: string; color: string }[] | undefined )[]
	 ).flatMap( ( colors ) => colors ?? [] );
	const site = useSiteTitles();
	const [ around, setAround ] = useState< Pair >( {} );
	useEffect(
		() => setAround( surroundings( root.current ) ),
		[ attributes, root ]
	);

	// "Reset all" makes six changes before the next render.
	const latestRef = useRef( attributes.titleColors );
	useEffect( () => {
		latestRef.current = attributes.titleColors;
	} );

	const resolve = ( stored?: string ): string | undefined =>
		palette.find(
			( { slug } ) => cssValue( PRESET + slug ) === cssValue( stored )
		)?.color ?? stored;
	const ownColor = ( key: TitleColor ): string | undefined =>
		resolve( attributes.titleColors?.[ key ] );
	const colorOf = ( key: TitleColor ): string | undefined =>
		ownColor( key ) ?? resolve( site.titleColors?.[ key ] );

	function setColor( key: TitleColor, color?: string ): void {
		// A preset is stored by name, so that it follows the theme's style variations.
		const preset = palette.find( ( entry ) => entry.color === color );
		latestRef.current = withoutBlanks( {
			...latestRef.current,
			[ key ]: preset ? PRESET + preset.slug : color,
		} );
		setAttributes( { titleColors: latestRef.current } );
	}

	const labels: Record< TitleColor, string > = {
		text: __( 'Title text', 'pleat' ),
		background: __( 'Title background', 'pleat' ),
		hoverText: __( 'Hover text', 'pleat' ),
		hoverBackground: __( 'Hover background', 'pleat' ),
		openText: __( 'Open text', 'pleat' ),
		openBackground: __( 'Open background', 'pleat' ),
	};
	const states: [ TitleColor, TitleColor ][] = [
		[ 'text', 'background' ],
		[ 'hoverText', 'hoverBackground' ],
		[ 'openText', 'openBackground' ],
	];

	return (
		<PanelColorSettings
			title={ __( 'Title colors', 'pleat' ) }
			colorSettings={ states.flat().map( ( key ) => ( {
				label: labels[ key ],
				value: ownColor( key ) ?? '',
				clearable: true,
				onChange: ( color?: string ) => setColor( key, color ),
			} ) ) }
			{ ...{ __experimentalIsRenderedInSidebar: true } }
		>
			{ states
				.filter( ( keys ) => keys.some( colorOf ) )
				.map( ( [ text, background ] ) => (
					<ContrastChecker
						key={ text }
						textColor={
							colorOf( text ) ?? colorOf( 'text' ) ?? around.text
						}
						backgroundColor={
							colorOf( background ) ??
							colorOf( 'background' ) ??
							around.background
						}
					/>
				) ) }
		</PanelColorSettings>
	);
}
