/**
 * Opens what a link points to, and takes the reader there.
 */
import { reveal } from './disclosure';
import { DISCLOSURE, byAnchor, closest, linkedBy, triggerOf } from './dom';
import { on } from './events';
import { entry } from './history';

function arriveAt( target: HTMLElement | null | undefined ): void {
	const wasClosed = closest( target, '[data-state=closed]' );
	if ( target && reveal( target, 'link' ) ) {
		// The browser has already scrolled to what was not folded away.
		if ( wasClosed ) {
			target.scrollIntoView();
		}
		if ( target.matches( DISCLOSURE ) ) {
			triggerOf( target ).focus( { preventScroll: true } );
		}
	}
}

export function listenToLinks(): void {
	on( 'click', ( event ) => {
		const target = linkedBy( event );
		// At once, before the browser or a theme's script measures where to scroll.
		reveal( target, 'link' );
		// No `hashchange` comes when the address already ends in this anchor.
		setTimeout( arriveAt, 0, target );
	} );
	on( 'hashchange', () => {
		if ( ! entry.isRestored ) {
			arriveAt( byAnchor( location.hash ) );
		}
	} );
}
