/**
 * What an FAQ costs in the visitor's browser.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';
import { KINDS, faq, question } from './faq';
import { figure, inPage, interleave, median, printTable } from './sampling';
import type { Sample } from './sampling';

// Loads the same FAQ as each kind, in turn.
async function compare(
	studio: Studio,
	count: number,
	rounds: number,
	sample: ( page: Page, link: string ) => Promise< Sample >
): Promise< number[] > {
	const links: string[] = [];
	for ( const kind of KINDS ) {
		links.push( ( await studio.site.publish( faq( kind, count ) ) ).link );
	}
	const medians = await interleave( links, rounds, ( link ) =>
		inPage( studio, ( page ) => sample( page, link ) )
	);
	return medians.map( ( [ value ] ) => value );
}

/** Waits until the main thread has rested for half a second, and gives its busy milliseconds. */
export async function loadUntilIdle(
	page: Page,
	link: string
): Promise< number > {
	const session = await page.context().newCDPSession( page );
	await session.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	await page.goto( link );

	for ( let before = -Infinity; ; ) {
		await sleep( 500 );
		const { metrics } = await session.send( 'Performance.getMetrics' );
		const busy =
			metrics.find( ( { name } ) => name === 'TaskDuration' )!.value *
			1000;
		if ( busy - before < 2 ) {
			return busy;
		}
		before = busy;
	}
}

/** The milliseconds from each event of a type until the frame after it has been drawn. */
export async function timeToPaint(
	page: Pick< Page, 'evaluateHandle' >,
	type: string,
	acts: ( () => Promise< unknown > )[]
): Promise< number[] > {
	const times = await page.evaluateHandle( ( eventType ) => {
		const taken: number[] = [];
		addEventListener(
			eventType,
			( { timeStamp } ) =>
				requestAnimationFrame( () =>
					setTimeout( () =>
						taken.push( performance.now() - timeStamp )
					)
				),
			true
		);
		return taken;
	}, type );

	for ( const act of acts ) {
		await act();
		await sleep( 700 );
	}
	return times.jsonValue();
}

export async function measureMainThread( studio: Studio ): Promise< void > {
	const rows = [];
	for ( const count of [ 10, 100, 1000 ] ) {
		const busy = await compare( studio, count, 9, async ( page, link ) => [
			await loadUntilIdle( page, link ),
		] );
		rows.push( [
			`${ figure( count ) } panels`,
			...busy.map( ( value ) => figure( value ) ),
			figure( busy[ 0 ] / busy[ 2 ], 2 ),
		] );
	}
	printTable(
		[ 'Main thread until idle, ms', ...KINDS, 'Pleat / Details' ],
		rows
	);
}

export async function measureLayoutShift( studio: Studio ): Promise< void > {
	const shifts = await compare( studio, 10, 3, async ( page, link ) => {
		await page.route( /\.js(\?|$)/, ( route ) =>
			sleep( 1000 ).then( () => route.continue() )
		);
		await loadUntilIdle( page, link );
		return page.evaluate( () => {
			const observer = new PerformanceObserver( () => {} );
			observer.observe( { type: 'layout-shift', buffered: true } );
			return [
				observer
					.takeRecords()
					.reduce( ( sum, entry ) => sum + entry.toJSON().value, 0 ),
			];
		} );
	} );
	printTable(
		[ 'Layout shift, scripts 1 s late', ...KINDS ],
		[ [ '10 panels', ...shifts.map( ( value ) => figure( value, 3 ) ) ] ]
	);
}

export async function measureClick( studio: Studio ): Promise< void > {
	const rows = [];
	for ( const count of [ 10, 100, 1000 ] ) {
		const times = await compare( studio, count, 3, async ( page, link ) => {
			await loadUntilIdle( page, link );
			// Found beforehand, so that looking for it is not measured.
			const { x, y } = ( await page
				.getByText( question( 2 ) )
				.boundingBox() )!;
			const session = await page.context().newCDPSession( page );
			await session.send( 'Emulation.setCPUThrottlingRate', { rate: 4 } );

			const click = (): Promise< void > =>
				page.mouse.click( x + 30, y + 10 );
			return [
				median(
					await timeToPaint( page, 'click', Array( 5 ).fill( click ) )
				),
			];
		} );
		rows.push( [
			`${ figure( count ) } panels`,
			...times.map( ( value ) => figure( value ) ),
		] );
	}
	printTable( [ 'Click to next paint, CPU 4× slower, ms', ...KINDS ], rows );
}
