/**
 * What the answers cost a search page, and how often they are the right ones.
 */
import { readFileSync } from 'node:fs';

import type { Studio } from '../../tools/site/studio';
import { accordion, closed, panel, paragraph } from '../examples/markup';
import { figure, interleave, printTable } from './sampling';
import type { Sample } from './sampling';
import { readQuestions, share } from './search-quality';

const PAGES = 15;
const SAMPLES = 15;

const BUILD = `
	Pleat\\load_module( 'site-search' );
	Pleat\\build_index( 5 );
	return Pleat\\is_index_built();`;

async function publishPages(
	{ site }: Studio,
	panels: string[],
	count: number
): Promise< number[] > {
	const start = ( page: number ) =>
		Math.ceil( ( page * panels.length ) / count );
	const contents = Array.from( { length: count }, ( _, at ) =>
		accordion( {}, ...panels.slice( start( at ), start( at + 1 ) ) )
	);
	const ids: number[] = [];
	while ( contents.length > 0 ) {
		ids.push(
			...( await site.php< number[] >(
				`return array_map( fn( $content ) => wp_insert_post( wp_slash( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Help', 'post_content' => $content ) ) ), $input );`,
				contents.splice( 0, PAGES )
			) )
		);
	}
	await site.php( `update_option( 'pleat_site_search', true );` );
	while ( ! ( await site.php< boolean >( BUILD ) ) ) {
		// Each request builds a part, within PHP's time limit.
	}
	return ids;
}

// A thousand calls of `wp_delete_post()` would take longer than the measuring.
const deletePages = ( { site }: Studio, ids: number[] ) =>
	site.php(
		`global $wpdb;
		$wpdb->query( "DELETE FROM $wpdb->posts WHERE ID IN (" . implode( ',', $input ) . ')' );
		update_option( 'pleat_site_search', false );
		Pleat\\load_module( 'site-search' );
		Pleat\\restart_index();`,
		ids
	);

// For each query, the anchors of the answers that show, and the first three pages that WordPress finds.
const ASK = `
	Pleat\\load_module( 'site-search' );
	return array_map( fn( $query ) => array(
		array_map( fn( $answer ) => wp_parse_url( $answer->link()['url'], PHP_URL_FRAGMENT ), ( new Pleat\\Answer_Finder() )->find( $query, 3 ) ),
		( new WP_Query( array( 's' => $query, 'posts_per_page' => 3, 'fields' => 'ids' ) ) )->posts,
	), $input );`;

type Found = [ anchors: string[], pages: number[] ];

