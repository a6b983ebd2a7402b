import {
	accordion,
	block,
	blocks,
	closed,
	overridable,
	panel,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectOpen, title } from '../support/page';

const patternsOf = async ( site ) =>
	(
		await site.admin.rest( { path: '/wp/v2/block-patterns/patterns' } )
	).filter( ( { name } ) => name.startsWith( 'pleat/' ) );

test( 'every pattern is valid in the editor', async ( { editor, site } ) => {
	const patterns = await patternsOf( site );
	expect( patterns.map( ( { name } ) => name ) ).toEqual(
		expect.arrayContaining( [
			'pleat/faq',
			'pleat/product-details',
			'pleat/course-outline',
			'pleat/faq-from-posts',
		] )
	);

	await editor.write(
		blocks( ...patterns.map( ( { content } ) => content ) )
	);
	expect( await editor.invalidBlocks() ).toEqual( [] );
} );

test( 'the inserter previews the Accordion', async ( { editor } ) => {
	await editor.write();
	await editor.page.getByRole( 'button', { name: 'Block Inserter' } ).click();
	await editor.page.getByRole( 'option', { name: 'FAQ' } ).hover();
	await expect(
		editor.page
			.frameLocator( '.block-editor-inserter__preview iframe' )
			.getByText( 'Do you ship abroad?' )
	).toBeVisible();
} );

test( 'panels from posts show the posts’ titles at the accordion’s level', async ( {
	editor,
	site,
} ) => {
	const post = await site.publish( 'Yes.', {
		type: 'posts',
		title: '0 fees & charges?',
	} );
	const { content } = ( await patternsOf( site ) ).find(
		( { name } ) => name === 'pleat/faq-from-posts'
	);
	// The editor may have listed the posts before this one was published.
	await editor.write();
	await editor.page.evaluate( () =>
		window.wp.data
			.dispatch( 'core' )
			.invalidateResolutionForStoreSelector( 'getEntityRecords' )
	);
	await editor.write(
		content.replace(
			'<!-- wp:pleat/accordion -->',
			'<!-- wp:pleat/accordion {"headingLevel":4} -->'
		)
	);
	await expect(
		editor.canvas.locator( 'h4:visible', { hasText: '0 fees & charges?' } )
	).toHaveCount( 1 );
	await site.admin.rest( {
		method: 'DELETE',
		path: `/wp/v2/posts/${ post.id }`,
	} );
} );

test( 'the editor says when a loop leaves posts out, and can show them all', async ( {
	editor,
	site,
} ) => {
	// Other tests' posts do not have this word.
	const word = crypto.randomUUID();
	const posts = [];
	for ( const name of [ 'One', 'Two', 'Three' ] ) {
		posts.push(
			await site.publish( word, { type: 'posts', title: name } )
		);
	}
	const { content } = ( await patternsOf( site ) ).find(
		( { name } ) => name === 'pleat/faq-from-posts'
	);
	await editor.write(
		content.replace( '"perPage":100', `"perPage":2,"search":"${ word }"` )
	);

	const hint = editor.canvas.getByRole( 'note' );
	await expect( hint ).toContainText( 'Visitors see only 2 of 3 posts.' );
	const recount = editor.page.waitForResponse( /loop-count/ );
	await hint.getByRole( 'button', { name: 'Show all posts' } ).click();
	await recount;
	await expect( editor.canvas.locator( 'h3:visible' ) ).toHaveCount( 3 );
	await expect( hint ).toHaveCount( 0 );

	for ( const { id } of posts ) {
		await site.admin.rest( {
			method: 'DELETE',
			path: `/wp/v2/posts/${ id }`,
		} );
	}
} );

test( 'in a synced pattern, a title and a paragraph are overridden in place', async ( {
	editor,
	site,
	visit,
} ) => {
	const { id } = await site.publish(
		accordion(
			{},
			panel(
				'Question',
				overridable( 'First' ),
				block( 'paragraph', overridable( 'Text' ), '<p>Answer</p>' )
			)
		),
		{ type: 'blocks' }
	);
	await editor.write( block( 'block', { ref: id } ) );
	await editor.select( 'core/block' );

	for ( const text of [ 'Question', 'Answer' ] ) {
		await editor.canvas.getByText( text, { exact: true } ).click();
		await editor.page.keyboard.press( 'End' );
		await editor.page.keyboard.type( ' two' );
	}

	const page = await visit( await editor.getEditedPostContent() );
	await title( page, 'Question two' ).click();
	await expectOpen( page, 'Question two' );
	await expect( page.getByText( 'Answer two' ) ).toBeVisible();
} );

test( 'under content-only editing the title and text can be edited, and the design cannot', async ( {
	editor,
} ) => {
	await editor.write(
		block(
			'group',
			{ templateLock: 'contentOnly' },
			`<div class="wp-block-group">${ accordion( {}, closed( 'Shipping' ) ) }</div>`
		)
	);
	await editor.select( 'core/group' );
	await editor.canvas.getByRole( 'textbox', { name: 'Panel title' } ).click();
	await editor.page.keyboard.press( 'End' );
	await editor.page.keyboard.type( ' costs\nNow: ' );

	expect( await editor.getEditedPostContent() ).toMatch(
		/<h3>Shipping costs<\/h3>.*<p>Now: About Shipping\.<\/p>/s
	);
	await editor.select( 'pleat/accordion' );
	await expect( editor.page.getByLabel( 'One panel at a time' ) ).toHaveCount(
		0
	);
} );
