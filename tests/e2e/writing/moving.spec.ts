import {
	accordion,
	block,
	blocks,
	closed,
	group,
	panel,
	paragraph,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import {
	ONE,
	THREE,
	TWO,
	choose,
	columns,
	expectPost,
	expectUndo,
	one,
	paste,
	press,
	selectSeveral,
	selectWhole,
	start,
	three,
	titles,
	two,
	useTool,
} from './steps';

test( 'a panel cut by the block menu arrives whole after another answer @core', async ( {
	editor,
} ) => {
	await start( editor, accordion( {}, one, two ) );
	await titles( editor ).first().click();
	await choose( editor, 'Options', /^Cut/ );
	await expectPost( editor, `accordion[ ${ TWO } ]` );

	await editor.canvas.getByText( '2.' ).click();
	await press( editor, 'End', 'ControlOrMeta+v' );
	await expectPost( editor, `accordion[ ${ TWO } | ${ ONE } ]` );
	await expectUndo( editor, accordion( {}, two ) );
} );

const list = block(
	'list',
	{},
	`<ul class="wp-block-list">${ block( 'list-item', {}, '<li>Item</li>' ) }</ul>`
);
const text = ( words: string ) => ( editor ) =>
	editor.canvas.getByText( words ).click();
const whole = ( name: string ) => ( editor ) => selectWhole( editor, name );

const TARGETS = {
	'in an empty paragraph': [
		paragraph( '' ),
		( editor ) => editor.canvas.locator( 'p' ).click(),
		`accordion[ ${ ONE } ]`,
	],
	'in a paragraph': [
		paragraph( 'Text' ),
		text( 'Text' ),
		`Text | accordion[ ${ ONE } ]`,
	],
	'in the post’s title': [
		paragraph( 'Text' ),
		( editor ) =>
			editor.canvas.getByRole( 'textbox', { name: 'Add title' } ).click(),
		`accordion[ ${ ONE } ] | Text`,
	],
	'in a list': [
		list,
		text( 'Item' ),
		`<ul><li>Item</li></ul> | accordion[ ${ ONE } ]`,
	],
	'on a selected accordion': [
		accordion( {}, two ),
		whole( 'pleat/accordion' ),
		`accordion[ ${ TWO } | ${ ONE } ]`,
	],
	'in a list in an answer': [
		accordion( {}, closed( 'Two', list ), three ),
		text( 'Item' ),
		`accordion[ Two → <ul><li>Item</li></ul> | ${ ONE } | ${ THREE } ]`,
	],
	'in a column’s answer': [
		accordion( {}, columns( [ two ], [ three ] ) ),
		text( '2.' ),
		`accordion[ columns[ column[ ${ TWO } | ${ ONE } ] | column[ ${ THREE } ] ] ]`,
	],
	'on an accordion that is locked': [
		group( { templateLock: 'all' }, accordion( {}, two ) ),
		text( '2.' ),
		`group[ accordion[ ${ TWO } ] ] | accordion[ ${ ONE } ]`,
	],
} as const;

test( 'a panel from another post arrives whole wherever it is pasted, and undoes', async ( {
	editor,
} ) => {
	test.slow();
	for ( const [ name, [ markup, go, becomes ] ] of Object.entries(
		TARGETS
	) ) {
		for ( const clipboard of [
			{ text: one },
			{
				html: `<html><body>\n<!--StartFragment-->${ one }<!--EndFragment-->\n</body></html>`,
				text: 'One\n\n1.',
			},
		] ) {
			await test.step( name, async () => {
				await start( editor, markup );
				await go( editor );
				await paste( editor, clipboard );
				await expectPost( editor, becomes );
				await expectUndo( editor, markup );
			} );
		}
	}
} );

test( 'several panels are cut, and pasted over several paragraphs or on a row of List View', async ( {
	editor,
} ) => {
	await start(
		editor,
		blocks(
			accordion( {}, one, two, three ),
			paragraph( 'A' ),
			paragraph( 'B' )
		)
	);
	await titles( editor ).first().click();
	await selectSeveral( editor, 'pleat/panel', 0, 1 );
	await press( editor, 'ControlOrMeta+x' );
	await expectPost( editor, `accordion[ ${ THREE } ] | A | B` );

	await editor.canvas.getByText( 'A', { exact: true } ).click();
	await selectSeveral( editor, 'core/paragraph', 1, 2 );
	await press( editor, 'ControlOrMeta+v' );
	await expectPost(
		editor,
		`accordion[ ${ THREE } ] | A | B | accordion[ ${ ONE } | ${ TWO } ]`
	);

	await editor.page
		.getByRole( 'button', { name: 'Document Overview' } )
		.click();
	await editor.page
		.getByRole( 'treegrid' )
		.getByRole( 'link', { name: 'Pleat Accordion' } )
		.first()
		.focus();
	await press( editor, 'ControlOrMeta+v' );
	await expectPost(
		editor,
		`accordion[ ${ THREE } | ${ ONE } | ${ TWO } ] | A | B | accordion[ ${ ONE } | ${ TWO } ]`
	);
} );

test( 'an accordion pasted on another adds its panels', async ( {
	editor,
} ) => {
	await start( editor, accordion( {}, one ) );
	await selectWhole( editor, 'pleat/accordion' );
	await paste( editor, { text: accordion( {}, two, three ) } );
	await expectPost( editor, `accordion[ ${ ONE } | ${ TWO } | ${ THREE } ]` );
} );

async function drag( editor, target ) {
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
		// eslint-disable-next-line playwright/no-wait-for-timeout -- Where a drop is refused, nothing shows.
		await editor.page.waitForTimeout( 220 );
	}
	await editor.page.mouse.up();
}

