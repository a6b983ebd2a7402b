/**
 * Finds shortcodes and HTML accordions in a post's text, and decides whether
 * blocks can stand where each does.
 */
import { canCut, startsInParagraph, withParagraph } from '../parsing/markup';
import {
	applyEdits,
	groupNeighbours,
	hasBlocks,
	slice,
	spansAround,
	spansOf,
	withoutDelimiters,
} from '../parsing/block-positions';
import type { Range, Span } from '../parsing/block-positions';
import { isFiller } from '../sources/passage';
import type { Place, TextFormat } from '../sources/passage';

export interface Occurrence extends Place {
	format: TextFormat;
	/** The block that it starts in. */
	host?: Span;
	/** Present if blocks can take its place. */
	cut?: Cut;
}

/** What to replace, and the comments that close and reopen the blocks around it. */
interface Cut extends Range {
	close: string;
	reopen: string;
}

/** Blocks that are only a piece of text, as is what stands outside any block. */
export const CARRIERS = [
	'core/shortcode',
	'core/html',
	'core/freeform',
	'core/paragraph',
];

export const hasSign = ( text: string, formats: TextFormat[] ): boolean =>
	formats.some( ( { signs } ) =>
		signs().some( ( sign ) => text.includes( sign ) )
	);

// One with settings might be hidden, which the blocks that replace it would not be.
const isPlainCarrier = ( span: Span ): boolean =>
	CARRIERS.includes( span.name ) &&
	! span.isBroken &&
	! span.children.length &&
	! Object.keys( span.attributes ).length;

interface Surroundings {
	host?: Span;
	parent?: Span;
	/** The stretch of plain text there. */
	range: Range;
}

function surroundingsOf(
	text: string,
	spans: Span[],
	position: number
): Surroundings | undefined {
	const [ host, parent ] = spansAround( spans, position ).reverse();
	if ( host ) {
		return isPlainCarrier( host )
			? { host, parent, range: host.inner }
			: undefined;
	}
	return {
		range: {
			start: spans.findLast( ( { end } ) => end <= position )?.end ?? 0,
			end:
				spans.find( ( { start } ) => start > position )?.start ??
				text.length,
		},
	};
}

function cutFor( text: string, spans: Span[], place: Range ): Cut | undefined {
	const first = surroundingsOf( text, spans, place.start );
	const last = surroundingsOf( text, spans, place.end - 1 );
	if ( ! first || ! last || first.parent !== last.parent ) {
		return undefined;
	}

	const { start, end } = withParagraph( text, place );
	const before = text.slice( first.range.start, start );
	const after = text.slice( end, last.range.end );
	if (
		! canCut( before + after, before.length ) ||
		startsInParagraph( after )
	) {
		return undefined;
	}

	// A block goes whole if nothing else is in it.
	const opener = before.trim() ? undefined : first.host;
	const closer = after.trim() ? undefined : last.host;
	return {
		start: opener?.start ?? start,
		end: closer?.end ?? end,
		close:
			first.host && ! opener
				? `\n${ text.slice( first.host.inner.end, first.host.end ) }\n\n`
				: '',
		reopen:
			last.host && ! closer
				? `\n\n${ text.slice( last.host.start, last.host.inner.start ) }\n`
				: '',
	};
}

function outermost( text: string, formats: TextFormat[] ): Occurrence[] {
	let end = 0;
	return formats
		.filter( ( format ) => hasSign( text, [ format ] ) )
		.flatMap( ( format ) =>
			format.find( text ).map( ( place ) => ( { ...place, format } ) )
		)
		.sort( ( a, b ) => a.start - b.start )
		.filter( ( place ) => {
			const isOutside = place.start >= end;
			end = isOutside ? place.end : end;
			return isOutside;
		} );
}

function joined(
	occurrences: Occurrence[],
	touch: ( previous: Occurrence, next: Occurrence ) => boolean
): Occurrence[] {
	return groupNeighbours(
		occurrences,
		( previous, next ) =>
			!! previous.joinsNeighbours &&
			!! next.joinsNeighbours &&
			previous.format === next.format &&
			touch( previous, next )
	).map( ( run ) => ( { ...run[ 0 ], end: run[ run.length - 1 ].end } ) );
}

export function occurrencesIn(
	text: string,
	formats: TextFormat[]
): Occurrence[] {
	const found = outermost( text, formats );
	const spans = found.length ? spansOf( text ) : [];
	const placed = ( each: Occurrence ): Occurrence => ( {
		...each,
		host: spansAround( spans, each.start ).at( -1 ),
		cut: cutFor( text, spans, each ),
	} );

	const inOneBlock = joined( found, ( previous, next ) =>
		isFiller( text.slice( previous.end, next.start ) )
	).map( placed );
	return joined(
		inOneBlock,
		( { cut: previous }, { cut: next } ) =>
			!! previous &&
			!! next &&
			! text.slice( previous.end, next.start ).trim()
	).map( placed );
}

/**
 * Its text. Where it runs through several blocks, those that hold its own
 * tags become plain text, and the others stay blocks.
 */
export function sourceOf( text: string, occurrence: Occurrence ): string {
	const source = slice( text, occurrence );
	if ( ! occurrence.cut || ! hasBlocks( source ) ) {
		return source;
	}
	const spans = spansOf( text );
	const siblings =
		spansAround( spans, occurrence.start ).at( -2 )?.children ?? spans;

	return applyEdits(
		source,
		siblings
			.filter(
				( { start, end } ) =>
					end > occurrence.start && start < occurrence.end
			)
			.filter(
				( span ) =>
					isPlainCarrier( span ) &&
					hasSign( slice( text, span ), [ occurrence.format ] )
			)
			.map( ( span ) => {
				const start = Math.max( span.start - occurrence.start, 0 );
				const end = Math.min(
					span.end - occurrence.start,
					source.length
				);
				return {
					start,
					end,
					text: withoutDelimiters( source.slice( start, end ) ),
				};
			} )
	);
}
