import { accordion, closed, open } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { isBalanced, show } from '../support/html';
import { answer, expectOpen, title } from '../support/page';

const CALL = `
	$wrong = array();
	add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
	add_action( 'doing_it_wrong_run', function ( $function, $message ) use ( &$wrong ) {
		$wrong[] = "$function: $message";
	}, 10, 2 );
	return array( 'html' => pleat_accordion( ...$input ), 'wrong' => $wrong, 'enqueued' => wp_script_is( 'pleat-view' ) && wp_style_is( 'pleat-panel' ) );`;

const tidy = ( markup ) =>
	markup.replace( />\s+/g, '>' ).replace( /\s+</g, '<' );

test( '`pleat_accordion()` gives the block’s markup and enqueues its assets', async ( {
	site,
} ) => {
	const items = [
		{ title: 'One', content: 'Yes', open: true },
		{ title: 'Two', content: 'No' },
	];
	const called = await site.php( CALL, [
		items,
		{ heading_level: 2, mode: 'single' },
	] );
	const rendered = await site.render(
		accordion(
			{ headingLevel: 2, mode: 'single' },
			open( 'One', 'Yes' ),
			closed( 'Two', 'No' )
		)
	);
	expect( { ...called, html: tidy( called.html ) } ).toEqual( {
		html: tidy( rendered ),
		wrong: [],
		enqueued: true,
	} );
} );

test( 'a wrong call is reported, and shows what it can', async ( {
	site,
	page,
} ) => {
	const items = [
		'Loose',
		{ content: 'Untitled' },
		{
			title: '</h3><script>x()</script>Safe',
			content: 'Text',
			colour: 'red',
		},
	];
	const { html, wrong } = await site.php( CALL, [ items, { mode: 'both' } ] );
	expect( wrong ).toEqual(
		[ /Each item/, /Each item/, /colour/, /mode/ ].map( ( pattern ) =>
			expect.stringMatching( pattern )
		)
	);
	const main = await show( page, html );
	await expect( main ).toHaveText( /Loose.*Untitled.*Safe.*Text/s );
	await expect( main.locator( 'script' ) ).toHaveCount( 0 );
} );

test( 'shortcodes survive wpautop, curly quotes and any letter case', async ( {
	visit,
	site,
} ) => {
	const content = [
		'Before',
		'',
		'[pleat_accordion MODE=“Single” HeadingLevel="2"]',
		'[pleat_panel Title=“Don’t you ship abroad?” open]',
		'About Abroad.',
		'',
		'Second <em>paragraph</em>.',
		'[/pleat_panel]',
		'',
		'Between',
		'',
		'[pleat_panel title="“Quoted” <b onclick=\'x()\'>title</b>" id=‘two’]About Two.[/pleat_panel]',
		'[/pleat_accordion]',
		'',
		'[pleat_panel title=Alone]About Alone.[/pleat_panel]',
	].join( '\r\n' );
	const rendered = await site.render( content );
	expect( isBalanced( rendered ) ).toBe( true );
	expect( rendered ).not.toMatch( /<br|<p>\s*<\/p>|onclick/ );

	const page = await visit( content );
	await expect( page.locator( '.entry-content p' ) ).toHaveText( [
		'Before',
		'About Abroad.',
		'Second paragraph.',
		'Between',
		'About Two.',
		'About Alone.',
	] );
	await expectOpen( page, 'Don’t you ship abroad?' );
	await page.locator( '#two' ).getByRole( 'heading', { level: 2 } ).click();
	await title( page, 'Alone' ).click();
	await expectOpen( page, '“Quoted” title', 'Alone' );
	await expect( answer( page, 'Two' ) ).toBeVisible();
} );
