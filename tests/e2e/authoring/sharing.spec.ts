import {
	accordion,
	block,
	blocks,
	closed,
	paragraph,
} from '../../examples/markup';
import { blank, named, panels, sketch } from '../../unit/authoring/posts';
import type { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import {
	choose,
	expectPost,
	expectUndo,
	paste,
	selectSeveral,
	start,
	titles,
	useTool,
} from './steps';

// Other tests' patterns are on the same site.
const uniqueName = () => `Shipping ${ crypto.randomUUID().slice( 0, 8 ) }`;

const publishShared = ( site, content: string, title = uniqueName() ) =>
	site.publish( content, { type: 'blocks', title } );

const storedPattern = ( site, id: number ) =>
	site.admin.rest( {
		path: `/wp/v2/blocks/${ id }`,
		params: { context: 'edit' },
	} );

const markers = ( editor: BlockEditor ) =>
	editor.canvas.getByText( 'Shared', { exact: true } );

/** Each panel's lines and corners, and its distance from the one before. */
const looks = ( editor: BlockEditor ) =>
	editor.canvas.locator( '.wp-block-pleat-panel' ).evaluateAll( ( all ) =>
		all.map( ( panel, index ) => {
			const { borderWidth, borderRadius } = getComputedStyle( panel );
			const { top, left, width } = panel.getBoundingClientRect();
			const gap =
				top -
				( all[ index - 1 ]?.getBoundingClientRect().bottom ?? top );
			return [
				borderWidth,
				borderRadius,
				...[ gap, left, width ].map( Math.round ),
			];
		} )
	);

const clickSave = ( { page }: BlockEditor, region: string ) =>
	page
		.getByRole( 'region', { name: region } )
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();

async function detach( editor: BlockEditor ) {
	await editor.select( 'core/block' );
	await choose( editor, 'Options', /^(Detach|Disconnect)/ );
	const confirm = editor.page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: /^(Detach|Disconnect)/ } );
	await expect( async () => {
		if ( await confirm.isVisible() ) {
			await confirm.click();
		}
		await expect( markers( editor ) ).toHaveCount( 0, { timeout: 500 } );
	} ).toPass();
}

test(
	'shared panels keep their links and their look, and Detach gives them back',
	{ tag: '@core' },
	async ( { editor, visit } ) => {
		const { page } = editor;
		const settings = {
			className: 'is-style-boxed',
			headingLevel: 4,
			numbered: true,
		};
		await start(
			editor,
			accordion( settings, ...panels( 'Fees', 'Tax', 'Fees', 'Help' ) )
		);
		await selectSeveral( editor, 'pleat/panel', 1, 2 );
		await expect(
			editor.canvas.getByRole( 'button', { name: 'Add panel' } )
		).toBeVisible();
		const before = await looks( editor );

		await useTool( editor, 'Share these questions' );
		await page
			.getByRole( 'textbox', { name: 'Name' } )
			.fill( uniqueName() );
		await page.keyboard.press( 'Enter' );
		await expect( markers( editor ) ).toHaveCount( 2 );
		await expectPost(
			editor,
			`accordion[ ${ named( 'Fees' ) } | block | ${ named( 'Help' ) } ]`
		);
		expect( await looks( editor ) ).toEqual( before );
		await expect( editor.canvas.locator( 'h4' ) ).toHaveCount( 4 );

		const content = await editor.getEditedPostContent();
		const site = await visit( content, { suffix: '#pleat-fees-2' } );
		await expect(
			site.getByRole( 'button', { name: '3 Fees' } )
		).toHaveAttribute( 'aria-expanded', 'true' );

		await expectUndo(
			editor,
			accordion( {}, ...panels( 'Fees', 'Tax', 'Fees', 'Help' ) )
		);
		await page.getByRole( 'button', { name: 'Redo', exact: true } ).click();
		await expect( markers( editor ) ).toHaveCount( 2 );

		await detach( editor );
		await expectPost(
			editor,
			`accordion[ ${ named( 'Fees', 'Tax', 'Fees', 'Help' ) } ]`
		);
	}
);

