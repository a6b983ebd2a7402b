/**
 * Turns HTML from a clipboard or a file into blocks, under the guard.
 */
import { pasteHandler, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { parseHtml, unwrap } from '../editor/html';
import { differences, notesOn } from './guard/compare';
import { hidingOf } from './guard/hidden';
import { isWidget } from './guard/inventory';
import { paragraphsToLines, partsOf } from './html-parts';
import { blocksFromHtml, convertParts, ifFaithful } from './html-to-blocks';
import type { Conversion } from './types';
import { isSafeLink } from './values';

// Programs add these to what they copy. Word writes out the bullets of its lists.
export const CLIPBOARD_DECORATION =
	'meta, link, title, style, svg, [style*="mso-list:Ignore" i], [style*="mso-list: Ignore" i]';
const KEPT_WHEN_PASTED =
	/^(href|target|rel|src|alt|title|name|datetime|colspan|rowspan|start|value|reversed|type|width|height|controls|poster|allowfullscreen)$/;

/** Keeps what a pasted part says and hides, without its program's styles or any code. */
function cleaned( part: string ): string {
	const root = parseHtml( part );
	root.querySelectorAll( CLIPBOARD_DECORATION ).forEach( ( element ) =>
		element.remove()
	);
	for ( const element of root.querySelectorAll( '*' ) ) {
		const isHidden = !! hidingOf( element );
		const keepsData = isWidget( element );
		for ( const { name, value } of [ ...element.attributes ] ) {
			const isKept =
				KEPT_WHEN_PASTED.test( name ) ||
				( keepsData && /^(id|class|data-.*)$/.test( name ) );
			const isCode =
				( name === 'href' ||
					( name === 'src' && ! element.matches( 'img' ) ) ) &&
				! isSafeLink( value );
			if ( ! isKept || isCode ) {
				element.removeAttribute( name );
			}
		}
		// The class that hid it on the other site means nothing on this one.
		element.toggleAttribute( 'hidden', isHidden );
		if ( element.matches( 'span, font' ) && ! isHidden ) {
			unwrap( element );
		}
	}
	return root.innerHTML;
}

/**
 * Converts HTML from a clipboard or a file, as WordPress's own paste does. Scripts
 * are left out and named: whoever pastes a page does not mean to publish its code.
 */
export function blocksFromPastedHtml( html: string ): Conversion {
	const allowances = { isPasted: true, decoration: CLIPBOARD_DECORATION };
	const isPlain = ( element: Element ): boolean =>
		! hidingOf( element ) && ! isWidget( element );

	const root = parseHtml( html );
	root.querySelectorAll(
		'script, noscript, template, object, embed'
	).forEach( ( code ) => code.remove() );
	paragraphsToLines( root, isPlain );
	const blocks = convertParts(
		// WordPress reads a paragraph's attributes, for Word's lists and for alignment.
		partsOf(
			root,
			( element ) =>
				isPlain( element ) &&
				! ( element.matches( 'p' ) && element.hasAttributes() )
		),
		( HTML ) =>
			ifFaithful(
				HTML,
				pasteHandler( { HTML, mode: 'BLOCKS' } ) as Block[],
				allowances
			),
		( part ) => blocksFromHtml( cleaned( part ) )
	);
	const found = differences( html, serialize( blocks ), {
		...allowances,
		isRearranged: true,
	} );
	return { blocks, notes: notesOn( found ) };
}
