const cleanUps = new Set< () => void >();

// Newest first, so that a server stops before its folder goes.
process.on( 'exit', () =>
	[ ...cleanUps ].reverse().forEach( ( cleanUp ) => cleanUp() )
);

/**
 * Runs a synchronous clean-up once: when the returned function is called, or
 * else when the process exits.
 */
export function onExit( cleanUp: () => void ): () => void {
	const once = (): void => {
		if ( cleanUps.delete( once ) ) {
			cleanUp();
		}
	};
	cleanUps.add( once );
	return once;
}
