/**
 * Opens what a filter has found, and brings back what was open before it.
 */
import { DISCLOSURE, PANEL, all, closest, contentOf, isOpen } from '../dom';
import { spellingsOf } from '../search/fold';
import { isActive } from './fields';
import type { Result } from './match';
import { withAncestors } from './sections';

// With no best match to open. More are no list to scan, and slow the typing down.
const MOST_OPENED = 10;

const isReadMore = ( element: Element ): boolean => ! element.matches( PANEL );

export const hasMark = ( element: Element, marks: string[] ): boolean =>
	spellingsOf( element.textContent! ).some( ( text ) =>
		marks.some( ( mark ) => text.includes( mark ) )
	);

export const panelsToOpen = ( {
	query,
	matches,
	isRanked,
}: Result ): Element[] =>
	query
		? matches
				.slice( 0, isRanked ? 1 : MOST_OPENED )
				.filter(
					( panel, at ) =>
						at === 0 || ! closest( panel, '[data-mode=single]' )
				)
		: [];

function disclosuresToOpen( result: Result ): Element[] {
	const opened = panelsToOpen( result );
	const inBest = opened[ 0 ] ? all( opened[ 0 ], DISCLOSURE ) : [];
	return [
		...withAncestors( [
			...opened,
			...result.closest.map( ( panel ) => panel.parentElement ),
		] ),
		// No match is left behind a "Show more", nor the words that matched in the best.
		...[ ...withAncestors( result.matches ) ].filter( isReadMore ),
		...inBest.filter(
			( inner ) =>
				isReadMore( inner ) &&
				hasMark( contentOf( inner ), result.marks )
		),
	];
}

export function openMatches( outermost: Element, results: Result[] ): void {
	// Kept with the visitor's place, as they may leave and come back before they clear it.
	const before = ( window.pleat.shared.place.beforeSearch ??= {} );
	if ( ! results.some( isActive ) && Object.keys( before ).length === 0 ) {
		return;
	}
	const wanted = new Set(
		results.filter( isActive ).flatMap( disclosuresToOpen )
	);
	const keptClosed = new Set(
		results.flatMap( ( result ) => result.closest )
	);
	const disclosures = all( outermost, DISCLOSURE ).map( ( disclosure ) => ( {
		disclosure,
		id: contentOf( disclosure ).id,
	} ) );
	const toClose = [];

	for ( const { disclosure, id } of disclosures ) {
		before[ id ] ??= isOpen( disclosure );
	}
	for ( const { disclosure, id } of disclosures ) {
		const isSearched =
			wanted.has( disclosure ) ||
			results.some(
				( { query, root } ) => query && root.contains( disclosure )
			);
		if ( isSearched ? wanted.has( disclosure ) : before[ id ] ) {
			window.pleat.set( disclosure, true, 'search' );
		} else if ( ! before[ id ] || keptClosed.has( disclosure ) ) {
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
