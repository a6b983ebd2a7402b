/**
 * Reads and writes CSV and TSV.
 */
import { __ } from '@wordpress/i18n';
import type Papa from 'papaparse';

import { withAllLineFeeds } from '../line-ends';
import { endsAsQuestion, holdsForMost } from '../paste/prefixes';
import { findHeader } from './columns';
import { refusalAt } from './decode';

const loadParser = async (): Promise< typeof Papa > =>
	( await import( /* webpackChunkName: "lazy/csv" */ 'papaparse' ) ).default;

// A tie goes to the earlier delimiter, which is the rarer one in prose.
const DELIMITERS = [ '\t', ';', ',', '|' ];
const SAMPLE_ROWS = 50;
const HEADER_SCORE = 10;

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
const FORMULA = /^'*[=+\-@\t\r]/;
const withoutFormulaEscape = ( cell: string ): string =>
	cell.startsWith( "'" ) && FORMULA.test( cell ) ? cell.slice( 1 ) : cell;

// A delimiter that reveals a header wins. Otherwise the best one gives rows of
// equal length that start with a question, or else hold one.
function scoreOf( { data, errors }: Papa.ParseResult< string[] > ): number {
	const rows = data.filter( ( cells ) => cells.length > 1 );
	const share = ( test: ( cells: string[] ) => boolean ): number =>
		rows.filter( test ).length / Math.max( data.length, 1 );
	return (
		( findHeader( data ) ? HEADER_SCORE : 0 ) +
		share( ( { length } ) => length === rows.at( -1 )?.length ) +
		share( ( [ first ] ) => endsAsQuestion( first ) ) +
		share( ( cells ) => cells.some( endsAsQuestion ) ) / 2 +
		share( () => ! errors.length )
	);
}

// In a list of questions, a comma with a space after it is part of a sentence.
const isListOfQuestions = ( text: string ): boolean =>
	! /[\t|]|[,;]\S|[?？؟]"?[,;]/.test( text ) &&
	holdsForMost( text.split( '\n' ).filter( Boolean ), endsAsQuestion );

function guessDelimiter(
	papa: typeof Papa,
	text: string,
	isTsv: boolean
): string {
	const scores = DELIMITERS.map( ( delimiter ) =>
		scoreOf(
			papa.parse< string[] >( text, {
				delimiter,
				newline: '\n',
				preview: SAMPLE_ROWS,
				skipEmptyLines: 'greedy',
			} )
		)
	);
	const best = Math.max( ...scores );
	// A file that is named .tsv has tabs or one column, unless its cells plainly end elsewhere.
	const isTabbed = isTsv
		? text.includes( '\t' ) || ! /[?？؟]"?[,;|]/.test( text )
		: isListOfQuestions( text );
	return best < HEADER_SCORE && isTabbed
		? '\t'
		: DELIMITERS[ scores.indexOf( best ) ];
}

// People type a space after the comma. The parser would then take the quotes for text.
function withoutPadding( text: string, delimiter: string ): string {
	const cell = new RegExp(
		`(^|[${ delimiter }\n]) *("[^"]*(?:""[^"]*)*") *(?=[${ delimiter }\n]|$)`,
		'g'
	);
	return text.replace( cell, '$1$2' );
}

/** Returns empty rows too, so that row numbers match the spreadsheet’s. */
export async function parseCsv(
	saved: string,
	options: { delimiter?: string; isTsv?: boolean } = {}
): Promise< { rows: string[][]; delimiter: string } > {
	const papa = await loadParser();
	// A table that was copied from a chat may still be in its Markdown fence.
	const file = /^```\w*\n([^]*\n)```\s*$/.exec( saved )?.[ 1 ] ?? saved;
	// Excel names the delimiter in a first line such as `sep=;`.
	const [ hint = '', named ] =
		/^"?sep=([\t;,|])"?[\t;,|]*\n/i.exec( file ) ?? [];
	const text = file.slice( hint.length );
	const delimiter =
		options.delimiter ??
		named ??
		guessDelimiter( papa, text, !! options.isTsv );
	const { data, errors } = papa.parse< string[] >(
		withoutPadding( text, delimiter ),
		{ delimiter, newline: '\n' }
	);

	if ( errors.length ) {
		throw refusalAt(
			( errors[ 0 ].row ?? 0 ) + 1,
			__(
				'A quotation mark opens a cell and does not close it. Inside a quoted cell, write each quotation mark twice.',
				'pleat'
			)
		);
	}
	const rows = data.map( ( cells ) =>
		cells.map( ( cell ) =>
			withoutFormulaEscape( withAllLineFeeds( cell ).trim() )
		)
	);
	return { rows, delimiter };
}

/**
 * Excel needs the BOM to recognise UTF-8, and expects semicolons where the
 * locale has a decimal comma.
 */
export async function writeCsv(
	rows: string[][],
	locale?: string
): Promise< string > {
	const hasDecimalComma = ( 0.5 ).toLocaleString( locale ).includes( ',' );
	const csv = ( await loadParser() ).unparse( rows, {
		delimiter: hasDecimalComma ? ';' : ',',
		// Opened with the other delimiter, a bare cell could be cut where a formula starts.
		quotes: ( cell: string ) => /[,;\t]/.test( cell ),
		escapeFormulae: FORMULA,
	} );
	return `\ufeff${ csv }\r\n`;
}
