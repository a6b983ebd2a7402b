/**
 * Reads a pasted table, definition list or `details`, and the Table block.
 */
import type { Block } from '@wordpress/blocks';

import { asList, asText, visibilityOf } from '../../model/values';
import { htmlOf } from '../../editor/html';
import type { Items } from '../paste/faq';
import { holdsForMost } from '../paste/prefixes';
import { withLineFeeds } from '../paste/plain-text';
import {
	blocksOfHtml,
	isNumberOrBullet,
	itemsOfGrid,
	itemsOfPairs,
} from './grid';
import type { Grid, Pair } from './grid';

const withCaption = ( caption: string, items?: Items ): Items | undefined =>
	items && [ ...blocksOfHtml( caption ), ...items ];

function itemsOfDefinitionList( list: Element ): Items {
	const parts: Array< Pair | string > = [];
	// A term and its definitions may be wrapped in a `div`.
	const children = [ ...list.children ].flatMap( ( child ) =>
		child.querySelector( ':scope > dt' ) ? [ ...child.children ] : child
	);
	for ( const child of children ) {
		const previous = parts.at( -1 );
		if ( child.matches( 'dt' ) ) {
			parts.push( { title: child.innerHTML, answer: [] } );
		} else if ( child.matches( 'dd' ) && typeof previous === 'object' ) {
			previous.answer.push( child.innerHTML );
		} else {
			parts.push( child.outerHTML );
		}
	}
	return itemsOfPairs( parts );
}

function itemsOfDetails( original: Element ): Items | undefined {
	const details = original.cloneNode( true ) as Element;
	const summary = details.querySelector( ':scope > summary' );
	summary?.remove();
	const cells = {
		anchor: details.id,
		open: details.hasAttribute( 'open' ) ? 'yes' : '',
	};
	return summary
		? itemsOfPairs( [
				{
					title: summary.innerHTML,
					answer: [ details.innerHTML ],
					cells,
				},
			] )
		: undefined;
}

export function itemsOfElement( element: Element ): Items | undefined {
	if ( element.matches( 'details' ) ) {
		return itemsOfDetails( element );
	}
	if ( ! element.matches( 'table' ) ) {
		return itemsOfDefinitionList( element );
	}
	const { rows, caption } = element as HTMLTableElement;
	const cells = [ ...rows ].map( ( row ) => [ ...row.cells ] );
	// Below a merged cell, a row's cells have moved one place over.
	const grid: Grid = cells.map( () => [] );
	cells.forEach( ( row, top ) =>
		row.forEach( ( cell ) => {
			let left = 0;
			while ( grid[ top ][ left ] !== undefined ) {
				left++;
			}
			for ( const spanned of grid.slice(
				top,
				top + Math.max( cell.rowSpan, 1 )
			) ) {
				spanned.length = Math.max(
					spanned.length,
					left + cell.colSpan
				);
				spanned.fill( '', left, left + cell.colSpan );
			}
			grid[ top ][ left ] = cell.innerHTML;
		} )
	);
	const hasHead = !! cells[ 0 ]?.every( ( cell ) => cell.matches( 'th' ) );
	return withCaption(
		caption?.innerHTML ?? '',
		itemsOfGrid( grid, hasHead )
	);
}

const itemsByTable = new WeakMap< Block, Items | undefined >();

export function itemsOfTable( block: Block ): Items | undefined {
	const { name, attributes } = block;
	if ( name !== 'core/table' || visibilityOf( attributes ) !== undefined ) {
		return undefined;
	}
	if ( ! itemsByTable.has( block ) ) {
		const rows = [
			attributes.head,
			attributes.body,
			attributes.foot,
		].flatMap( asList );
		const grid = rows.map( ( { cells } ) =>
			asList( cells ).map( ( { content } ) => String( content ?? '' ) )
		);
		const isMerged = rows.some( ( { cells } ) =>
			asList( cells ).some(
				( { rowspan } ) => Number( asText( rowspan ) ) > 1
			)
		);
		const items = isMerged
			? undefined
			: itemsOfGrid( grid, asList( attributes.head ).length > 0 );
		itemsByTable.set(
			block,
			withCaption( String( attributes.caption ?? '' ), items )
		);
	}
	return itemsByTable.get( block );
}

// A spreadsheet quotes a cell that has a line break. A paste cannot wait for the CSV parser to load.
const TABBED_CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\n])|([^\t\n]*))([\t\n])/g;

export function itemsOfTabbedText( text: string ): Items | undefined {
	if ( ! /\S\t/.test( text ) ) {
		return undefined;
	}
	const grid: Grid = [ [] ];
	for ( const [
		,
		quoted,
		bare,
		end,
	] of `${ withLineFeeds( text ) }\n`.matchAll( TABBED_CELL ) ) {
		grid[ grid.length - 1 ].push(
			htmlOf( quoted?.replaceAll( '""', '"' ) ?? bare ).replaceAll(
				'\n',
				'<br>'
			)
		);
		if ( end === '\n' ) {
			grid.push( [] );
		}
	}
	// Word puts a tab after a bullet or a number, too.
	const rows = grid.filter( ( row ) => row.some( Boolean ) );
	const isTable = holdsForMost(
		rows,
		( row ) =>
			row.filter( ( cell ) => ! isNumberOrBullet( cell ) && cell !== 'o' )
				.length > 1
	);
	return isTable ? itemsOfGrid( rows ) : undefined;
}
