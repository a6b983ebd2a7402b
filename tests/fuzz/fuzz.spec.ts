/**
 * Tries each parser on random text for a while, and shrinks what fails.
 */
import { runInNewContext } from 'node:vm';

import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

import findings from '../fixtures/fuzz.json';
import { PARSERS, withWords } from './parsers';

const MILLISECONDS = 1000 * Number( process.env.PLEAT_FUZZ_SECONDS || 10 );
const SETTINGS = { numRuns: Infinity, interruptAfterTimeLimit: MILLISECONDS };
const TIMEOUT = MILLISECONDS + 300_000;

// Only a script's timeout can interrupt an endless loop or a regular expression.
const withTimeout = ( run: () => unknown ) =>
	runInNewContext( 'run()', { run }, { timeout: 30_000 } );

/** Processor time, in milliseconds, so that other programs do not count. */
async function costOf( run: () => unknown ): Promise< number > {
	const start = process.cpuUsage();
	await withTimeout( run );
	const { user, system } = process.cpuUsage( start );
	return ( user + system ) / 1000;
}

/** How many times the cost grows when the text grows sixteenfold, around a length that is slow enough to measure. */
async function growthOf(
	read: ( text: string ) => unknown,
	parts: string[]
): Promise< number > {
	const [ before, repeated, after ] = parts.map( withWords );
	const costAt = ( length: number ) =>
		costOf( () =>
			read( before + repeated.repeat( length / repeated.length ) + after )
		);
	const leastAt = async ( length: number ) =>
		Math.min( await costAt( length ), await costAt( length ) );

	for ( const length of [ 4000, 16_000, 64_000 ] ) {
		if (
			( await costAt( length ) ) > 25 &&
			( await leastAt( length ) ) > 25
		) {
			return (
				( await leastAt( length * 4 ) ) /
				( await leastAt( length / 4 ) )
			);
		}
	}
	return 1;
}

// WordPress logs all that it pastes.
vi.spyOn( console, 'log' ).mockImplementation( () => {} );

for ( const [ name, { tokens, readers, check } ] of Object.entries(
	PARSERS
) ) {
	const text = ( minLength: number, maxLength: number ) =>
		fc
			.array( fc.constantFrom( ...tokens ), {
				minLength,
				maxLength,
				size: 'max',
			} )
			.map( ( parts ) => parts.join( '' ) );

	test(
		`${ name }: no crash, and no silent loss`,
		() =>
			fc.assert(
				fc.asyncProperty( text( 1, 14 ), async ( pattern ) => {
					await withTimeout( () => check( withWords( pattern ) ) );
				} ),
				SETTINGS
			),
		TIMEOUT
	);

	test(
		`${ name }: linear time, as the middle part repeats`,
		() =>
			fc.assert(
				fc.asyncProperty(
					fc.tuple( text( 0, 2 ), text( 1, 2 ), text( 0, 2 ) ),
					async ( parts ) => {
						// Linear time gives 16, and quadratic time 256.
						for ( const read of readers ) {
							expect(
								await growthOf( read, parts ),
								read.name
							).toBeLessThan( 80 );
						}
					}
				),
				{
					...SETTINGS,
					examples: findings[ name ].slow.map( ( parts ) => [
						parts,
					] ),
				}
			),
		TIMEOUT
	);
}
