import { __ } from '@wordpress/i18n';

import { htmlOf, isBlank, parseHtml } from '../html';
import { otherWords, refuseOtherWords, shownCopy } from '../refusal';
import { takeFrom, takeHtml } from '../source';
import type { Format, Panel } from '../types';
import { asFields, asList, asText } from '../values';
import type { Fields } from '../values';

// WordPress filters the HTML that an author saves, but cannot see HTML in such a list.
const TAGS = 'a b br code em i img kbd mark s span strong sub sup u'.split(
	' '
);
const ATTRIBUTES = 'alt class height href rel src target title width'.split(
	' '
);
const PROTOCOLS = [ 'http:', 'https:', 'mailto:', 'tel:' ];

const isSafeLink = ( href: string ): boolean =>
	URL.canParse( href, location.href ) &&
	PROTOCOLS.includes( new URL( href, location.href ).protocol );

// Older posts hold rich text as lists of strings and `{ type, props }` elements.
function nodesOf( value: unknown ): Array< Node | string > {
	if ( Array.isArray( value ) ) {
		return value.flatMap( nodesOf );
	}
	const { type, props } = asFields( value );
	if ( typeof type !== 'string' ) {
		return [ asText( value ) ];
	}

	const { children, ...attributes } = asFields( props );
	if ( ! TAGS.includes( type ) ) {
		return [ ' ', ...nodesOf( children ), ' ' ];
	}
	const element = parseHtml( '' ).ownerDocument.createElement( type );
	for ( const name of ATTRIBUTES ) {
		const text = asText( attributes[ name ] );
		if ( text && ( name !== 'href' || isSafeLink( text ) ) ) {
			element.setAttribute( name, text );
		}
	}
	element.append( ...nodesOf( children ) );
	return [ element ];
}

// Each text is in the settings up to twice, and which copy is current varies by version.
function fromSettings( shown: string, ...fields: unknown[] ): string {
	const copies = fields
		.map( ( field ) =>
			typeof field === 'string' ? field : htmlOf( ...nodesOf( field ) )
		)
		.filter( ( html ) => ! isBlank( html ) );
	return (
		copies.find( ( html ) => ! otherWords( shown, html ).length ) ??
		copies[ 0 ] ??
		''
	);
}

function readQuestion(
	entry: Fields,
	section = parseHtml( '' )
): Panel & { content: string[] } {
	const question = takeHtml( section, '.schema-faq-question' );
	const answer = takeFrom( section, '.schema-faq-answer' );
	return {
		title: shownCopy(
			question,
			fromSettings( question, entry.jsonQuestion, entry.question )
		),
		content: [
			shownCopy(
				answer,
				fromSettings( answer, entry.jsonAnswer, entry.answer )
			),
		],
		anchor: section.id || asText( entry.id ),
	};
}

export const format: Format = {
	label: __( 'Yoast FAQ', 'pleat' ),
	blockNames: [ 'yoast/faq-block' ],
	read( { attributes, markup } ) {
		const entries = asList( attributes.questions );
		const sections = [
			...markup.querySelectorAll< HTMLElement >( '.schema-faq-section' ),
		];

		const panels = sections.map( ( section ) => {
			const index = entries.findIndex( ( { id } ) => id === section.id );
			const [ entry = {} ] = entries.splice( Math.max( index, 0 ), 1 );
			return readQuestion( entry, section );
		} );
		for ( const entry of entries ) {
			const panel = readQuestion( entry );
			if ( sections.length ) {
				// Visitors are shown the HTML, so this question was never public.
				refuseOtherWords(
					'',
					[ panel.title, ...panel.content ].join( ' ' )
				);
			}
			panels.push( panel );
		}

		return {
			items: panels.filter(
				( { title, content } ) => ! isBlank( title + content[ 0 ] )
			),
			settings: { faqSchema: true },
		};
	},
};
