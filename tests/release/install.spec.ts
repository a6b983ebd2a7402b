import { existsSync } from 'node:fs';
import path from 'node:path';

import AdmZip from 'adm-zip';

import { zipPleat } from '../../tools/lib/archive';
import { remove, root } from '../../tools/lib/paths';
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

test( 'the zip holds the plugin and its source, and no tests, tools or hidden files', () => {
	const files = new AdmZip( zipPleat() )
		.getEntries()
		.map( ( { entryName } ) => entryName );
	expect( files ).toEqual(
		expect.arrayContaining( [
			'pleat/plugin.php',
			'pleat/readme.txt',
			'pleat/LICENSE',
			'pleat/src/view/index.ts',
			'pleat/types/pleat.d.ts',
		] )
	);
	expect(
		files.filter( ( file ) =>
			/^(?!pleat\/)|\/\.|\/(tests|tools|node_modules)\/|\.(spec|test)\./.test(
				file
			)
		)
	).toEqual( [] );
} );

test( 'the zip is uploaded, used and deleted, and leaves nothing behind', async ( {
	startSite,
	page,
	visitor,
} ) => {
	const { url, dir, pluginsDir } = await startSite();

	await page.goto( `${ url }/wp-admin/plugin-install.php?tab=upload` );
	await page.getByLabel( 'Plugin zip file' ).setInputFiles( {
		name: 'pleat.zip',
		mimeType: 'application/zip',
		buffer: zipPleat(),
	} );
	await page.getByRole( 'button', { name: 'Install Now' } ).click();
	await page.getByRole( 'link', { name: 'Activate Plugin' } ).click();
	await expect( pluginAction( page, 'Deactivate' ) ).toBeVisible();

	const editor = await openEditor( page, `${ url }/wp-admin/post-new.php` );
	await editor.insertBlock( { name: 'pleat/accordion' } );
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Panel title' } )
	).toBeFocused();
	await page.keyboard.type( `Shipping\n${ ANSWER }` );
	const id = await editor.publishPost();
	await expectWorkingAccordion( visitor, `${ url }/?p=${ id }` );

	// The index, its setting and a user's options for its screen have to go with the plugin.
	await page.goto( `${ url }/wp-admin/tools.php?page=pleat-questions` );
	await page.getByLabel( 'Show answers in the site’s search' ).check();
	await page.getByRole( 'button', { name: 'Save' } ).click();
	await expect( page.getByText( 'now start with answers' ) ).toBeVisible();
	await page.waitForLoadState();
	await page.getByRole( 'button', { name: 'Screen Options' } ).click();
	await page.getByLabel( 'Number of items per page' ).fill( '5' );
	await page.getByRole( 'button', { name: 'Apply' } ).click();
	await expect
		.poll( () => pleatNamesIn( dir ) )
		.toEqual(
			expect.arrayContaining( [
				'wp_pleat_questions',
				'pleat_site_search',
				'pleat_questions_per_page',
			] )
		);

	// This stores a copy, which has to go with the plugin.
	await page.goto( `${ url }/wp-admin/tools.php?page=pleat-convert` );
	await page.getByLabel( 'Leave Pleat' ).check();
	await page.getByRole( 'button', { name: 'Scan' } ).click();
	await page.getByRole( 'button', { name: 'Convert all' } ).click();
	await expect(
		page.getByRole( 'button', { name: 'Undo all' } )
	).toBeEnabled();

	await deactivate( page, url );
	// Until its script has loaded, the link leads to another screen.
	await page.waitForLoadState();
	page.once( 'dialog', ( dialog ) => dialog.accept() );
	await pluginAction( page, 'Delete' ).click();
	await expect(
		page.getByRole( 'cell', { name: /Pleat.* was successfully deleted/ } )
	).toBeVisible();

	expect( existsSync( path.join( pluginsDir, 'pleat' ) ) ).toBe( false );
	expect( pleatNamesIn( dir ) ).toEqual( [] );
} );

test( 'a git clone works under any folder name, with no build step', async ( {
	startSite,
	page,
	visitor,
} ) => {
	const { url, admin, pluginsDir } = await startSite();
	capture( [ 'git', 'clone', root, path.join( pluginsDir, 'my-copy' ) ] );
	await activate( page, url );

	const { id, link } = await publishPage( admin, faq );
	await expectWorkingAccordion( visitor, link );
	const editor = await openEditor(
		page,
		`${ url }/wp-admin/post.php?post=${ id }&action=edit`
	);
	await expect(
		editor.canvas.getByRole( 'textbox', { name: 'Panel title' } )
	).toHaveText( [ 'Shipping', 'Returns' ] );
} );

test( 'without build/ an administrator is told what to do, and pages still read', async ( {
	startSite,
	page,
	visitor,
} ) => {
	const { url, admin, pluginsDir } = await startSite();
	new AdmZip( zipPleat() ).extractAllTo( pluginsDir );
	remove( path.join( pluginsDir, 'pleat/build' ) );
	await activate( page, url );
	await expect( page.getByText( 'npm run build' ) ).toBeVisible();

	await visitor.goto( ( await publishPage( admin, faq ) ).link );
	await expect( visitor.getByText( ANSWER ) ).toBeVisible();
} );
