/**
 * Finds an FAQ on the clipboard. WordPress makes the blocks, but it would
 * flatten table cells and definition lists, so those are read first.
 */
import type { Block } from '@wordpress/blocks';

import { isPanel } from '../../model/types';
import { asText } from '../../model/values';
import { ACCORDION } from '../../editor/filtering';
import { isElement, parseHtml } from '../../editor/html';
import {
	itemsOfElement,
	itemsOfTabbedText,
	itemsOfTable,
} from '../tables/pasted-tables';
import { findFaq } from './faq';
import type { Faq, Items } from './faq';
import { pastedBlocks, prepareHtml } from './html';
import type { Clipboard } from './html';
import { asMarkdown } from './plain-text';

const PLACEHOLDER = /^\ue000(\d+)$/;

// Reads tables, definition lists and `details` as panels. Each is swapped for a
// placeholder paragraph, so that it can be weighed against the text around it.
function findInRows( original: HTMLElement ): Faq | undefined {
	const root = original.cloneNode( true ) as HTMLElement;
	const found: Items[] = [];
	for ( const element of root.querySelectorAll( 'table, dl, details' ) ) {
		const isNested =
			! root.contains( element ) ||
			element.parentElement?.closest( 'table, li, blockquote, details' );
		const items = isNested ? undefined : itemsOfElement( element );
		if ( items ) {
			const placeholder = parseHtml(
				`<p>\ue000${ found.push( items ) - 1 }</p>`
			).firstChild!;
			( element.parentElement?.matches( 'figure' )
				? element.parentElement
				: element
			).before( placeholder );
			element.remove();
		}
	}
	if ( ! found.length ) {
		return undefined;
	}

	const faq = findFaq( pastedBlocks( { HTML: root.innerHTML } ), {
		itemsOf: ( { attributes } ) =>
			found[
				Number(
					PLACEHOLDER.exec( String( attributes.content ) )?.[ 1 ]
				)
			],
	} );
	return faq?.convention.kind === 'rows' ? faq : undefined;
}

// A code editor copies Markdown as coloured HTML, and some programs wrap plain text in one element.
function isOnlyText( html: string, plainText: string ): boolean {
	const root = parseHtml( html.replace( /<meta[^>]*>/g, '' ) );
	const [ first ] = root.children;
	const isCode =
		root.children.length === 1 &&
		isElement( first ) &&
		( first.matches( 'pre' ) ||
			( first as HTMLElement ).style.whiteSpace === 'pre' );
	return (
		!! plainText &&
		( isCode || ! root.querySelector( ':not(br, span:only-child)' ) )
	);
}

// In Markdown, `details` have become an accordion already.
function itemsOfMarkdown( block: Block ): Items | undefined {
	if ( block.name !== ACCORDION ) {
		return itemsOfTable( block );
	}
	return block.innerBlocks.map( ( { attributes, innerBlocks } ) => ( {
		title: String( attributes.title ?? '' ),
		content: innerBlocks,
		anchor: asText( attributes.anchor ),
		open: !! attributes.openByDefault,
	} ) );
}

export function findInText( text: string, minTitles = 2 ): Faq | undefined {
	const items = itemsOfTabbedText( text );
	const count = items?.filter( isPanel ).length ?? 0;
	return items && count >= minTitles
		? {
				items,
				convention: {
					kind: 'rows',
					titleIndexes: [],
					count,
					areQuestions: true,
				},
			}
		: findFaq( pastedBlocks( { plainText: asMarkdown( text ) } ), {
				itemsOf: itemsOfMarkdown,
				minTitles,
			} );
}

export function findInClipboard( {
	HTML,
	plainText,
}: Clipboard ): Faq | undefined {
	if ( ( HTML || plainText ).includes( '<!-- wp:' ) ) {
		return findFaq( pastedBlocks( { HTML, plainText } ), {
			itemsOf: itemsOfTable,
		} );
	}
	if ( isOnlyText( HTML, plainText ) ) {
		return findInText( plainText );
	}
	const root = prepareHtml( HTML );
	return (
		findInRows( root ) ??
		findFaq( pastedBlocks( { HTML: root.innerHTML } ) )
	);
}
