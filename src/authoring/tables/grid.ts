/**
 * Makes panels of a table's cells.
 */
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../../blocks/panel/create';
import type { Panel } from '../../model/types';
import { tidyHtml } from '../../model/html-to-blocks';
import { htmlOf, isBlank, textOf } from '../../editor/html';
import { findFaq, panelsFrom } from '../paste/faq';
import type { Items } from '../paste/faq';
import { pastedBlocks } from '../paste/html';
import { valueOf } from '../paste/lines';
import {
	answerMarkLength,
	asks,
	isMost,
	questionMarkLength,
} from '../paste/marks';
import { panelOfCells } from './cells';
import { findHeader, problemIn, startsWithLabels } from './columns';
import type { Cells, Header } from './columns';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

/** Each cell's HTML. */
export type Grid = string[][];

export interface Pair {
	title: string;
	answer: string[];
	cells?: Cells;
}

export function blocksOf( html: string ): Block[] {
	const blocks = html.includes( '<' )
		? pastedBlocks( { HTML: tidyHtml( html ) } )
		: [ createParagraph( html.replace( /[ \t\r\n]+/g, ' ' ).trim() ) ];
	return blocks.filter( ( block ) => ! isEmptyParagraph( block ) );
}

const isText = ( { name }: Block ): boolean =>
	name === 'core/paragraph' || name === 'core/heading';

// A string among the pairs is HTML that stands between panels.
export function itemsOfPairs( parts: Array< Pair | string > ): Items {
	const pairs = parts.filter( ( part ) => typeof part !== 'string' );
	const panels = panelsFrom(
		pairs.map( ( { title, answer } ) => {
			const blocks = blocksOf( title ).flatMap( ( block ) =>
				// A question that is numbered in its cell arrives as a list of one.
				block.name === 'core/list' &&
				block.innerBlocks.length === 1 &&
				! block.innerBlocks[ 0 ].innerBlocks.length
					? createParagraph(
							String( block.innerBlocks[ 0 ].attributes.content )
						)
					: block
			);
			const value = valueOf(
				blocks
					.filter( isText )
					.map( ( { attributes } ) => attributes.content )
					.join( ' ' )
			);
			return {
				title: {
					block: createParagraph(),
					value,
					start: 0,
					end: value.text.length,
				},
				answer: [
					...blocks.filter( ( block ) => ! isText( block ) ),
					...answer.flatMap( blocksOf ),
				],
			};
		} )
	);
	return parts.flatMap< Panel | Block >( ( part ) => {
		if ( typeof part === 'string' ) {
			return blocksOf( part );
		}
		const { title, content } = panels.shift()!;
		return { ...panelOfCells( part.cells ?? {} ), title, content };
	} );
}

function withoutBlanks( grid: Grid ): Grid {
	const cleared = grid.map( ( row ) =>
		row.map( ( cell ) => ( isBlank( cell ) ? '' : cell ) )
	);
	const rows = cleared.filter( ( row ) => row.some( Boolean ) );
	const width = rows.reduce(
		( widest, { length } ) => Math.max( widest, length ),
		0
	);
	const used = [ ...Array( width ).keys() ].filter( ( place ) =>
		rows.some( ( row ) => row[ place ] )
	);
	return rows.map( ( row ) => used.map( ( place ) => row[ place ] ?? '' ) );
}

export const isNumber = ( text: string ): boolean =>
	/^(#?\d{1,4}[.)]?|[•·*-])?$/.test( text );
const isMark = ( text: string ): boolean =>
	[ text, `${ text }:` ].some(
		( mark ) =>
			Math.max( questionMarkLength( mark ), answerMarkLength( mark ) ) ===
			mark.length
	);

function partsOfRows(
	rows: Grid,
	columns: Header[ 'columns' ]
): Array< Pair | string > | undefined {
	const [ question, answer ] = [
		columns.indexOf( 'question' ),
		columns.indexOf( 'answer' ),
	];
	const isAsking = ( row: string[] ): boolean =>
		asks( textOf( row[ question ] ) );
	// A column that Pleat has no use for keeps its words in the answer, unless it only numbers the rows.
	const others = [ ...rows[ 0 ].keys() ].filter(
		( place ) =>
			! columns[ place ] &&
			! (
				place === 0 &&
				rows.every( ( row ) => isNumber( textOf( row[ 0 ] ) ) )
			)
	);
	const parts: Array< Pair | string > = [];

	for ( const row of rows ) {
		const content = [ answer, ...others ]
			.map( ( place ) => row[ place ] )
			.filter( Boolean );
		const cells: Cells = Object.fromEntries(
			columns.flatMap( ( column, place ) =>
				column && place !== question && place !== answer
					? [ [ column, textOf( row[ place ] ) ] ]
					: []
			)
		);
		const previous = parts.at( -1 );
		if ( problemIn( cells ) ) {
			return undefined;
		} else if (
			! row[ question ] &&
			row[ answer ] &&
			typeof previous === 'object'
		) {
			previous.answer.push( ...row.filter( Boolean ) );
		} else if (
			! row[ question ] ||
			( ! content.length &&
				! isAsking( row ) &&
				isMost( rows, isAsking ) )
		) {
			parts.push( ...row.filter( Boolean ) );
		} else {
			parts.push( { title: row[ question ], answer: content, cells } );
		}
	}
	return parts;
}

function columnsByPosition( texts: Grid ): Header[ 'columns' ] | undefined {
	const isNumbered = texts.every( ( [ first ] ) => isNumber( first ) );
	if ( texts[ 0 ].length === 2 && ! isNumbered ) {
		return [ 'question', 'answer' ];
	}
	return texts[ 0 ].length === 3 && isNumbered
		? [ undefined, 'question', 'answer' ]
		: undefined;
}

export function itemsOfGrid( all: Grid, hasHead = false ): Items | undefined {
	const grid = withoutBlanks( all );
	if ( ! grid.length ) {
		return undefined;
	}
	const texts = grid.map( ( row ) => row.map( textOf ) );
	const header = findHeader( texts );
	// One column of lines, or "Q" and "A" in a column of their own, is a text laid out as a table.
	if (
		grid[ 0 ].length === 1 ||
		( ! header &&
			grid[ 0 ].length === 2 &&
			texts.every( ( [ first ] ) => isMark( first ) ) )
	) {
		const lines = grid.map( ( row, index ) =>
			row.length > 1
				? `${ htmlOf( texts[ index ][ 0 ].replace( /[:：.)]?$/, ':' ) ) } ${ row[ 1 ] }`
				: row[ 0 ]
		);
		return findFaq( lines.flatMap( blocksOf ) )?.items;
	}

	const start = header
		? header.index + 1
		: Number(
				( hasHead && ! asks( texts[ 0 ][ 0 ] ) ) ||
					startsWithLabels( texts )
			);
	const body = grid.slice( start );
	const columns =
		header?.columns ??
		( body.length ? columnsByPosition( texts.slice( start ) ) : undefined );
	const parts =
		body.length &&
		columns?.includes( 'question' ) &&
		columns.includes( 'answer' )
			? partsOfRows( body, columns )
			: undefined;
	// A header that only says "Question" and "Answer" is a mark. Any other keeps its words.
	const above = texts
		.slice( 0, header?.index ?? start )
		.map( ( row ) => htmlOf( row.filter( Boolean ).join( ' – ' ) ) );
	return parts && itemsOfPairs( [ ...above, ...parts ] );
}
