/**
 * Puts the best matches first in the DOM, and back again.
 */
import { shownBy } from './match';
import type { Result } from './match';
import { sectionListsIn, withAncestors } from './sections';

// One letter may match a thousand panels, in no order worth a thousand moves.
const MOST_MOVED = 10;

// For each element that has moved, a comment that holds its place. A text
// node would have WordPress's emoji script read the whole accordion again.
const homes = new Map< Element, Comment >();

function put( element: Element, parent: ParentNode, next: Node | null ): void {
	// Unlike `insertBefore`, this keeps frames loaded and the focus where it is.
	( parent.moveBefore ?? parent.insertBefore ).call( parent, element, next );
}

export function move(
	element: Element,
	parent: ParentNode,
	next: Node | null
): void {
	if ( ! homes.has( element ) ) {
		homes.set( element, new Comment() );
		element.before( homes.get( element )! );
	}
	put( element, parent, next );
}

export function putBack( root: Element ): void {
	homes.forEach( ( home, element ) => {
		if ( root.contains( element ) ) {
			// Another script may have taken its place away.
			if ( home.isConnected ) {
				put( element, home.parentNode!, home );
			}
			home.remove();
			homes.delete( element );
		}
	} );
}

export function putBestFirst( result: Result ): void {
	const { root, fields } = result;
	// A set keeps its order: the best match and what holds it come first.
	const ranked = withAncestors( shownBy( result ).slice( 0, MOST_MOVED ) );
	const pinned = withAncestors( fields );

	for ( const sections of sectionListsIn( root ) ) {
		const waiting = sections.filter(
			( section ) => ! section.some( ( part ) => pinned.has( part ) )
		);
		for ( const element of ranked ) {
			const index = waiting.findIndex( ( section ) =>
				section.includes( element )
			);
			if ( index > 0 ) {
				for ( const part of waiting[ index ] ) {
					move( part, part.parentNode!, waiting[ 0 ][ 0 ] );
				}
			}
			if ( index >= 0 ) {
				waiting.splice( index, 1 );
			}
		}
	}
}
