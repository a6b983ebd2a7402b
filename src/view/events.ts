export type Listen = < Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => unknown,
	capture?: boolean
) => void;

/**
 * Listens on the window until the signal aborts. By default it captures, so
 * that no other script can keep an event from it.
 */
export const listenUntil =
	( signal: AbortSignal ): Listen =>
	( type, listener, capture = true ) =>
		addEventListener( type, listener, { signal, capture } );

// A key that Pleat has used does nothing else, such as closing a dialog.
export function consume( event: Event ): void {
	event.preventDefault();
	event.stopPropagation();
}
