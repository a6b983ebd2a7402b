/**
 * Makes panels of a table's cells.
 */
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../../blocks/panel/create';
import type { Panel } from '../../model/types';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import { htmlOf, isBlank, textOf } from '../../editor/html';
import { findFaq, panelsFrom } from '../paste/faq';
import type { Reading } from '../paste/reading';
import { richTextOf } from '../paste/lines';
import {
	answerPrefixLength,
	endsAsQuestion,
	holdsForMost,
	questionPrefixLength,
} from '../paste/prefixes';
import { panelSettingsOf, splitQuestion } from './cells';
import { columnsNamedBy, findHeader, problemIn } from './columns';
import type { Cells } from './columns';
import { bodyOf, proposeColumns, startsWithHeader } from './layout';
import type { ColumnRole, Layout } from './layout';
import { withUniqueAnchors } from './unique-anchors';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

/** The rows of a table, with each cell as HTML. */
export type Grid = string[][];

export interface Pair {
	title: string;
	answer: string[];
	cells?: Cells;
}

export function blocksOfHtml( html: string ): Block[] {
	const blocks = html.includes( '<' )
		? blocksFromPastedHtml( html ).blocks
		: [ createParagraph( html.replace( /[ \t\r\n]+/g, ' ' ).trim() ) ];
	return blocks.filter( ( block ) => ! isEmptyParagraph( block ) );
}

// A string among the pairs is HTML that stands between panels.
export function readPairs( parts: Array< Pair | string > ): Reading {
	const pairs = parts.filter( ( part ) => typeof part !== 'string' );
	const { panels, marks } = panelsFrom(
		pairs.map( ( { title, answer } ) => {
			const { text, others } = splitQuestion( blocksOfHtml( title ) );
			const value = richTextOf( text );
			return {
				title: {
					block: createParagraph(),
					value,
					start: 0,
					end: value.text.length,
				},
				answer: [ ...others, ...answer.flatMap( blocksOfHtml ) ],
			};
		} )
	);
	const items = parts.flatMap< Panel | Block >( ( part ) => {
		if ( typeof part === 'string' ) {
			return blocksOfHtml( part );
		}
		const { title, content } = panels.shift()!;
		return { ...panelSettingsOf( part.cells ?? {} ), title, content };
	} );
	return { items: withUniqueAnchors( items ), marks };
}

export function withoutBlankRowsAndColumns( grid: Grid ): Grid {
	const cleared = grid.map( ( row ) =>
		row.map( ( cell ) => ( isBlank( cell ) ? '' : cell ) )
	);
	const rows = cleared.filter( ( row ) => row.some( Boolean ) );
	const width = rows.reduce(
		( widest, { length } ) => Math.max( widest, length ),
		0
	);
	const used = [ ...Array( width ).keys() ].filter( ( position ) =>
		rows.some( ( row ) => row[ position ] )
	);
	return rows.map( ( row ) =>
		used.map( ( position ) => row[ position ] ?? '' )
	);
}

