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
	return { items, marks };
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

export function readGrid( all: Grid, hasHead = false ): Reading | undefined {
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
	if ( ! parts ) {
		return undefined;
	}
	// A header that names the columns is dropped. Any other row above the
	// questions is kept as a paragraph.
	const above = texts
		.slice( 0, header?.index ?? start )
		.map( ( row ) => htmlOf( row.filter( Boolean ).join( ' – ' ) ) );
	const { items, marks } = readPairs( [ ...above, ...parts ] );
	// The header, the rows' numbers and the settings are not part of any panel's text.
	const notText = texts
		.slice( start )
		.flatMap( ( row ) =>
			row.filter( ( cell, position ) =>
				columns![ position ]
					? ! /^(question|answer)$/.test( columns![ position ] )
					: position === 0 && isNumberOrBullet( cell )
			)
		);
	return {
		items,
		marks: [
			...marks,
			...notText,
			...( texts[ header?.index ?? -1 ] ?? [] ),
		],
	};
}
