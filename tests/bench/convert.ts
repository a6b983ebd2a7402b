/**
 * Tools > Convert accordions on a large site.
 */
import type { Studio } from '../../tools/site/studio';
import { blocks, paragraph } from '../examples/markup';
import { fixture } from '../unit/convert/fixtures';
import { figure, printTable } from './sampling';

const SIZES = [ 1000, 10000 ];
const ONE_IN = 20;
const FORMATS = [
	'yoast',
	'kadence',
	'stackable',
	'shortcodes-ultimate',
	'bootstrap',
];
const PROSE = blocks(
	...Array( 20 ).fill(
		paragraph( 'A sentence of the kind that fills a post. '.repeat( 5 ) )
	)
);

const ADD_POSTS = `
	global $wpdb;
	$wpdb->query( 'START TRANSACTION' );
	for ( $n = $input['from']; $n < $input['to']; $n++ ) {
		$accordion = $n % $input['oneIn'] ? '' : $input['accordions'][ intdiv( $n, $input['oneIn'] ) % count( $input['accordions'] ) ];
		$wpdb->insert( $wpdb->posts, array(
			'post_title'   => "Post $n",
			'post_name'    => "large-site-$n",
			'post_status'  => 'publish',
			'post_date'    => '2020-01-01 00:00:00',
			'post_content' => $input['prose'] . $accordion,
		) );
	}
	$wpdb->query( 'COMMIT' );`;

const REMOVE_POSTS = `
	global $wpdb;
	$wpdb->query( "DELETE FROM $wpdb->posts WHERE post_name LIKE 'large-site-%'" );`;

const REPORT_MEMORY = `
	add_filter( 'rest_post_dispatch', function ( $response ) {
		$response->header( 'X-Peak-Memory', memory_get_peak_usage() );
		return $response;
	} );`;

async function measureSite(
	studio: Studio,
	accordions: number
): Promise< string[] > {
	const page = await studio.newPage( studio.loggedIn );
	page.setDefaultTimeout( 0 );
	await studio.site.addPlugin( page.context(), REPORT_MEMORY );
	await page.goto( '/wp-admin/tools.php?page=pleat-convert' );

	const peaks: number[] = [];
	page.on( 'response', ( response ) => {
		if ( /convert(\/|%2F)scan/.test( response.url() ) ) {
			peaks.push( Number( response.headers()[ 'x-peak-memory' ] ) );
		}
	} );

	async function seconds(
		button: string,
		report: string
	): Promise< string > {
		const start = performance.now();
		await page.getByRole( 'button', { name: button, exact: true } ).click();
		const said = await page
			.locator( '.pleat-convert .components-notice' )
			.innerText();
		if ( ! said.includes( report ) ) {
			throw new Error(
				`Expected “${ report }”, but the screen says: ${ said }`
			);
		}
		return figure( ( performance.now() - start ) / 1000, 1 );
	}

	const figures = [
		await seconds( 'Scan', `${ accordions } items can be converted.` ),
		figure( peaks.length ),
		figure( Math.max( ...peaks ) / 2 ** 20, 1 ),
		await seconds( 'Convert all', `Converted ${ accordions } items.` ),
		await seconds( 'Undo all', `Restored ${ accordions } items.` ),
	];
	await page.close();
	return figures;
}

export async function measureConverting( studio: Studio ): Promise< void > {
	const accordions = FORMATS.map(
		( name ) => `\n\n${ fixture( name ).markup }`
	);
	const rows: string[][] = [];
	let count = 0;

	for ( const size of SIZES ) {
		for ( ; count < size; count += SIZES[ 0 ] ) {
			await studio.site.php( ADD_POSTS, {
				from: count,
				to: count + SIZES[ 0 ],
				oneIn: ONE_IN,
				prose: PROSE,
				accordions,
			} );
		}
		rows.push( [
			figure( size ),
			figure( size / ONE_IN ),
			...( await measureSite( studio, size / ONE_IN ) ),
		] );
	}
	await studio.site.php( REMOVE_POSTS );

	printTable(
		[
			'Posts',
			'With an accordion',
			'Scan, s',
			'Its requests',
			'Their peak memory, MB',
			'Convert all, s',
			'Undo all, s',
		],
		rows
	);
}
