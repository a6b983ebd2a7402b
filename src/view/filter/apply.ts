/**
 * Applies the fields to the page.
 */
import { HIDDEN_AT_SOME_WIDTH, all, closest } from '../dom';
import { readFilters } from './fields';
import { hideMisses } from './hide';
import { clearHighlights, highlight } from './highlight';
import { match } from './match';
import { openMatches } from './opening';
import { putBack, putBestFirst } from './order';
import { ANY_PANEL } from './reading';
import { announceCount, showCount } from './status';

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

	clearHighlights( outermost );
	putBack( outermost );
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

	for ( const result of results ) {
		const { query, topics } = result;
		const count = result.matches.filter(
			( panel ) => ! closest( panel, `${ ANY_PANEL }[hidden]` )
		).length;

		highlight( result );
		showCount( result, count );
		if ( result.root === root ) {
			if ( cause === 'input' ) {
				announceCount( result, count );
			}
			root.dispatchEvent(
				new CustomEvent( 'pleat:filter', {
					bubbles: true,
					detail: { query, topics, count },
				} )
			);
		}
	}
}
