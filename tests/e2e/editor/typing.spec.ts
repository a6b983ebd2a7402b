import { accordion, blocks, closed, paragraph } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, title } from '../support/page';

const titles = ( editor ) =>
	editor.canvas.getByRole( 'textbox', { name: 'Panel title' } );

// Each panel as its title and paragraphs; a block outside the accordion as its text.
const outline = async ( editor ) =>
	editor.page.evaluate( () =>
		window.wp.data
			.select( 'core/block-editor' )
			.getBlocks()
			.flatMap( ( { name, attributes, innerBlocks } ) =>
				name === 'pleat/accordion'
					? innerBlocks.map( ( panel ) => [
							String( panel.attributes.title ),
							...panel.innerBlocks.map( ( inner ) =>
								String( inner.attributes.content )
							),
						] )
					: [ String( attributes.content ) ]
			)
	);

const expectOutline = ( editor, expected: unknown[] ) =>
	expect.poll( () => outline( editor ) ).toEqual( expected );

// The editor learns where the caret is from an event that follows the key, so wait a frame.
async function press( editor, key: string ) {
	await editor.page.keyboard.press( key );
	await editor.page.evaluate(
		() =>
			new Promise( ( resolve ) =>
				requestAnimationFrame( () => setTimeout( resolve ) )
			)
	);
}

async function typeLines( editor, text: string ) {
	for ( const part of text.split( /(\n)/ ) ) {
		await ( part === '\n'
			? press( editor, 'Enter' )
			: editor.page.keyboard.type( part ) );
	}
}

async function insertAccordion( editor ) {
	await editor.write();
	await editor.insertBlock( { name: 'pleat/accordion' } );
	await expect( titles( editor ) ).toBeFocused();
}

test( 'an FAQ is typed without the mouse, saved, reopened and used @core', async ( {
	editor,
	page,
} ) => {
	const { keyboard } = editor.page;
	await editor.write();
	await editor.insertBlock( { name: 'core/paragraph' } );
	await editor.canvas
		.getByRole( 'document', { name: /Empty block/ } )
		.click();
	await keyboard.type( '/faq' );
	await expect(
		editor.page.getByRole( 'option', { name: 'FAQ', selected: true } )
	).toBeVisible();
	await keyboard.press( 'Enter' );
	await expect( titles( editor ) ).toBeFocused();

	await typeLines(
		editor,
		'Shipping\nAbout Shipping.\nAnd more.\n\nReturns\nAbout Returns.\n\n\nThe end.'
	);
	const typed = [
		[ 'Shipping', 'About Shipping.', 'And more.' ],
		[ 'Returns', 'About Returns.' ],
		'The end.',
	];
	await expectOutline( editor, typed );

	const link = await editor.save();
	await editor.goTo( editor.page.url() );
	await expect( titles( editor ) ).toHaveText( [ 'Shipping', 'Returns' ] );
	expect( await editor.invalidBlocks() ).toEqual( [] );

	await page.goto( link );
	await title( page, 'Returns' ).click();
	await expect( answer( page, 'Returns' ) ).toBeVisible();
} );

test( 'each step of typing undoes by itself', async ( { editor } ) => {
	const { keyboard } = editor.page;
	await insertAccordion( editor );
	await typeLines( editor, 'One\nYes.\n\n\n' );
	await expectOutline( editor, [ [ 'One', 'Yes.' ], '' ] );

	for ( const before of [
		[
			[ 'One', 'Yes.' ],
			[ '', '' ],
		],
		[ [ 'One', 'Yes.', '' ] ],
		[ [ 'One', 'Yes.' ] ],
	] ) {
		await keyboard.press( 'ControlOrMeta+z' );
		await expectOutline( editor, before );
	}
} );

test( 'Backspace walks back through the title and removes an empty panel', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	await insertAccordion( editor );
	await typeLines( editor, 'One\nYes\n\nT\n' );
	for ( let count = 0; count < 3; count++ ) {
		await press( editor, 'Backspace' );
	}
	await keyboard.type( '!' );
	await expectOutline( editor, [ [ 'One', 'Yes!' ] ] );
} );

test( 'Backspace keeps a panel that has content, and its first paragraph inside it', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	await editor.write(
		accordion( {}, closed( 'One' ), closed( '', paragraph( 'Kept.' ) ) )
	);
	await editor.canvas.getByText( 'Kept.' ).click();
	await press( editor, 'Home' );
	await keyboard.press( 'Backspace' );
	await expect( titles( editor ).last() ).toBeFocused();
	await keyboard.press( 'Backspace' );
	await expectOutline( editor, [
		[ 'One', 'About One.' ],
		[ '', 'Kept.' ],
	] );
} );

