import { accordion, closed, paragraph } from '../../examples/markup';
import { expect, test } from '../support/fixtures';

const titles = ( editor ) =>
	editor.canvas.getByRole( 'textbox', { name: 'Panel title' } );

const expectSaved = ( editor, ...panels: string[] ) =>
	expect
		.poll( () => editor.getEditedPostContent() )
		.toBe( accordion( {}, ...panels ) );

// A new accordion takes the level that fits under the post's title.
const expectSavedAsNew = ( editor, panel: string ) =>
	expect
		.poll( () => editor.getEditedPostContent() )
		.toBe( accordion( { headingLevel: 2 }, panel ) );

async function pasteInNewTitle( editor, data: Record< string, string > ) {
	await editor.write();
	await editor.insertBlock( { name: 'pleat/accordion' } );
	await expect( titles( editor ) ).toBeFocused();
	await editor.page.evaluate(
		( parts ) =>
			navigator.clipboard.write( [ new ClipboardItem( parts ) ] ),
		data
	);
	await editor.page.keyboard.press( 'ControlOrMeta+v' );
}

test( 'a cut panel is pasted after the one that has the caret, in its title or its content', async ( {
	editor,
} ) => {
	const [ one, two ] = [ closed( 'One' ), closed( 'Two' ) ];
	await editor.write( accordion( {}, one, two ) );
	await titles( editor ).first().click();
	await editor.page.keyboard.press( 'ControlOrMeta+x' );
	await expectSaved( editor, two );

	await editor.canvas.getByText( 'About Two.' ).click();
	await editor.page.keyboard.press( 'ControlOrMeta+v' );
	await expectSaved( editor, two, one );

	await titles( editor ).first().click();
	await editor.page.keyboard.press( 'ControlOrMeta+v' );
	await expectSaved( editor, two, one, one );
} );

test( 'of what is pasted in a title, the first line stays and the rest is content', async ( {
	editor,
} ) => {
	const answer = 'See <a href="https://example.com/">the policy</a>.';
	await pasteInNewTitle( editor, {
		'text/html': `<h2>Why <em>not</em>?</h2><p>${ answer }</p>`,
		'text/plain': 'Why not?\n\nSee the policy.',
	} );
	await expectSavedAsNew(
		editor,
		closed( 'Why <em>not</em>?', paragraph( answer ) )
	);

	await pasteInNewTitle( editor, { 'text/plain': 'Why?\nBecause.' } );
	await expectSavedAsNew( editor, closed( 'Why?', paragraph( 'Because.' ) ) );
} );

test( 'an address, a numbered line or plain words pasted in a title are its text', async ( {
	editor,
} ) => {
	for ( const text of [ 'https://example.com/', '1. Why?', 'Plain words' ] ) {
		await pasteInNewTitle( editor, { 'text/plain': text } );
		await expectSavedAsNew( editor, closed( text, paragraph( '' ) ) );
	}
} );
