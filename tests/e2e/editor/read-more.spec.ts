import { blocks, heading, paragraph, readMore } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf } from '../support/page';

test( 'both labels are typed in place, and stay text', async ( {
	editor,
	visit,
} ) => {
	await editor.write( readMore( {}, paragraph( 'More.' ) ) );
	for ( const [ name, text ] of [
		[ 'Label while closed', 'Q & <b>A' ],
		[ 'Label while open', 'Enough' ],
	] ) {
		await editor.canvas.getByRole( 'textbox', { name } ).click();
		await editor.page.keyboard.type( text );
	}

	const page = await visit( await editor.getEditedPostContent() );
	await page.getByRole( 'button', { name: 'Q & <b>A' } ).click();
	await expect(
		page.getByRole( 'button', { name: 'Enough' } )
	).toBeVisible();
} );

test( 'the editor shows where the preview is cut', async ( { editor } ) => {
	await editor.write(
		readMore( { previewHeight: 60 }, paragraph( 'Linen. '.repeat( 120 ) ) )
	);
	await expect(
		editor.canvas.getByText( 'Preview ends here' )
	).toBeVisible();
	const cut = await boxOf( editor.canvas.locator( '.pleat-editor-cut' ) );
	const text = await boxOf( editor.canvas.getByText( 'Linen.' ) );
	expect( cut.top - text.top ).toBeCloseTo( 60, 0 );
} );

test( 'selected blocks transform into a Read More, and back out', async ( {
	editor,
} ) => {
	const content = blocks( heading( 'Our story' ), paragraph( 'One loom.' ) );
	await editor.write( content );
	await editor.selectBlocks(
		editor.canvas.getByText( 'Our story' ),
		editor.canvas.getByText( 'One loom.' )
	);
	await editor.clickBlockToolbarButton( 'Multiple blocks selected' );
	await editor.page
		.getByRole( 'menuitem', { name: 'Read More Section' } )
		.click();
	await expect
		.poll( () => editor.getEditedPostContent() )
		.toBe( readMore( {}, content ) );

	await editor.select( 'pleat/read-more' );
	await editor.clickBlockOptionsMenuItem( 'Ungroup' );
	await expect.poll( () => editor.getEditedPostContent() ).toBe( content );
} );
