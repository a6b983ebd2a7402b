/**
 * What Search costs in a very long FAQ.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';
import { search } from '../examples/find';
import { accordion, blocks, closed, html, paragraph } from '../examples/markup';
import { figure, printTable } from './sampling';
import type { Sample } from './sampling';
import { ROUNDS, compare, loadUntilIdle, timeToPaint } from './visitor';

const SYLLABLES =
	'e ta in o ser an ti re on al mi cu ing de lo pa ver es sho by'.split(
		' '
	);
const VOCABULARY = 20000;

/** Made-up words, the nth of them an nth as common as the first, as in a real language. */
function prose( seed: number, length: number ): string {
	return Array.from( { length }, ( _, at ) => {
		const chance = Math.abs( Math.sin( seed * 131 + at ) * 1e4 ) % 1;
		const digits = Math.floor( VOCABULARY ** chance ).toString(
			SYLLABLES.length
		);
		return [ ...digits ]
			.map(
				( digit ) => SYLLABLES[ parseInt( digit, SYLLABLES.length ) ]
			)
			.join( '' );
	} ).join( ' ' );
}

const question = ( number: number ): string => `${ prose( -number, 8 ) }?`;

// The slow keys are those that hide or bring back hundreds of panels.
const KEYS = [ ...question( 125 ).slice( 0, 3 ), 'Backspace', 'Escape' ];

/** The milliseconds from the last key to the frame after each `pleat:filter`. */
const watchResults = ( page: Page ) =>
	page.evaluateHandle( () => {
		const taken: number[] = [];
		let pressedAt = 0;
		addEventListener(
			'keydown',
			( { timeStamp } ) => ( pressedAt = timeStamp ),
			true
		);
		addEventListener( 'pleat:filter', () =>
			requestAnimationFrame( () =>
				setTimeout( () => taken.push( performance.now() - pressedAt ) )
			)
		);
		return taken;
	} );

async function typeInBothFields( page: Page, link: string ): Promise< Sample > {
	await loadUntilIdle( page, link );
	const results = await watchResults( page );
	const slowestKey = async ( field: string ): Promise< number > => {
		await page.locator( field ).focus();
		await sleep( 250 );
		const presses = KEYS.map( ( key ) => () => page.keyboard.press( key ) );
		return Math.max(
			...( await timeToPaint( page, 'keydown', presses, 150 ) )
		);
	};
	const plain = await slowestKey( '#plain' );
	const letter = await slowestKey( '[type=search]' );
	return [ plain, letter, Math.max( ...( await results.jsonValue() ) ) ];
}

export async function measureSearch( studio: Studio ): Promise< void > {
	const styles = [ 'default', 'plain', 'boxed', 'cards' ];
	const panels = Array.from( { length: 1000 }, ( _, at ) =>
		closed( question( at + 1 ), paragraph( prose( at + 1, 60 ) ) )
	);
	const contents = styles.map( ( style ) =>
		blocks(
			html( '<input id="plain" aria-label="Plain">' ),
			accordion(
				{ className: `is-style-${ style }` },
				search(),
				...panels
			)
		)
	);
	const samples = await compare( studio, contents, ROUNDS, typeInBothFields );
	printTable(
		[
			'The slowest key, 1,000 panels, ms',
			'Plain field',
			'Search: the letter',
			'Target',
			'Search: the results',
		],
		samples.map( ( [ plain, letter, results ], at ) => [
			`Style: ${ styles[ at ] }`,
			...[ plain, letter, plain + 1000 / 60, results ].map( ( value ) =>
				figure( value )
			),
		] )
	);
}
