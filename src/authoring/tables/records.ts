/**
 * Turns a file’s rows into one record for each panel. A file that could be read
 * in two ways is refused.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { MAX_PANELS } from '../../editor/limits';
import { Refusal } from '../../model/refusal';
import { endsAsQuestion, holdsForMost } from '../paste/prefixes';
import {
	COLUMNS,
	findHeader,
	listOf,
	problemIn,
	startsWithLabels,
} from './columns';
import type { Cells, Header } from './columns';
import { refusalAt } from './decode';

interface Row {
	number: number;
	cells: string[];
}

interface TableLayout {
	columns: Header[ 'columns' ];
	body: Row[];
	notes: string[];
}

// A file with no header may have only these columns.
const BY_POSITION = COLUMNS.slice( 0, 6 );

const countFilled = ( { cells }: Row ): number =>
	cells.filter( Boolean ).length;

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

function byHeader( rows: Row[], { index, columns }: Header ): TableLayout {
	const { number, cells } = rows[ index ];
	const twice = columns.find(
		( column, position ) => column && columns.indexOf( column ) < position
	);
	if ( twice ) {
		throw refusalAt(
			number,
			sprintf(
				/* translators: %s: A column's name, such as "answer". */
				__(
					'Two columns are the “%s” column. Rename or remove one.',
					'pleat'
				),
				twice
			)
		);
	}
	const missing = BY_POSITION.slice( 0, 2 ).find(
		( column ) => ! columns.includes( column )
	);
	if ( missing ) {
		throw refusalAt(
			number,
			sprintf(
				/* translators: %s: A column's name, such as "answer". */
				__( 'The header names no “%s” column.', 'pleat' ),
				missing
			)
		);
	}

	const isRepeated = ( row: Row ): boolean =>
		cells.every(
			( name, position ) => name === ( row.cells[ position ] ?? '' )
		);
	const body = rows
		.slice( index + 1 )
		.filter( ( row ) => ! isRepeated( row ) );
	const named = cells.findLastIndex( Boolean ) + 1;
	refuseWiderThan( named, body );
	// A column with no name is known by the first thing in it.
	const unknown = cells.flatMap( ( name, position ) =>
		columns[ position ]
			? []
			: name ||
				body
					.map( ( row ) => row.cells[ position ] )
					.find( Boolean )
					?.slice( 0, 40 ) ||
				[]
	);

	return {
		columns,
		body,
		notes: [
			...notesOnSkippedRows( rows.slice( 0, index ) ),
			...( unknown.length
				? [
						sprintf(
							/* translators: %s: The names of columns. */
							_n(
								'This column is left out: %s.',
								'These columns are left out: %s.',
								unknown.length,
								'pleat'
							),
							unknown.join( ', ' )
						),
					]
				: [] ),
		],
	};
}

function refuseWiderThan( width: number, rows: Row[] ): void {
	const wide = rows.find( ( { cells } ) =>
		cells.slice( width ).some( Boolean )
	);
	if ( wide ) {
		throw refusalAt(
			wide.number,
			sprintf(
				/* translators: %s: What a cell holds. */
				__(
					'“%s” is in no column. Put quotation marks around a cell that holds a comma or semicolon, or name every column in a header.',
					'pleat'
				),
				wide.cells.slice( width ).find( Boolean )!.slice( 0, 40 )
			)
		);
	}
}

function byPosition( all: Row[] ): TableLayout {
	const first = all.findIndex(
		( row ) => countFilled( row ) > 1 || row.cells.some( endsAsQuestion )
	);
	if (
		first < 0 ||
		! (
			all.some( ( { cells } ) => cells.length > 1 ) ||
			all.every( ( { cells } ) => endsAsQuestion( cells[ 0 ] ) )
		)
	) {
		throw new Refusal(
			__(
				'This file has only one column. It needs a question and an answer in each row.',
				'pleat'
			)
		);
	}
	const body = all.slice( first );
	// A table need not start in column A, and its rows may be numbered.
	const margin = Math.min(
		...body.map( ( { cells } ) => cells.findIndex( Boolean ) )
	);
	const isNumbered = body.every(
		( { cells } ) =>
			/^\d+\.?$/.test( cells[ margin ] ) &&
			endsAsQuestion( cells[ margin + 1 ] ?? '' )
	);
	const skipped = Array< undefined >( margin + Number( isNumbered ) ).fill(
		undefined
	);

	// A spreadsheet gives every row as many cells. Otherwise one more is a stray comma.
	const widths = body
		.filter( ( row ) => countFilled( row ) > 1 )
		.map( ( { cells } ) => cells.length );
	const usual =
		widths.toSorted( ( a, b ) => a - b )[
			Math.floor( ( widths.length - 1 ) / 2 )
		] ?? Infinity;
	refuseWiderThan(
		Math.min( usual, skipped.length + BY_POSITION.length ),
		body
	);

	if (
		startsWithLabels(
			body.map( ( { cells } ) => cells.slice( skipped.length ) )
		)
	) {
		throw refusalAt(
			body[ 0 ].number,
			__(
				'This looks like a header, but names no “question” and “answer” columns. Rename them, or add such a header above.',
				'pleat'
			)
		);
	}

	const asksIn = ( position: number ): boolean =>
		holdsForMost( body, ( { cells } ) =>
			endsAsQuestion( cells[ position ] ?? '' )
		);
	if ( ! asksIn( skipped.length ) && asksIn( skipped.length + 1 ) ) {
		throw refusalAt(
			body[ 0 ].number,
			__(
				'The questions do not seem to be in the first column. Add a header that names the “question” and “answer” columns.',
				'pleat'
			)
		);
	}
	return {
		columns: [ ...skipped, ...BY_POSITION ],
		body,
		notes: notesOnSkippedRows( all.slice( 0, first ) ),
	};
}

function cellsOf( { number, cells }: Row, { columns }: TableLayout ): Cells {
	const named: Cells = Object.fromEntries(
		columns.flatMap( ( column, position ) =>
			column && cells[ position ] ? [ [ column, cells[ position ] ] ] : []
		)
	);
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

export function recordsOf( table: string[][] ): {
	records: Cells[];
	notes: string[];
} {
	const rows = table
		.map( ( cells, index ) => ( { number: index + 1, cells } ) )
		.filter( countFilled );
	const header = findHeader( rows.map( ( { cells } ) => cells ) );
	if ( rows.length <= ( header?.index ?? -1 ) + 1 ) {
		throw new Refusal( __( 'This file holds no questions.', 'pleat' ) );
	}
	if ( rows.length > MAX_PANELS * 2 ) {
		throw tooManyQuestions();
	}

	const layout = header ? byHeader( rows, header ) : byPosition( rows );
	if ( layout.body.length > MAX_PANELS ) {
		throw tooManyQuestions();
	}
	return {
		records: withUniformTopics(
			layout.body.map( ( row ) => cellsOf( row, layout ) )
		),
		notes: layout.notes,
	};
}
