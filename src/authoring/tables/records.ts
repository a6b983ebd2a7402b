/**
 * Turns a file’s rows into one record for each panel. Where a column could be
 * read in two ways, the author has to choose.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { MAX_PANELS } from '../../editor/limits';
import { Refusal } from '../../model/refusal';
import { endsAsQuestion } from '../paste/prefixes';
import {
	COLUMNS,
	columnsNamedBy,
	findHeader,
	listOf,
	problemIn,
} from './columns';
import type { Cells } from './columns';
import { refusalAt } from './decode';
import {
	bodyOf,
	filledColumns,
	proposeColumns,
	startOfUsualOrder,
	startsWithHeader,
} from './layout';
import type { ColumnRole, Layout } from './layout';

interface Row {
	number: number;
	cells: string[];
}

type Doubts = Record< number, string >;

// A file with no header may have only these columns.
const BY_POSITION = COLUMNS.slice( 0, 6 );

const countFilled = ( { cells }: Row ): number =>
	cells.filter( Boolean ).length;

const filledRows = ( table: string[][] ): Row[] =>
	table
		.map( ( cells, index ) => ( { number: index + 1, cells } ) )
		.filter( countFilled );

const cellsIn = ( rows: Row[] ): string[][] =>
	rows.map( ( { cells } ) => cells );

export const tooManyQuestions = (): Refusal =>
	new Refusal(
		sprintf(
			/* translators: %d: A number of questions. */
			__(
				'This file has more than %d questions, which is the most that an accordion holds. Split it into several.',
				'pleat'
			),
			MAX_PANELS
		)
	);

const notesOnSkippedRows = ( rows: Row[] ): string[] =>
	rows.map( ( { number, cells } ) =>
		sprintf(
			/* translators: 1: A row's number. 2: Its first words. */
			__(
				'Row %1$d is left out, as it holds no question: “%2$s”.',
				'pleat'
			),
			number,
			cells.filter( Boolean ).join( ' ' ).slice( 0, 60 )
		)
	);

/** Names each column that holds something and has no role. */
export function notesOnColumns( rows: string[][], layout: Layout ): string[] {
	const table = rows.slice( layout.start );
	// A column with no name is known by the first thing in it.
	const names = filledColumns( table )
		.filter( ( position ) => ! layout.columns[ position ] )
		.map( ( position ) =>
			table.find( ( row ) => row[ position ] )![ position ].slice( 0, 40 )
		);
	return names.length
		? [
				sprintf(
					/* translators: %s: The names of columns. */
					_n(
						'This column is left out: %s.',
						'These columns are left out: %s.',
						names.length,
						'pleat'
					),
					names.join( ', ' )
				),
			]
		: [];
}

function doubtsBeyond( width: number, rows: Row[] ): Doubts {
	const doubts: Doubts = {};
	for ( const position of filledColumns( cellsIn( rows ) ) ) {
		if ( position >= width ) {
			const row = rows.find( ( { cells } ) => cells[ position ] )!;
			doubts[ position ] = refusalAt(
				row.number,
				sprintf(
					/* translators: %s: What a cell holds. */
					__(
						'“%s” is in no column. Choose what its column holds, or put quotation marks around a cell that has a comma or semicolon.',
						'pleat'
					),
					row.cells[ position ].slice( 0, 40 )
				)
			).message;
		}
	}
	return doubts;
}

function byHeader( rows: Row[], start: number ): Layout {
	const { number, cells } = rows[ start ];
	const body = rows.slice( start + 1 );
	const width = cells.findLastIndex( Boolean ) + 1;
	const doubts = doubtsBeyond( width, body );
	const named = columnsNamedBy( cells );
	const columns = proposeColumns(
		cellsIn( body ).map( ( row ) => row.slice( 0, width ) ),
		named
	);

	named.forEach( ( column, position ) => {
		if ( column && named.indexOf( column ) < position ) {
			columns[ position ] = undefined;
			doubts[ position ] = refusalAt(
				number,
				sprintf(
					/* translators: %s: A column's name, such as "answer". */
					__(
						'Two columns are the “%s” column. Choose what the second holds.',
						'pleat'
					),
					column
				)
			).message;
		}
	} );
	const other = named.findIndex(
		( column ) => column && column !== 'question'
	);
	if ( ! columns.includes( 'answer' ) && other >= 0 ) {
		columns[ other ] = undefined;
		doubts[ other ] = refusalAt(
			number,
			__(
				'The header names no “answer” column. Choose what each column holds.',
				'pleat'
			)
		).message;
	}
	return { start, hasHeader: true, columns, doubts };
}

