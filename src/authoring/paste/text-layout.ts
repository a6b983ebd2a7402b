/**
 * Removes what only lays out a text: an e-mail's quote marks, a readme's way to
 * write headings, and line ends that were put in to fit a width.
 */
import {
	answerPrefixLength,
	isQuestion,
	numberingOf,
	questionPrefixLength,
} from './prefixes';

const QUOTE_MARKS = /^(> ?)+/gm;
const FENCE = /^[\s>*+\d.)-]{0,12}(```|~~~)/;
export const README_HEADING = /^(={1,3}) ?([^=\s].{0,300}?) ?\1\s*$/;

/** A forwarded FAQ is quoted throughout, and a reply quotes the questions. */
export function withoutQuoteMarks( text: string ): string {
	const quoted = ( text.match( /^>.*/gm ) ?? [] ).map( ( line ) =>
		line.replace( QUOTE_MARKS, '' )
	);
	const others = text.match( /^[^>\n].*/gm ) ?? [];
	return quoted.filter( isQuestion ).length >
		Math.max( others.filter( isQuestion ).length, 1 )
		? text.replace( QUOTE_MARKS, '' )
		: text;
}

/** A WordPress readme has "== Sections ==" and "= Questions =". */
export const withMarkdownHeadings = ( text: string ): string =>
	text.replace( /```[^]*?```|^=.*/gm, ( part ) =>
		part.replace(
			README_HEADING,
			( _, marks, title ) =>
				`\n${ '#'.repeat( 4 - marks.length ) } ${ title }\n`
		)
	);

/** A rule right below an answer divides two entries. It does not underline a heading. */
export const withRulesApart = ( text: string ): string =>
	text.replace(
		/^(.*\n)(?=[-=]{3,} *$)/gm,
		( line: string, _, index: number ) => {
			const above = text
				.slice( Math.max( index - 300, 0 ), index )
				.split( '\n' )
				.at( -2 );
			const isAnswer =
				answerPrefixLength( line ) ||
				( isQuestion( above ?? '' ) && ! isQuestion( line ) );
			return isAnswer && line.trim() ? `${ line }\n` : line;
		}
	);

const ITEM_WITH_BODY =
	/```[^]*?```|^(\d{1,4}[.)]|[-*+]) +(\S.*\n(?:[ \t]+\S.*\n)*)((?: *\n)+( {2,4}|\t)\S.*(?:\n(?: *\n)*(?: {2}|\t).*)*)/gm;

/**
 * WordPress would run the paragraphs of a Markdown list item together. Where the
 * items are questions, this moves each answer out of its item.
 */
export function withAnswersOutdented( text: string ): string {
	const items = [ ...text.matchAll( ITEM_WITH_BODY ) ].filter(
		( [ , mark ] ) => mark
	);
	const asked = items.filter( ( [ , , title ] ) =>
		isQuestion( title.trim() )
	);
	if ( asked.length < Math.max( items.length / 3, 2 ) ) {
		return text;
	}
	return text.replace(
		ITEM_WITH_BODY,
		( item, mark, title, body, indent ) => {
			// Outdented, an answer's own list would become part of the list of questions.
			const innerItem = /\d/.test( mark )
				? /^[ \t]+\d+[.)] /m
				: /^[ \t]+[-*+] /m;
			return ! mark || innerItem.test( body )
				? item
				: `${ mark } ${ title }${ body.replaceAll( `\n${ indent }`, '\n' ) }\n`;
		}
	);
}

const ENDS_SENTENCE = /[.!?:؟]["'”’)*_]*$/;
const STARTS_MID_SENTENCE = /^\s*\p{Ll}/u;
const BULLET = /^\s*([-*+•·▪◦●]|o\s)\s/;
// These are headings, tables, tags, definitions, rules and code.
const STANDS_ALONE =
	/^\s*([#|$]|=.*=$|<\/?\w+[\s>]|\[[^\]]+\]:|[-=_*~]{3,}$)|[;{}\\|]$/;

const indentOf = ( line: string ): number =>
	/^\s*/.exec( line )![ 0 ].replaceAll( '\t', '        ' ).length;
const widthOf = ( line: string ): number =>
	indentOf( line ) + line.trim().length;
const isMarked = ( line: string ): boolean =>
	BULLET.test( line ) ||
	!! ( questionPrefixLength( line ) || answerPrefixLength( line ) ) ||
	( /\D$/.test( /^\s*[(\d.)]*/.exec( line )![ 0 ].trim() ) &&
		!! numberingOf( line ) );

// Returns the width at which the text was wrapped, or infinity if it was not.
function wrapWidthOf( lines: string[] ): number {
	const widths = lines
		.filter(
			( line, index ) =>
				line.length > 45 &&
				! ENDS_SENTENCE.test( line ) &&
				// Arabic and Hebrew have no lower case.
				/^\s*[\p{Ll}\p{sc=Arabic}\p{sc=Hebrew}]/u.test(
					lines[ index + 1 ] ?? ''
				)
		)
		.map( widthOf )
		.sort( ( a, b ) => a - b );
	const width = widths[ Math.floor( widths.length * 0.8 ) ];
	const longer = lines.filter( ( line ) => widthOf( line ) > width + 20 );
	return width <= 120 && longer.length < widths.length ? width : Infinity;
}

interface Piece {
	text: string;
	/** The line above it was too full to take its first word. */
	mayContinue: boolean;
}

// Joins the lines that break in the middle of a sentence.
function piecesOf( lines: string[], isMarkdown: boolean ): Piece[] {
	const width = wrapWidthOf( lines );
	const pieces: Piece[] = [];
	let isInFence = false;
	lines.forEach( ( line, index ) => {
		const [ above = '', last ] = [ lines[ index - 1 ], pieces.at( -1 ) ];
		const [ word ] = line.trim().split( ' ', 1 );
		isInFence = isInFence !== ( isMarkdown && FENCE.test( line ) );
		const isCode =
			isInFence ||
			FENCE.test( line ) ||
			( isMarkdown && indentOf( last?.text ?? '' ) >= 4 );
		const isAligned =
			indentOf( line ) <= indentOf( above ) ||
			( isMarked( above ) && ! above.trimEnd().endsWith( ':' ) );
		const mayContinue =
			!! word &&
			! isCode &&
			isAligned &&
			! isMarked( line ) &&
			! line.startsWith( '>' ) &&
			! [ above, line ].some( ( each ) =>
				STANDS_ALONE.test( each.trimEnd() )
			) &&
			! ( isMarkdown && above.endsWith( '  ' ) ) &&
			!! above.trim() &&
			widthOf( above ) + word.length >
				width * ( STARTS_MID_SENTENCE.test( line ) ? 0.7 : 0.88 );
		if (
			last &&
			mayContinue &&
			( ! ENDS_SENTENCE.test( above.trimEnd() ) ||
				STARTS_MID_SENTENCE.test( line ) ) &&
			! /^\*\*.*\*\*$/.test( last.text.trim() )
		) {
			last.text = `${ last.text.trimEnd() } ${ line.trimStart() }`;
		} else {
			pieces.push( { text: line, mayContinue } );
		}
	} );
	return pieces;
}

/** Joins wrapped lines, but never a question to the answer above or below it. */
export function unwrapped( text: string, isMarkdown: boolean ): string {
	const pieces = piecesOf( text.split( '\n' ), isMarkdown );
	const asks = ( line: string ): boolean =>
		/[?؟]\W{0,3}$/.test( line.trimEnd() );
	const lines: string[] = [];
	pieces.forEach( ( { text: line, mayContinue }, index ) => {
		const above = lines.at( -1 ) ?? '';
		const endsTitle =
			asks( line ) &&
			! answerPrefixLength( above ) &&
			( questionPrefixLength( above ) > 0 ||
				( ! asks( above ) &&
					( !! numberingOf( above ) || ! lines.at( -2 )?.trim() ) ) ||
				! pieces[ index + 1 ]?.text.trim() );
		if (
			mayContinue &&
			! above.trimEnd().endsWith( '**' ) &&
			( asks( above ) === asks( line ) || endsTitle )
		) {
			lines[ lines.length - 1 ] =
				`${ above.trimEnd() } ${ line.trimStart() }`;
		} else {
			lines.push( line );
		}
	} );
	return lines.join( '\n' );
}

/** Returns the indentation of each line, by its text. */
export const indentsIn = ( text: string ): Map< string, number > =>
	new Map(
		text.split( '\n' ).map( ( line ) => [ line.trim(), indentOf( line ) ] )
	);