export const isNumberOrBullet = ( text: string ): boolean =>
	/^(#?\d{1,4}[.)]?|[•·*-])?$/.test( text );
const isPrefix = ( text: string ): boolean =>
	[ text, `${ text }:` ].some(
		( prefix ) =>
			Math.max(
				questionPrefixLength( prefix ),
				answerPrefixLength( prefix )
			) === prefix.length
	);

const cellsIn = ( row: string[], columns: ColumnRole[] ): Cells =>
	Object.fromEntries(
		columns.flatMap( ( column, position ) =>
			column && ! isTextColumn( column )
				? [ [ column, textOf( row[ position ] ?? '' ) ] ]
				: []
		)
	);

const isTextColumn = ( column: ColumnRole ): boolean =>
	column === 'question' || column === 'answer' || column === 'extra';

/** Returns a message if a row's cells are not valid settings. */
export const problemInGrid = (
	grid: Grid,
	layout: Layout
): string | undefined =>
	bodyOf( grid, layout )
		.map( ( row ) => problemIn( cellsIn( row, layout.columns ) ) )
		.find( Boolean );

export function partsOfRows(
	grid: Grid,
	layout: Layout
): Array< Pair | string > {
	const { columns } = layout;
	const rows = bodyOf( grid, layout );
	const [ question, answer ] = [
		columns.indexOf( 'question' ),
		columns.indexOf( 'answer' ),
	];
	const hasQuestion = ( row: string[] ): boolean =>
		endsAsQuestion( textOf( row[ question ] ) );
	const mostAsk = holdsForMost( rows, hasQuestion );
	const extras = [ ...columns.keys() ].filter(
		( position ) => columns[ position ] === 'extra'
	);
	const parts: Array< Pair | string > = [];

	for ( const row of rows ) {
		const content = [ answer, ...extras ]
			.map( ( position ) => row[ position ] )
			.filter( Boolean );
		const cells = cellsIn( row, columns );
		const kept = row.filter(
			( cell, position ) =>
				cell && ( columns[ position ] || ! row[ question ] )
		);
		const previous = parts.at( -1 );
		if (
			! row[ question ] &&
			row[ answer ] &&
			typeof previous === 'object'
		) {
			previous.answer.push( ...kept );
		} else if (
			! row[ question ] ||
			( ! content.length && ! hasQuestion( row ) && mostAsk )
		) {
			parts.push( ...kept );
		} else {
			parts.push( { title: row[ question ], answer: content, cells } );
		}
	}
	return parts;
}

/** A table that is not clear may be about anything, so a paste leaves it a table. */
export function layoutOfGrid(
	texts: Grid,
	hasHead: boolean
): Layout & { isClear: boolean } {
	const header = findHeader( texts );
	const hasHeader =
		!! header ||
		( hasHead && ! texts[ 0 ].some( endsAsQuestion ) ) ||
		startsWithHeader( texts );
	const start = header?.index ?? 0;
	const body = texts.slice( start + Number( hasHeader ) );
	const isNumbered = body.every( ( [ first ] ) => isNumberOrBullet( first ) );
	const isPair = ! header && texts[ 0 ].length === 2 + Number( isNumbered );
	const named = hasHeader ? columnsNamedBy( texts[ start ] ) : [];
	const proposed: ColumnRole[] = isPair
		? [ ...Array( Number( isNumbered ) ), 'question', 'answer' ]
		: proposeColumns( body, named );
	// A column that Pleat has no use for keeps its words in the answer, unless it only numbers the rows.
	const columns = texts[ 0 ].map( ( _, position ): ColumnRole => {
		const role = proposed[ position ];
		if ( role && proposed.indexOf( role ) === position ) {
			return role;
		}
		return position === 0 && isNumbered ? undefined : 'extra';
	} );
	const asks = holdsForMost( body, ( row ) =>
		endsAsQuestion( row[ columns.indexOf( 'question' ) ] ?? '' )
	);
	const isNamed =
		!! header && named.includes( 'question' ) && named.includes( 'answer' );
	const isClear =
		body.length > 0 &&
		columns.includes( 'answer' ) &&
		( isPair || isNamed || asks );
	return { start, hasHeader, columns, isClear };
}

export function readGridAs( grid: Grid, layout: Layout ): Reading {
	const texts = grid.map( ( row ) => row.map( textOf ) );
	const header = layout.hasHeader ? texts[ layout.start ] : [];
	// A header that names the columns is dropped. Any other row above the
	// questions is kept as a paragraph.
	const isDropped = !! findHeader( [ header ] );
	const above = [
		...texts.slice( 0, layout.start ),
		...( layout.hasHeader && ! isDropped ? [ header ] : [] ),
	].map( ( row ) => htmlOf( row.filter( Boolean ).join( ' – ' ) ) );
	const { items, marks } = readPairs( [
		...above,
		...partsOfRows( grid, layout ),
	] );
	// The header, the rows' numbers and the settings are not part of any panel's text.
	const notText = bodyOf( texts, layout ).flatMap( ( row ) =>
		row.filter( ( cell, position ) =>
			layout.columns[ position ]
				? ! isTextColumn( layout.columns[ position ] )
				: isNumberOrBullet( cell )
		)
	);
	return {
		items,
		marks: [ ...marks, ...notText, ...( isDropped ? header : [] ) ],
	};
}

/** A single column, or one beside a column of "Q" and "A", is running text. */
export const isRunningText = ( texts: Grid ): boolean =>
	texts[ 0 ].length === 1 ||
	( texts[ 0 ].length === 2 &&
		! findHeader( texts ) &&
		texts.every( ( [ first ] ) => isPrefix( first ) ) );

export function readGrid( all: Grid, hasHead = false ): Reading | undefined {
	const grid = withoutBlankRowsAndColumns( all );
	if ( ! grid.length ) {
		return undefined;
	}
	const texts = grid.map( ( row ) => row.map( textOf ) );
	if ( isRunningText( texts ) ) {
		const prefixes = texts.map( ( row ) =>
			row.length > 1 ? row[ 0 ].replace( /[:：.)]?$/, ':' ) : ''
		);
		const faq = findFaq(
			grid.flatMap( ( row, index ) =>
				blocksOfHtml(
					`${ htmlOf( prefixes[ index ] ) } ${ row.at( -1 ) }`
				)
			)
		);
		const column = texts.flatMap( ( row ) => row.slice( 0, -1 ) );
		return faq && { items: faq.items, marks: [ ...faq.marks, ...column ] };
	}

	const layout = layoutOfGrid( texts, hasHead );
	return layout.isClear && ! problemInGrid( grid, layout )
		? readGridAs( grid, layout )
		: undefined;
}
