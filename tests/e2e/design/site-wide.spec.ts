import { accordion, blocks, closed } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { title } from '../support/page';
import { button, parts, showStyles } from './support';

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
