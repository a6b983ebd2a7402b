import { blocks, html } from '../../examples/markup';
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

test( 'Stop ends the run after the item in hand, or without it if the server hangs', async ( {
	tool,
} ) => {
	const { page } = tool;
	const first = await tool.add( 'First', markup );
	const second = await tool.add( 'Second', markup );
	const third = await tool.add( 'Third', markup );
	const stop = async () => {
		await expect( page.getByRole( 'progressbar' ) ).toBeAttached();
		await tool.button( 'Stop' ).click();
	};

	await tool.open();
	await page.route( /convert(\/|%2F)scan/, stop, { times: 1 } );
	await tool.run( 'Scan', 'The scan was stopped' );

	// The clock stands still, so a slow answer does not count as a hang.
	await page.clock.install();
	await tool.scan();
	await page.clock.pauseAt( Date.now() + 3_600_000 );
	await page.route( item( first ), async ( route ) => {
		await stop();
		await route.continue();
	} );
	await tool.run(
		'Convert all',
		'Converted 1 item. Stopped with 2 items to go.'
	);
	expect( await tool.content( second ) ).toBe( markup );
	await expect( page.locator( '.pleat-convert :focus' ) ).toContainText(
		'Stopped'
	);

	await page.clock.resume();
	await page.route( item( second ), stop );
	await tool.run( 'Convert all', 'Second: The server has not answered' );
	await expect( tool.report ).toContainText( 'Stopped with 1 item to go.' );
	expect( await tool.content( third ) ).toBe( markup );
} );

test( 'an ended login is named at once, and Undo all asks before it takes back both directions', async ( {
	tool,
} ) => {
	const { page } = tool;
	const moved = await tool.add( 'Moved', markup );
	const left = await tool.add( 'Left', markup );
	await tool.scan();

	const cookies = await page.context().cookies();
	await page.context().clearCookies( { name: /^wordpress_/ } );
	await tool.run(
		'Convert all',
		'Moved: Your login has ended. Log in again.'
	);
	await expect( tool.report ).toContainText( 'Stopped with 1 item to go.' );
	await expect( page.locator( '#wp-auth-check' ) ).toBeVisible();

	await page.context().addCookies( cookies );
	await page.getByRole( 'button', { name: 'Close dialog' } ).click();
	await tool.run( 'Convert all', 'Converted 2 items.' );

	await tool.scan( 'Leave Pleat' );
	await page.getByLabel( 'Select Left' ).check();
	await tool.run( 'Convert selected', 'Converted 1 item.' );
	await tool.button( 'Undo all' ).click();
	await expect(
		page.getByLabel( '1 item that left Pleat goes back to Pleat' )
	).toBeChecked();
	await expect(
		page.getByLabel( '1 item that moved to Pleat goes back' )
	).not.toBeChecked();
	await tool.run( 'Undo', 'Restored 1 item.' );
	for ( const id of [ moved, left ] ) {
		expect( outline( await tool.content( id ) ) ).toBe( becomes );
	}
} );

test( 'what is skipped or cannot be converted is named, and copies can be discarded', async ( {
	tool,
	site,
} ) => {
	const unclosed = '[su_spoiler title="One"]Text';
	const changed = await tool.add( 'Changed', markup );
	const later = await tool.add( 'Later', markup );
	await tool.add( 'Mixed', blocks( markup, unclosed ) );
	await tool.add(
		'Framed',
		blocks( html( '<iframe src="/map"></iframe>' ), markup )
	);
	const edit = ( id: number ) =>
		site.php(
			`wp_update_post( wp_slash( array( 'ID' => $input, 'post_content' => get_post( $input )->post_content . 'More.' ) ) );`,
			id
		);
	await site.addPlugin(
		tool.page.context(),
		`add_filter( 'user_has_cap', fn( $can ) => array( 'unfiltered_html' => false ) + $can );`
	);

	await tool.scan();
	await expect( tool.row( 'Framed' ) ).toContainText(
		'Cannot convertIt has HTML that your account may not save'
	);
	await expect( tool.row( 'Mixed' ) ).toContainText(
		/Ready in part.*A \[su_spoiler\] is never closed/
	);

	await edit( changed );
	await tool.run( 'Convert all', 'Converted 2 items. 1 item was skipped.' );
	await expect( tool.report.getByRole( 'listitem' ) ).toHaveText( [
		/^Changed: It has changed since the scan/,
	] );

	await edit( later );
	await tool.run( 'Undo all', 'Later: It has been edited since' );

	await tool.button( 'Discard copies' ).click();
	await tool.run( 'Discard', 'Discarded 1 copy.' );
	await expect( tool.button( 'Undo all' ) ).toBeDisabled();

	const withoutNonce = await tool.page.request.post(
		`?rest_route=/pleat/v1/convert/items/post-${ later }/undo`
	);
	expect( withoutNonce.status() ).toBe( 401 );
} );
