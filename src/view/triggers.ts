/**
 * Turns a click on a trigger, by pointer or key, into a change of state.
 */
import { reveal, setOpen } from './disclosure';
import { DISCLOSURE, TRIGGER, closest, isOpen } from './dom';
import { on } from './events';
import { keepInView } from './keep-in-view';

// In pixels. A shaky click may select a letter, and is still a click.
const DRAG_DISTANCE = 9;

/**
 * @param earlyTap What had the focus before the script ran, so that CSS has opened it.
 *                 Its click may be on the way, or be replayed by a plugin that delays scripts.
 */
export function listenToTriggers( earlyTap: Element | null ): void {
	let press: MouseEvent | null;

	const selectsText = ( click: MouseEvent ): boolean =>
		!! press &&
		Math.hypot( click.x - press.x, click.y - press.y ) > DRAG_DISTANCE &&
		! getSelection()!.isCollapsed;

	reveal( earlyTap, 'trigger' );

	on( 'click', ( event ) => {
		const trigger = closest( event.target, TRIGGER );
		const disclosure = closest( trigger, DISCLOSURE );
		if ( disclosure && trigger !== earlyTap && ! selectsText( event ) ) {
			keepInView( trigger!, () =>
				setOpen( disclosure, ! isOpen( disclosure ), 'trigger', true )
			);
		}
		earlyTap = press = null;
	} );
	on( 'keydown', () => ( earlyTap = press = null ) );
	on( 'pointerdown', () => ( earlyTap = null ) );
	on( 'mousedown', ( event ) => {
		press = event;
		// Toggling twice in a row would select a word.
		if ( event.detail > 1 && closest( event.target, TRIGGER ) ) {
			event.preventDefault();
		}
	} );
}
