import {
	accordion,
	blocks,
	closed,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectOpen } from '../support/page';

const panels = [ closed( 'Shipping' ), closed( 'Returns' ) ];

test( 'targets are picked by title and get anchors, and one that has gone gets a warning', async ( {
	editor,
	visit,
} ) => {
	await editor.write(
		blocks(
			toggle( { label: 'Show me' } ),
			accordion( { headingLevel: 2 }, ...panels ),
			readMore( {}, paragraph( 'One loom.' ) )
		)
	);
	const warning = editor.canvas.getByRole( 'note' );
	await expect( warning ).toContainText( 'Choose what this button opens' );

	await editor.select( 'pleat/toggle' );
	await editor.sidebar.getByLabel( 'Returns' ).check();
	await editor.sidebar.getByLabel( 'Read More: One loom.' ).check();
	await editor.sidebar.getByLabel( 'Action' ).selectOption( 'Only open' );
	await editor.sidebar.getByLabel( 'Label while open' ).fill( 'Shown' );
	await expect( warning ).toHaveCount( 0 );

	const page = await visit( await editor.getEditedPostContent() );
	await page.getByRole( 'button', { name: 'Show me' } ).click();
	await page.getByRole( 'button', { name: 'Shown' } ).click();
	await expectOpen( page, 'Returns' );
	await expect( page.getByText( 'One loom.' ) ).toBeVisible();

	await editor.select( 'pleat/panel', 1 );
	await editor.clickBlockOptionsMenuItem( 'Delete' );
	await expect( warning ).toContainText( 'Not found here: #pleat-returns.' );
} );

test( '“Expand all” is one click from the toolbar', async ( {
	editor,
	visit,
} ) => {
	await editor.write( accordion( {}, ...panels ) );
	await editor.select( 'pleat/accordion' );
	await editor.clickBlockToolbarButton( 'Add “Expand all”' );

	const page = await visit( await editor.getEditedPostContent() );
	await page.getByRole( 'button', { name: 'Expand all' } ).click();
	await expectOpen( page, 'Shipping', 'Returns' );
} );

test( 'in single mode the editor says why it cannot expand all', async ( {
	editor,
} ) => {
	await editor.write( accordion( { mode: 'single' }, toggle(), ...panels ) );
	const reason = /one panel at a time, so they cannot all be expanded/;
	await expect( editor.canvas.getByRole( 'note' ) ).toHaveText( reason );

	await editor.select( 'pleat/accordion' );
	await editor.showBlockToolbar();
	await expect(
		editor.page.getByRole( 'button', { name: reason } )
	).toBeDisabled();
} );
