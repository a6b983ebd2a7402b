import {
	accordion,
	blocks,
	closed,
	group,
	heading,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen } from '../support/page';

const hint = ( editor ) => editor.canvas.getByRole( 'note' );
const levels = ( editor ) =>
	editor.canvas
		.locator( '.wp-block-pleat-panel__heading' )
		.evaluateAll( ( all ) => all.map( ( { tagName } ) => tagName ) );

test( 'the heading level is set once, reaches every panel, and is not stored in them', async ( {
	editor,
} ) => {
	const panels = [ closed( 'Shipping' ), closed( 'Returns' ) ];
	await editor.write( accordion( {}, ...panels ) );
	await editor.select( 'pleat/accordion' );

	for ( const [ name, headingLevel, tag ] of [
		[ 'Heading 2', 2, 'H2' ],
		[ 'No heading', 0, 'DIV' ],
	] as const ) {
		await editor.clickBlockToolbarButton( 'Change heading level' );
		await editor.page.getByRole( 'menuitemradio', { name } ).click();
		await expect.poll( () => levels( editor ) ).toEqual( [ tag, tag ] );
		expect( await editor.getEditedPostContent() ).toBe(
			accordion( { headingLevel }, ...panels )
		);
	}
} );

test( 'a skipped level gets a hint that mends it', async ( { editor } ) => {
	await editor.write(
		blocks(
			heading( 'Help' ),
			accordion( { headingLevel: 4 }, closed( 'Shipping' ) )
		)
	);
	await editor.select( 'pleat/panel' );
	await expect( hint( editor ) ).toContainText(
		'These H4 titles follow an H2, which skips a level.'
	);

	await editor.canvas.getByRole( 'button', { name: 'Use H3' } ).click();
	await expect( hint( editor ) ).toHaveCount( 0 );
	expect( await levels( editor ) ).toEqual( [ 'H3' ] );
} );

test( 'folding stores nothing, and choosing a deep paragraph in List View unfolds what it is in', async ( {
	editor,
} ) => {
	await editor.write(
		accordion(
			{},
			closed(
				'Orders & <em>more</em>',
				accordion( { headingLevel: 4 }, closed( 'Delivery' ) )
			)
		)
	);
	const deep = answer( editor.canvas, 'Delivery' );
	await expect( deep ).toBeVisible();
	// The store makes a new list for any change to a block, even one that is taken back.
	const isUnchanged = await editor.page.evaluateHandle( () => {
		const { getBlocks } = window.wp.data.select( 'core/block-editor' );
		const before = getBlocks();
		return () => getBlocks() === before;
	} );

	for ( const nth of [ 1, 0 ] ) {
		await editor.select( 'pleat/panel', nth );
		await editor.clickBlockToolbarButton( 'Fold panel while editing' );
		await expect( deep ).toBeHidden();
	}

	await editor.page
		.getByRole( 'button', { name: 'Document Overview' } )
		.click();
	const list = editor.page.getByRole( 'treegrid' );
	await list.getByRole( 'link', { name: 'Orders & more' } ).focus();
	for ( const name of [ 'Pleat Accordion', 'Delivery', /Paragraph|About/ ] ) {
		await editor.page.keyboard.press( 'ArrowRight' );
		await editor.page.keyboard.press( 'ArrowDown' );
		await expect( list.getByRole( 'link', { name } ).last() ).toBeFocused();
	}
	await editor.page.keyboard.press( 'Enter' );

	await expect( deep ).toBeVisible();
	expect( await isUnchanged.evaluate( ( check ) => check() ) ).toBe( true );
} );

test( '“Open by default” is a switch with a marker', async ( { editor } ) => {
	await editor.write( accordion( {}, closed( 'Shipping' ) ) );
	await editor.select( 'pleat/panel' );
	const marker = editor.canvas.getByText( 'Open by default' );
	await expect( marker ).toHaveCount( 0 );

	await editor.sidebar.getByLabel( 'Open by default' ).check();
	await expect( marker ).toBeVisible();
	expect( await editor.getEditedPostContent() ).toBe(
		accordion( {}, open( 'Shipping' ) )
	);
} );

test( 'an empty title gets a hint until it is written', async ( {
	editor,
} ) => {
	await editor.write(
		accordion( { headingLevel: 2 }, closed( '', paragraph( 'Text.' ) ) )
	);
	await expect( hint( editor ) ).toContainText( 'This panel has no title' );
	await editor.canvas.getByRole( 'textbox', { name: 'Panel title' } ).click();
	await editor.page.keyboard.type( 'A' );
	await expect( hint( editor ) ).toHaveCount( 0 );
} );

test( 'a copied link opens its panel, also among equal titles and after the title changes', async ( {
	editor,
	site,
	page,
} ) => {
	const { id } = await site.publish(
		accordion( {}, closed( 'Größe' ), closed( 'Größe' ) )
	);
	await editor.openPost( id );
	await editor.select( 'pleat/panel', 1 );
	await editor.clickBlockToolbarButton( 'Copy link to panel' );
	await expect( editor.page.getByTestId( 'snackbar' ) ).toContainText(
		'Link copied'
	);
	const link = await editor.page.evaluate( () =>
		navigator.clipboard.readText()
	);

	await page.goto( link );
	await expect( page.locator( '[data-state=open]' ) ).toHaveId(
		'pleat-größe-2'
	);

	await editor.canvas
		.getByRole( 'textbox', { name: 'Panel title' } )
		.last()
		.fill( 'Sizes' );
	await editor.save();
	await page.reload();
	await expectOpen( page, 'Sizes' );
} );

// tests/unit/blocks has the limits themselves.
test( 'the canvas shows the hint for an accordion past a limit', async ( {
	editor,
} ) => {
	await editor.write(
		Array( 11 )
			.fill( 'Level' )
			.reduce(
				( inner, name ) => accordion( {}, closed( name, inner ) ),
				''
			)
	);
	await expect( hint( editor ) ).toHaveText( /nest 10 levels deep at most/ );
} );

test( 'a panel’s title and content look as they do on the site', async ( {
	editor,
	visit,
} ) => {
	const markup = group(
		{},
		accordion(
			{
				className: 'is-style-boxed',
				titleColors: { openText: '#123456', openBackground: '#ffeedd' },
			},
			panel( 'Shipping', {
				openByDefault: true,
				badge: 'New',
				subtitle: 'Soon',
			} )
		)
	);
	const looks = ( root ) =>
		root
			.locator(
				'.wp-block-pleat-panel, .wp-block-pleat-panel :is([class*=__trigger],[class*=__badge],[class*=__subtitle],[class*=__body])'
			)
			.evaluateAll( ( parts ) =>
				parts.map( ( part ) => {
					const { font, color, background, padding, border } =
						getComputedStyle( part );
					return { font, color, background, padding, border };
				} )
			);

	await editor.write( markup );
	await expect( editor.canvas.getByText( 'Soon' ) ).toBeVisible();
	const page = await visit( markup );
	// The theme's type is fluid, so both need the same width.
	await page.setViewportSize( {
		width: await editor.canvas
			.locator( 'html' )
			.evaluate( () => innerWidth ),
		height: 800,
	} );

	const onSite = await looks( page );
	expect( onSite ).toHaveLength( 5 );
	expect( await looks( editor.canvas ) ).toEqual( onSite );
} );
