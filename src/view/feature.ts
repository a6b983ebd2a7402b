import type { Listen } from '../../types/pleat';

/**
 * Runs an optional script each time the view script starts, whichever of the
 * two loads first and however often. Its listeners end with `destroy()`.
 *
 * @param name  Tells a second copy of the script that it is one.
 * @param start Sets the feature up.
 */
export function feature(
	name: string,
	start: ( on: Listen, signal: AbortSignal ) => void
): void {
	function startOnce(): void {
		const { signal, shared } = window.pleat ?? {};
		if ( signal && ! signal.aborted && shared.started[ name ] !== signal ) {
			shared.started[ name ] = signal;
			start( shared.on, signal );
		}
	}
	addEventListener( 'pleat:init', startOnce );
	startOnce();
}
