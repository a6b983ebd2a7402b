/**
 * What an FAQ costs in the visitor's browser.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';
import { KINDS, faq, question, withFields } from './faq';
import { figure, inPage, interleave, median, printTable } from './sampling';
import type { Sample } from './sampling';

// Chromium has it, and TypeScript's library does not yet.
declare const scheduler: {
	postTask: ( task: () => unknown, options: { priority: string } ) => void;
};

// Fewer gave anything from 1.1 to 1.6 for one and the same ratio.
export const ROUNDS = 15;

/** Publishes each content, and loads the pages in turn. */
export async function compare(
	studio: Studio,
	contents: string[],
	rounds: number,
	sample: ( page: Page, link: string ) => Promise< Sample >
): Promise< Sample[] > {
	const links: string[] = [];
	for ( const content of contents ) {
		links.push( ( await studio.site.publish( content ) ).link );
	}
	return interleave( links, rounds, ( link ) =>
		inPage( studio, ( page ) => sample( page, link ) )
	);
}

/**
 * Waits until the main thread has rested for 300 ms. Gives its busy
 * milliseconds, and how many of those went on style, layout and script.
 */
export async function loadUntilIdle(
	page: Page,
	link: string
): Promise< Sample > {
	const session = await page.context().newCDPSession( page );
	await session.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	await page.goto( link );

	for ( let before = -Infinity; ; ) {
		const { metrics } = await session.send( 'Performance.getMetrics' );
		const times = [ 'Task', 'RecalcStyle', 'Layout', 'Script' ].map(
			( part ) =>
				metrics.find( ( { name } ) => name === `${ part }Duration` )!
					.value * 1000
		);
		if ( times[ 0 ] - before < 2 ) {
			return times;
		}
		before = times[ 0 ];
		await sleep( 300 );
	}
}

/** The milliseconds from each event of a type until the frame after it has been drawn. */
export async function timeToPaint(
	page: Pick< Page, 'evaluateHandle' >,
	type: string,
	acts: ( () => Promise< unknown > )[],
	pause = 700
): Promise< number[] > {
	const times = await page.evaluateHandle( ( eventType ) => {
		const taken: number[] = [];
		addEventListener(
			eventType,
			( { timeStamp } ) =>
				requestAnimationFrame( () =>
					// A timer would wait for the page's own, which run after the frame too.
					scheduler.postTask(
						() => taken.push( performance.now() - timeStamp ),
						{ priority: 'user-blocking' }
					)
				),
			true
		);
		return taken;
	}, type );

	for ( const act of acts ) {
		await act();
		await sleep( pause );
	}
	return times.jsonValue();
}

export async function measureMainThread( studio: Studio ): Promise< void > {
	const rows = [];
	for ( const [ count, plainTarget, fullTarget ] of [
		[ 100, '1.05', '1.15' ],
		[ 1000, '0.8', '1.0' ],
	] as const ) {
		const subjects = [
			[ 'Details', faq( 'Core Details', count ), '' ],
			[ 'Pleat', faq( 'Pleat', count ), plainTarget ],
			[ 'Pleat with features', withFields( count ), fullTarget ],
			[ 'Core Accordion', faq( 'Core Accordion', count ), '' ],
		];
		const contents = subjects.map( ( [ , content ] ) => content );
		const times = await compare( studio, contents, ROUNDS, loadUntilIdle );
		for ( const [ at, [ name, , target ] ] of subjects.entries() ) {
			rows.push( [
				`${ name }, ${ figure( count ) }`,
				...[ 0, 1, 2, 3 ].map( ( part ) =>
					figure( times[ at ][ part ] )
				),
				figure( times[ at ][ 0 ] / times[ 0 ][ 0 ], 2 ),
				target,
			] );
		}
	}
	printTable(
		[
			'Main thread until idle, ms',
			'All',
			'Style',
			'Layout',
			'Script',
			'To Details',
			'Target',
		],
		rows
	);
}

export async function measureLayoutShift( studio: Studio ): Promise< void > {
	const contents = KINDS.map( ( kind ) => faq( kind, 10 ) );
	const shifts = await compare( studio, contents, 3, async ( page, link ) => {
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
		[
			[
				'10 panels',
				...shifts.map( ( [ value ] ) => figure( value, 3 ) ),
			],
		]
	);
}

export async function measureClick( studio: Studio ): Promise< void > {
	const contents = [ faq( 'Pleat', 1000 ), faq( 'Core Details', 1000 ) ];
	const [ [ pleat ], [ details ] ] = await compare(
		studio,
		contents,
		ROUNDS,
		async ( page, link ) => {
			await loadUntilIdle( page, link );
			// It is found beforehand, so that looking for it is not measured.
			const { x, y } = ( await page
				.getByText( question( 2 ) )
				.boundingBox() )!;
			const session = await page.context().newCDPSession( page );
			await session.send( 'Emulation.setCPUThrottlingRate', { rate: 4 } );

			const click = (): Promise< void > =>
				page.mouse.click( x + 30, y + 10 );
			return [
				median(
					await timeToPaint(
						page,
						'click',
						Array( 3 ).fill( click ),
						500
					)
				),
			];
		}
	);
	printTable(
		[
			'Click to next paint, CPU 4× slower, ms',
			'Pleat',
			'Details',
			'Ratio',
			'Target',
		],
		[
			[
				'1,000 panels',
				figure( pleat ),
				figure( details ),
				figure( pleat / details, 2 ),
				'1.0',
			],
		]
	);
}
