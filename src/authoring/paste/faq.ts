/**
 * Finds the questions and answers in a list of blocks.
 */
import type { Block } from '@wordpress/blocks';

import { isPanel } from '../../model/types';
import type { Panel } from '../../model/types';
import { asText } from '../../model/values';
import { holdsBreak } from '../../editor/panels';
import { chooseConvention } from './conventions';
import type { TitleConvention, RowsOf } from './conventions';
import {
	blocksOfLines,
	isBold,
	levelOfLine,
	linesOf,
	startsBlock,
	textOfLine,
	titleOfLine,
	withoutStart,
	withoutQuestionLists,
} from './lines';
import type { Line } from './lines';
import {
	answerPrefixLength,
	holdsForMost,
	questionPrefixLength,
	titlePrefixLengths,
} from './prefixes';
import type { Reading } from './reading';
import { unwrappedLinesOf } from './wrapped-questions';

export interface Faq extends Reading {
	convention: TitleConvention;
}

interface Options {
	/** Reads a block that stands for a table or a definition list. */
	readRows?: ( block: Block ) => Reading | undefined;
	minTitles?: number;
}

interface Entry {
	title: Line;
	answer: Line[];
}

// A section title ends an answer. It is a heading that outranks the titles, or
// a heading or bold caption right before a title.
function sectionTitleTest(
	lines: Line[],
	{ kind, titleIndexes, areQuestions }: TitleConvention
): ( index: number ) => boolean {
	const titles = new Set( titleIndexes );
	const titleLevel = levelOfLine( lines[ titleIndexes[ 0 ] ] );
	const introLevel =
		lines
			.slice( 0, titleIndexes[ 0 ] )
			.map( levelOfLine )
			.findLast( Boolean ) ?? 0;
	return ( index ) => {
		const level = levelOfLine( lines[ index ] );
		const isBeforeTitle = titles.has( index + 1 );
		if ( level ) {
			return kind === 'headings'
				? level <= titleLevel
				: isBeforeTitle || level <= introLevel;
		}
		return (
			areQuestions &&
			isBeforeTitle &&
			kind !== 'headings' &&
			! titles.has( index - 1 ) &&
			isBold( lines[ index ] ) &&
			! /[.。!！]$/.test( textOfLine( lines[ index ] ) )
		);
	};
}

// Groups the lines into entries, and runs of lines that belong to no entry.
function divide(
	lines: Line[],
	convention: TitleConvention
): Array< Entry | Line[] > {
	const titles = new Set( convention.titleIndexes );
	const isSection = sectionTitleTest( lines, convention );
	let current: Line[] = [];
	const parts: Array< Entry | Line[] > = [ current ];

	lines.forEach( ( line, index ) => {
		if ( titles.has( index ) ) {
			current = [];
			parts.push( { title: line, answer: current } );
		} else if ( isSection( index ) || holdsBreak( line.block ) ) {
			current = [ line ];
			parts.push( current );
		} else {
			current.push( line );
		}
	} );
	return parts;
}

const isRule = ( line?: Line ): boolean =>
	line?.block.name === 'core/separator';

// Returns the prefixes that it removed. "A." is a prefix only if most answers
// have one. In a single answer it is an initial, and before "B." it starts a list.
function removePrefixesAndRules( entries: Entry[] ): string[] {
	const removed: string[] = [];
	const withoutPrefix = ( line: Line, length: number ): Line => {
		removed.push( textOfLine( line ).slice( 0, length ) );
		return withoutStart( line, length );
	};
	const prefixLengthOf = ( line?: Line ): number =>
		line ? answerPrefixLength( textOfLine( line ) ) : 0;
	const startsList = ( answer: Line[] ): boolean =>
		answer.some( ( line ) => /^b[.):]\s/i.test( textOfLine( line ) ) ) &&
		/^a[.):]\s/i.test( textOfLine( answer[ 0 ] ) );
	const titlePrefixes = titlePrefixLengths(
		entries.map( ( { title } ) => textOfLine( title ) )
	);
	const hasAnswerPrefixes = holdsForMost( entries, ( { answer } ) =>
		prefixLengthOf( answer[ 0 ] )
	);
	const hasRules = holdsForMost( entries.slice( 0, -1 ), ( { answer } ) =>
		isRule( answer.at( -1 ) )
	);

	entries.forEach( ( entry, index ) => {
		const { title, answer } = entry;
		const length = prefixLengthOf( answer[ 0 ] );
		const expectsPrefix =
			hasAnswerPrefixes ||
			questionPrefixLength( textOfLine( title ) ) > 0;
		entry.title = withoutPrefix( title, titlePrefixes[ index ] );
		if ( length && expectsPrefix && ! startsList( answer ) ) {
			answer[ 0 ] = withoutPrefix( answer[ 0 ], length );
			if ( answer[ 0 ].start >= answer[ 0 ].end ) {
				answer.shift();
			}
		}
		if ( hasRules && isRule( answer.at( -1 ) ) ) {
			answer.pop();
		}
	} );
	return removed;
}

