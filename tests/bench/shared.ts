/**
 * What 500 sets of shared questions cost a page that shows some, and one that does not.
 */
import type { Studio } from '../../tools/site/studio';
import { accordion, block, paragraph } from '../examples/markup';
import { faq, panels } from './faq';
import { figure, interleave, printTable } from './sampling';

const REPORT = `
	$clock = function () {
		$used = getrusage();
		return ( $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec'] ) * 1e3 + ( $used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec'] ) / 1e3;
	};
	$start = $clock();
	add_action( 'shutdown', fn() => print( '<!-- cost ' . wp_json_encode( array( get_num_queries(), $clock() - $start ) ) ) );`;

// Each set is for a category of its own. The first four are also for the pages, for two by id and for two by type.
const ADD_SETS = `
	foreach ( range( 1, 500 ) as $at ) {
		$rule = array(
			'terms'     => array( wp_insert_term( "Shelf $at", 'category' )['term_id'] ),
			'posts'     => $at <= 2 ? array( $input['page'] ) : array(),
			'postTypes' => 3 === $at || 4 === $at ? array( 'page' ) : array(),
		);
		wp_insert_post( array( 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_title' => "Set $at", 'post_content' => $input['content'], 'meta_input' => array( 'pleat_show_on' => $rule ) ) );
	}`;

const REMOVE_SETS = `
	foreach ( get_posts( array( 'post_type' => 'wp_block', 'meta_key' => 'pleat_show_on', 'numberposts' => -1 ) ) as $set ) {
		wp_delete_term( get_post_meta( $set->ID, 'pleat_show_on', true )['terms'][0], 'category' );
		wp_delete_post( $set->ID, true );
	}`;

export async function measureSharing( studio: Studio ): Promise< void > {
	const { site } = studio;
	const related = await site.publish(
		accordion( {}, block( 'pleat/related-questions', {} ) )
	);
	const posts = {
		'No accordion': await site.publish( paragraph( 'No accordion.' ) ),
		'20 panels of its own': await site.publish( faq( 'Pleat', 20 ) ),
		'Related Questions: 20 panels from four sets': related,
	};
	const page = await studio.newPage();
	await site.addPlugin( page.context(), REPORT );
	const measure = () =>
		interleave( Object.values( posts ), 15, async ( { link } ) => {
			const [ markup, cost ] = (
				await ( await page.request.get( link ) ).text()
			).split( '<!-- cost ' );
			const shown = markup.split( 'panel__trigger" id=' ).length - 1;
			return [ ...JSON.parse( cost ), shown ];
		} );

	const before = await measure();
	await site.php( ADD_SETS, { page: related.id, content: panels( 5 ) } );
	const after = await measure();
	await site.php( REMOVE_SETS );
	await page.close();

	printTable(
		[
			'A whole page',
			'Queries, no sets',
			'Queries, 500 sets',
			'CPU ms, 500 sets',
			'Panels',
		],
		Object.keys( posts ).map( ( name, index ) => [
			name,
			figure( before[ index ][ 0 ] ),
			...after[ index ].map( ( value ) => figure( value ) ),
		] )
	);
}
