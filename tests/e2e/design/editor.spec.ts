import { accordion, closed, columns, panel } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { styleOf } from '../support/page';
import { addImage, button, gapBetween, parts, showStyles } from './support';

test( 'title type is picked from the theme’s presets, and looks as on the site @core', async ( {
	editor,
	visit,
} ) => {
	await editor.write( accordion( {}, closed( 'One' ) ) );
	await showStyles( editor );
	const controls = editor.sidebar.locator( '.components-tools-panel', {
		hasText: 'Title typography',
	} );

	await controls
		.getByRole( 'radio', { name: 'Extra Large', exact: true } )
		.click();
	await button( controls, 'Title typography options' ).click();
	for ( const label of [
		'Font',
		'Appearance',
		'Line height',
		'Letter spacing',
		'Letter case',
	] ) {
		await editor.page
			.getByRole( 'menuitemcheckbox', {
				name: `Show ${ label }`,
				exact: true,
			} )
			.click();
	}
	await editor.page.keyboard.press( 'Escape' );
	await controls
		.getByRole( 'combobox', { name: 'Font', exact: true } )
		.click();
	await editor.page.getByRole( 'option', { name: 'Fira Code' } ).click();
	await controls.getByRole( 'combobox', { name: 'Appearance' } ).click();
	await editor.page
		.getByRole( 'option', { name: 'Light Italic', exact: true } )
		.click();
	await controls
		.getByRole( 'spinbutton', { name: 'Line height' } )
		.fill( '2' );
	await controls
		.getByRole( 'spinbutton', { name: 'Letter spacing' } )
		.fill( '3' );
	await button( controls, 'Uppercase' ).click();

	expect(
		( await editor.attributes( 'pleat/accordion' ) ).titleTypography
	).toEqual( {
		fontSize: 'var:preset|font-size|x-large',
		fontFamily: 'var:preset|font-family|fira-code',
		fontWeight: '300',
		fontStyle: 'italic',
		lineHeight: '2',
		letterSpacing: '3px',
		textTransform: 'uppercase',
	} );

	const preview = parts( editor.canvas, 'title' );
	const page = await visit( await editor.getEditedPostContent() );
	// Sizes are fluid, so the windows must be as wide.
	await page.setViewportSize( {
		width: await preview.evaluate( () => innerWidth ),
		height: 800,
	} );
	for ( const property of [ 'font', 'letter-spacing', 'text-transform' ] ) {
		expect( await styleOf( preview, property ) ).toBe(
			await styleOf( parts( page, 'title' ), property )
		);
	}

	await button( controls, 'Title typography options' ).click();
	await editor.page.getByRole( 'menuitem', { name: 'Reset all' } ).click();
	await editor.page.keyboard.press( 'Escape' );
	expect( await editor.attributes( 'pleat/accordion' ) ).not.toHaveProperty(
		'titleTypography'
	);
} );

test( 'an icon is found by search and picked by keyboard', async ( {
	editor,
} ) => {
	await editor.write( accordion( {}, closed( 'One' ) ) );
	await editor.select( 'pleat/panel' );
	await editor.showSetting( 'Settings', 'Icon' );
	await button( editor.sidebar, 'Choose icon' ).click();

	const field = editor.page.getByRole( 'searchbox', {
		name: 'Search icons',
	} );
	await field.fill( 'no such thing' );
	await expect( editor.page.getByText( 'No icons found.' ) ).toBeVisible();
	await field.fill( 'arrow left' );
	const options = editor.page
		.getByRole( 'listbox', { name: 'Icons' } )
		.getByRole( 'option' );
	await options.first().focus();
	await editor.page.keyboard.press( 'ArrowRight' );
	await expect( options.nth( 1 ) ).toBeFocused();
	await editor.page.keyboard.press( 'Enter' );

	expect( ( await editor.attributes( 'pleat/panel' ) ).iconName ).toBe(
		'core/arrow-left'
	);
	await expect( button( editor.sidebar, 'Arrow Left' ) ).toBeFocused();
	await expect(
		parts( editor.canvas, 'icon' ).locator( 'svg' )
	).toBeVisible();
	await button( editor.sidebar, 'Remove icon' ).click();
	await expect( parts( editor.canvas, 'icon' ) ).toHaveCount( 0 );
} );

