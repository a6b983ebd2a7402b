/**
 * Makes panels of lines, given the role of each.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { holdsBreak } from '../../editor/panels';
import type { Panel } from '../../model/types';
import { asText } from '../../model/values';
import { guess } from './guess';
import type { Guess, Role } from './guess';
import {
	blocksOfLines,
	canBeQuestion,
	levelOfLine,
	linesOf,
	startsBlock,
	textOfLine,
	titleOfLine,
	withoutStart,
} from './lines';
import type { Line } from './lines';
import {
	answerPrefixLength,
	holdsForMost,
	questionPrefixLength,
	titlePrefixLengths,
} from './prefixes';
import type { Reading } from './reading';
import { linesOfBlocks, withWholeContainers } from './structure';
import type { ReadRows } from './structure';

export type Faq = Reading & Guess;

interface Entry {
	title: Line;
	answer: Line[];
}

function asHeading( line: Line ): Line {
	if ( levelOfLine( line ) || ! textOfLine( line ) ) {
		return line;
	}
	const block = createBlock( 'core/heading', {
		content: titleOfLine( line ),
		anchor: anchorOf( line ) || undefined,
	} );
	return { ...linesOf( block )[ 0 ], anchors: line.anchors };
}

// Groups the lines into entries, and runs of lines that belong to no entry.
function divide(
	lines: Line[],
	roles: Map< Line, Role >
): Array< Entry | Line[] > {
	let current: Line[] = [];
	let isInRows = false;
	const parts: Array< Entry | Line[] > = [ current ];

	for ( const line of lines ) {
		const role = roles.get( line );
		if ( role === 'question' ) {
			current = [];
			parts.push( { title: line, answer: current } );
			isInRows = !! line.row;
		} else if (
			role === 'heading' ||
			holdsBreak( line.block ) ||
			// A row or a definition says where its answer ends.
			( isInRows && ! line.row )
		) {
			current = [ role === 'heading' ? asHeading( line ) : line ];
			parts.push( current );
			isInRows = false;
		} else {
			current.push( line );
		}
	}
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

const anchorOf = ( line: Line ): string | undefined =>
	startsBlock( {
		...line,
		start: line.value.text.lastIndexOf( '\n', line.start ) + 1,
	} )
		? asText( line.block.attributes.anchor )
		: undefined;

const panelOf = ( { title, answer }: Entry ): Panel => ( {
	level: levelOfLine( title ) || undefined,
	anchor: anchorOf( title ),
	...( title.isRowTitle && title.row ),
	title: titleOfLine( title ),
	content: blocksOfLines( answer ),
	otherAnchors: title.anchors,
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

/** Every line keeps its place, whatever the roles are. */
export function readingOf( lines: Line[], roles: Role[] ): Reading {
	const titles = new Map< Line, Role >();
	lines.forEach( ( line, index ) => {
		const role = roles[ index ];
		if (
			role === 'heading' ||
			( role === 'question' && canBeQuestion( line ) )
		) {
			titles.set( line, role );
		}
	} );
	const opened = withWholeContainers( lines, titles );
	const parts = divide( opened.lines, titles );
	const marks = removePrefixesAndRules(
		parts.filter( ( part ): part is Entry => ! Array.isArray( part ) )
	);
	const items = parts.flatMap< Panel | Block >( ( part ) =>
		Array.isArray( part ) ? blocksOfLines( part ) : panelOf( part )
	);
	return { items, marks: [ ...opened.marks, ...marks ] };
}

/** Returns nothing if no pattern of titles repeats through the blocks. */
export function findFaq(
	blocks: Block[],
	{ readRows }: { readRows?: ReadRows } = {}
): Faq | undefined {
	const lines = linesOfBlocks( blocks, readRows );
	const found = guess( lines );
	return found && { ...found, ...readingOf( lines, found.roles ) };
}
