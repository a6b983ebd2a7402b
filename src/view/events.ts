import type { Listen } from '../../types/pleat';

/**
 * Listens on the window until `destroy()`. By default it captures, so that no
 * other script can keep an event from it.
 */
export const on: Listen = ( type, listener, capture = true ) =>
	addEventListener( type, listener, {
		signal: window.pleat.signal,
		capture,
	} );

// A key that Pleat has used does nothing else, such as closing a dialog.
export function consume( event: Event ): void {
	event.preventDefault();
	event.stopPropagation();
}