test( 'the icon has a control only where WordPress has a registry, and is kept either way @core', async ( {
	editor,
	site,
} ) => {
	const hasRegistry = await site.php(
		'return class_exists( "WP_Icons_Registry" );'
	);
	await editor.write(
		accordion( {}, panel( 'One', { iconName: 'core/cart', badge: 'New' } ) )
	);
	await editor.select( 'pleat/panel' );
	await editor.sidebar
		.getByRole( 'textbox', { name: 'Badge' } )
		.fill( 'Old' );

	await expect( button( editor.sidebar, 'Remove icon' ) ).toHaveCount(
		hasRegistry ? 1 : 0
	);
	expect( await editor.getEditedPostContent() ).toContain(
		'"iconName":"core/cart"'
	);
} );

test( 'a link is picked with WordPress’s picker @core', async ( {
	editor,
	site,
} ) => {
	const name = `Prices ${ Date.now() }`;
	const { link } = await site.publish( '', { title: name } );
	await editor.write( accordion( {}, closed( 'One' ) ) );
	await editor.select( 'pleat/panel' );
	await editor.showSetting( 'Settings', 'Link beside the title' );
	await button( editor.sidebar, 'Choose link' ).click();
	await editor.page
		.locator( '.block-editor-link-control' )
		.getByRole( 'combobox' )
		.fill( name );
	await editor.page.getByRole( 'option', { name } ).click();

	expect( ( await editor.attributes( 'pleat/panel' ) ).linkUrl ).toBe( link );
	await expect( parts( editor.canvas, 'link' ) ).toHaveText( 'Learn more' );
	await editor.sidebar
		.getByRole( 'textbox', { name: 'Link text' } )
		.fill( 'See prices' );
	await parts( editor.canvas, 'link' ).click();
	await expect( parts( editor.canvas, 'link' ) ).toHaveText( 'See prices' );
} );

test( 'an own icon is picked from the media library and shows on every panel', async ( {
	editor,
	site,
} ) => {
	const id = await addImage( site, 'tick' );
	await editor.write( accordion( {}, closed( 'One' ) ) );
	await editor.select( 'pleat/accordion' );
	await editor.sidebar.getByRole( 'tab', { name: 'Settings' } ).click();
	await editor.showSetting( 'Appearance', 'Your own icons' );
	await button( editor.sidebar, 'Icon while closed' ).click();
	await editor.page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await editor.page.locator( `.attachment[data-id="${ id }"]` ).click();
	await button( editor.page.getByRole( 'dialog' ), 'Select' ).click();

	await expect
		.poll( () =>
			styleOf(
				parts( editor.canvas, 'trigger' ),
				'background-image',
				'::after'
			)
		)
		.toContain( 'tick.png' );
	await button( editor.sidebar, 'Remove the closed icon' ).click();
	expect( await editor.attributes( 'pleat/accordion' ) ).not.toHaveProperty(
		'closedIconId'
	);
} );

test( 'the canvas spaces panels in Columns as the site does, and for Mobile in its preview', async ( {
	editor,
} ) => {
	const style = {
		spacing: { blockGap: '30px' },
		'@mobile': { spacing: { blockGap: '4px' } },
	};
	await editor.write(
		accordion(
			{ style, numbered: true },
			columns( [ closed( 'A' ), closed( 'B' ) ], [ closed( 'C' ) ] )
		)
	);
	const panels = editor.canvas.locator( '.wp-block-pleat-panel' );
	const gap = () => gapBetween( panels.nth( 0 ), panels.nth( 1 ) );
	const preview = ( device ) =>
		editor.page.evaluate(
			( type ) =>
				window.wp.data.dispatch( 'core/editor' ).setDeviceType( type ),
			device
		);

	await expect( parts( editor.canvas, 'number' ) ).toHaveCount( 3 );
	await expect.poll( gap ).toBe( 30 );
	await preview( 'Mobile' );
	await expect.poll( gap ).toBe( 4 );
	await preview( 'Desktop' );
} );
