/**
 * How the editor loads, and keeps up with typing in a title.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import type { Page } from '@playwright/test';

import type { Studio } from '../../tools/site/studio';
import { paragraph } from '../examples/markup';
import { KINDS, faq, question, withFeatures } from './faq';
import { figure, inPage, interleave, median, printTable } from './sampling';
import { timeToPaint } from './visitor';

const SAMPLES = 15;

interface TraceEvent {
	name: string;
	args: { data: { url: string } };
}

const editorUrl = ( id: number ): string =>
	`/wp-admin/post.php?post=${ id }&action=edit`;

const inCanvas = ( page: Page, text: string ) =>
	page.frameLocator( '[name=editor-canvas]' ).getByText( text );

/** Returns a function that waits until the main thread rests, and gives its CPU time since the last call. */
async function cpuMeter( page: Page ): Promise< () => Promise< number > > {
	const session = await page.context().newCDPSession( page );
	await session.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	let last = 0;

	return async () => {
		for ( let before = -Infinity; ; ) {
			// The editor updates the blocks that are off screen when it is idle.
			await sleep( 400 );
			const { metrics } = await session.send( 'Performance.getMetrics' );
			const busy =
				metrics.find( ( { name } ) => name === 'TaskDuration' )!.value *
				1000;
			if ( busy - before < 5 ) {
				const spent = busy - last;
				last = busy;
				return spent;
			}
			before = busy;
		}
	};
}

async function measureKeyInLongList( studio: Studio ): Promise< void > {
	const posts = {
		'Core Details': faq( 'Core Details', 1000 ),
		'Pleat, plain': faq( 'Pleat', 1000 ),
		'Every feature': withFeatures( 1000 ),
	};
	const editors = [];
	for ( const content of Object.values( posts ) ) {
		const { id } = await studio.site.publish( content );
		const page = await studio.newPage( studio.loggedIn );
		page.setDefaultTimeout( 0 );
		const cpuTime = await cpuMeter( page );
		await page.goto( editorUrl( id ) );
		await inCanvas( page, question( 2 ) ).click();
		await page.keyboard.press( 'End' );
		await page.keyboard.press( 'Space' );
		await cpuTime();
		editors.push( { page, cpuTime } );
	}

	const medians = await interleave(
		editors,
		SAMPLES,
		async ( { page, cpuTime } ) => {
			// What a key leaves for a second later, such as an undo step, counts towards the next.
			await page.keyboard.press( 'x' );
			return [ await cpuTime() ];
		}
	);
	for ( const { page } of editors ) {
		await inCanvas( page, 'x'.repeat( SAMPLES ) ).waitFor( {
			timeout: 30000,
		} );
		await page.close();
	}
	printTable(
		[ 'A key in a title, 1,000 panels', 'CPU, ms', 'To Details', 'Target' ],
		Object.keys( posts ).map( ( name, index ) => [
			name,
			figure( medians[ index ][ 0 ] ),
			figure( medians[ index ][ 0 ] / medians[ 0 ][ 0 ], 2 ),
			index ? '1.0' : '',
		] )
	);
}

/** What compiling and running Pleat's script adds to opening a post that has no use for it. */
async function measureScript( studio: Studio ): Promise< void > {
	const { id } = await studio.site.publish( paragraph( 'No accordion.' ) );
	const [ [ script, load, share ] ] = await interleave( [ id ], SAMPLES, () =>
		inPage(
			studio,
			async ( page ) => {
				const cpuTime = await cpuMeter( page );
				await studio.browser.startTracing( page, {
					categories: [ 'devtools.timeline' ],
				} );
				await page.goto( editorUrl( id ) );
				await inCanvas( page, 'No accordion.' ).waitFor();
				const whole = await cpuTime();

				const { traceEvents } = JSON.parse(
					String( await studio.browser.stopTracing() )
				);
				const { tdur } = traceEvents.find(
					( { name, args }: TraceEvent ) =>
						name === 'EvaluateScript' &&
						args.data.url.includes( '/pleat/build/js/editor.js' )
				);
				return [ tdur / 1000, whole, tdur / 1000 / whole ];
			},
			{ options: studio.loggedIn, seconds: 120 }
		)
	);
	printTable(
		[ 'Opening the editor, CPU ms', 'Pleat’s script', 'All', 'Share' ],
		[
			[
				'A post with no accordion',
				figure( script ),
				figure( load ),
				`${ figure( share * 100, 1 ) }%`,
			],
		]
	);
}

async function measureShortList( studio: Studio ): Promise< void > {
	const ids: number[] = [];
	for ( const kind of KINDS ) {
		ids.push( ( await studio.site.publish( faq( kind, 100 ) ) ).id );
	}

	const medians = await interleave( ids, 5, ( id ) =>
		inPage(
			studio,
			async ( page ) => {
				const start = performance.now();
				await page.goto( editorUrl( id ) );
				await inCanvas( page, question( 100 ) ).waitFor();
				const loaded = performance.now() - start;

				await inCanvas( page, question( 2 ) ).click();
				await page.keyboard.press( 'End' );
				await page.waitForTimeout( 2000 );
				const times = await timeToPaint(
					page.frame( 'editor-canvas' )!,
					'keydown',
					[ ...'linenlinen' ].map(
						( key ) => () => page.keyboard.press( key )
					)
				);
				await inCanvas( page, 'linenlinen' ).waitFor();
				return [ loaded, median( times ) ];
			},
			{ options: studio.loggedIn, seconds: 120 }
		)
	);
	printTable(
		[ 'Editor, 100 panels, ms', ...KINDS ],
		[ 'Load', 'Keystroke in a title to next paint' ].map(
			( name, index ) => [
				name,
				...medians.map( ( sample ) => figure( sample[ index ] ) ),
			]
		)
	);
}

export async function measureEditor( studio: Studio ): Promise< void > {
	await measureShortList( studio );
	await measureKeyInLongList( studio );
	await measureScript( studio );
}
