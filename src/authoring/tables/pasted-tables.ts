/**
 * Reads a pasted table, definition list or `details`, and the Table block.
 */
import type { Block } from '@wordpress/blocks';

import { inheritedHidingOf } from '../../model/guard/hidden';
import { asList, asText, visibilityOf } from '../../model/values';
import { htmlOf } from '../../editor/html';
import type { Reading } from '../paste/reading';
import { holdsForMost } from '../paste/prefixes';
import { withAllLineFeeds, withLineFeeds } from '../line-ends';
import { blocksOfHtml, isNumberOrBullet, readGrid, readPairs } from './grid';
import type { Grid, Pair } from './grid';

const withCaption = (
	caption: string,
	reading?: Reading
): Reading | undefined =>
	reading && {
		...reading,
		items: [ ...blocksOfHtml( caption ), ...reading.items ],
	};

// What a hidden cell or definition holds stays hidden without it.
const contentOf = ( element: Element ): string =>
	inheritedHidingOf( element )
		? `<div hidden>${ element.innerHTML }</div>`
		: element.innerHTML;

function readDefinitionList( list: Element ): Reading {
	const parts: Array< Pair | string > = [];
	// A term and its definitions may be wrapped in a `div`.
	const children = [ ...list.children ].flatMap( ( child ) =>
		child.querySelector( ':scope > dt' ) ? [ ...child.children ] : child
	);
	for ( const child of children ) {
		const previous = parts.at( -1 );
		if ( child.matches( 'dt' ) ) {
			parts.push( { title: contentOf( child ), answer: [] } );
		} else if ( child.matches( 'dd' ) && typeof previous === 'object' ) {
			previous.answer.push( contentOf( child ) );
		} else {
			parts.push( child.outerHTML );
		}
	}
	return readPairs( parts );
}

function readDetails( original: Element ): Reading | undefined {
	const details = original.cloneNode( true ) as Element;
	const summary = details.querySelector( ':scope > summary' );
	summary?.remove();
	const cells = {
		anchor: details.id,
		open: details.hasAttribute( 'open' ) ? 'yes' : '',
	};
	return summary
		? readPairs( [
				{
					title: summary.innerHTML,
					answer: [ details.innerHTML ],
					cells,
				},
			] )
		: undefined;
}

export function gridOfTable( { rows }: HTMLTableElement ): {
	grid: Grid;
	hasHead: boolean;
} {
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
			grid[ top ][ left ] = contentOf( cell );
		} )
	);
	const hasHead = !! cells[ 0 ]?.every( ( cell ) => cell.matches( 'th' ) );
	return { grid, hasHead };
}

export function readElement( element: Element ): Reading | undefined {
	if ( element.matches( 'details' ) ) {
		return readDetails( element );
	}
	if ( ! element.matches( 'table' ) ) {
		return readDefinitionList( element );
	}
	const { caption } = element as HTMLTableElement;
	const { grid, hasHead } = gridOfTable( element as HTMLTableElement );
	return withCaption(
		caption ? contentOf( caption ) : '',
		readGrid( grid, hasHead )
	);
}

const readings = new WeakMap< Block, Reading | undefined >();

export function readTableBlock( block: Block ): Reading | undefined {
	const { name, attributes } = block;
	if ( name !== 'core/table' || visibilityOf( attributes ) !== undefined ) {
		return undefined;
	}
	if ( ! readings.has( block ) ) {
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
		const reading = isMerged
			? undefined
			: readGrid( grid, asList( attributes.head ).length > 0 );
		readings.set(
			block,
			withCaption( String( attributes.caption ?? '' ), reading )
		);
	}
	return readings.get( block );
}

// A spreadsheet quotes a cell that has a line break. A paste cannot wait for the CSV parser to load.
const TABBED_CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\n])|([^\t\n]*))([\t\n])/g;

/** Returns no rows unless the text is a table with tabs between its cells. */
export function gridOfTabbedText( text: string ): Grid {
	if ( ! /\S\t/.test( text ) ) {
		return [];
	}
	const grid: Grid = [ [] ];
	for ( const [
		,
		quoted,
		bare,
		end,
	] of `${ withLineFeeds( text ) }\n`.matchAll( TABBED_CELL ) ) {
		grid[ grid.length - 1 ].push(
			htmlOf(
				withAllLineFeeds( quoted?.replaceAll( '""', '"' ) ?? bare )
			).replaceAll( '\n', '<br>' )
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
	return isTable ? rows : [];
}
