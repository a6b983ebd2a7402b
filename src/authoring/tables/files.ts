/**
 * Reads a file of questions, and writes one.
 */
import { serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { isPanel } from '../../model/types';
import type { Panel } from '../../model/types';
import { textOf } from '../../editor/html';
import { MAX_PANELS } from '../../editor/limits';
import { Refusal } from '../../model/refusal';
import { findInText } from '../paste/clipboard';
import { isQuestion } from '../paste/prefixes';
import type { CheckedItems } from '../paste/reading';
import { cellsOfPanel, readCells, textOfCell } from './cells';
import { COLUMNS } from './columns';
import { parseCsv, writeCsv } from './csv';
import { decode } from './decode';
import { recordsOf, tooManyQuestions } from './records';

const MAX_MEGABYTES = 5;
const MARKDOWN_FILE = /\.(md|markdown|mdown)$/i;

export interface Summary {
	question: string;
	answer: string;
}

export interface Imported {
	/** The preview shows these plain-text versions of the panels. */
	summaries: Summary[];
	notes: string[];
	/** Making the blocks takes time, so it waits until the author agrees. */
	contents: () => CheckedItems;
}

async function readTable( text: string ): Promise< Imported > {
	const { records, notes } = recordsOf( await parseCsv( text ) );
	return {
		summaries: records.map( ( { question, answer } ) => ( {
			question: textOfCell( question ),
			answer: textOfCell( answer ),
		} ) ),
		notes,
		contents() {
			const rows = records.map( readCells );
			return {
				items: rows.flatMap( ( row ) => row.items ),
				notes: rows.flatMap( ( row ) => row.notes ),
			};
		},
	};
}

const summaryOf = ( { title, content }: Panel ): Summary => ( {
	question: textOf( title ),
	answer: textOf( serialize( content as Block[] ) ),
} );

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

function readText( text: string, isKnownMarkdown: boolean ): Imported {
	if ( isFarTooLong( text ) ) {
		throw tooManyQuestions();
	}
	const faq =
		findInText( text, { isKnownMarkdown } ) ??
		findInText( text, { isKnownMarkdown, minTitles: 1 } );
	if ( ! faq ) {
		throw new Refusal(
			__(
				'No questions were found. Make each a heading, or end it with a question mark, and put its answer below.',
				'pleat'
			)
		);
	}
	const panels = faq.items.filter( isPanel );
	if ( panels.length > MAX_PANELS ) {
		throw tooManyQuestions();
	}
	return {
		summaries: panels.map( summaryOf ),
		notes: [
			...faq.notes,
			...( panels.length < faq.items.length
				? [
						__(
							'Text that belongs to no question keeps its place before or between the panels.',
							'pleat'
						),
					]
				: [] ),
		],
		contents: () => faq,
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

export async function readFile( file: File ): Promise< Imported > {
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
	const { text, notes } = decode(
		new Uint8Array( await file.arrayBuffer() )
	);
	const imported = isTable( file.name, text )
		? await readTable( text )
		: readText( text, MARKDOWN_FILE.test( file.name ) );
	return { ...imported, notes: [ ...notes, ...imported.notes ] };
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
