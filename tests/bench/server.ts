/**
 * What an FAQ costs the server, and what Pleat costs a page without one.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';

import type { Studio } from '../../tools/site/studio';
import { accordion, paragraph } from '../examples/markup';
import { KINDS, faq, panels } from './faq';
import { figure, interleave, printTable } from './sampling';
import type { Sample } from './sampling';

// One panel renders first, so that what WordPress sets up once is not counted.
const RENDER = `
	do_blocks( $input[0] );
	function_exists( 'memory_reset_peak_usage' ) && memory_reset_peak_usage();
	$memory = memory_get_usage();
	$start  = hrtime( true );
	do_blocks( $input[1] );
	return array( ( hrtime( true ) - $start ) / 1e6, ( memory_get_peak_usage() - $memory ) / 2 ** 20 );`;

export async function measureRendering( { site }: Studio ): Promise< void > {
	const subjects = [
		...KINDS.map( ( kind ) => ( count: number ) => faq( kind, count ) ),
		( count: number ) =>
			accordion(
				{},
				panels( count, () => 'Same' )
			),
	];
	const rows = [];
	for ( const count of [ 10, 100, 1000 ] ) {
		const medians = await interleave( subjects, 15, ( make ) =>
			site.php< Sample >( RENDER, [ make( 1 ), make( count ) ] )
		);
		rows.push( [
			`${ figure( count ) } panels`,
			...medians.map(
				( [ time, memory ] ) =>
					`${ figure( time, 1 ) } (${ figure( memory, 1 ) })`
			),
			figure( medians[ 0 ][ 0 ] / medians[ 1 ][ 0 ], 2 ),
		] );
	}
	printTable(
		[
			'`do_blocks`, ms (peak MiB)',
			...KINDS,
			'Pleat, equal titles',
			'Pleat / core',
		],
		rows
	);
}

export async function measureIdleCost( studio: Studio ): Promise< void > {
	const { link } = await studio.site.publish(
		paragraph( 'No accordion.' ).repeat( 50 )
	);
	const page = await studio.newPage();
	await studio.site.addPlugin(
		page.context(),
		readFileSync( path.join( __dirname, 'stopwatch.php' ), 'utf8' ).replace(
			'<?php',
			''
		)
	);

	const [ [ time, queries, mentions ] ] = await interleave(
		[ link ],
		51,
		async () => {
			const [ html, report ] = (
				await ( await page.request.get( link ) ).text()
			).split( '<!-- stopwatch ' );
			return [
				...JSON.parse( report ),
				html.split( /pleat[-/]/ ).length - 1,
			];
		}
	);
	await page.close();
	printTable(
		[ 'A page without Pleat blocks', 'PHP, ms', 'Queries', 'Assets' ],
		[
			[
				'50 paragraphs',
				figure( time, 2 ),
				figure( queries ),
				figure( mentions ),
			],
		]
	);
}
