/**
 * Reads text from a block's settings. It is HTML, or in older posts a list of
 * strings and `{ type, props }` elements.
 */
import { __ } from '@wordpress/i18n';

import { htmlOf, parseHtml } from '../../editor/html';
import { Refusal } from '../../model/refusal';
import { asFields, asText, isSafeLink } from '../../model/values';
import { refuseHidden } from './hidden-items';

// WordPress filters the HTML that an author saves, but cannot see HTML in such a list.
const TAGS = 'a b br code em i img kbd mark s span strong sub sup u'.split(
	' '
);
const ATTRIBUTES = 'alt class height href rel src target title width'.split(
	' '
);

// These cannot be rebuilt safely, and have no text that could stand for them.
const EMBED_TAGS = [ 'audio', 'embed', 'iframe', 'object', 'video' ];

function elementOf( type: string, props: unknown ): Element {
	const element = parseHtml( '' ).ownerDocument.createElement( type );
	for ( const name of ATTRIBUTES ) {
		const text = asText( asFields( props )[ name ] );
		if ( text && ( name !== 'href' || isSafeLink( text ) ) ) {
			element.setAttribute( name, text );
		}
	}
	return element;
}

function nodesOf( value: unknown ): Array< Node | string > {
	if ( Array.isArray( value ) ) {
		return value.flatMap( nodesOf );
	}
	if ( ! value || typeof value !== 'object' ) {
		return [ asText( value ) ];
	}

	const { type, props } = asFields( value );
	if ( typeof type !== 'string' || EMBED_TAGS.includes( type ) ) {
		throw new Refusal(
			__(
				'Some of its text is stored in a form that Pleat does not know.',
				'pleat'
			)
		);
	}
	const children = nodesOf( asFields( props ).children );
	const { hidden, style } = asFields( props );
	const isHidden =
		hidden ||
		/display\W+none|visibility\W+hidden/.test(
			JSON.stringify( style ?? '' )
		);
	refuseHidden( isHidden ? 'always' : undefined );
	if ( ! TAGS.includes( type ) ) {
		return [ ' ', ...children, ' ' ];
	}
	const element = elementOf( type, props );
	element.append( ...children );
	return [ element ];
}

export const asHtml = ( value: unknown ): string =>
	typeof value === 'string' ? value : htmlOf( ...nodesOf( value ) );
