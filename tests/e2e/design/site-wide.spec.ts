/**
 * The site's title design in the editors. What is stored and printed is checked in tests/php/design.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';

import { accordion, blocks, closed } from '../../examples/markup';
import type { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import { button, parts, showStyles } from './support';

const USE = 'Use for all accordions';
const RESET = 'Reset for all accordions';

const own = {
	titleTypography: { textTransform: 'uppercase' },
	titleColors: { text: 'var:preset|color|vivid-red' },
};
const RED = 'rgb(207, 46, 46)';
const two = blocks(
	accordion( own, closed( 'One' ) ),
	accordion( {}, closed( 'Two' ) )
);

// The setting is every worker's, so each test saves to an option of its own.
function privateSetting() {
	const name = crypto.randomUUID();
	return `
		add_filter( 'pre_option_pleat_title_design', fn() => get_option( '${ name }' ) );
		add_filter( 'pre_update_option_pleat_title_design', fn( $new, $old ) => [ update_option( '${ name }', $new ), $old ][1], 10, 2 );`;
}

const topBar = ( { page }: BlockEditor ) =>
	page.getByRole( 'region', { name: 'Editor top bar' } );

async function saveAll( editor: BlockEditor, ...listed: string[] ) {
	await button( topBar( editor ), 'Save' ).click();
	const list = editor.page.locator( '.entities-saved-states__panel' );
	for ( const name of listed ) {
		await expect( list.getByRole( 'checkbox', { name } ) ).toBeChecked();
	}
	await expect( list.getByRole( 'checkbox' ) ).toHaveCount( listed.length );
	await button( list, 'Save' ).click();
	await editor.page.waitForFunction( () => {
		const core = window.wp.data.select( 'core' );
		return (
			! core.__experimentalGetDirtyEntityRecords().length &&
			! core.__experimentalGetEntitiesBeingSaved().length
		);
	} );
}

test( `in a classic theme, “${ USE }” previews at once, and goes with the editor’s Undo and Save @core`, async ( {
	editor,
	site,
	page,
} ) => {
	const plugin = CLASSIC_THEME + privateSetting();
	await site.addPlugin( editor.page.context(), plugin );
	await site.addPlugin( page.context(), plugin );
	const { link } = await site.publish( accordion( {}, closed( 'Far' ) ) );
	const expectOnSite = async ( transform: string ) => {
		await page.goto( link );
		await expect( parts( page, 'title' ) ).toHaveCSS(
			'text-transform',
			transform
		);
	};

	await editor.openPost( ( await site.publish( two ) ).id );
	const other = parts( editor.canvas, 'title' ).last();
	await showStyles( editor );
	await button( editor.sidebar, USE ).click();
	await expect( other ).toHaveCSS( 'text-transform', 'uppercase' );
	await expect( other ).toHaveCSS( 'color', RED );
	expect( await editor.attributes( 'pleat/accordion' ) ).not.toHaveProperty(
		'titleColors'
	);
	await expectOnSite( 'none' );

	await button( topBar( editor ), 'Undo' ).click();
	await expect( other ).toHaveCSS( 'text-transform', 'none' );
	expect( await editor.attributes( 'pleat/accordion' ) ).toMatchObject( own );
	await expect( button( topBar( editor ), 'Undo' ) ).toBeDisabled();

	await button( topBar( editor ), 'Redo' ).click();
	await saveAll( editor, 'Accordion title styles', 'Test' );
	await expectOnSite( 'uppercase' );
	await expect( title( page, 'Far' ) ).toHaveCSS( 'color', RED );

	await showStyles( editor );
	await button( editor.sidebar, RESET ).click();
	await expect( other ).toHaveCSS( 'text-transform', 'none' );
	await expect( button( editor.sidebar, RESET ) ).toBeFocused();
	await saveAll( editor, 'Accordion title styles' );
	await expectOnSite( 'none' );
} );

test( 'in the Site Editor, the design joins what 1.1 stored, leaves Global Styles alone and survives a style variation', async ( {
	editor,
	site,
} ) => {
	const stored = readFileSync(
		path.join( __dirname, '../../fixtures/global-styles-1.1.json' ),
		'utf8'
	);
	// Global Styles are every worker's too.
	const copy = await site.php< number >(
		`return wp_insert_post( array( 'post_type' => 'wp_global_styles', 'post_status' => 'publish', 'post_content' => wp_slash( $input ) ) );`,
		stored
	);
	await site.addPlugin(
		editor.page.context(),
		`${ privateSetting() } add_filter( 'posts_pre_query', fn( $posts, $query ) => 'wp_global_styles' === $query->get( 'post_type' ) ? array( get_post( ${ copy } ) ) : $posts, 10, 2 );`
	);
	const { id } = await site.publish( two );
	await editor.goTo( `wp-admin/site-editor.php?p=/page/${ id }&canvas=edit` );
	await editor.page.evaluate( () => {
		const { set } = window.wp.data.dispatch( 'core/preferences' );
		for ( const guide of [ '', 'Page', 'Styles' ] ) {
			set( 'core/edit-site', `welcomeGuide${ guide }`, false );
		}
	} );
	const other = parts( editor.canvas, 'title' ).last();
	const expectBoth = async () => {
		await expect( other ).toHaveCSS( 'font-style', 'italic' );
		await expect( other ).toHaveCSS( 'text-transform', 'uppercase' );
	};
	await expect( other ).toHaveCSS( 'font-style', 'italic' );

	await editor.openDocumentSettingsSidebar();
	await editor.selectBlocks(
		editor.canvas.locator( '.wp-block-pleat-accordion' ).first()
	);
	await editor.sidebar.getByRole( 'tab', { name: 'Styles' } ).click();
	await button( editor.sidebar, USE ).click();
	await expectBoth();
	await saveAll( editor, 'Accordion title styles', 'Test' );
	expect(
		await site.php( `return get_post( ${ copy } )->post_content;` )
	).toBe( stored );

	// Styles are offered while the template shows.
	await editor.page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/editor' )
			.setRenderingMode( 'template-locked' )
	);
	await button( topBar( editor ), 'Styles' ).click();
	await editor.page.getByRole( 'button', { name: 'Browse styles' } ).click();
	await button( editor.page, 'Noon' ).first().click();
	// The variation has replaced the settings that 1.1 stored.
	await editor.page.waitForFunction(
		( record ) =>
			! window.wp.data
				.select( 'core' )
				.getEditedEntityRecord( 'root', 'globalStyles', record )
				.settings.custom,
		copy
	);
	await expectBoth();
} );

test( 'someone who may not change the site’s settings sees its design, but is not offered to change it', async ( {
	editor,
	site,
} ) => {
	await site.addPlugin(
		editor.page.context(),
		`add_filter( 'user_has_cap', fn( $caps ) => array( 'manage_options' => false ) + $caps );
		add_filter( 'pre_option_pleat_title_design', fn() => array( 'titleTypography' => array( 'fontStyle' => 'italic' ) ) );`
	);
	await editor.openPost( ( await site.publish( two ) ).id );
	await showStyles( editor );

	await expect( parts( editor.canvas, 'title' ).last() ).toHaveCSS(
		'font-style',
		'italic'
	);
	await expect(
		button( editor.sidebar, 'Title typography options' )
	).toBeVisible();
	await editor.page.waitForFunction(
		() =>
			window.wp.data
				.select( 'core' )
				.canUser( 'update', { kind: 'root', name: 'site' } ) === false
	);
	await expect( button( editor.sidebar, USE ) ).toHaveCount( 0 );
} );
