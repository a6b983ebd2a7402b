import { reveal } from './disclosure';
import { DISCLOSURE, byAnchor, closest, triggerOf } from './dom';

// Opens what a link in the page points to, and takes the reader there.
export function followLink( hash: string ): void {
	const target = byAnchor( hash );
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
