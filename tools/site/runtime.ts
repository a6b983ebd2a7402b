import { spawnSync } from 'node:child_process';

import { hasPhp } from '../lib/php';

const RUNTIMES = [ 'docker', 'php', 'playground' ] as const;

export type Runtime = ( typeof RUNTIMES )[ number ];

const isAvailable: Record< Runtime, () => boolean > = {
	// The client alone is not enough: an engine has to answer.
	docker: () =>
		spawnSync( 'docker', [ 'info' ], { timeout: 10_000 } ).status === 0,
	php: hasPhp,
	playground: () => true,
};

/** `PLEAT_RUNTIME`, else the first preferred one that works, else Playground. */
function choose( ...preferred: Runtime[] ): Runtime {
	const wanted = process.env.PLEAT_RUNTIME;
	if ( ! wanted ) {
		return (
			preferred.find( ( name ) => isAvailable[ name ]() ) ?? 'playground'
		);
	}
	const runtime = RUNTIMES.find( ( name ) => name === wanted );
	if ( ! runtime ) {
		throw new Error(
			`PLEAT_RUNTIME must be one of ${ RUNTIMES.join( ', ' ) }.`
		);
	}
	if ( ! isAvailable[ runtime ]() ) {
		throw new Error(
			`PLEAT_RUNTIME is ${ runtime }, which does not work on this machine.`
		);
	}
	return runtime;
}

export function developmentRuntime(): Runtime {
	return choose( 'docker', 'php' );
}

/** Each run makes a new site, which takes PHP's own server a second or two. */
export function testRuntime(): Runtime {
	return choose( 'php', 'docker' );
}
