/**
 * Opens the core Details blocks that hold a search's first panel, or the words that matched.
 */
import { all } from '../dom';
import { feature } from '../feature';
import { shownBy } from '../filter/match';
import type { Result } from '../filter/match';
import { hasMark, panelsToOpen } from '../filter/opening';
import { withAncestors } from '../filter/sections';

// Each core Details block that a search has changed, and whether it was open.
const detailsBefore = new Map< HTMLDetailsElement, boolean >();

// Those around the first panel come last: of several with one name, only one can be open.
function detailsToOpen( result: Result ): HTMLDetailsElement[] {
	const inside = panelsToOpen( result )
		.flatMap( ( panel ) => all( panel, 'details' ) )
		.filter( ( details ) => hasMark( details, result.marks ) );
	return [
		...withAncestors( [ ...shownBy( result ).slice( 0, 1 ), ...inside ] ),
	]
		.filter( ( element ) => element instanceof HTMLDetailsElement )
		.reverse();
}

function openDetails( outermost: Element, results: Result[] ): void {
	const wanted = results
		.filter( ( { query } ) => query )
		.flatMap( detailsToOpen );

	detailsBefore.forEach( ( wasOpen, details ) => {
		if ( outermost.contains( details ) && ! wanted.includes( details ) ) {
			details.open = wasOpen;
			detailsBefore.delete( details );
		}
	} );
	for ( const details of wanted.filter( ( { open } ) => ! open ) ) {
		// The browser is about to close the others of its name.
		const rivals = all< HTMLDetailsElement >(
			outermost,
			'details[name][open]'
		).filter( ( { name } ) => name && name === details.name );
		for ( const changed of [ details, ...rivals ] ) {
			detailsBefore.set(
				changed,
				detailsBefore.get( changed ) ?? changed.open
			);
		}
		details.open = true;
	}
}

feature( 'searchDetails', ( on ) => {
	on( 'pleat:results', ( { target, detail } ) =>
		openDetails( target as Element, detail as Result[] )
	);
} );
