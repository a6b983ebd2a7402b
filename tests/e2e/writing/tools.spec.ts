import {
	accordion,
	block,
	blocks,
	closed,
	heading,
	paragraph,
	readMore,
} from '../../examples/markup';
import { undo } from '../convert/steps';
import { expect, test } from '../support/fixtures';
import {
	columns,
	expectPost,
	expectUndo,
	runCommand,
	selectWhole,
	snackbar,
	start,
	titles,
	useTool,
} from './steps';

const panels = ( ...names: string[] ) =>
	names.map( ( name ) => closed( name, paragraph( name.toLowerCase() ) ) );
const named = ( ...names: string[] ) =>
	names
		.map( ( name ) => `${ name } → ${ name.toLowerCase() }` )
		.join( ' | ' );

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

test( 'all panels fold, in columns too, and nothing is stored @core', async ( {
	editor,
} ) => {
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

test( 'sorting runs across columns, and keeps sections apart', async ( {
	editor,
} ) => {
	const markup = accordion(
		{},
		columns( panels( 'Zoo', 'Step 10' ), panels( 'Öl', 'Step 2' ) ),
		heading( 'More' ),
		...panels( 'B', 'A' )
	);
	await start( editor, markup );
	await titles( editor ).first().click();
	await useTool( editor, 'Sort by title' );
	await expectPost(
		editor,
		`accordion[ columns[ column[ ${ named( 'Öl', 'Step 2' ) } ] | column[ ${ named( 'Step 10', 'Zoo' ) } ] ] | <h2>More</h2> | ${ named( 'A', 'B' ) } ]`
	);
	await expect( snackbar( editor ) ).toContainText( 'Panels sorted' );
	await expectUndo( editor, markup );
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

test( 'an accordion splits at a panel and joins again, each in one step @core', async ( {
	editor,
} ) => {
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

test( 'what was aimed at the second of two joined accordions follows it', async ( {
	editor,
} ) => {
	await start(
		editor,
		blocks(
			block( 'pleat/search', { target: 'two' } ),
			accordion( { anchor: 'one' }, ...panels( 'A' ) ),
			paragraph( '' ),
			accordion( { anchor: 'two' }, ...panels( 'B' ) )
		)
	);
	await selectWhole( editor, 'pleat/accordion' );
	await useTool( editor, 'Join with next accordion' );
	await expectPost( editor, `search | accordion[ ${ named( 'A', 'B' ) } ]` );
	expect( ( await editor.attributes( 'pleat/search' ) ).target ).toBe(
		'one'
	);
	expect( ( await editor.attributes( 'pleat/panel', 1 ) ).anchor ).toBe(
		'two'
	);
} );

test( '“Top questions” puts the later panels behind “Show more”, in one accordion', async ( {
	editor,
	visit,
} ) => {
	const markup = accordion( { mode: 'single' }, ...panels( ...'ABCDEFG' ) );
	await start( editor, markup );
	await titles( editor ).nth( 2 ).click();
	await useTool( editor, /Top questions.*Shows 2/ );
	await expectPost(
		editor,
		`accordion[ ${ named( ...'AB' ) } | read-more[ ${ named( ...'CDEFG' ) } ] ]`
	);
	await expectUndo( editor, markup );

	await selectWhole( editor, 'pleat/accordion' );
	await useTool( editor, /Top questions/ );
	await expectPost(
		editor,
		`accordion[ ${ named( ...'ABCDE' ) } | read-more[ ${ named( ...'FG' ) } ] ]`
	);

	const page = await visit( await editor.getEditedPostContent() );
	const button = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } );
	for ( const name of [ 'A', 'Show more', 'G' ] ) {
		await button( name ).click();
	}
	await expect( button( 'G' ) ).toHaveAttribute( 'aria-expanded', 'true' );
	await expect( button( 'A' ) ).toHaveAttribute( 'aria-expanded', 'false' );
} );

test( 'from a panel, the accordion’s settings are one click away @core', async ( {
	editor,
} ) => {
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
