/**
 * Finds what goes with a panel when it is hidden or moved.
 */
import { all, closest } from '../dom';
import { FIELD } from './fields';
import { ANY_PANEL, panelsIn } from './reading';

/** Siblings: a panel, a block with panels in it, or a heading and all that it heads. */
export type Section = Element[];

const HEADING = ':is(h1,h2,h3,h4,h5,h6):not(.wp-block-pleat-panel *)';

// Such as H2, for a heading or a block that has one.
const rankOf = ( element: Element ): string | undefined =>
	( element.matches( HEADING ) ? element : element.querySelector( HEADING ) )
		?.tagName;

// These elements and all that they are in, added to those found so far.
export function withAncestors(
	elements: ( Element | null | undefined )[],
	found = new Set< Element >()
): Set< Element > {
	for ( let element of elements ) {
		while ( element && ! found.has( element ) ) {
			found.add( element );
			element = element.parentElement;
		}
	}
	return found;
}

// A heading heads what follows, up to the next of its rank. What comes after
// the last panel is about something else, and a field belongs to the whole list.
function lastHeadedBy(
	start: number,
	siblings: Element[],
	holders: Set< Element >
): number {
	let last = start;
	for ( let at = start + 1; at < siblings.length; at++ ) {
		const next = siblings[ at ];
		if ( ( rankOf( next ) ?? 'H7' ) <= rankOf( siblings[ start ] )! ) {
			break;
		} else if ( holders.has( next ) ) {
			last = at;
		} else if ( next.matches( `${ FIELD },:has(${ FIELD })` ) ) {
			break;
		}
	}
	return last;
}

function sectionsAmong(
	siblings: Element[],
	holders: Set< Element >
): Section[] {
	const sections: Section[] = [];
	for ( let at = 0; at < siblings.length; at++ ) {
		const start = at;
		if (
			! holders.has( siblings[ start ] ) &&
			rankOf( siblings[ start ] )
		) {
			at = lastHeadedBy( start, siblings, holders );
		}
		if ( holders.has( siblings[ at ] ) ) {
			sections.push( siblings.slice( start, at + 1 ) );
		}
	}
	return sections;
}

// Each list of sections that stand side by side, from the outside in.
export function sectionListsIn( root: Element ): Section[][] {
	const panels = panelsIn( root );
	const holders = withAncestors( panels );
	const outers = withAncestors(
		panels.map( ( panel ) => panel.parentElement )
	);
	const lists: Section[][] = [ [ [ root ] ] ];
	// The loop also takes the lists that it adds.
	for ( const sections of lists ) {
		for ( const section of sections ) {
			const first = section[ 0 ];
			if ( section.length > 1 ) {
				lists.push( sectionsAmong( section.slice( 1 ), holders ) );
			} else if ( outers.has( first ) ) {
				lists.push( sectionsAmong( [ ...first.children ], holders ) );
			}
		}
	}
	return lists;
}

/** The links to the other pages of each Query Loop that lists panels here. */
export const pageLinksIn = ( root: Element ): HTMLElement[] =>
	all( root, '.wp-block-post-template' )
		.filter( ( list ) => list.querySelector( ANY_PANEL ) )
		.flatMap( ( list ) =>
			all(
				closest( list, '.wp-block-query' ) ?? list,
				'.wp-block-query-pagination'
			)
		);
