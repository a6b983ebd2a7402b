import { blocks, html, paragraph } from '../../examples/markup';
import { fixture } from '../../unit/convert/fixtures';
import { outline } from '../../unit/convert/outline';
import { expect, test } from './tool';

const { markup, becomes } = fixture( 'yoast' );
const item = ( id: number ) => new RegExp( `items(/|%2F)post-${ id }[?&]` );

test( 'requests that fail midway lose nothing, and running again carries on', async ( {
	tool,
	site,
} ) => {
	const ids: number[] = [];
	for ( const title of [ 'Fine', 'Unsent', 'Unanswered', 'Crashed' ] ) {
		ids.push( await tool.add( title, markup ) );
	}
	const { page } = tool;
	await tool.scan();

	await page.route( item( ids[ 1 ] ), ( route ) => route.abort(), {
		times: 1,
	} );
	await page.route(
		item( ids[ 2 ] ),
		( route ) => route.fetch().then( () => route.abort() ),
		{ times: 1 }
	);
	// After the copy is written, and before the post is.
	await site.addPlugin(
		page.context(),
		`add_action( 'pre_post_update', function ( $id ) { if ( ${ ids[ 3 ] } === $id ) { status_header( 502 ); exit; } } );`
	);
	await tool.run( 'Convert all', 'Converted 1 item. 3 requests failed.' );
	await expect(
		tool.report.getByRole( 'listitem' ).getByRole( 'link' )
	).toHaveText( [ 'Unsent', 'Unanswered', 'Crashed' ] );
	expect( await tool.content( ids[ 3 ] ) ).toBe( markup );

	await page.context().clearCookies( { name: 'pleat_test_plugin' } );
	await tool.run( 'Convert all', 'Converted 3 items.' );
	for ( const id of ids ) {
		expect( outline( await tool.content( id ) ) ).toBe( becomes );
	}
	await tool.run( 'Undo all', 'Restored 4 items.' );
	for ( const id of ids ) {
		expect( await tool.content( id ) ).toBe( markup );
	}
} );

test( 'Stop ends the run after the item in hand', async ( { tool } ) => {
	const first = await tool.add( 'First', markup );
	const second = await tool.add( 'Second', markup );
	await tool.scan();
	await tool.page.route( item( first ), async ( route ) => {
		await expect( tool.page.getByRole( 'progressbar' ) ).toBeAttached();
		await tool.button( 'Stop' ).click();
		await route.continue();
	} );

	await tool.run(
		'Convert all',
		'Converted 1 item. Stopped with 1 item to go.'
	);
	expect( await tool.content( second ) ).toBe( markup );
	await expect( tool.page.locator( '.pleat-convert :focus' ) ).toContainText(
		'Stopped'
	);
} );

test( 'a post that has changed or is being edited is skipped and named, in converting and in undoing', async ( {
	tool,
	site,
} ) => {
	const [ changed, locked, later ] = [
		await tool.add( 'Changed', markup ),
		await tool.add( 'Locked', markup ),
		await tool.add( 'Later', markup ),
	];
	const edit = ( id: number ) =>
		site.php(
			`wp_update_post( wp_slash( array( 'ID' => $input, 'post_content' => get_post( $input )->post_content . 'More.' ) ) );`,
			id
		);
	await tool.scan();
	await edit( changed );
	await site.php(
		`$user = wp_insert_user( array( 'user_login' => "maria$input", 'user_pass' => wp_generate_password(), 'display_name' => 'Maria' ) );
		update_post_meta( $input, '_edit_lock', time() . ":$user" );`,
		locked
	);

	await tool.run( 'Convert all', 'Converted 1 item. 2 items were skipped.' );
	await expect( tool.report.getByRole( 'listitem' ) ).toHaveText( [
		/^Changed: It has changed since the scan/,
		'Locked: Maria is editing it.',
	] );
	expect( await tool.content( changed ) ).toBe( `${ markup }More.` );
	expect( await tool.content( locked ) ).toBe( markup );

	await edit( later );
	const edited = await tool.content( later );
	await tool.run( 'Undo all', 'Later: It has been edited since' );
	expect( await tool.content( later ) ).toBe( edited );
} );

