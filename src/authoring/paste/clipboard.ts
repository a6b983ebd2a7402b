/**
 * Reads the clipboard, as ordinary blocks or as an FAQ. Either way the guard
 * compares the result with what was pasted.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { ACCORDION } from '../../editor/filtering';
import { isElement, parseHtml } from '../../editor/html';
import { inheritedHidingOf } from '../../model/guard/hidden';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import { isPanel } from '../../model/types';
import type { Conversion } from '../../model/types';
import { asText } from '../../model/values';
import { withAllLineFeeds } from '../line-ends';
import { readGrid } from '../tables/grid';
import {
	gridOfTabbedText,
	readElement,
	readTableBlock,
} from '../tables/pasted-tables';
import { findFaq } from './faq';
import { pastedBlocks, prepareHtml } from './html';
import type { Clipboard } from './html';
import { blocksFromMarkdown, isMarkdown } from './markdown';
import { blocksFromPlainText } from './plain-text';
import { notesOnLosses } from './reading';
import type { CheckedItems, Reading } from './reading';

export interface FoundFaq extends CheckedItems {
	areQuestions: boolean;
}

interface TextOptions {
	minTitles?: number;
	/** A file's name may say so. Otherwise the text has to show it. */
	isKnownMarkdown?: boolean;
}

// A code editor copies Markdown as coloured HTML, and some programs wrap plain text in one element.
export function isOnlyText( { HTML, plainText }: Clipboard ): boolean {
	const root = parseHtml( HTML.replace( /<meta[^>]*>/g, '' ) );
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

const isBlockMarkup = ( { HTML, plainText }: Clipboard ): boolean =>
	HTML ? HTML.includes( '<!-- wp:' ) : /^\s*<!-- wp:/.test( plainText );

function blocksFromText(
	original: string,
	isKnownMarkdown = false
): Conversion {
	const text = withAllLineFeeds( original );
	return isKnownMarkdown || isMarkdown( text )
		? blocksFromMarkdown( text )
		: blocksFromPlainText( text );
}

/** Reads the clipboard as ordinary blocks. */
export function blocksFromClipboard( clipboard: Clipboard ): Conversion {
	if ( isBlockMarkup( clipboard ) ) {
		return { blocks: pastedBlocks( clipboard ), notes: [] };
	}
	return isOnlyText( clipboard )
		? blocksFromText( clipboard.plainText )
		: blocksFromPastedHtml( prepareHtml( clipboard.HTML ).innerHTML );
}

// WordPress has made an accordion of any `details` in Markdown.
function readRowsOfMarkdown( block: Block ): Reading | undefined {
	if ( block.name !== ACCORDION ) {
		return readTableBlock( block );
	}
	const items = block.innerBlocks.map( ( { attributes, innerBlocks } ) => ( {
		title: String( attributes.title ?? '' ),
		content: innerBlocks,
		anchor: asText( attributes.anchor ),
		open: !! attributes.openByDefault,
	} ) );
	return { items, marks: [] };
}

function findInBlocks(
	{ blocks, notes }: Conversion,
	options?: Parameters< typeof findFaq >[ 1 ]
): FoundFaq | undefined {
	const faq = findFaq( blocks, options );
	return (
		faq && {
			items: faq.items,
			notes: [ ...notes, ...notesOnLosses( serialize( blocks ), faq ) ],
			areQuestions: faq.convention.areQuestions,
		}
	);
}

const PLACEHOLDER = /^\ue000(\d+)$/;

// Reads tables, definition lists and `details` as panels. WordPress would flatten
// them, so each is swapped for a placeholder paragraph, which can be weighed
// against the text around it.
function findInRows( original: HTMLElement ): FoundFaq | undefined {
	const root = original.cloneNode( true ) as HTMLElement;
	const found: Reading[] = [];
	for ( const element of root.querySelectorAll( 'table, dl, details' ) ) {
		const isSkipped =
			! root.contains( element ) ||
			inheritedHidingOf( element ) ||
			element.parentElement?.closest( 'table, li, blockquote, details' );
		const reading = isSkipped ? undefined : readElement( element );
		if ( reading ) {
			const placeholder = parseHtml(
				`<p>\ue000${ found.push( reading ) - 1 }</p>`
			).firstChild!;
			const figure = element.closest( 'figure' );
			( figure ?? element ).before( placeholder );
			element.remove();
			figure?.replaceWith( ...figure.childNodes );
		}
	}
	if ( ! found.length ) {
		return undefined;
	}

	const faq = findFaq( blocksFromPastedHtml( root.innerHTML ).blocks, {
		readRows: ( { attributes } ) =>
			found[
				Number(
					PLACEHOLDER.exec( String( attributes.content ) )?.[ 1 ]
				)
			],
	} );
	return faq?.convention.kind === 'rows'
		? {
				items: faq.items,
				notes: notesOnLosses( original.innerHTML, faq ),
				areQuestions: faq.convention.areQuestions,
			}
		: undefined;
}

export function findInText(
	text: string,
	{ minTitles = 2, isKnownMarkdown }: TextOptions = {}
): FoundFaq | undefined {
	const grid = gridOfTabbedText( text );
	const reading = readGrid( grid );
	if ( reading && reading.items.filter( isPanel ).length >= minTitles ) {
		return {
			items: reading.items,
			notes: notesOnLosses( grid.flat().join( ' ' ), reading ),
			areQuestions: true,
		};
	}
	return findInBlocks( blocksFromText( text, isKnownMarkdown ), {
		readRows: readRowsOfMarkdown,
		minTitles,
	} );
}

export function findInClipboard( clipboard: Clipboard ): FoundFaq | undefined {
	if ( isBlockMarkup( clipboard ) ) {
		return findInBlocks( blocksFromClipboard( clipboard ), {
			readRows: readTableBlock,
		} );
	}
	return isOnlyText( clipboard )
		? findInText( clipboard.plainText )
		: ( findInRows( prepareHtml( clipboard.HTML ) ) ??
				findInBlocks( blocksFromClipboard( clipboard ) ) );
}
