/**
 * What an FAQ costs the server, and what Pleat costs a page without one.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';

import type { Studio } from '../../tools/site/studio';
import { radioGroup } from '../examples/find';
import {
	accordion,
	block,
	closed,
	group,
	html,
	panel,
	paragraph,
	readMore,
} from '../examples/markup';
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

const timeAndMemory = ( [ time, memory ]: Sample ): string =>
	`${ figure( time, 1 ) } (${ figure( memory, 1 ) })`;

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
			...medians.map( timeAndMemory ),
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

const repeat = ( count: number, make: ( at: number ) => string ): string =>
	Array.from( { length: count }, ( _, at ) => make( at ) ).join( '' );

const nest = ( depth: number, wrap: ( inner: string ) => string ): string =>
	Array.from( { length: depth } ).reduce< string >(
		wrap,
		paragraph( 'Bottom.' )
	);

// Each with its smaller size. Core's Details shows what WordPress itself takes.
const SHAPES: Record< string, [ number, ( size: number ) => string ] > = {
	'Read More nested, an image in each': [
		15,
		( size ) =>
			nest( size, ( inner ) =>
				readMore( {}, html( '<img src="a.png" alt="">' ), inner )
			),
	],
	'Accordions nested': [
		100,
		( size ) =>
			nest( size, ( inner ) =>
				accordion( {}, closed( 'Level', inner ) )
			),
	],
	'Core Details nested': [
		100,
		( size ) =>
			nest( size, ( inner ) =>
				block(
					'details',
					{},
					`<details><summary>Level</summary>${ inner }</details>`
				)
			),
	],
	'Accordions, each with a field aimed at it': [
		200,
		( size ) =>
			repeat(
				size,
				( at ) =>
					radioGroup( { target: `faq${ at }` } ) +
					accordion(
						{ anchor: `faq${ at }` },
						panel( 'Title', { topics: [ `Topic ${ at }` ] } )
					)
			),
	],
	'Panels, each after one in a hidden Group': [
		200,
		( size ) =>
			accordion(
				{ openFirst: true },
				repeat(
					size,
					() =>
						group(
							{ metadata: { blockVisibility: false } },
							closed( 'Same' )
						) + closed( 'Same' )
				)
			),
	],
	'Unclosed list items, read for `faqSchema`': [
		1000,
		( size ) =>
			accordion(
				{ faqSchema: true },
				closed(
					'List',
					html( `<ul>${ '<li><b>Item</b>'.repeat( size ) }</ul>` )
				)
			),
	],
	'Panels in one accordion': [ 2000, ( size ) => faq( 'Pleat', size ) ],
	'Core Details': [ 2000, ( size ) => faq( 'Core Details', size ) ],
};

/** Whether cost follows size: each shape at one size and at ten times that. */
export async function measureScaling( { site }: Studio ): Promise< void > {
	const asPost = RENDER.replaceAll(
		'do_blocks(',
		"apply_filters( 'the_content',"
	);
	const rows = [];
	for ( const [ name, [ size, make ] ] of Object.entries( SHAPES ) ) {
		const medians = await interleave( [ size, size * 10 ], 3, ( count ) =>
			site.php< Sample >( asPost, [ make( 1 ), make( count ) ] )
		);
		rows.push( [
			name,
			figure( size ),
			...medians.map( timeAndMemory ),
			figure( medians[ 1 ][ 0 ] / medians[ 0 ][ 0 ], 1 ),
		] );
	}
	printTable(
		[
			'`the_content`, ms (peak MiB)',
			'Size',
			'At that size',
			'At ten times',
			'Ratio',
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
			const [ markup, report ] = (
				await ( await page.request.get( link ) ).text()
			).split( '<!-- stopwatch ' );
			return [
				...JSON.parse( report ),
				markup.split( /pleat[-/]/ ).length - 1,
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
