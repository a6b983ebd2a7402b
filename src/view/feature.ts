export type Listen = < Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => unknown,
	capture?: boolean
) => void;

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
	const run = (): void => {
		const signal = window.pleat?.signal as
			( AbortSignal & Record< string, unknown > ) | undefined;
		if ( signal && ! signal.aborted && ! signal[ name ] ) {
			signal[ name ] = true;
			start(
				( type, listener, capture ) =>
					addEventListener( type, listener, { signal, capture } ),
				signal
			);
		}
	};
	addEventListener( 'pleat:init', run );
	run();
}
