/**
 * What an author does with many panels at once, and sees afterwards.
 */
import { accordion } from '../../examples/markup';
import { blank, plainTextOf, sketch } from '../../unit/authoring/posts';
import type { Clipboard } from '../../unit/authoring/posts';
import type { BlockEditor } from '../support/editor';
import { expect } from '../support/fixtures';

export const undo = ( { page }: BlockEditor ) =>
	page.getByRole( 'button', { name: 'Undo', exact: true } ).click();

export const titles = ( editor: BlockEditor ) =>
	editor.canvas.getByRole( 'textbox', { name: 'Panel title' } );

export const snackbar = ( { page }: BlockEditor ) =>
	page.locator( '.components-snackbar' ).last();

export const post = async ( editor: BlockEditor ) =>
	sketch( await editor.getEditedPostContent() );

export const expectPost = ( editor: BlockEditor, expected: string ) =>
	expect.poll( () => post( editor ) ).toBe( expected );

/** Presses Undo once, and expects the post as it was written. */
export async function expectUndo( editor: BlockEditor, markup: string ) {
	await undo( editor );
	await expectPost( editor, sketch( markup ) );
}

/** Writes markup as a step of its own in the history. */
export async function start( editor: BlockEditor, markup: string ) {
	await editor.write( markup );
	await expectPost( editor, sketch( markup ) );
}

/** An event of our own, since the browser's clipboard rewrites the HTML that a script gives it. */
export const paste = ( editor: BlockEditor, data: Clipboard ) =>
	editor.canvas.locator( ':root' ).evaluate(
		( { ownerDocument }, { html, text } ) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData( 'text/html', html ?? '' );
			clipboardData.setData( 'text/plain', text );
			ownerDocument.activeElement!.dispatchEvent(
				new ClipboardEvent( 'paste', {
					clipboardData,
					bubbles: true,
					cancelable: true,
				} )
			);
		},
		{ ...data, text: plainTextOf( data ) }
	);

export async function pasteInEmptyTitle(
	editor: BlockEditor,
	data: Clipboard
) {
	await editor.write( accordion( {}, blank ) );
	await titles( editor ).focus();
	await expect(
		editor.canvas.locator( '.wp-block-pleat-panel.is-selected' )
	).toBeVisible();
	await paste( editor, data );
}

/** Selects a block as List View does, with the focus on the block itself. */
export async function selectWhole(
	editor: BlockEditor,
	name: string,
	nth = 0
) {
	const id = await editor.page.evaluate(
		( [ blockName, index ] ) => {
			const clientId = window.wp.data
				.select( 'core/block-editor' )
				.getBlocksByName( blockName )[ index ];
			window.wp.data
				.dispatch( 'core/block-editor' )
				.selectBlock( clientId, null );
			return clientId;
		},
		[ name, nth ] as const
	);
	await editor.canvas
		.locator( `#block-${ id }` )
		.evaluate( ( element: HTMLElement ) => {
			element.ownerDocument.getSelection()!.removeAllRanges();
			element.focus();
		} );
}

export const selectSeveral = (
	editor: BlockEditor,
	name: string,
	first: number,
	last: number
) =>
	editor.page.evaluate(
		( [ blockName, from, to ] ) => {
			const ids = window.wp.data
				.select( 'core/block-editor' )
				.getBlocksByName( blockName );
			window.wp.data
				.dispatch( 'core/block-editor' )
				.multiSelect( ids[ from ], ids[ to ] );
		},
		[ name, first, last ] as const
	);

export async function choose(
	editor: BlockEditor,
	menu: string,
	item: string | RegExp
) {
	await editor.showBlockToolbar();
	await editor.clickBlockToolbarButton( menu );
	await editor.page.getByRole( 'menuitem', { name: item } ).click();
}

export const useTool = ( editor: BlockEditor, item: string | RegExp ) =>
	choose( editor, 'Accordion tools', item );

export async function runCommand( { page }: BlockEditor, name: string ) {
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/commands' ).open()
	);
	await page
		.getByRole( 'combobox', { name: /^Search commands/ } )
		.fill( name );
	await page.getByRole( 'option', { name } ).click();
}

export async function drag( editor, target ) {
	await editor.showBlockToolbar();
	await editor.page
		.locator( '.block-editor-block-mover__drag-handle' )
		.hover();
	await editor.page.mouse.down();
	await editor.page.mouse.move( 600, 300 );
	// The editor looks where the pointer is five times a second.
	for ( let step = 0; step < 4; step++ ) {
		const { x, y, width, height } = await target.boundingBox();
		await editor.page.mouse.move( x + width / 2 + step, y + height - 3, {
			steps: 2,
		} );
		// A refused drop shows nothing to wait for. The page runs its timers in
		// order, so this one follows the editor's however busy the machine is.
		await editor.page.evaluate(
			() => new Promise( ( resolve ) => setTimeout( resolve, 220 ) )
		);
	}
	await editor.page.mouse.up();
}

export const press = ( editor, ...keys: string[] ) =>
	keys.reduce(
		( done, key ) => done.then( () => editor.page.keyboard.press( key ) ),
		Promise.resolve()
	);