test( 'a folded panel is dragged into a column, and is not lost on a paragraph outside', async ( {
	editor,
} ) => {
	const markup = blocks(
		paragraph( 'Top' ),
		accordion( {}, one, columns( [ two ], [ three ] ) ),
		paragraph( '' )
	);
	await start( editor, markup );
	await titles( editor ).first().click();
	await useTool( editor, /^Fold all/ );
	await drag(
		editor,
		editor.canvas.locator( '.wp-block-pleat-panel' ).last()
	);
	const moved = `accordion[ columns[ column[ ${ TWO } ] | column[ ${ THREE } | ${ ONE } ] ] ]`;
	await expectPost( editor, `Top | ${ moved } | paragraph` );
	await expect( editor.canvas.getByText( '1.' ) ).toBeHidden();

	// This leaves the editor ready to replace the block at the end.
	await editor.canvas.getByText( 'Top' ).click();
	await drag( editor, editor.canvas.locator( 'p' ).last() );
	await expectPost( editor, `${ moved } | Top` );
	await titles( editor ).last().click();
	await drag( editor, editor.canvas.getByText( 'Top' ) );
	await expectPost( editor, `${ moved } | Top` );
} );

test( 'a copy acts on itself, and the original on the original', async ( {
	editor,
} ) => {
	const faq = group(
		{},
		block( 'pleat/search', { target: 'faq' } ),
		toggle( { targets: [ 'one', 'elsewhere' ] } ),
		paragraph( '<a href="#one">First</a>' ),
		accordion( { anchor: 'faq' }, panel( 'One', { anchor: 'one' } ) )
	);
	const aims = async ( nth: number ) => [
		( await editor.attributes( 'pleat/search', nth ) ).target,
		( await editor.attributes( 'pleat/accordion', nth ) ).anchor,
		( await editor.attributes( 'pleat/toggle', nth ) ).targets.join(),
		( await editor.attributes( 'pleat/panel', nth ) ).anchor,
		await editor.canvas
			.getByText( 'First', { exact: true } )
			.nth( nth )
			.getAttribute( 'href' ),
	];
	const copy = [ 'faq-2', 'faq-2', 'one-2,elsewhere', 'one-2', '#one-2' ];
	await start( editor, faq );
	await selectWhole( editor, 'core/group' );
	await choose( editor, 'Options', /^Duplicate/ );
	await expect.poll( () => aims( 1 ) ).toEqual( copy );
	expect( await aims( 0 ) ).toEqual( [
		'faq',
		'faq',
		'one,elsewhere',
		'one',
		'#one',
	] );

	await expectUndo( editor, faq );
	await editor.page.getByRole( 'button', { name: 'Redo' } ).click();
	await expect( titles( editor ) ).toHaveCount( 2 );
	expect( await aims( 1 ) ).toEqual( copy );

	await editor.insertBlock( { name: 'core/paragraph' } );
	await expect( editor.canvas.locator( 'p' ).last() ).toBeVisible();
	await editor.canvas.locator( 'p' ).last().click();
	await paste( editor, { text: faq } );
	await expect( titles( editor ) ).toHaveCount( 3 );
	expect( await aims( 2 ) ).toEqual( [
		'faq-3',
		'faq-3',
		'one-3,elsewhere',
		'one-3',
		'#one-3',
	] );
} );
