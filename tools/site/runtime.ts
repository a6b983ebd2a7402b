import { spawnSync } from 'node:child_process';

import { hasPhp } from '../install/php';
import type { Release } from './wordpress';

const RUNTIMES = [ 'docker', 'php', 'playground' ] as const;

export type Runtime = ( typeof RUNTIMES )[ number ];

export interface SiteOptions {
	/** A free one by default. */
	port?: number;
	release?: Release;
	/** Where to keep the site between runs. Without it, `stop` deletes it. */
	keepIn?: string;
}

export interface Site {
	url: string;
	runtime: Runtime;
	/** The folder that holds `wp-content`. */
	dir: string;
	/** WordPress's version and how it is served, for people to read. */
	description: string;
	/** Also runs when the process exits. */
	stop: () => void;
}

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
