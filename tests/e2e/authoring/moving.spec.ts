import {
	accordion,
	block,
	blocks,
	columns,
	group,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { ONE, THREE, TWO, one, three, two } from '../../unit/authoring/posts';
import { expect, test } from '../support/fixtures';
import {
	choose,
	drag,
	expectPost,
	expectUndo,
	paste,
	press,
	selectSeveral,
	selectWhole,
	start,
	titles,
	useTool,
} from './steps';

test( 'cut panels arrive whole wherever the focus is @core', async ( {
	editor,
} ) => {
	await test.step( 'by the block menu, after another answer', async () => {
		await start( editor, accordion( {}, one, two ) );
		await titles( editor ).first().click();
		await choose( editor, 'Options', /^Cut/ );
		await expectPost( editor, `accordion[ ${ TWO } ]` );

		await editor.canvas.getByText( '2.' ).click();
		await press( editor, 'End', 'ControlOrMeta+v' );
		await expectPost( editor, `accordion[ ${ TWO } | ${ ONE } ]` );
		await expectUndo( editor, accordion( {}, two ) );
	} );

	await test.step( 'in the post’s title', async () => {
		await start( editor, paragraph( 'Text' ) );
		await editor.canvas
			.getByRole( 'textbox', { name: 'Add title' } )
			.click();
		await paste( editor, { text: one } );
		await expectPost( editor, `accordion[ ${ ONE } ] | Text` );
		await expectUndo( editor, paragraph( 'Text' ) );
	} );

	await test.step( 'over several paragraphs, and on a row of List View', async () => {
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
} );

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

test( 'typing runs through containers as through one accordion @core', async ( {
	editor,
} ) => {
	await test.step( 'a Grid', async () => {
		await start( editor, accordion( {}, one, two ) );
		await titles( editor ).first().click();
		await selectSeveral( editor, 'pleat/panel', 0, 1 );
		await editor.clickBlockToolbarButton( 'Grid' );
		await editor.canvas.getByText( '1.' ).click();
		await press( editor, 'End', 'Enter', 'Enter', 'N' );
		await choose( editor, 'Options', /^Duplicate/ );
		await expectPost(
			editor,
			`accordion[ group[ ${ ONE } | N → | N → | ${ TWO } ] ]`
		);
	} );

	await test.step( 'columns and a Read More', async () => {
		const markup = accordion(
			{},
			columns( [ one ], [ two ] ),
			readMore( {}, three )
		);
		await start( editor, markup );
		await editor.canvas.getByText( '1.' ).click();
		await press( editor, 'End', 'Enter', 'Enter' );
		await expect( titles( editor ) ).toHaveCount( 4 );
		await press( editor, 'Enter' );
		await expect( titles( editor ) ).toHaveCount( 3 );
		await press( editor, 'A' );

		await editor.canvas
			.getByRole( 'button', { name: 'Add panel' } )
			.click();
		await press(
			editor,
			'B',
			'Enter',
			'C',
			'Enter',
			'Enter',
			'Enter',
			'D'
		);
		await expectPost(
			editor,
			`accordion[ columns[ column[ ${ ONE } ] | column[ ATwo → 2. ] ] | read-more[ ${ THREE } | B → C ] ] | D`
		);
	} );
} );
