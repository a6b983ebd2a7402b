/**
 * Presses real keys, and listens to what Orca says.
 */
import { createReadStream, statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

import { expect } from '@playwright/test';

import { capture } from '../../tools/lib/processes';
import type { Desktop } from './desktop';
import { speechIn } from './speech';

// In milliseconds. Only a failure waits out the first.
const SPEECH_TIMEOUT = 30_000;
const QUIET = 600;

export function orcaOn( { env, log }: Desktop ) {
	const logSize = () => statSync( log ).size;
	const transcript: string[] = [];

	const saidSince = async ( start: number ) =>
		speechIn( await text( createReadStream( log, { start } ) ) );

	/** Orca logs all that it does, so a log that has stopped growing means it is done. */
	async function idle(): Promise< void > {
		let size;
		do {
			size = logSize();
			await sleep( QUIET );
		} while ( logSize() !== size );
	}

	/** Acts, waits for the expected words, and gives all that was said until Orca fell silent. */
	async function hear(
		action: () => unknown,
		expected: RegExp,
		step = 'The test acts'
	): Promise< string > {
		const start = logSize();
		try {
			await action();
			await expect
				.poll( () => saidSince( start ), {
					message: `${ step }, and Orca says`,
					timeout: SPEECH_TIMEOUT,
					intervals: [ 100 ],
				} )
				.toMatch( expected );
			await idle();
			return await saidSince( start );
		} finally {
			transcript.push( `${ step }: ${ await saidSince( start ) }` );
		}
	}

	const xdotool = ( ...args: string[] ) =>
		capture( [ 'xdotool', ...args ], { env } );

	return {
		transcript,
		idle,
		hear,

		/** `key` is named as X names it, such as `Return` or `shift+Tab`. */
		pressAndHear: ( key: string, expected: RegExp ) =>
			hear( () => xdotool( 'key', key ), expected, key ),

		typeAndHear: ( letters: string, expected: RegExp ) =>
			hear(
				() => xdotool( 'type', '--delay=60', letters ),
				expected,
				`"${ letters }"`
			),
	};
}

export type Orca = ReturnType< typeof orcaOn >;