test(
	'shared questions are added to an empty accordion, and written by “Edit original”',
	{ tag: '@core' },
	async ( { editor, site } ) => {
		const { page } = editor;
		const name = uniqueName();
		const { id } = await publishShared(
			site,
			closed( 'One', paragraph( '1.' ) ),
			name
		);
		await start( editor, accordion( {}, blank ) );
		editor.discard();
		await titles( editor ).click();
		await editor.canvas
			.getByRole( 'button', { name: 'Add shared questions' } )
			.click();
		await page
			.getByRole( 'searchbox', { name: 'Search by name' } )
			.fill( name );
		await page.getByRole( 'button', { name } ).click();
		await expect( markers( editor ) ).toHaveCount( 1 );

		await editor.showBlockToolbar();
		await editor.clickBlockToolbarButton( 'Edit original' );
		await editor.canvas
			.getByRole( 'button', { name: 'Add panel' } )
			.click();
		await expect( titles( editor ).last() ).toBeFocused();
		await page.keyboard.type( 'Two\n2.\n\n' );
		await expect( titles( editor ) ).toHaveCount( 3 );
		await paste( editor, { text: 'Q: Three?\nA: 3.\n\nQ: Four?\nA: 4.' } );
		await clickSave( editor, 'Editor top bar' );
		await clickSave( editor, 'Editor publish' );
		await expect
			.poll( async () =>
				sketch( ( await storedPattern( site, id ) ).content.raw )
			)
			.toBe( 'One → 1. | Two → 2. | Three? → 3. | Four? → 4.' );

		// After “Back”, WordPress sends the wrong post's nonce to release its lock.
		await page.evaluate( () => ( navigator.sendBeacon = () => true ) );
		await page.getByRole( 'button', { name: 'Back', exact: true } ).click();
		await expect( markers( editor ) ).toHaveCount( 4 );
		await editor.insertBlock( {
			name: 'core/paragraph',
			attributes: { content: 'After' },
		} );
		await expectPost( editor, 'accordion[ block ] | After' );
	}
);

test(
	'the inserter puts shared questions outside an accordion, where Detach gives them one',
	{ tag: '@core' },
	async ( { editor, site } ) => {
		const { page } = editor;
		const name = uniqueName();
		await publishShared( site, blocks( ...panels( 'A', 'B' ) ), name );
		// The editor lists the patterns once.
		editor.discard();
		await start( editor, paragraph( 'Intro' ) );

		await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
		await page.getByRole( 'searchbox', { name: 'Search' } ).fill( name );
		await page.getByRole( 'option', { name } ).click();
		await expectPost( editor, 'Intro | block' );
		await page
			.getByRole( 'button', { name: 'Close Block Inserter' } )
			.click();
		await expect( markers( editor ) ).toHaveCount( 2 );
		const before = await looks( editor );

		await detach( editor );
		await expectPost(
			editor,
			`Intro | accordion[ ${ named( 'A', 'B' ) } ]`
		);
		expect( await looks( editor ) ).toEqual( before );
		await expectUndo(
			editor,
			blocks( paragraph( 'Intro' ), block( 'block' ) )
		);
	}
);

test(
	'a pattern’s sidebar has its shortcode and “Show on”, in both editors',
	{ tag: '@core' },
	async ( { editor, site } ) => {
		const { page, sidebar } = editor;
		const name = uniqueName();
		const { id } = await publishShared( site, blank );
		const target = await site.publish( '', {
			title: `${ name } & more`,
			status: 'draft',
			slug: '',
		} );
		const term = await site.post( '/wp/v2/tags', { name } );
		const save = async ( rule: object ) => {
			await clickSave( editor, 'Editor top bar' );
			await expect
				.poll(
					async () =>
						( await storedPattern( site, id ) ).meta.pleat_show_on
				)
				.toEqual( { postTypes: [], ...rule } );
		};
		const showSidebar = () =>
			page.evaluate( () =>
				window.wp.data
					.dispatch( 'core/interface' )
					.enableComplementaryArea( 'core', 'edit-post/document' )
			);

		await editor.openPost( id );
		await expect( titles( editor ) ).toBeFocused();
		await page.keyboard.type( 'When?' );
		await showSidebar();
		await sidebar.getByRole( 'button', { name: 'Copy' } ).click();
		const shortcode = await page.evaluate( () =>
			navigator.clipboard.readText()
		);
		await sidebar.getByLabel( 'Single posts and pages' ).fill( name );
		await sidebar
			.getByRole( 'button', { name: `${ name } & more Page · Draft` } )
			.click();
		await save( { terms: [], posts: [ target.id ] } );
		expect( await site.render( shortcode ) ).toContain( 'When?' );

		await editor.goTo(
			`wp-admin/site-editor.php?p=/wp_block/${ id }&canvas=edit`
		);
		await expect(
			editor.canvas.getByRole( 'button', { name: 'Add panel' } )
		).toBeVisible();
		await showSidebar();
		await sidebar
			.getByRole( 'button', { name: `Remove ${ name } & more` } )
			.click();
		await sidebar
			.getByLabel( 'Categories, tags and other terms' )
			.fill( name );
		await sidebar.getByRole( 'button', { name: `${ name } Tags` } ).click();
		await save( { terms: [ term.id ], posts: [] } );
	}
);
