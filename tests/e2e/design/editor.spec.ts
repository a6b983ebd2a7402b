import {
	accordion,
	blocks,
	closed,
	columns,
	panel,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { styleOf, title } from '../support/page';
import { addImage, gapBetween, parts } from './support';

const button = ( root, name ) =>
	root.getByRole( 'button', { name, exact: true } );

async function showStyles( editor ) {
	await editor.select( 'pleat/accordion' );
	await editor.sidebar.getByRole( 'tab', { name: 'Styles' } ).click();
}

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
	for ( const label of [
		'Font',
		'Appearance',
		'Line height',
		'Letter spacing',
		'Letter case',
	] ) {
		await editor.showSetting( 'Title typography', label );
	}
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

test( '“Use for all accordions” moves a block’s title design to Global Styles, and can be undone @core', async ( {
	editor,
	site,
} ) => {
	// Global Styles are every worker's, so this editor saves to a copy of its own.
	const copy = await site.php< number >(
		`return wp_insert_post( array( 'post_type' => 'wp_global_styles', 'post_status' => 'publish', 'post_content' => '{"version":3,"isGlobalStylesUserThemeJSON":true,"settings":{"custom":{"other":"kept"}}}' ) );`
	);
	const plugin = `add_filter( 'posts_pre_query', fn( $posts, $query ) => 'wp_global_styles' === $query->get( 'post_type' ) ? array( get_post( ${ copy } ) ) : $posts, 10, 2 );`;
	const saved = () =>
		site.php(
			`return json_decode( get_post( ${ copy } )->post_content, true )['settings']['custom'];`
		);
	await site.addPlugin( editor.page.context(), plugin );
	editor.discard();

	const own = {
		titleTypography: { fontStyle: 'italic' },
		titleColors: { text: 'var:preset|color|accent-3' },
	};
	await editor.write(
		blocks(
			accordion( own, closed( 'One' ) ),
			accordion( {}, closed( 'Two' ) )
		)
	);
	editor.discard();
	const other = parts( editor.canvas, 'title' ).last();
	const useForAll = async () => {
		await button( editor.sidebar, 'Use for all accordions' ).click();
		await expect(
			button( editor.sidebar, 'Reset for all accordions' )
		).toBeEnabled();
	};

	await showStyles( editor );
	await useForAll();
	await expect( other ).toHaveCSS( 'font-style', 'italic' );
	await expect( other ).toHaveCSS( 'color', 'rgb(80, 58, 168)' );
	expect( await editor.attributes( 'pleat/accordion' ) ).not.toHaveProperty(
		'titleColors'
	);
	expect( await saved() ).toEqual( {
		other: 'kept',
		pleat: {
			...own,
			titleColors: { text: 'var(--wp--preset--color--accent-3)' },
		},
	} );

	const { link } = await site.publish(
		accordion( {}, closed( 'Elsewhere' ) )
	);
	const page = await editor.page.context().newPage();
	await page.goto( link );
	await expect( title( page, 'Elsewhere' ) ).toHaveCSS(
		'color',
		'rgb(80, 58, 168)'
	);
	await page.close();

	await button(
		editor.page.locator( '.components-snackbar' ),
		'Undo'
	).click();
	await expect( other ).toHaveCSS( 'font-style', 'normal' );
	expect( await editor.attributes( 'pleat/accordion' ) ).toMatchObject( own );

	await useForAll();
	await button( editor.sidebar, 'Reset for all accordions' ).click();
	await expect.poll( saved ).toEqual( { other: 'kept' } );
	await expect( other ).toHaveCSS( 'font-style', 'normal' );
	expect(
		await editor.page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).hasNonPostEntityChanges()
		)
	).toBe( false );
} );

test( 'an Editor, who may not change Global Styles, is not offered it', async ( {
	editor,
	site,
} ) => {
	await site.addPlugin(
		editor.page.context(),
		`add_filter( 'user_has_cap', fn( $caps ) => array( 'edit_theme_options' => false ) + $caps );`
	);
	editor.discard();
	await editor.write(
		accordion(
			{ titleTypography: { fontStyle: 'italic' } },
			closed( 'One' )
		)
	);
	editor.discard();
	await showStyles( editor );

	await expect(
		button( editor.sidebar, 'Title typography options' )
	).toBeVisible();
	await editor.page.waitForFunction( () => {
		const core = window.wp.data.select( 'core' );
		const id = core.__experimentalGetCurrentGlobalStylesId();
		return (
			id &&
			core.canUser( 'update', {
				kind: 'root',
				name: 'globalStyles',
				id,
			} ) === false
		);
	} );
	await expect(
		button( editor.sidebar, 'Use for all accordions' )
	).toHaveCount( 0 );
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