test( 'without unfiltered_html, a post that would lose something is left, and the others keep their bytes', async ( {
	tool,
	site,
} ) => {
	const harmless = html(
		'<p style="color:red;">Fish & chips<br/><img src="/a.png" alt=""/></p>'
	);
	const framed = blocks( html( '<iframe src="/map"></iframe>' ), markup );
	const plain = await tool.add(
		'Plain <i>one</i> & all',
		blocks( harmless, markup )
	);
	const id = await tool.add( 'Framed', framed );
	const before = await tool.stored( plain );
	await tool.scan();
	await site.addPlugin(
		tool.page.context(),
		`add_filter( 'user_has_cap', fn( $can ) => array( 'unfiltered_html' => false ) + $can );`
	);

	await tool.run(
		'Convert all',
		'Framed: It has HTML that your account may not save'
	);
	expect( await tool.content( id ) ).toBe( framed );
	expect( await tool.content( plain ) ).toContain(
		`${ harmless }\n\n<!-- wp:pleat/accordion`
	);

	await tool.scan();
	await expect( tool.row( 'Framed' ) ).toContainText(
		'Cannot convertIt has HTML that your account may not save'
	);
	await tool.run( 'Undo all', 'Restored 1 item.' );
	expect( await tool.stored( plain ) ).toEqual( before );
} );

test( 'an accordion that is broken or locked is named, and the others beside it are converted', async ( {
	tool,
} ) => {
	const locked = markup.replace(
		'{"questions"',
		'{"lock":{"remove":true},"questions"'
	);
	const unclosed = fixture( 'kadence' ).markup.replace(
		'<!-- /wp:paragraph -->',
		''
	);
	const id = await tool.add(
		'Mixed',
		blocks( locked, paragraph( 'And' ), markup, unclosed )
	);

	await tool.scan();
	await expect( tool.row( 'Mixed' ) ).toContainText(
		'Ready in partYoast FAQ is left as it was. It is locked.Kadence Accordion is left as it was. Its HTML or settings are broken.'
	);
	await tool.run( 'Convert all', 'Converted 1 item.' );
	const content = await tool.content( id );
	expect( content ).toContain( locked );
	expect( content ).toContain(
		`<!-- /wp:pleat/accordion -->\n\n${ unclosed }`
	);
} );

test( 'copies stay out of REST, and go when discarded or with their post', async ( {
	tool,
	site,
} ) => {
	const [ kept, deleted ] = [
		await tool.add( 'Kept', markup ),
		await tool.add( 'Deleted', markup ),
	];
	const hasCopy = ( id: number ) =>
		site.php( 'return (bool) get_option( "pleat_copy_post-$input" );', id );
	await tool.scan();
	await tool.run( 'Convert all', 'Converted 2 items.' );

	for ( const path of [
		`/wp/v2/pages/${ kept }?context=edit`,
		'/wp/v2/settings',
		'/pleat/v1/convert/copies',
	] ) {
		expect(
			JSON.stringify( await site.admin.rest( { path } ) )
		).not.toContain( 'schema-faq' );
	}
	await site.php( 'wp_delete_post( $input, true );', deleted );
	expect( [ await hasCopy( kept ), await hasCopy( deleted ) ] ).toEqual( [
		true,
		false,
	] );

	await tool.button( 'Discard copies' ).click();
	await tool.run( 'Discard', 'Discarded 2 copies.' );
	expect( await hasCopy( kept ) ).toBe( false );
	expect( outline( await tool.content( kept ) ) ).toBe( becomes );
} );

test( 'the routes need a nonce, the right to manage options and the right to edit that post', async ( {
	tool,
	site,
} ) => {
	const id = await tool.add( 'Guarded', markup );
	const statuses = ( denied: string ) =>
		site.php< number[] >(
			`add_filter( 'map_meta_cap', fn( $caps, $cap ) => '${ denied }' === $cap ? array( 'do_not_allow' ) : $caps, 10, 2 );
			return array_map( function ( $route ) use ( $input ) {
				$request = new WP_REST_Request( $route[0], "/pleat/v1/convert/$route[1]" );
				$request->set_query_params( array( 'signs' => array( 'none' ), 'content' => 'Gone', 'action' => 'convert', 'hash' => hash( 'sha256', get_post( $input )->post_content ) ) );
				return rest_do_request( $request )->get_status();
			}, array( array( 'POST', 'scan' ), array( 'GET', 'copies' ), array( 'POST', "items/post-$input" ), array( 'POST', "items/post-$input/undo" ), array( 'DELETE', "copies/post-$input" ) ) );`,
			id
		);

	expect( await statuses( 'manage_options' ) ).toEqual( [
		403, 403, 403, 403, 403,
	] );
	expect( await statuses( 'edit_post' ) ).toEqual( [
		200, 200, 403, 403, 403,
	] );
	const withoutNonce = await tool.page.request.post(
		`?rest_route=/pleat/v1/convert/items/post-${ id }/undo`
	);
	expect( withoutNonce.status() ).toBe( 401 );
	expect( await tool.content( id ) ).toBe( markup );
} );
