/**
 * Applies the fields to the page.
 */
import { HIDDEN_AT_SOME_WIDTH, all, closest } from '../dom';
import { isActive, readFilters } from './fields';
import { hideMisses } from './hide';
import { clearHighlights, highlight } from './highlight';
import { releaseScroll } from './in-sight';
import { match, shownBy } from './match';
import type { Result } from './match';
import { clearNoMatch, showNoMatch } from './no-match';
import { openMatches } from './opening';
import { putBack, putBestFirst } from './order';
import { ANY_PANEL } from './reading';
import { announce, countText, showStatus } from './status';

const firstPanels = new WeakMap< Element, HTMLElement | undefined >();

/** The best panel that a root's filter has left, as it was last applied. */
export const firstPanelOf = ( root: Element ): HTMLElement | undefined =>
	firstPanels.get( root );

const isLeft = ( element: Element ): boolean =>
	! closest( element, `${ ANY_PANEL }[hidden]` );

const areNested = ( { root }: Result, other: Result ): boolean =>
	root.contains( other.root ) || other.root.contains( root );

// A panel that only comes closest for one filter counts for none of them.
function countOf( { matches }: Result, results: Result[] ): number {
	const failed = results.filter( ( result ) => result.closest.length > 0 );
	return matches.filter(
		( panel ) =>
			isLeft( panel ) &&
			! failed.some( ( { root } ) => root.contains( panel ) )
	).length;
}

/** Shows the counts and the messages, and returns what there is to say for each filter. */
function report(
	results: Result[],
	counts: Map< Result, number >
): Map< Result, string > {
	// Where nested filters have no match, one says so for all: a Search, if there is one.
	const empty = results
		.filter(
			( result ) =>
				isActive( result ) &&
				counts.get( result ) === 0 &&
				isLeft( result.root )
		)
		.sort(
			( first, second ) =>
				Number( ! first.query ) - Number( ! second.query )
		);
	const spoken = new Map< Result, string >();

	for ( const result of results ) {
		const count = countText( result, counts.get( result )! );
		const speaker =
			empty.includes( result ) &&
			empty.find( ( other ) => areNested( result, other ) );
		const isSpokenFor = speaker && speaker !== result;
		const notes =
			speaker === result
				? showNoMatch( result, result.closest.find( isLeft ) )
				: '';

		showStatus( result, isActive( result ) && ! isSpokenFor ? count : '' );
		spoken.set( result, notes || count );
	}
	return spoken;
}

/**
 * Fields of nested roots combine, so they are applied together.
 *
 * @param root  What a field that has changed filters.
 * @param cause `input` is announced. On a `return`, what is open has been restored already.
 */
export function applyFilters(
	root: HTMLElement,
	cause?: 'input' | 'return'
): void {
	const filters = readFilters();
	const outermost = filters.reduce(
		( outer, filter ) =>
			filter.root.contains( outer ) ? filter.root : outer,
		root
	);
	const related = filters.filter( ( filter ) =>
		outermost.contains( filter.root )
	);

	if ( ! filters.some( isActive ) ) {
		releaseScroll();
	}
	clearHighlights( outermost );
	putBack( outermost );
	related.forEach( clearNoMatch );
	// Or what a filter has hidden would pass for hidden at this width.
	for ( const block of all( outermost, HIDDEN_AT_SOME_WIDTH ) ) {
		block.hidden = false;
		delete block.dataset.emptied;
	}
	const results = related.map( ( filter ) => match( filter, related ) );
	hideMisses( outermost, results );
	results.filter( ( { isRanked } ) => isRanked ).forEach( putBestFirst );
	if ( cause !== 'return' ) {
		openMatches( outermost, results );
	}
	outermost.dispatchEvent(
		new CustomEvent( 'pleat:results', { detail: results } )
	);
	for ( const result of results ) {
		highlight( result );
		firstPanels.set( result.root, shownBy( result ).find( isLeft ) );
	}

	const counts = new Map(
		results.map( ( result ) => [ result, countOf( result, results ) ] )
	);
	const spoken = report( results, counts );
	const changed = results.find( ( result ) => result.root === root );
	if ( changed ) {
		const { query, topics } = changed;
		if ( cause === 'input' ) {
			announce( changed, spoken.get( changed )! );
		}
		root.dispatchEvent(
			new CustomEvent( 'pleat:filter', {
				bubbles: true,
				detail: { query, topics, count: counts.get( changed ) },
			} )
		);
	}
}
