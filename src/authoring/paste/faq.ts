/**
 * Finds the questions and answers in a list of blocks.
 */
import type { Block } from '@wordpress/blocks';

import { isPanel } from '../../model/types';
import type { Panel } from '../../model/types';
import { asText } from '../../model/values';
import { holdsBreak } from '../../editor/panels';
import { chooseForm } from './forms';
import type { Form, RowsOf } from './forms';
import {
	blocksOf,
	isBold,
	levelOfLine,
	linesOf,
	startsBlock,
	textOfLine,
	titleOfLine,
	without,
	withoutQuestionLists,
} from './lines';
import type { Line } from './lines';
import {
	answerMarkLength,
	isMost,
	questionMarkLength,
	titleMarkLengths,
} from './marks';
import { unwrappedLinesOf } from './wrapped';

/** Panels, and the blocks that stand before, between and after them. */
export type Items = Array< Panel | Block >;

export interface Faq {
	items: Items;
	form: Form;
}

interface Options {
	/** The items that a table or a definition list stands for. */
	itemsOf?: ( block: Block ) => Items | undefined;
	fewest?: number;
}

interface Entry {
	title: Line;
	answer: Line[];
}

// A heading above the titles' rank, or a caption right before a title, ends an answer.
function sectionTest(
	lines: Line[],
	{ kind, at, asks: isAsked }: Form
): ( index: number ) => boolean {
	const titles = new Set( at );
	const rank = levelOfLine( lines[ at[ 0 ] ] );
	const lead =
		lines.slice( 0, at[ 0 ] ).map( levelOfLine ).findLast( Boolean ) ?? 0;
	return ( index ) => {
		const level = levelOfLine( lines[ index ] );
		const isLast = titles.has( index + 1 );
		if ( level ) {
			return kind === 'headings'
				? level <= rank
				: isLast || level <= lead;
		}
		return (
			isAsked &&
			isLast &&
			kind !== 'headings' &&
			! titles.has( index - 1 ) &&
			isBold( lines[ index ] ) &&
			! /[.。!！]$/.test( textOfLine( lines[ index ] ) )
		);
	};
}

// Entries, and the runs of lines that are in none.
function divide( lines: Line[], form: Form ): Array< Entry | Line[] > {
	const titles = new Set( form.at );
	const isSection = sectionTest( lines, form );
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

// "A." in one answer among many is an initial, and before "B." it starts a list.
function removeMarks( entries: Entry[] ): void {
	const markOf = ( line?: Line ): number =>
		line ? answerMarkLength( textOfLine( line ) ) : 0;
	const startsList = ( answer: Line[] ): boolean =>
		answer.some( ( line ) => /^b[.):]\s/i.test( textOfLine( line ) ) ) &&
		/^a[.):]\s/i.test( textOfLine( answer[ 0 ] ) );
	const titleMarks = titleMarkLengths(
		entries.map( ( { title } ) => textOfLine( title ) )
	);
	const hasMarks = isMost( entries, ( { answer } ) => markOf( answer[ 0 ] ) );
	const hasRules = isMost( entries.slice( 0, -1 ), ( { answer } ) =>
		isRule( answer.at( -1 ) )
	);

	entries.forEach( ( entry, index ) => {
		const { title, answer } = entry;
		const length = markOf( answer[ 0 ] );
		const isMarked =
			hasMarks || questionMarkLength( textOfLine( title ) ) > 0;
		entry.title = without( title, titleMarks[ index ] );
		if ( length && isMarked && ! startsList( answer ) ) {
			answer[ 0 ] = without( answer[ 0 ], length );
			if ( answer[ 0 ].start >= answer[ 0 ].end ) {
				answer.shift();
			}
		}
		if ( hasRules && isRule( answer.at( -1 ) ) ) {
			answer.pop();
		}
	} );
}

const panelOf = ( { title, answer }: Entry ): Panel => ( {
	title: titleOfLine( title ),
	content: blocksOf( answer ),
	level: levelOfLine( title ) || undefined,
	anchor: startsBlock( {
		...title,
		start: title.value.text.lastIndexOf( '\n', title.start ) + 1,
	} )
		? asText( title.block.attributes.anchor )
		: undefined,
} );

/** Panels from titles and answers that are already told apart, as in a table. */
export function panelsFrom(
	pairs: Array< { title: Line; answer: Block[] } >
): Panel[] {
	const entries = pairs.map( ( { title, answer } ) => ( {
		title,
		answer: answer.flatMap( linesOf ),
	} ) );
	removeMarks( entries );
	return entries.map( panelOf );
}

interface Reading {
	lines: Line[];
	form: Form;
}

function itemsFrom( { lines, form }: Reading, { itemsOf }: Options ): Items {
	if ( form.kind === 'rows' ) {
		return blocksOf( lines ).flatMap(
			( block ) => itemsOf?.( block ) ?? block
		);
	}
	const parts = divide( lines, form );
	removeMarks(
		parts.filter( ( part ): part is Entry => ! Array.isArray( part ) )
	);
	return parts.flatMap< Panel | Block >( ( part ) =>
		Array.isArray( part ) ? blocksOf( part ) : panelOf( part )
	);
}

function read(
	blocks: Block[],
	{ itemsOf, fewest = 2 }: Options
): Reading | undefined {
	const lines = unwrappedLinesOf( blocks );
	const rowsOf: RowsOf = ( { block } ) =>
		itemsOf?.( block )?.filter( isPanel );
	const form = chooseForm( lines, rowsOf, fewest );
	return form && { lines, form };
}

const answered = ( { form }: Reading ): number =>
	form.at.filter( ( place, index ) => form.at[ index + 1 ] !== place + 1 )
		.length;

// A list of questions may be the titles, or a checklist in one answer.
function listsAreTitles( kept: Reading, opened: Reading ): boolean {
	if ( ! kept.form.asks ) {
		return opened.form.asks;
	}
	return opened.form.asks && answered( opened ) >= kept.form.count * 2;
}

/** Nothing, where the form is unclear. */
export function findFaq(
	blocks: Block[],
	options: Options = {}
): Faq | undefined {
	const kept = read( blocks, options );
	const paragraphs = withoutQuestionLists( blocks );
	const opened = paragraphs.some(
		( block, index ) => block !== blocks[ index ]
	)
		? read( paragraphs, options )
		: undefined;
	const reading =
		opened && ( ! kept || listsAreTitles( kept, opened ) ) ? opened : kept;
	return (
		reading && { items: itemsFrom( reading, options ), form: reading.form }
	);
}
