import { readFile } from 'node:fs/promises';

import { accordion } from '../../examples/markup';
import { blank } from '../../unit/authoring/posts';
import { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { paste, titles, useTool } from './steps';

test( 'what an Author types and pastes is saved, shown and exported as it was written @core', async ( {
	page,
	site,
} ) => {
	test.slow();
	const user = {
		username: crypto.randomUUID(),
		password: crypto.randomUUID(),
	};
	await site.post( '/wp/v2/users', {
		...user,
		email: `${ user.username }@example.com`,
		roles: [ 'author' ],
	} );
	await site.watch( page.context() );
	await page.request.post( 'wp-login.php', {
		form: { log: user.username, pwd: user.password },
	} );

	const editor = new BlockEditor( page );
	const typed = { Subtitle: 'Use <order id> here', Badge: 'Q&A &lt;' };
	await editor.write( accordion( {}, blank ) );
	await titles( editor ).click();
	await paste( editor, { text: 'Is 20*30*40 a <table>' } );
	await page.keyboard.type( '?' );
	await editor.select( 'pleat/panel' );
	for ( const [ label, text ] of Object.entries( typed ) ) {
		await editor.showSetting( 'Settings', label );
		await editor.sidebar
			.getByRole( 'textbox', { name: label } )
			.fill( text );
	}
	await editor.sidebar
		.getByRole( 'combobox', { name: 'Topics' } )
		.fill( 'R&D <b>' );
	await page.keyboard.press( 'Enter' );
	const link = await editor.save();

	await editor.goTo( page.url() );
	await titles( editor ).click();
	await expect( editor.canvas.getByText( typed.Subtitle ) ).toBeVisible();
	const download = page.waitForEvent( 'download' );
	await useTool( editor, 'Export as CSV' );
	// Text that looks like an entity is escaped, so that it imports the same.
	expect(
		await readFile( await ( await download ).path(), 'utf8' )
	).toContain(
		'Is 20*30*40 a <table>?,,R&D <b>,,,,Use <order id> here,"Q&amp;A &amp;lt;"\r\n'
	);

	await page.goto( link );
	await expect(
		page.getByRole( 'button', {
			name: `Is 20*30*40 a <table>? ${ typed.Badge }`,
		} )
	).toBeVisible();
	await expect( page.getByText( typed.Subtitle ) ).toBeVisible();
} );
