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
import { KINDS, faq, panels, withFeatures } from './faq';
import { figure, interleave, printTable } from './sampling';
import type { Sample } from './sampling';

const SAMPLES = 15;

// One panel renders first, so that what WordPress sets up once is not counted.
const RENDER = `
	$clock = function () {
		$used = getrusage();
		return ( $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec'] ) * 1e3 + ( $used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec'] ) / 1e3;
	};
	do_blocks( $input[0] );
	function_exists( 'memory_reset_peak_usage' ) && memory_reset_peak_usage();
	$memory = memory_get_usage();
	$start  = $clock();
	do_blocks( $input[1] );
	return array( $clock() - $start, ( memory_get_peak_usage() - $memory ) / 2 ** 20 );`;

async function measureFeatures( { site }: Studio ): Promise< void > {
	const subjects: Record< string, ( count: number ) => string > = {
		'Core Details': ( count ) => faq( 'Core Details', count ),
		'Pleat, plain': ( count ) => faq( 'Pleat', count ),
		'Every feature but structured data': ( count ) =>
			withFeatures( count, { faqSchema: false } ),
		'Every feature': ( count ) => withFeatures( count ),
	};
	const medians = await interleave(
		Object.values( subjects ),
		SAMPLES,
		( make ) => site.php< Sample >( RENDER, [ make( 1 ), make( 100 ) ] )
	);
	printTable(
		[ '`do_blocks`, 100 panels', 'CPU, ms', 'To Details', 'Target' ],
		Object.keys( subjects ).map( ( name, index ) => [
			name,
			figure( medians[ index ][ 0 ], 1 ),
			figure( medians[ index ][ 0 ] / medians[ 0 ][ 0 ], 2 ),
			index ? '1.0' : '',
		] )
	);
}

const timeAndMemory = ( [ time, memory ]: Sample ): string =>
	`${ figure( time, 1 ) } (${ figure( memory, 1 ) })`;

export async function measureRendering( studio: Studio ): Promise< void > {
	await measureFeatures( studio );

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
		const medians = await interleave( subjects, SAMPLES, ( make ) =>
			studio.site.php< Sample >( RENDER, [ make( 1 ), make( count ) ] )
		);
		rows.push( [
			`${ figure( count ) } panels`,
			...medians.map( timeAndMemory ),
			figure( medians[ 0 ][ 0 ] / medians[ 1 ][ 0 ], 2 ),
		] );
	}
	printTable(
		[
			'`do_blocks`, CPU ms (peak MiB)',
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

type Shape = [
	smallerSize: number,
	make: ( size: number ) => string,
	target?: number,
];

// Core's Details shows what WordPress itself takes.
const SHAPES: Record< string, Shape > = {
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
		12,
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
	for ( const [ name, [ size, make, target ] ] of Object.entries( SHAPES ) ) {
		const medians = await interleave(
			[ size, size * 10 ],
			target ? SAMPLES : 3,
			( count ) =>
				site.php< Sample >( asPost, [ make( 1 ), make( count ) ] )
		);
		rows.push( [
			name,
			figure( size ),
			...medians.map( timeAndMemory ),
			figure( medians[ 1 ][ 0 ] / medians[ 0 ][ 0 ], 1 ),
			String( target ?? '' ),
		] );
	}
	printTable(
		[
			'`the_content`, CPU ms (peak MiB)',
			'Size',
			'At that size',
			'At ten times',
			'Ratio',
			'Target',
		],
		rows
	);
}

/** What Pleat's files and hooks take of a request that has no use for them. */
export async function measureIdleCost( studio: Studio ): Promise< void > {
	const content = paragraph( 'No accordion.' ).repeat( 50 );
	const posts = {
		'A post, in the theme’s template': await studio.site.publish( content, {
			type: 'posts',
		} ),
		'A page with no header or footer': await studio.site.publish( content ),
	};
	const page = await studio.newPage();
	await studio.site.addPlugin(
		page.context(),
		readFileSync( path.join( __dirname, 'stopwatch.php' ), 'utf8' ).replace(
			'<?php',
			''
		)
	);

	const medians = await interleave(
		Object.values( posts ),
		51,
		async ( { link } ) => {
			const [ markup, report ] = (
				await ( await page.request.get( link ) ).text()
			).split( '<!-- stopwatch ' );
			const { loading, registering, hooks, request, queries } =
				JSON.parse( report );
			return [
				( 100 * ( loading + registering + hooks ) ) / request,
				queries,
				markup.split( /pleat[-/]/ ).length - 1,
				loading,
				registering,
				hooks,
				request,
			];
		}
	);
	await page.close();
	printTable(
		[
			'50 paragraphs and no Pleat block',
			'Loading, ms',
			'Registering, ms',
			'Other hooks, ms',
			'Request, ms',
			'Pleat’s share',
			'Target',
			'Queries',
			'Assets',
		],
		Object.keys( posts ).map( ( name, index ) => {
			const [ share, queries, mentions, ...times ] = medians[ index ];
			return [
				name,
				...times.map( ( time ) => figure( time, 2 ) ),
				`${ figure( share, 2 ) }%`,
				'1%',
				figure( queries ),
				figure( mentions ),
			];
		} )
	);
}