function withoutHeader( rows: Row[], start: number ): Layout {
	const body = rows.slice( start );
	// A spreadsheet gives every row as many cells. Otherwise one more is a stray comma.
	const widths = body
		.filter( ( row ) => countFilled( row ) > 1 )
		.map( ( { cells } ) => cells.length )
		.sort( ( a, b ) => a - b );
	const usual = widths[ Math.floor( ( widths.length - 1 ) / 2 ) ] ?? Infinity;
	const regular = cellsIn( body ).map( ( row ) => row.slice( 0, usual ) );
	const first = startOfUsualOrder( regular );
	const columns =
		first === undefined
			? proposeColumns( regular )
			: [ ...Array< ColumnRole >( first ), ...BY_POSITION ].slice(
					0,
					usual
				);
	const width = first === undefined ? usual : columns.length;
	return {
		start,
		hasHeader: false,
		columns,
		doubts: doubtsBeyond( width, body ),
	};
}

// A title above a header may have a comma in it, but has fewer cells.
function unknownHeaderFrom( rows: Row[], first: number ): number | undefined {
	const counts = rows.slice( first, first + 5 ).map( countFilled );
	return [ first, first + counts.indexOf( Math.max( ...counts ) ) ].findLast(
		( index ) => startsWithHeader( cellsIn( rows.slice( index ) ) )
	);
}

/** Throws a `Refusal` only for what no choice of the author's could mend. */
export function guessLayout( table: string[][] ): Layout {
	const rows = filledRows( table );
	const header = findHeader( cellsIn( rows ) );
	if ( rows.length <= ( header?.index ?? -1 ) + 1 ) {
		throw new Refusal( __( 'This file holds no questions.', 'pleat' ) );
	}
	if ( rows.length > MAX_PANELS * 2 ) {
		throw tooManyQuestions();
	}
	const first = Math.max(
		rows.findIndex(
			( row ) =>
				countFilled( row ) > 1 || row.cells.some( endsAsQuestion )
		),
		0
	);
	const start = header?.index ?? unknownHeaderFrom( rows, first );
	const layout =
		start === undefined
			? withoutHeader( rows, first )
			: byHeader( rows, start );
	if ( rowsOfPanels( rows, layout ).length > MAX_PANELS ) {
		throw tooManyQuestions();
	}
	return layout;
}

// A long sheet may repeat its header.
function rowsOfPanels( rows: Row[], layout: Layout ): Row[] {
	const isHeader = ( { cells }: Row ): boolean =>
		layout.hasHeader &&
		rows[ layout.start ].cells.every(
			( name, position ) => name === ( cells[ position ] ?? '' )
		);
	return bodyOf( rows, layout ).filter( ( row ) => ! isHeader( row ) );
}

function cellsOf( { number, cells }: Row, { columns }: Layout ): Cells {
	const named: Cells = {};
	columns.forEach( ( column, position ) => {
		if ( column && column !== 'extra' && cells[ position ] ) {
			named[ column ] = cells[ position ];
		}
	} );
	const extras = cells.filter(
		( cell, position ) => cell && columns[ position ] === 'extra'
	);
	if ( extras.length ) {
		named.answer = [ named.answer, ...extras ].join( '\n\n' ).trim();
	}
	// An exported panel that has no title always has settings.
	const problem =
		named.question || named.settings
			? problemIn( named )
			: __(
					'The question is missing. Write one, or remove the row.',
					'pleat'
				);
	if ( problem ) {
		throw refusalAt( number, problem );
	}
	return named;
}

// "shipping" beside "Shipping" would be a second topic.
function withUniformTopics( records: Cells[] ): Cells[] {
	const spellings = new Map< string, string >();
	const normalized = ( topic: string ): string => {
		const key = topic.toLowerCase();
		spellings.set( key, spellings.get( key ) ?? topic );
		return spellings.get( key )!;
	};

	return records.map( ( cells ) =>
		cells.topics
			? {
					...cells,
					topics: listOf( cells.topics )
						.map( normalized )
						.join( ', ' ),
				}
			: cells
	);
}

/** Throws a `Refusal` if a column's role is still to be chosen. */
export function refuseUnsettled( { columns, doubts = {} }: Layout ): void {
	const [ doubt ] = Object.values( doubts );
	if ( doubt || ! columns.includes( 'question' ) ) {
		throw new Refusal(
			doubt ??
				__( 'Choose the column that holds the questions.', 'pleat' )
		);
	}
}

export function recordsOf(
	table: string[][],
	layout = guessLayout( table )
): { records: Cells[]; notes: string[] } {
	refuseUnsettled( layout );
	const rows = filledRows( table );
	return {
		records: withUniformTopics(
			rowsOfPanels( rows, layout ).map( ( row ) =>
				cellsOf( row, layout )
			)
		),
		notes: [
			...notesOnSkippedRows( rows.slice( 0, layout.start ) ),
			...notesOnColumns( cellsIn( rows ), layout ),
		],
	};
}
