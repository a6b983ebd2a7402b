/**
 * What an author does with many panels at once, and sees afterwards.
 */
import { parse } from '@wordpress/block-serialization-default-parser';

import { accordion, block, closed, paragraph } from '../../examples/markup';
import { undo } from '../convert/steps';
import type { BlockEditor } from '../support/editor';
import { expect } from '../support/fixtures';

export type Clipboard = { html?: string; text?: string };

export const blank = closed( '', paragraph( '' ) );

export const columns = ( ...contents: string[][] ) =>
	block(
		'columns',
		{},
		`<div class="wp-block-columns">${ contents
			.map( ( content ) =>
				block(
					'column',
					{},
					`<div class="wp-block-column">${ content.join( '\n\n' ) }</div>`
				)
			)
			.join( '\n\n' ) }</div>`
	);

export const titles = ( editor: BlockEditor ) =>
	editor.canvas.getByRole( 'textbox', { name: 'Panel title' } );

export const snackbar = ( { page }: BlockEditor ) =>
	page.locator( '.components-snackbar' ).last();

type Stored = ReturnType< typeof parse >[ number ];

const CONTAINERS = /^(pleat\/(accordion|read-more)|core\/(columns?|group))$/;

function htmlOf( { innerContent, innerBlocks }: Stored ): string {
	const children = innerBlocks.map( htmlOf );
	return innerContent
		.map( ( part ) => part ?? children.shift() )
		.join( '' )
		.replace( /\n| class="[^"]*"/g, '' );
}

function sketchOf( stored: Stored ): string {
	const name = stored.blockName!.split( '/' )[ 1 ];
	if ( CONTAINERS.test( stored.blockName! ) ) {
		return `${ name }[ ${ stored.innerBlocks.map( sketchOf ).join( ' | ' ) } ]`;
	}
	const html = htmlOf( stored ).replace(
		/^<h3>(.*?)<\/h3>/,
		name === 'panel' ? '$1 → ' : '$&'
	);
	return (
		html.replace( /(^|→ )<p>((?:(?!<\/p>).)*)<\/p>$/, '$1$2' ).trim() ||
		name
	);
}

/** The post in a line: `Intro | accordion[ Title → Answer | … ]`. */
export const sketch = ( markup: string ) =>
	parse( markup )
		.filter( ( { blockName } ) => blockName )
		.map( sketchOf )
		.join( ' | ' )
		// WordPress saves a post of one empty paragraph as nothing.
		.replace( /^paragraph$/, '' );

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
	editor.canvas
		.locator( ':root' )
		.evaluate( ( { ownerDocument }, { html, text } ) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData( 'text/html', html ?? '' );
			clipboardData.setData(
				'text/plain',
				text ??
					html!.replace( /<\/\w+>/g, '\n' ).replace( /<[^>]*>/g, '' )
			);
			ownerDocument.activeElement!.dispatchEvent(
				new ClipboardEvent( 'paste', {
					clipboardData,
					bubbles: true,
					cancelable: true,
				} )
			);
		}, data );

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

export const [ one, two, three ] = [ 'One', 'Two', 'Three' ].map(
	( title, index ) => closed( title, paragraph( `${ index + 1 }.` ) )
);
export const [ ONE, TWO, THREE ] = [ 'One → 1.', 'Two → 2.', 'Three → 3.' ];
export const press = ( editor, ...keys: string[] ) =>
	keys.reduce(
		( done, key ) => done.then( () => editor.page.keyboard.press( key ) ),
		Promise.resolve()
	);
