/**
 * Makes panels of a table's cells.
 */
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../../blocks/panel/create';
import type { Panel } from '../../model/types';
import { blocksFromPastedHtml } from '../../model/pasted-html';
import { htmlOf, isBlank, textOf } from '../../editor/html';
import { findFaq, panelsFrom } from '../paste/faq';
import type { Items } from '../paste/faq';
import { richTextOf } from '../paste/lines';
import {
	answerPrefixLength,
	endsAsQuestion,
	holdsForMost,
	questionPrefixLength,
} from '../paste/prefixes';
import { panelOfCells } from './cells';
import { findHeader, problemIn, startsWithLabels } from './columns';
import type { Cells, Header } from './columns';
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

const isTextBlock = ( { name }: Block ): boolean =>
	name === 'core/paragraph' || name === 'core/heading';

// A string among the pairs is HTML that stands between panels.
export function itemsOfPairs( parts: Array< Pair | string > ): Items {
	const pairs = parts.filter( ( part ) => typeof part !== 'string' );
	const panels = panelsFrom(
		pairs.map( ( { title, answer } ) => {
			const blocks = blocksOfHtml( title ).flatMap( ( block ) =>
				// A question that is numbered in its cell arrives as a list of one.
				block.name === 'core/list' &&
				block.innerBlocks.length === 1 &&
				! block.innerBlocks[ 0 ].innerBlocks.length
					? createParagraph(
							String( block.innerBlocks[ 0 ].attributes.content )
						)
					: block
			);
			const value = richTextOf(
				blocks
					.filter( isTextBlock )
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
					...blocks.filter( ( block ) => ! isTextBlock( block ) ),
					...answer.flatMap( blocksOfHtml ),
				],
			};
		} )
	);
	return parts.flatMap< Panel | Block >( ( part ) => {
		if ( typeof part === 'string' ) {
			return blocksOfHtml( part );
		}
		const { title, content } = panels.shift()!;
		return { ...panelOfCells( part.cells ?? {} ), title, content };
	} );
}

function withoutBlankRowsAndColumns( grid: Grid ): Grid {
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

function partsOfRows(
	rows: Grid,
	columns: Header[ 'columns' ]
): Array< Pair | string > | undefined {
	const [ question, answer ] = [
		columns.indexOf( 'question' ),
		columns.indexOf( 'answer' ),
	];
	const hasQuestion = ( row: string[] ): boolean =>
		endsAsQuestion( textOf( row[ question ] ) );
	// A column that Pleat has no use for keeps its words in the answer, unless it only numbers the rows.
	const others = [ ...rows[ 0 ].keys() ].filter(
		( position ) =>
			! columns[ position ] &&
			! (
				position === 0 &&
				rows.every( ( row ) => isNumberOrBullet( textOf( row[ 0 ] ) ) )
			)
	);
	const parts: Array< Pair | string > = [];

	for ( const row of rows ) {
		const content = [ answer, ...others ]
			.map( ( position ) => row[ position ] )
			.filter( Boolean );
		const cells: Cells = Object.fromEntries(
			columns.flatMap( ( column, position ) =>
				column && position !== question && position !== answer
					? [ [ column, textOf( row[ position ] ) ] ]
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
				! hasQuestion( row ) &&
				holdsForMost( rows, hasQuestion ) )
		) {
			parts.push( ...row.filter( Boolean ) );
		} else {
			parts.push( { title: row[ question ], answer: content, cells } );
		}
	}
	return parts;
}

function columnsByPosition( texts: Grid ): Header[ 'columns' ] | undefined {
	const isNumbered = texts.every( ( [ first ] ) =>
		isNumberOrBullet( first )
	);
	if ( texts[ 0 ].length === 2 && ! isNumbered ) {
		return [ 'question', 'answer' ];
	}
	return texts[ 0 ].length === 3 && isNumbered
		? [ undefined, 'question', 'answer' ]
		: undefined;
}

export function itemsOfGrid( all: Grid, hasHead = false ): Items | undefined {
	const grid = withoutBlankRowsAndColumns( all );
	if ( ! grid.length ) {
		return undefined;
	}
	const texts = grid.map( ( row ) => row.map( textOf ) );
	const header = findHeader( texts );
	// A single column, or one beside a column of "Q" and "A", is read as
	// running text.
	if (
		grid[ 0 ].length === 1 ||
		( ! header &&
			grid[ 0 ].length === 2 &&
			texts.every( ( [ first ] ) => isPrefix( first ) ) )
	) {
		const lines = grid.map( ( row, index ) =>
			row.length > 1
				? `${ htmlOf( texts[ index ][ 0 ].replace( /[:：.)]?$/, ':' ) ) } ${ row[ 1 ] }`
				: row[ 0 ]
		);
		return findFaq( lines.flatMap( blocksOfHtml ) )?.items;
	}

	const start = header
		? header.index + 1
		: Number(
				( hasHead && ! endsAsQuestion( texts[ 0 ][ 0 ] ) ) ||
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
	// A header that names the columns is dropped. Any other row above the
	// questions is kept as a paragraph.
	const above = texts
		.slice( 0, header?.index ?? start )
		.map( ( row ) => htmlOf( row.filter( Boolean ).join( ' – ' ) ) );
	return parts && itemsOfPairs( [ ...above, ...parts ] );
}