const panelOf = ( { title, answer }: Entry ): Panel => ( {
	title: titleOfLine( title ),
	content: blocksOfLines( answer ),
	level: levelOfLine( title ) || undefined,
	anchor: startsBlock( {
		...title,
		start: title.value.text.lastIndexOf( '\n', title.start ) + 1,
	} )
		? asText( title.block.attributes.anchor )
		: undefined,
} );

/**
 * Makes panels of titles and answers that are already paired, as in a table.
 */
export function panelsFrom(
	pairs: Array< { title: Line; answer: Block[] } >
): { panels: Panel[]; marks: string[] } {
	const entries = pairs.map( ( { title, answer } ) => ( {
		title,
		answer: answer.flatMap( linesOf ),
	} ) );
	const marks = removePrefixesAndRules( entries );
	return { panels: entries.map( panelOf ), marks };
}

interface Analysis {
	lines: Line[];
	convention: TitleConvention;
}

function readingOf(
	{ lines, convention }: Analysis,
	{ readRows }: Options
): Reading {
	if ( convention.kind === 'rows' ) {
		const readings = blocksOfLines( lines ).map(
			( block ): Reading =>
				readRows?.( block ) ?? { items: [ block ], marks: [] }
		);
		return {
			items: readings.flatMap( ( { items } ) => items ),
			marks: readings.flatMap( ( { marks } ) => marks ),
		};
	}
	const parts = divide( lines, convention );
	const marks = removePrefixesAndRules(
		parts.filter( ( part ): part is Entry => ! Array.isArray( part ) )
	);
	const items = parts.flatMap< Panel | Block >( ( part ) =>
		Array.isArray( part ) ? blocksOfLines( part ) : panelOf( part )
	);
	return { items, marks };
}

function analyse(
	blocks: Block[],
	{ readRows, minTitles = 2 }: Options
): Analysis | undefined {
	const lines = unwrappedLinesOf( blocks );
	const rowsOf: RowsOf = ( { block } ) =>
		readRows?.( block )?.items.filter( isPanel );
	const convention = chooseConvention( lines, rowsOf, minTitles );
	return convention && { lines, convention };
}

const countAnswered = ( { convention }: Analysis ): number =>
	convention.titleIndexes.filter(
		( lineIndex, index ) =>
			convention.titleIndexes[ index + 1 ] !== lineIndex + 1
	).length;

// A list of questions may be the titles, or a checklist in one answer.
function listsAreTitles(
	withLists: Analysis,
	withoutLists: Analysis
): boolean {
	if ( ! withLists.convention.areQuestions ) {
		return withoutLists.convention.areQuestions;
	}
	return (
		withoutLists.convention.areQuestions &&
		countAnswered( withoutLists ) >= withLists.convention.count * 2
	);
}

/**
 * Returns nothing if the blocks follow no clear convention for their titles.
 */
export function findFaq(
	blocks: Block[],
	options: Options = {}
): Faq | undefined {
	const withLists = analyse( blocks, options );
	const paragraphs = withoutQuestionLists( blocks );
	const withoutLists = paragraphs.some(
		( block, index ) => block !== blocks[ index ]
	)
		? analyse( paragraphs, options )
		: undefined;
	const analysis =
		withoutLists &&
		( ! withLists || listsAreTitles( withLists, withoutLists ) )
			? withoutLists
			: withLists;
	return (
		analysis && {
			...readingOf( analysis, options ),
			convention: analysis.convention,
		}
	);
}
