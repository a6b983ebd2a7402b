/**
 * Decides which panels one filter leaves.
 */
import { HIDDEN_AT_SOME_WIDTH, closest, isHiddenAtThisWidth } from '../dom';
import { rank } from '../search/rank';
import type { Filter } from './fields';
import { ANY_PANEL, LOCKED, corpusOf, panelsIn } from './reading';
import { withAncestors } from './sections';

export interface Result extends Filter {
	/** Best first. A panel that only holds a match is none itself. */
	matches: HTMLElement[];
	/** With no match, the panels that show in their stead. They do not count. */
	closest: HTMLElement[];
	marks: string[];
	isRanked: boolean;
}

/** The panels that a filter leaves, best first. */
export const shownBy = ( result: Result ): HTMLElement[] =>
	result.matches.length > 0 ? result.matches : result.closest;

const OUT_OF_REACH = `[data-disabled],${ HIDDEN_AT_SOME_WIDTH }`;

const isOutOfReach = ( panel: Element ): boolean =>
	!! closest( panel, LOCKED ) || isHiddenAtThisWidth( panel );

// A nested panel shares the topics of those around it.
const hasTopic = (
	panel: HTMLElement | null | undefined,
	topic: string
): boolean =>
	!! panel &&
	( JSON.parse( panel.dataset.topics ?? '[]' ).includes( topic ) ||
		hasTopic( closest( panel.parentNode, ANY_PANEL ), topic ) );

// A panel's text takes in that of the panels in it, so it matches along with them.
function withoutMereHolders( matches: HTMLElement[] ): HTMLElement[] {
	const holders = new Set< Element >();
	return matches.filter(
		( panel ) =>
			! holders.has( panel ) && withAncestors( [ panel ], holders )
	);
}

/**
 * @param filter  The one to apply.
 * @param related Those around and inside it, itself included. Their topics hold too.
 */
export function match( filter: Filter, related: Filter[] ): Result {
	const { root, query, search } = filter;
	const panels = panelsIn( root );
	const rule = search?.dataset.match;
	const isRanked = query !== '' && rule !== 'all';

	// Most lists have no such panel, and asking each of a thousand is slow.
	const mayBeOutOfReach =
		closest( root, OUT_OF_REACH ) ?? root.querySelector( OUT_OF_REACH );
	const isCandidate = ( panel: HTMLElement ): boolean =>
		! ( mayBeOutOfReach && isOutOfReach( panel ) ) &&
		related.every( ( other ) =>
			other.topics.every(
				( topic ) =>
					! other.root.contains( panel ) || hasTopic( panel, topic )
			)
		);
	const candidates = [ ...panels.keys() ].filter( ( index ) =>
		isCandidate( panels[ index ] )
	);
	const ranking = query
		? rank( corpusOf( root ), query, candidates, rule )
		: { matches: candidates, closest: [], marks: [] };
	const panelAt = ( index: number ): HTMLElement => panels[ index ];
	const found = ranking.matches.map( panelAt );

	return {
		...filter,
		// With no ranking to say which is the better match, the inner one is.
		matches: isRanked
			? withoutMereHolders( found )
			: withoutMereHolders( found.reverse() ).reverse(),
		closest: withoutMereHolders( ranking.closest.map( panelAt ) ),
		marks: ranking.marks,
		isRanked,
	};
}
