import { root } from '../../tools/lib/paths';
import { capture } from '../../tools/lib/processes';
import { publishPage } from '../../tools/site/publish';
import { expect, test } from './fixtures';
import {
	ANSWER,
	activate,
	deactivate,
	expectWorkingAccordion,
	faq,
	openEditor,
	pleatNamesIn,
	pluginAction,
} from './site-owner';

test( 'a page reads well with Pleat off, and is valid when it is back', async ( {
	startSite,
	page,
	visitor,
} ) => {
	const { url, admin } = await startSite( { plugins: { pleat: root } } );
	const { id, link } = await publishPage( admin, faq );
	const editLink = `${ url }/wp-admin/post.php?post=${ id }&action=edit`;
	await expectWorkingAccordion( visitor, link );

	await deactivate( page, url );
	await visitor.goto( link );
	await expect( visitor.getByRole( 'main' ) ).toMatchAriaSnapshot( `
		- heading "Shipping" [level=3]
		- paragraph: ${ ANSWER }
		- heading "Returns" [level=3]
	` );
	await expect( visitor.getByText( ANSWER ) ).toBeVisible();
	await expect(
		visitor.getByRole( 'main' ).getByRole( 'button' )
	).toHaveCount( 0 );

	await activate( page, url );
	const editor = await openEditor( page, editLink );
	// A block that is not valid shows a warning in place of its title.
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Panel title' } )
	).toHaveText( [ 'Shipping', 'Returns' ] );
	await expect( editor.canvas.getByText( 'invalid content' ) ).toHaveCount(
		0
	);
	await expectWorkingAccordion( visitor, link );
} );

test( 'activated for a network, Pleat works on a site made afterwards', async ( {
	startSite,
	page,
	visitor,
} ) => {
	const { url, dir, admin } = await startSite( {
		plugins: { pleat: root },
		multisite: true,
	} );
	await page.goto( `${ url }/wp-admin/network/plugins.php` );
	await pluginAction( page, 'Network Activate' ).click();
	await expect( pluginAction( page, 'Network Deactivate' ) ).toBeVisible();

	await page.goto( `${ url }/wp-admin/network/site-new.php` );
	await page.getByLabel( 'Site Address (URL)' ).fill( 'shop' );
	await page.getByLabel( 'Site Title' ).fill( 'Shop' );
	await page.getByLabel( 'Admin Email' ).fill( 'admin@example.org' );
	await page.getByRole( 'button', { name: 'Add Site' } ).click();
	await expect( page.getByText( 'Site added.' ) ).toBeVisible();

	// One login and one nonce serve the whole network.
	admin.storageState.rootURL = `${ url }/shop/wp-json/`;
	const { link } = await publishPage( admin, faq );
	expect( link ).toContain( '/shop/' );
	await expectWorkingAccordion( visitor, link );

	// The site has an index of its own, which goes when the site is deleted.
	const questions = capture( [
		'php',
		'-r',
		`require $argv[1] . '/wp-load.php';
		switch_to_blog( 2 );
		update_option( 'pleat_site_search', true );
		wp_insert_post( array( 'post_status' => 'publish', 'post_content' => '[pleat_panel title=Later]' ) );
		restore_current_blog();
		wp_insert_post( array( 'post_status' => 'publish', 'post_content' => '[pleat_panel title=Elsewhere]' ) );
		echo implode( ' ', $wpdb->get_col( 'SELECT title FROM wp_2_pleat_questions ORDER BY id' ) );`,
		dir,
	] );
	expect( questions ).toBe( 'Shipping Returns Later' );
	expect( pleatNamesIn( dir ).sort() ).toEqual( [
		'wp_2_pleat_questions',
		'wp_2_pleat_references',
	] );

	await page.goto( `${ url }/wp-admin/network/sites.php` );
	await page
		.locator( 'a[href*="action2=deleteblog"]' )
		.dispatchEvent( 'click' );
	await page.locator( '#submit' ).click();
	await expect( page.getByText( /Site.* deleted\./ ) ).toBeVisible();
	expect( pleatNamesIn( dir ) ).toEqual( [] );
} );
