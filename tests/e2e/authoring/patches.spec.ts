/**
 * Shows, on blocks that have no patch, each behaviour of WordPress that
 * src/patches answers. If a step fails, WordPress has changed: see whether the
 * patch that it names can go. The other specs here fail if a patch stops working.
 */
import {
	block,
	blocks,
	columns,
	group,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { drag, paste, press, selectSeveral, undo } from './steps';

const item = ( title: string ) => block( 'test/item', { title } );

/** Like a panel, an item has a title that cannot be split, and several parents. */
function registerItem() {
	const { blockEditor, element } = window.wp;
	window.wp.blocks.registerBlockType( 'test/item', {
		apiVersion: 3,
		title: 'Item',
		parent: [ 'core/group', 'core/column' ],
		attributes: { title: { type: 'string' } },
		edit: ( { attributes, setAttributes } ) =>
			element.createElement(
				'div',
				blockEditor.useBlockProps(),
				element.createElement( blockEditor.RichText, {
					identifier: 'title',
					'aria-label': 'Item title',
					allowedFormats: [],
					value: attributes.title,
					onChange: ( title ) => setAttributes( { title } ),
				} )
			),
	} );
}

test( 'WordPress still behaves as the patches expect', async ( { editor } ) => {
	test.slow();
	const { canvas, page } = editor;
	const fields = canvas.getByRole( 'textbox', { name: 'Item title' } );
	const saved = () => editor.getEditedPostContent();
	await editor.write();
	await page.evaluate( registerItem );

	await test.step( 'paste.ts: a block pasted where it is not allowed is dropped', async () => {
		await editor.write( paragraph( 'Text' ) );
		await canvas.getByText( 'Text' ).click();
		await press( editor, 'End' );
		await paste( editor, { html: item( 'One' ) } );
		await press( editor, '!' );
		await expect.poll( saved ).toContain( '!' );
		await expect( fields ).toHaveCount( 0 );
	} );

	await test.step( 'paste.ts, props.ts: a field takes every line, as Markdown', async () => {
		await editor.write( group( {}, item( '' ) ) );
		await fields.click();
		await paste( editor, { text: '20*30*40\n\nTwo' } );
		await expect( fields ).toHaveText( /^203040\s*Two$/ );
	} );

	await test.step( 'drop.ts: a drop follows the pointer only in the first parent', async () => {
		await editor.write(
			blocks(
				group( {}, item( 'A' ), item( 'B' ) ),
				columns( [ item( 'C' ) ] )
			)
		);
		await fields.first().click();
		await drag( editor, fields.last() );
		await expect( canvas.locator( '.wp-block-column' ) ).toHaveText( 'AC' );

		await fields.last().click();
		await drag( editor, fields.first() );
		await expect( canvas.locator( '.wp-block-group' ) ).toHaveText( 'BC' );
	} );

	await test.step( 'drop.ts: a refused drop repeats the last one, and loses the block', async () => {
		await editor.write(
			blocks(
				paragraph( 'Top' ),
				group( {}, item( 'One' ) ),
				paragraph( '' )
			)
		);
		await canvas.getByText( 'Top' ).click();
		await drag( editor, canvas.locator( 'p' ).last() );
		await fields.click();
		await drag( editor, canvas.getByText( 'Top' ) );
		await expect( fields ).toHaveCount( 0 );
	} );

	await test.step( 'selection.ts: Enter cuts two fields apart, and typing over whole blocks does nothing', async () => {
		const markup = group( {}, item( 'Apple' ), item( 'Damson' ) );
		const select = async () => {
			await editor.write( markup );
			await fields.first().click( { position: { x: 15, y: 8 } } );
			await fields
				.last()
				.click( { position: { x: 15, y: 8 }, modifiers: [ 'Shift' ] } );
		};
		await select();
		await press( editor, 'Enter' );
		await expect( fields ).toHaveText( [ /^Ap?$/, /^a?mson$/ ] );

		await select();
		await selectSeveral( editor, 'test/item', 0, 1 );
		await press( editor, 'N' );
		await expect( fields ).toHaveText( [ 'Apple', 'Damson' ] );
	} );

	await test.step( 'undo.ts: each change is a step of its own', async () => {
		await editor.write();
		await editor.insertBlock( { name: 'core/separator' } );
		await page.evaluate( () => {
			const { insertBlock } =
				window.wp.data.dispatch( 'core/block-editor' );
			insertBlock( window.wp.blocks.createBlock( 'core/spacer' ) );
			insertBlock( window.wp.blocks.createBlock( 'core/code' ) );
		} );
		await undo( editor );
		await expect.poll( saved ).not.toContain( 'wp:code' );
		await expect.poll( saved ).toContain( 'wp:spacer' );
	} );

	await test.step( 'insertion.ts: allowedBlocks reaches only direct children', async () => {
		await editor.write(
			group(
				{ allowedBlocks: [ 'core/group' ] },
				group( {}, paragraph( 'Text' ) )
			)
		);
		await expect( canvas.getByText( 'Text' ) ).toBeVisible();
		expect(
			await page.evaluate( () => {
				const store = window.wp.data.select( 'core/block-editor' );
				return store
					.getBlocksByName( 'core/group' )
					.map( ( id ) =>
						store.canInsertBlockType( 'core/separator', id )
					);
			} )
		).toEqual( [ false, true ] );
	} );

	await test.step( 'props.ts: a control is 60 pixels wide unless the prop is set', async () => {
		const widths = await page.evaluate( () => {
			const { blockEditor, element } = window.wp;
			const host = document.body.appendChild(
				document.createElement( 'div' )
			);
			host.style.width = '200px';
			const root = element.createRoot( host );
			return [ {}, { __unstableInputWidth: 'auto' } ].map( ( props ) => {
				element.flushSync( () =>
					root.render(
						element.createElement( blockEditor.LineHeightControl, {
							__next40pxDefaultSize: true,
							...props,
						} )
					)
				);
				return host.querySelector( 'input' )!.parentElement!
					.offsetWidth;
			} );
		} );
		expect( widths ).toEqual( [ 60, 200 ] );
	} );

	editor.discard();
} );
