/**
 * Splits HTML into lines. WordPress would flatten the paragraphs of a list item,
 * a cell or a definition, so these are read one by one.
 */
import type { Block } from '@wordpress/blocks';

import { htmlOf, isElement, textOf } from '../../editor/html';
import { hidingOf } from '../../model/guard/hidden';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import { readElement } from '../tables/pasted-tables';
import type { Line } from './lines';
import { holdsForMost } from './prefixes';
import { inside, linesOfBlocks, linesOfRows } from './structure';

const STRUCTURE = 'table, dl, details, ol, ul, blockquote';
const WRAPPER =
	'div, section, article, main, header, footer, nav, aside, figure, center, span, font';

const BLOCK_IN_ITEM =
	'li > p:not(:only-child), li > :is(div, pre, details, table, dl, h2, h3, h4)';

const blocksOf = ( html: string ): Block[] =>
	html.trim() ? blocksFromPastedHtml( html ).blocks : [];

function linesOfList( list: Element ): Line[] {
	const start = Number( list.getAttribute( 'start' ) ?? 1 );
	return [ ...list.children ].flatMap( ( item, index ) => {
		const number = list.matches( 'ol' ) ? start + index : undefined;
		const whole = (): Block[] =>
			blocksOf(
				number === undefined
					? `<ul>${ item.outerHTML }</ul>`
					: `<ol start="${ number }">${ item.outerHTML }</ol>`
			);
		return inside( { kind: 'item', whole, number }, linesOfHtml( item ) );
	} );
}

function linesOfTable( { caption, rows }: HTMLTableElement ): Line[] {
	const root = rows[ 0 ].ownerDocument.createElement( 'div' );
	const cells = [ ...rows ].flatMap( ( row ) => [ ...row.cells ] );
	root.innerHTML = [ ...( caption ? [ caption ] : [] ), ...cells ]
		.map( ( cell ) => `<div>${ cell.innerHTML }</div>` )
		.join( '' );
	return linesOfHtml( root );
}

// A table that only lays out a page has numbers or nothing where the titles
// would be, or has further tables and no second pair of cells.
function isLayout( table: HTMLTableElement ): boolean {
	const rows = [ ...table.rows ];
	const pairs = rows.filter( ( { cells } ) => cells.length === 2 );
	return (
		rows.every( ( { cells } ) => cells.length < 3 ) &&
		( ( pairs.length < 2 && !! table.querySelector( 'table' ) ) ||
			holdsForMost(
				pairs,
				( { cells } ) => ! /\p{L}/u.test( cells[ 0 ].textContent ?? '' )
			) )
	);
}

// Returns no lines where WordPress's own reading of the element is enough.
function linesOfStructure( element: Element ): Line[] {
	const whole = (): Block[] => blocksOf( element.outerHTML );
	const hasHidden = ( selector: string ): boolean =>
		[ ...element.querySelectorAll( selector ) ].some( hidingOf );

	if ( element.matches( 'blockquote' ) ) {
		return element.querySelector( STRUCTURE )
			? inside( { kind: 'quote', whole }, linesOfHtml( element ) )
			: [];
	}
	if ( element.matches( 'ol, ul' ) ) {
		const holdsBlocks =
			element.querySelector( BLOCK_IN_ITEM ) &&
			[ ...element.childNodes ].every(
				( node ) => node.nodeName === 'LI' || ! textOf( htmlOf( node ) )
			);
		return holdsBlocks && ! hasHidden( 'li' )
			? inside( { kind: 'list', whole }, linesOfList( element ) )
			: [];
	}
	const isTable = element.matches( 'table:has(td, th)' );
	const rows =
		isTable && isLayout( element as HTMLTableElement )
			? undefined
			: readElement( element );
	if ( rows ) {
		return linesOfRows( rows, whole );
	}
	return isTable && ! hasHidden( 'thead, tbody, tfoot, tr, td, th, caption' )
		? inside(
				{ kind: 'table', whole },
				linesOfTable( element as HTMLTableElement )
			)
		: [];
}

export function linesOfHtml( root: Element ): Line[] {
	const parts: Line[][] = [];
	let html = '';
	const flush = (): void => {
		parts.push( linesOfBlocks( blocksOf( html ) ) );
		html = '';
	};
	function visit( node: Node ): void {
		const isShown = isElement( node ) && ! hidingOf( node );
		const lines =
			isShown && node.matches( STRUCTURE )
				? linesOfStructure( node )
				: [];
		if ( lines.length ) {
			flush();
			parts.push( lines );
		} else if (
			isShown &&
			node.matches( WRAPPER ) &&
			node.querySelector( STRUCTURE )
		) {
			html += '<p></p>';
			node.childNodes.forEach( visit );
			html += '<p></p>';
		} else {
			html += htmlOf( node );
		}
	}
	root.childNodes.forEach( visit );
	flush();
	return parts.flat();
}
