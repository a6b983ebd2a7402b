/**
 * Takes samples in turn, and prints their medians.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';

const CAP_SECONDS = 30;
const TIMED_OUT = Infinity;

/** One or more figures from one try. */
export type Sample = number[];

export const median = ( values: number[] ): number =>
	[ ...values ].sort( ( a, b ) => a - b )[ Math.floor( values.length / 2 ) ];

/** Samples each subject in turn, so that a slow minute costs them all alike. */
export async function interleave< Subject >(
	subjects: readonly Subject[],
	rounds: number,
	sample: ( subject: Subject ) => Promise< Sample >
): Promise< Sample[] > {
	const samples = subjects.map( (): Sample[] => [] );
	for ( let round = 0; round < rounds; round++ ) {
		for ( const [ index, subject ] of subjects.entries() ) {
			if ( samples[ index ][ 0 ]?.[ 0 ] !== TIMED_OUT ) {
				samples[ index ].push( await sample( subject ) );
			}
		}
	}
	return samples.map( ( taken ) =>
		taken[ 0 ].map( ( _, figure ) =>
			median( taken.map( ( one ) => one[ figure ] ?? TIMED_OUT ) )
		)
	);
}

/** Takes a sample in a new page, and gives up at the cap. */
export async function inPage(
	studio: Studio,
	sample: ( page: Page ) => Promise< Sample >,
	{ options = {}, seconds = CAP_SECONDS } = {}
): Promise< Sample > {
	const page = await studio.newPage( options );
	page.setDefaultTimeout( 0 );
	try {
		return await Promise.race( [
			sample( page ),
			sleep( seconds * 1000, [ TIMED_OUT ], { ref: false } ),
		] );
	} finally {
		await page.close();
	}
}

export const figure = ( value: number | undefined, digits = 0 ): string =>
	value === undefined || value === TIMED_OUT
		? 'timed out'
		: value.toLocaleString( 'en', {
				minimumFractionDigits: digits,
				maximumFractionDigits: digits,
			} );

export function printTable( heading: string[], rows: string[][] ): void {
	const lines = [ heading, heading.map( () => '---' ), ...rows ];
	console.log(
		'\n' +
			lines.map( ( line ) => `| ${ line.join( ' | ' ) } |` ).join( '\n' )
	);
}
