/**
 * What Search costs in a very long FAQ.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';
import { search } from '../examples/find';
import { accordion, closed, paragraph } from '../examples/markup';
import { figure, inPage, interleave, median, printTable } from './sampling';
import type { Sample } from './sampling';
import { loadUntilIdle, timeToPaint } from './visitor';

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

async function heapOf( page: Page ): Promise< number > {
	const session = await page.context().newCDPSession( page );
	await session.send( 'HeapProfiler.collectGarbage' );
	return ( await session.send( 'Runtime.getHeapUsage' ) ).usedSize / 2 ** 20;
}

async function typeQuestion( page: Page, link: string ): Promise< Sample > {
	const typed = question( 125 ).slice( 0, 14 );
	const keys = [ ...typed, ...Array( 3 ).fill( 'Backspace' ), 'Escape' ];
	await loadUntilIdle( page, link );
	const heap = await heapOf( page );
	const { x, y } = ( await page.locator( '[type=search]' ).boundingBox() )!;

	const [ focus ] = await timeToPaint( page, 'focusin', [
		() => page.mouse.click( x + 60, y + 10 ),
	] );
	const times = await timeToPaint(
		page,
		'keydown',
		keys.map( ( key ) => () => page.keyboard.press( key ) )
	);
	const [ paste ] = await timeToPaint( page, 'beforeinput', [
		() => page.keyboard.insertText( prose( 0.5, 500 ) ),
	] );
	await sleep( 100 );
	return [
		focus,
		times[ 0 ],
		median( times ),
		Math.max( ...times ),
		paste,
		( await heapOf( page ) ) - heap,
	];
}

export async function measureSearch( studio: Studio ): Promise< void > {
	const counts = [ 1000, 2000 ];
	const links = [];
	for ( const count of counts ) {
		const panels = Array.from( { length: count }, ( _, at ) =>
			closed( question( at + 1 ), paragraph( prose( at + 1, 60 ) ) )
		);
		links.push(
			(
				await studio.site.publish(
					accordion( {}, search(), ...panels )
				)
			).link
		);
	}
	const samples = await interleave( links, 3, ( link ) =>
		inPage( studio, ( page ) => typeQuestion( page, link ) )
	);
	printTable(
		[
			'Search, to next paint, ms',
			'Entering the field',
			'First key',
			'Median key',
			'Slowest key',
			'Pasting 500 words',
			'Memory, MB',
		],
		samples.map( ( sample, at ) => [
			`${ figure( counts[ at ] ) } panels`,
			...sample.map( ( value, column ) =>
				figure( value, column === 5 ? 1 : 0 )
			),
		] )
	);
}
