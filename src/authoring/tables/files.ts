/**
 * Reads a file of questions, and writes one.
 */
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { MAX_PANELS } from '../../editor/limits';
import { Refusal } from '../../model/refusal';
import { documentOfText, guessRoles } from '../paste/document';
import { endsAsQuestion, isQuestion } from '../paste/prefixes';
import { outcomeOf } from '../review';
import type { Draft } from '../review';
import { cellsOfPanel, readCells, textOfCell } from './cells';
import { COLUMNS } from './columns';
import { parseCsv, writeCsv } from './csv';
import { decode } from './decode';
import { PREVIEW_ROWS, filledColumns } from './layout';
import type { Layout, TableOutcome } from './layout';
import { guessLayout, recordsOf, tooManyQuestions } from './records';
import { withUniqueAnchors } from './unique-anchors';

const MAX_MEGABYTES = 5;
const MARKDOWN_FILE = /\.(md|markdown|mdown)$/i;

export interface Format {
	encoding: string;
	/** It is empty for a document. */
	delimiter: string;
}

export interface Imported {
	draft: Draft;
	format: Format;
	notes: string[];
}

function readTable( rows: string[][], layout: Layout ): TableOutcome {
	const { records, notes } = recordsOf( rows, layout );
	return {
		count: records.length,
		firstRows: records.slice( 0, PREVIEW_ROWS ).map( ( cells ) => ( {
			...cells,
			question: textOfCell( cells.question ),
			answer: textOfCell( cells.answer ),
		} ) ),
		notes,
		contents() {
			const panels = records.map( readCells );
			return {
				items: withUniqueAnchors(
					panels.flatMap( ( panel ) => panel.items )
				),
				notes: panels.flatMap( ( panel ) => panel.notes ),
			};
		},
	};
}

// A rough count refuses the file before WordPress spends a minute on its
// blocks.
function isFarTooLong( text: string ): boolean {
	const lines = text.split( '\n' );
	return [ /^#{1,2} /, /^### /, /^\|/, { test: isQuestion } ].some(
		( kind ) =>
			lines.filter( ( line ) => kind.test( line ) ).length >
			MAX_PANELS * 1.1
	);
}

function draftOfText( text: string, isKnownMarkdown: boolean ): Draft {
	if ( isFarTooLong( text ) ) {
		throw tooManyQuestions();
	}
	const document = documentOfText( text, isKnownMarkdown );
	if ( ! document.lines.length ) {
		throw new Refusal( __( 'This file holds no questions.', 'pleat' ) );
	}
	const roles = guessRoles( document );
	const draft = {
		document,
		roles: roles.includes( 'question' ) ? roles : guessRoles( document, 1 ),
	};
	if ( outcomeOf( draft ).count > MAX_PANELS ) {
		throw tooManyQuestions();
	}
	return draft;
}

function draftOfRows( rows: string[][] ): Draft {
	// A single column that holds answers too is a document, with a paragraph in each cell.
	if ( filledColumns( rows ).length === 1 ) {
		const cells = rows.flat().filter( Boolean );
		if ( ! cells.slice( 1 ).every( endsAsQuestion ) ) {
			return draftOfText( cells.join( '\n\n' ), false );
		}
	}
	return {
		table: {
			rows: rows.filter( ( row ) => row.some( Boolean ) ),
			textOf: textOfCell,
			read: ( layout ) => readTable( rows, layout ),
		},
		layout: guessLayout( rows ),
	};
}

// Excel saves "Unicode Text" as .txt, and so does any editor.
function isTable( name: string, text: string ): boolean {
	const [ first = '' ] = /.*\S.*/.exec( text.slice( 0, 5000 ) ) ?? [];
	return (
		/\.(csv|tsv|tab)$/i.test( name ) ||
		( ! MARKDOWN_FILE.test( name ) &&
			/^"?(sep=|question"?[\t,;])/i.test( first ) )
	);
}

/** Guesses whatever part of the format the author has not chosen. */
export async function readFile(
	file: File,
	chosen: Partial< Format > = {}
): Promise< Imported > {
	if ( file.size > MAX_MEGABYTES * 1024 * 1024 ) {
		throw new Refusal(
			sprintf(
				/* translators: %d: A number of megabytes. */
				__(
					'This file is larger than %d MB. Split it into several.',
					'pleat'
				),
				MAX_MEGABYTES
			)
		);
	}
	const { text, encoding, notes } = decode(
		new Uint8Array( await file.arrayBuffer() ),
		chosen.encoding
	);
	if ( ! ( chosen.delimiter ?? isTable( file.name, text ) ) ) {
		const draft = draftOfText( text, MARKDOWN_FILE.test( file.name ) );
		return { draft, format: { encoding, delimiter: '' }, notes };
	}
	const { rows, delimiter } = await parseCsv( text, {
		delimiter: chosen.delimiter,
		isTsv: /\.(tsv|tab)$/i.test( file.name ),
	} );
	return {
		draft: draftOfRows( rows ),
		format: { encoding, delimiter },
		notes,
	};
}

export function csvOf( panels: Block[] ): Promise< string > {
	const records = panels.map( cellsOfPanel );
	// The first six columns are always written, so that they can be filled in.
	const columns = COLUMNS.filter(
		( column, position ) =>
			position < 6 || records.some( ( cells ) => cells[ column ] )
	);
	return writeCsv(
		[
			columns,
			...records.map( ( cells ) =>
				columns.map( ( column ) => cells[ column ] ?? '' )
			),
		],
		window.navigator.language
	);
}