export async function measureSiteQuality(
	studio: Studio,
	file: string
): Promise< void > {
	const { panels, answerable, unanswerable } = readQuestions( file );
	const escaped = ( text: string ) =>
		text.replace( /[&<>[]/g, ( sign ) => `&#${ sign.charCodeAt( 0 ) };` );
	const ids = await publishPages(
		studio,
		panels.map( ( { title, text }, at ) =>
			panel(
				escaped( title ),
				{ anchor: `answer-${ at }` },
				paragraph( escaped( text ?? '' ) )
			)
		),
		PAGES
	);
	const pageOf = ( at: number ) =>
		ids[ Math.floor( ( at * PAGES ) / panels.length ) ];

	async function ask( queries: string[] ): Promise< Found[] > {
		const found = [];
		for ( let at = 0; at < queries.length; at += 20 ) {
			const some = queries.slice( at, at + 20 );
			found.push( ...( await studio.site.php< Found[] >( ASK, some ) ) );
		}
		return found;
	}
	const found = await ask( answerable.map( ( { text } ) => text ) );
	const foundForOthers = await ask( unanswerable );
	const among = ( first: number ): string[] => [
		share(
			answerable.map( ( { panel: right }, at ) =>
				found[ at ][ 0 ]
					.slice( 0, first )
					.includes( `answer-${ right }` )
			)
		),
		share(
			answerable.map( ( { panel: right }, at ) =>
				found[ at ][ 1 ].slice( 0, first ).includes( pageOf( right! ) )
			)
		),
	];

	printTable(
		[
			`${ figure( answerable.length ) } questions to ${ figure( panels.length ) } panels on ${ PAGES } pages`,
			'Pleat: the answer',
			'WordPress: its page',
		],
		[
			[ 'First', ...among( 1 ) ],
			[ 'Among the first three', ...among( 3 ) ],
			[
				`Nothing for ${ unanswerable.length } questions on other subjects`,
				...[ 0, 1 ].map( ( engine ) =>
					share(
						foundForOthers.map( ( one ) => ! one[ engine ].length )
					)
				),
			],
		]
	);
	await deletePages( studio, ids );
}

const VOCABULARY = 20000;

/** The words of an English FAQ, the commonest first, and then made-up ones. */
function vocabulary(): string[] {
	const counts = new Map< string, number >();
	const { panels } = JSON.parse(
		readFileSync( 'tests/fixtures/questions/shop-en.json', 'utf8' )
	);
	for ( const word of panels
		.flatMap( Object.values )
		.join( ' ' )
		.toLowerCase()
		.match( /[a-z]+/g ) ) {
		counts.set( word, ( counts.get( word ) ?? 0 ) + 1 );
	}
	const real = [ ...counts.keys() ].sort(
		( first, second ) => counts.get( second )! - counts.get( first )!
	);
	return Array.from(
		{ length: VOCABULARY },
		( _, at ) =>
			real[ at ] ??
			real[ at % real.length ].slice( 0, 3 ) +
				real[ Math.floor( at * 1.618 ) % real.length ].slice( -4 )
	);
}

/** The nth word is an nth as common as the first, as in a real language. */
const prose = ( words: string[], seed: number, length: number ): string =>
	Array.from( { length }, ( _, at ) => {
		const chance = Math.abs( Math.sin( seed * 131 + at ) * 1e4 ) % 1;
		return words[ Math.floor( VOCABULARY ** chance ) - 1 ];
	} ).join( ' ' );

// The worker has served other requests, so its peak starts again here.
const STOPWATCH = `
	function_exists( 'memory_reset_peak_usage' ) && memory_reset_peak_usage();
	if ( isset( $_GET['off'] ) ) {
		add_filter( 'pre_option_pleat_site_search', '__return_zero' );
	}
	if ( isset( $_GET['filtered'] ) ) {
		add_filter( 'the_content', fn( $html ) => $html );
	}
	add_action( 'shutdown', fn() => print( '<!-- stopwatch ' . wp_json_encode( array( timer_float() * 1000, memory_get_peak_usage() / 2 ** 20 ) ) ) );`;

const FILTERED = 'The same, where a plugin filters content';

export async function measureSiteSearch( studio: Studio ): Promise< void > {
	const words = vocabulary();
	const title = ( at: number ) => prose( words, -at, 8 );
	const start = ( count: number ) =>
		title( 125 ).split( ' ' ).slice( 0, count ).join( ' ' );
	// A page of WordPress's own results takes far longer than one with none, and so flatters the ratio.
	const queries = {
		'Two words that WordPress finds': start( 2 ),
		'Two words, one misspelt': `${ start( 2 ) }qq`,
		'A question in other words': `${ start( 6 ) } kindly explain`,
		[ FILTERED ]: `${ start( 6 ) } kindly explain`,
		'Another subject': 'Where do swallows spend the winter?',
		'200 characters': `kindly ${ prose( words, 125, 60 ) }`.slice( 0, 200 ),
	};
	const page = await studio.newPage();
	await studio.site.addPlugin( page.context(), STOPWATCH );

	const rows = [];
	for ( const [ questions, pages ] of [
		[ 2000, PAGES ],
		[ 20000, 150 ],
	] ) {
		const panels = Array.from( { length: questions }, ( _, at ) =>
			closed( `${ title( at ) }?`, paragraph( prose( words, at, 60 ) ) )
		);
		const ids = await publishPages( studio, panels, pages );

		for ( const [ name, query ] of Object.entries( queries ) ) {
			const [ without, withAnswers ] = await interleave(
				[ '&off', '' ],
				SAMPLES,
				async ( suffix ): Promise< Sample > => {
					const response = await page.request.get(
						`/?s=${ encodeURIComponent( query ) }${ suffix }${ name === FILTERED ? '&filtered' : '' }`
					);
					const [ markup, report ] = ( await response.text() ).split(
						'<!-- stopwatch '
					);
					const answers = markup.match(
						/<p class="\S+answers__source/g
					);
					return [ ...JSON.parse( report ), answers?.length ?? 0 ];
				}
			);
			rows.push( [
				`${ figure( questions ) } on ${ figure( pages ) }`,
				name,
				figure( withAnswers[ 2 ] ),
				...[ without, withAnswers ].map(
					( [ time, memory ] ) =>
						`${ figure( time ) } (${ figure( memory ) })`
				),
				figure( withAnswers[ 0 ] / without[ 0 ], 2 ),
				questions === 2000 ? '1.5' : '',
			] );
		}
		await deletePages( studio, ids );
	}
	await page.close();

	printTable(
		[
			'Questions on pages',
			'Query',
			'Answers',
			'Without, ms (peak MiB)',
			'With',
			'Ratio',
			'Target',
		],
		rows
	);
}
