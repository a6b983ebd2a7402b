import { accordion, columns, paragraph, readMore } from '../../examples/markup';
import { named, panels } from '../../unit/authoring/posts';
import { expect, test } from '../support/fixtures';
import {
	expectPost,
	expectUndo,
	runCommand,
	selectWhole,
	start,
	titles,
	undo,
	useTool,
} from './steps';

test( '“/faq” and “/pleat” find this accordion first @core', async ( {
	editor,
} ) => {
	for ( const [ typed, mode ] of [
		[ '/faq', 'single' ],
		[ '/pleat', 'multiple' ],
	] ) {
		await editor.write( paragraph( '' ) );
		await editor.canvas.locator( 'p' ).click();
		await editor.page.keyboard.type( typed );
		await expect(
			editor.page.getByRole( 'option', { selected: true } )
		).toHaveText( new RegExp( `^${ typed.slice( 1 ) }`, 'i' ) );
		await editor.page.keyboard.press( 'Enter' );
		await expectPost( editor, 'accordion[ → ]' );
		expect( ( await editor.attributes( 'pleat/accordion' ) ).mode ).toBe(
			mode
		);
	}
} );

test( 'the menu and the palette act on the whole accordion @core', async ( {
	editor,
} ) => {
	await test.step( 'all panels fold, in columns too, and nothing is stored', async () => {
		await start(
			editor,
			accordion(
				{},
				columns( panels( 'A' ), panels( 'B' ) ),
				readMore( {}, ...panels( 'C' ) )
			)
		);
		const before = await editor.getEditedPostContent();
		const answers = editor.canvas
			.locator( '.wp-block-pleat-panel p' )
			.filter( { visible: true } );

		await answers.first().click();
		await runCommand( editor, 'Accordion: Fold all panels' );
		await expect( answers ).toHaveCount( 0 );
		await useTool( editor, 'Unfold all' );
		await expect( answers ).toHaveCount( 3 );
		expect( await editor.getEditedPostContent() ).toBe( before );
	} );

	await test.step( 'its settings are one click from a panel', async () => {
		const single = editor.sidebar.getByLabel( 'One panel at a time' );
		await start(
			editor,
			accordion( {}, columns( panels( 'A' ), panels( 'B' ) ) )
		);
		await editor.select( 'pleat/panel' );
		await editor.sidebar
			.getByRole( 'button', { name: 'Accordion settings' } )
			.click();
		await expect( single ).toBeVisible();

		await editor.sidebar
			.getByRole( 'button', { name: 'Close Settings' } )
			.click();
		await titles( editor ).first().click();
		await useTool( editor, 'Accordion settings' );
		await expect( single ).toBeVisible();
	} );
} );

test( 'sorting follows the site’s language, not the author’s', async ( {
	editor,
	site,
} ) => {
	await site.addPlugin(
		editor.page.context(),
		`add_filter( 'locale', fn() => 'sv_SE' ); add_filter( 'determine_locale', fn() => 'en_US' );`
	);
	editor.discard();
	await start( editor, accordion( {}, ...panels( 'Öl', 'Zoo', 'Ost' ) ) );
	editor.discard();
	await selectWhole( editor, 'pleat/accordion' );
	await runCommand( editor, 'Accordion: Sort panels by title' );
	await expectPost( editor, `accordion[ ${ named( 'Ost', 'Zoo', 'Öl' ) } ]` );
} );

test( 'an accordion is rearranged, each time in one step @core', async ( {
	editor,
	visit,
} ) => {
	await test.step( 'split and join', async () => {
		const markup = accordion(
			{ anchor: 'faq', mode: 'single' },
			...panels( 'A', 'B', 'C' )
		);
		const split = `accordion[ ${ named( 'A' ) } ] | accordion[ ${ named( 'B', 'C' ) } ]`;
		await start( editor, markup );
		await titles( editor ).nth( 1 ).click();
		await useTool( editor, 'Split before this panel' );
		await expectPost( editor, split );
		expect( await editor.attributes( 'pleat/accordion', 1 ) ).toEqual( {
			...( await editor.attributes( 'pleat/accordion' ) ),
			anchor: undefined,
		} );

		await runCommand( editor, 'Accordion: Join with previous' );
		await expectPost( editor, `accordion[ ${ named( 'A', 'B', 'C' ) } ]` );
		// The moved panels can still be written in.
		await editor.canvas.getByText( 'c', { exact: true } ).click();
		await editor.page.keyboard.press( 'Enter' );
		await expect(
			editor.canvas.locator( '.wp-block-pleat-panel p' )
		).toHaveCount( 4 );
		await undo( editor );
		await undo( editor );
		await expectPost( editor, split );
		await expectUndo( editor, markup );
	} );

	await test.step( '“Top questions” is still one accordion to a visitor', async () => {
		await start(
			editor,
			accordion( { mode: 'single' }, ...panels( ...'ABCDEFG' ) )
		);
		await selectWhole( editor, 'pleat/accordion' );
		await useTool( editor, /Top questions.*Shows 5/ );
		await expect( editor.canvas.getByText( 'Show more' ) ).toBeVisible();

		const page = await visit( await editor.getEditedPostContent() );
		const button = ( name: string ) =>
			page.getByRole( 'button', { name, exact: true } );
		for ( const name of [ 'A', 'Show more', 'G' ] ) {
			await button( name ).click();
		}
		await expect( button( 'G' ) ).toHaveAttribute(
			'aria-expanded',
			'true'
		);
		await expect( button( 'A' ) ).toHaveAttribute(
			'aria-expanded',
			'false'
		);
	} );
} );
