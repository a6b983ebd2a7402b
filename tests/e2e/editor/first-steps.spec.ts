import { accordion, closed } from '../../examples/markup';
import { expect, test } from '../support/fixtures';

async function insertBySlash( editor, typed: string, name: string ) {
	await editor.write();
	await editor.canvas.getByLabel( 'Add default block' ).click();
	await editor.page.keyboard.type( `/${ typed }` );
	await editor.page.getByRole( 'option', { name, exact: true } ).click();
}

const prompt = ( editor, text: string ) =>
	editor.canvas.locator( `[data-rich-text-placeholder="${ text }"]` );

test( 'a new FAQ fits the page, asks for a question and an answer, and offers Import @core', async ( {
	editor,
} ) => {
	await insertBySlash( editor, 'faq', 'FAQ' );
	await expect( prompt( editor, 'Write a question…' ) ).toHaveCount( 1 );
	await expect( prompt( editor, 'Write the answer…' ) ).toHaveCount( 1 );
	await expect( editor.canvas.getByRole( 'note' ) ).toHaveText( [
		/Paste all of it/,
	] );

	await editor.page.getByRole( 'button', { name: 'Undo' } ).click();
	expect( await editor.getEditedPostContent() ).toContain( '<p>/faq</p>' );
	await editor.page.getByRole( 'button', { name: 'Redo' } ).click();

	await editor.canvas
		.getByRole( 'button', { name: 'Import a file…' } )
		.click();
	await expect( editor.page.getByRole( 'dialog' ) ).toBeVisible();
	await editor.page.keyboard.press( 'Escape' );
	await expect( editor.page.getByRole( 'dialog' ) ).toHaveCount( 0 );

	await editor.canvas.getByRole( 'textbox', { name: 'Panel title' } ).click();
	await editor.page.keyboard.type( 'Fees?\nAbout Fees?.' );
	await expect( editor.canvas.getByRole( 'note' ) ).toHaveCount( 0 );
	expect( await editor.getEditedPostContent() ).toBe(
		accordion(
			{ headingLevel: 2, mode: 'single', icon: 'plus', updateUrl: true },
			closed( 'Fees?' )
		)
	);
} );

test( 'what is typed into a new Read More is its content @core', async ( {
	editor,
} ) => {
	await insertBySlash( editor, 'read more', 'Read More Section' );
	await expect( editor.canvas.getByLabel( /^Empty block/ ) ).toBeFocused();
	await editor.page.keyboard.type( 'The rest.' );
	expect( await editor.getEditedPostContent() ).toMatch(
		/^<!-- wp:pleat\/read-more -->.*<p>The rest\.<\/p>/s
	);
} );

test( 'a second pattern goes after the first, and its sidebar lists no answers', async ( {
	editor,
} ) => {
	const { page } = editor;
	await editor.write();
	await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	for ( const name of [ 'Course outline', 'Product details' ] ) {
		await page.getByRole( 'searchbox' ).fill( name );
		await page.getByRole( 'option', { name } ).click();
	}
	expect( await editor.getEditedPostContent() ).toMatch(
		/What you will learn.*Week 3.*About this shirt.*Description/s
	);

	await editor.select( 'core/group' );
	await expect(
		editor.sidebar.getByRole( 'button', { name: 'Pleat Accordion' } )
	).toBeVisible();
	await expect(
		editor.sidebar.getByRole( 'button', {
			name: /Paragraph|Begin a starter/,
		} )
	).toHaveCount( 0 );
	await editor.sidebar.getByRole( 'tab', { name: 'List View' } ).click();
	await expect(
		editor.sidebar.getByRole( 'link', { name: /^Week 2/ } )
	).toBeVisible();

	await editor.sidebar
		.getByRole( 'button', { name: 'Edit pattern' } )
		.click();
	await editor.select( 'pleat/accordion' );
	await expect(
		editor.sidebar.getByLabel( 'One panel at a time' )
	).toBeVisible();
} );
