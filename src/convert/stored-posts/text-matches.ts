/**
 * Finds shortcodes and HTML accordions in a post's text, and decides whether
 * blocks can stand where each does.
 */
import {
	applyEdits,
	groupNeighbours,
	hasBlocks,
	slice,
	blockRangesAround,
	blockRangesIn,
	withoutDelimiters,
} from '../parsing/block-positions';
import type { TextRange, BlockRange } from '../parsing/block-positions';
import { canCut, startsInParagraph, withParagraph } from '../parsing/markup';
import { isOnlySpacing } from '../sources/text-source';
import type {
	FoundRange,
	TextFinder,
	TextFormat,
} from '../sources/text-source';

export interface TextMatch< Format = TextFormat > extends FoundRange {
	format: Format;
	/** The match starts in this block. */
	container?: BlockRange;
	/** A match has a slot if blocks can take its place. */
	slot?: BlockSlot;
}

/**
 * Blocks can replace this range. Two comments close and reopen the block that it
 * is cut out of.
 */
export interface BlockSlot extends TextRange {
	close: string;
	reopen: string;
}

/** These blocks hold nothing but text, so they can be split around an accordion. */
export const TEXT_BLOCKS = [
	'core/shortcode',
	'core/html',
	'core/freeform',
	'core/paragraph',
];

export const hasSearchTerm = ( text: string, formats: TextFinder[] ): boolean =>
	formats.some( ( { searchTerms } ) =>
		searchTerms().some( ( term ) => text.includes( term ) )
	);

// A block with attributes might be hidden, and the blocks that replace it would not be.
const isPlainTextBlock = ( range: BlockRange ): boolean =>
	TEXT_BLOCKS.includes( range.name ) &&
	! range.isBroken &&
	! range.children.length &&
	! Object.keys( range.attributes ).length;

interface Surroundings {
	container?: BlockRange;
	parent?: BlockRange;
	/** The plain text around the position covers this range. */
	stretch: TextRange;
}

function surroundingsOf(
	text: string,
	ranges: BlockRange[],
	position: number
): Surroundings | undefined {
	const [ container, parent ] = blockRangesAround(
		ranges,
		position
	).reverse();
	if ( container ) {
		return isPlainTextBlock( container )
			? { container, parent, stretch: container.inner }
			: undefined;
	}
	return {
		stretch: {
			start: ranges.findLast( ( { end } ) => end <= position )?.end ?? 0,
			end:
				ranges.find( ( { start } ) => start > position )?.start ??
				text.length,
		},
	};
}

function slotFor(
	text: string,
	ranges: BlockRange[],
	found: TextRange
): BlockSlot | undefined {
	const first = surroundingsOf( text, ranges, found.start );
	const last = surroundingsOf( text, ranges, found.end - 1 );
	if ( ! first || ! last || first.parent !== last.parent ) {
		return undefined;
	}

	const { start, end } = withParagraph( text, found );
	const before = text.slice( first.stretch.start, start );
	const after = text.slice( end, last.stretch.end );
	if (
		! canCut( before + after, before.length ) ||
		startsInParagraph( after )
	) {
		return undefined;
	}

	// The containing block is replaced too if nothing else is in it.
	const opener = before.trim() ? undefined : first.container;
	const closer = after.trim() ? undefined : last.container;
	return {
		start: opener?.start ?? start,
		end: closer?.end ?? end,
		close:
			first.container && ! opener
				? `\n${ text.slice( first.container.inner.end, first.container.end ) }\n\n`
				: '',
		reopen:
			last.container && ! closer
				? `\n\n${ text.slice( last.container.start, last.container.inner.start ) }\n`
				: '',
	};
}

function outermost< Format extends TextFinder >(
	text: string,
	formats: Format[]
): TextMatch< Format >[] {
	let end = 0;
	return formats
		.filter( ( format ) => hasSearchTerm( text, [ format ] ) )
		.flatMap( ( format ) =>
			format.find( text ).map( ( found ) => ( { ...found, format } ) )
		)
		.sort( ( a, b ) => a.start - b.start )
		.filter( ( found ) => {
			const isOutside = found.start >= end;
			end = isOutside ? found.end : end;
			return isOutside;
		} );
}

function joined< Match extends TextMatch< TextFinder > >(
	matches: Match[],
	touch: ( previous: Match, next: Match ) => boolean
): Match[] {
	return groupNeighbours(
		matches,
		( previous, next ) =>
			!! previous.joinsNeighbours &&
			!! next.joinsNeighbours &&
			previous.format === next.format &&
			touch( previous, next )
	).map( ( run ) => ( { ...run[ 0 ], end: run[ run.length - 1 ].end } ) );
}

export function textMatchesIn< Format extends TextFinder >(
	text: string,
	formats: Format[]
): TextMatch< Format >[] {
	const found = outermost( text, formats );
	const ranges = found.length ? blockRangesIn( text ) : [];
	const placed = ( each: TextMatch< Format > ): TextMatch< Format > => ( {
		...each,
		container: blockRangesAround( ranges, each.start ).at( -1 ),
		slot: slotFor( text, ranges, each ),
	} );

	const inOneBlock = joined( found, ( previous, next ) =>
		isOnlySpacing( text.slice( previous.end, next.start ) )
	).map( placed );
	return joined(
		inOneBlock,
		( { slot: previous }, { slot: next } ) =>
			!! previous &&
			!! next &&
			! text.slice( previous.end, next.start ).trim()
	).map( placed );
}

/**
 * Returns a match's text. Where it runs through several blocks, those that hold
 * its own tags become plain text, and the others stay blocks.
 */
export function textOfMatch( text: string, match: TextMatch ): string {
	const source = slice( text, match );
	if ( ! match.slot || ! hasBlocks( source ) ) {
		return source;
	}
	const ranges = blockRangesIn( text );
	const siblings =
		blockRangesAround( ranges, match.start ).at( -2 )?.children ?? ranges;

	return applyEdits(
		source,
		siblings
			.filter(
				( { start, end } ) => end > match.start && start < match.end
			)
			.filter(
				( range ) =>
					isPlainTextBlock( range ) &&
					hasSearchTerm( slice( text, range ), [ match.format ] )
			)
			.map( ( range ) => {
				const start = Math.max( range.start - match.start, 0 );
				const end = Math.min( range.end - match.start, source.length );
				return {
					start,
					end,
					text: withoutDelimiters( source.slice( start, end ) ),
				};
			} )
	);
}
