/**
 * Opens what a search has found, and brings back what was open before it.
 */
import { DISCLOSURE, PANEL, all, closest, contentOf, isOpen } from '../dom';
import { spellingsOf } from '../search/fold';
import type { Result } from './match';
import { withAncestors } from './sections';

// With no best match to open. More are no list to scan, and slow the typing down.
const MOST_OPENED = 10;

function toOpenFor( { query, matches, marks, isRanked }: Result ): Element[] {
	if ( ! query ) {
		return [];
	}
	const opened = matches
		.slice( 0, isRanked ? 1 : MOST_OPENED )
		.filter(
			( panel, at ) =>
				at === 0 || ! closest( panel, '[data-mode=single]' )
		);
	const isReadMore = ( element: Element ): boolean =>
		! element.matches( PANEL );
	const hasMark = ( readMore: Element ): boolean =>
		spellingsOf( contentOf( readMore ).textContent! ).some( ( text ) =>
			marks.some( ( mark ) => text.includes( mark ) )
		);

	return [
		...withAncestors( opened ),
		// No match is left behind a "Show more", nor the words that matched in the best.
		...[ ...withAncestors( matches ) ].filter( isReadMore ),
		...opened
			.slice( 0, 1 )
			.flatMap( ( best ) =>
				all( best, DISCLOSURE ).filter( isReadMore ).filter( hasMark )
			),
	];
}

export function openMatches( outermost: Element, results: Result[] ): void {
	// Kept with the visitor's place, as they may leave and come back before they clear it.
	const before = ( window.pleat.shared.place.beforeSearch ??= {} );
	const wanted = new Set( results.flatMap( toOpenFor ) );
	const disclosures = all( outermost, DISCLOSURE );
	const toClose = [];

	for ( const disclosure of disclosures ) {
		before[ contentOf( disclosure ).id ] ??= isOpen( disclosure );
	}
	for ( const disclosure of disclosures ) {
		const { id } = contentOf( disclosure );
		const isSearched = results.some(
			( { query, root } ) => query && root.contains( disclosure )
		);
		if ( isSearched ? wanted.has( disclosure ) : before[ id ] ) {
			window.pleat.set( disclosure, true, 'search' );
		} else if ( ! before[ id ] ) {
			toClose.push( disclosure );
		}
		if ( ! isSearched ) {
			delete before[ id ];
		}
	}
	// Last, since `keepOneOpen` releases a panel only once another is open.
	for ( const disclosure of toClose ) {
		window.pleat.set( disclosure, false, 'search' );
	}
}