test( 'Backspace in a new accordion leaves a paragraph in its place', async ( {
	editor,
} ) => {
	await insertAccordion( editor );
	await editor.page.keyboard.press( 'Backspace' );
	await editor.page.keyboard.type( 'Text' );
	await expectOutline( editor, [ 'Text' ] );
} );

test( 'leaving a nested accordion lands in the outer panel', async ( {
	editor,
} ) => {
	await editor.write(
		accordion( {}, closed( 'Outer', accordion( {}, closed( 'Inner' ) ) ) )
	);
	await answer( editor.canvas, 'Inner' ).click();
	await press( editor, 'End' );
	await typeLines( editor, '\n\n\nAfter.' );
	expect(
		( await editor.getEditedPostContent() ).replace( / class="[^"]*"/g, '' )
	).toBe(
		accordion(
			{},
			closed(
				'Outer',
				blocks(
					accordion( {}, closed( 'Inner' ) ),
					paragraph( 'After.' )
				)
			)
		)
	);
} );

test( 'a title keeps its spaces, also through an input method, whose Enter stays in it', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	await insertAccordion( editor );
	await keyboard.type( 'a b ' );
	const session = await editor.page.context().newCDPSession( editor.page );
	await session.send( 'Input.imeSetComposition', {
		text: 'にほん',
		selectionStart: 3,
		selectionEnd: 3,
	} );
	await session.send( 'Input.dispatchKeyEvent', {
		type: 'rawKeyDown',
		key: 'Enter',
		windowsVirtualKeyCode: 229,
	} );
	await session.send( 'Input.insertText', { text: '日本' } );
	await keyboard.type( '\nBody' );
	await expectOutline( editor, [ [ 'a b 日本', 'Body' ] ] );
} );

test( 'a title takes bold, italic and code, but no link', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	await insertAccordion( editor );
	await keyboard.type( 'Word' );
	await press( editor, 'Shift+Home' );
	await editor.clickBlockToolbarButton( 'Bold' );
	await editor.clickBlockToolbarButton( 'Italic' );
	await editor.clickBlockToolbarButton( 'More' );
	await editor.page
		.getByRole( 'menuitemcheckbox', { name: 'Inline code' } )
		.click();
	await expect(
		editor.page.getByRole( 'button', { name: 'Link', exact: true } )
	).toHaveCount( 0 );
	expect( ( await editor.attributes( 'pleat/panel' ) ).title ).toMatch(
		/^(<(strong|em|code)>){3}Word(<\/\w+>){3}$/
	);
} );

test( '“Add panel” adds one and puts the caret in its title', async ( {
	editor,
} ) => {
	await editor.write( accordion( {}, closed( 'One' ) ) );
	await answer( editor.canvas, 'One' ).click();
	await editor.canvas.getByRole( 'button', { name: 'Add panel' } ).click();
	await editor.page.keyboard.type( 'Two' );
	await expectOutline( editor, [
		[ 'One', 'About One.' ],
		[ 'Two', '' ],
	] );
} );

test( 'typing in a title re-renders that panel alone', async ( { editor } ) => {
	await editor.write();
	const spy = await editor.page.evaluateHandle(
		( markup ) => {
			const clientIds = new Set();
			const type = window.wp.blocks.getBlockType( 'pleat/panel' );
			const { edit } = type;
			type.edit = ( props ) => {
				clientIds.add( props.clientId );
				return edit( props );
			};
			window.wp.data
				.dispatch( 'core/block-editor' )
				.resetBlocks( window.wp.blocks.parse( markup ) );
			return { clientIds, remove: () => ( type.edit = edit ) };
		},
		accordion( {}, closed( 'One' ), closed( 'Two' ), closed( 'Three' ) )
	);

	const rendered = await spy.getProperty( 'clientIds' );

	try {
		await titles( editor ).nth( 1 ).click();
		await press( editor, 'End' );
		await editor.page.keyboard.type( ' a' );
		expect( await rendered.evaluate( ( ids ) => ids.size ) ).toBe( 3 );

		await rendered.evaluate( ( ids ) => ids.clear() );
		await editor.page.keyboard.type( 'nd more' );
		await expect( titles( editor ).nth( 1 ) ).toHaveText( 'Two and more' );
		expect( await rendered.evaluate( ( ids ) => ids.size ) ).toBe( 1 );
	} finally {
		await editor.write();
		await spy.evaluate( ( { remove } ) => void remove() );
	}
} );
