/**
 * Translators, pop-ups, WordPress's router and markup that comes later.
 */
import type { Page } from '@playwright/test';

import { search } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	queryLoop,
	readMore,
	toggle,
} from '../../examples/markup';
import { expectShown, searchbox, status } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { boxOf, expectOpen, styleOf, title } from '../support/page';
import type { Site } from '../support/site';

test( 'in a dialog, a key that Pleat used does nothing else', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			html( '<dialog>' ),
			accordion( {}, search(), closed( 'Sizes' ), closed( 'Returns' ) ),
			html( '</dialog>' )
		)
	);
	const heard = await page
		.getByRole( 'dialog', { includeHidden: true } )
		.evaluateHandle( ( dialog: HTMLDialogElement ) => {
			const keys: string[] = [];
			dialog.addEventListener( 'keydown', ( { key } ) =>
				keys.push( key )
			);
			dialog.showModal();
			return keys;
		} );
	await title( page, 'Sizes' ).press( 'ArrowDown' );
	await searchbox( page ).fill( 'sizes' );
	await page.keyboard.press( 'Escape' );
	await expectShown( page, 'Sizes', 'Returns' );
	expect( await heard.jsonValue() ).toEqual( [] );

	await page.keyboard.press( 'Escape' );
	await expect( page.getByRole( 'dialog' ) ).toBeHidden();
} );

test( 'dragging across a title selects it, and the panel stays as it was', async ( {
	visit,
} ) => {
	const name = 'A question that is worth copying';
	const page = await visit( accordion( {}, closed( name ) ) );
	const { left, right, top, height } = await boxOf(
		page.getByText( name, { exact: true } )
	);
	await page.mouse.move( left + 1, top + height / 2 );
	await page.mouse.down();
	await page.mouse.move( right - 1, top + height / 2, { steps: 5 } );
	await page.mouse.up();
	expect( await page.evaluate( () => String( getSelection() ) ) ).toBe(
		name
	);
	await expectOpen( page );

	await title( page, name ).click();
	await expectOpen( page, name );
} );

test.describe( 'a Query Loop that pages without reloading', () => {
	async function pagedLoop(
		site: Site,
		perPage: number,
		posts: Record< string, string >,
		template: string
	) {
		const { id } = await site.post< { id: number } >( '/wp/v2/tags', {
			name: crypto.randomUUID(),
		} );
		for ( const [ name, content ] of Object.entries( posts ) ) {
			await site.publish( content, {
				type: 'posts',
				title: name,
				tags: [ id ],
			} );
		}
		return queryLoop(
			{ perPage, taxQuery: { post_tag: [ id ] } },
			{ enhancedPagination: true },
			template,
			block( 'query-pagination', {}, block( 'query-pagination-next' ) )
		);
	}

	async function turnPage( page: Page ) {
		await page.evaluate(
			() => ( document.documentElement.dataset.sameLoad = 'yes' )
		);
		await page.getByRole( 'link', { name: 'Next Page' } ).click();
		await expect( page ).toHaveURL( /page=2/ );
	}

	const sameLoad = ( page: Page ) => page.locator( '[data-same-load]' );

	// It also has to work where the router brings no scripts, by a reload.
	test( 'brings each script and style with the first block that needs it @core', async ( {
		visit,
		site,
	} ) => {
		const template = blocks(
			block( 'post-title' ),
			accordion(
				{ className: 'is-style-boxed' },
				search(),
				toggle(),
				closed( 'Sizes' ),
				closed( 'Care', readMore( {}, paragraph( 'Iron it.' ) ) )
			)
		);
		const page = await visit(
			await pagedLoop( site, 1, { A: '', B: '' }, template ),
			{
				plugin: `add_filter( 'pre_render_block', fn( $html, $block ) => 'pleat/accordion' === $block['blockName'] && 'A' === get_the_title() ? '' : $html, 10, 2 );`,
			}
		);
		await expect( page.locator( 'script[id^=pleat-]' ) ).toHaveCount( 0 );
		await turnPage( page );

		await page.getByRole( 'button', { name: 'Show' } ).click();
		await expectOpen( page, 'Sizes', 'Care' );
		await title( page, 'Read more' ).click();
		await expect( title( page, 'Read less' ) ).toBeVisible();
		await searchbox( page ).fill( 'iron' );
		await expectShown( page, 'Care' );
		expect( await styleOf( title( page, 'Care' ), 'display' ) ).toBe(
			'flex'
		);

		const hasRouter = await site.php(
			"return version_compare( get_bloginfo( 'version' ), '6.9', '>=' );"
		);
		await expect( sameLoad( page ) ).toHaveCount( hasRouter ? 1 : 0 );
	} );

	test( 'is filtered and counted again on its next page', async ( {
		visit,
		site,
	} ) => {
		const posts = {
			'A linen': '',
			'B wool': '',
			'C silk': '',
			'D wool': '',
			'E felt': '',
			'F wool': '',
		};
		const template = panel(
			'',
			{
				metadata: {
					bindings: { title: { source: 'pleat/post-title' } },
				},
			},
			paragraph( 'Text.' )
		);
		const page = await visit(
			accordion(
				{},
				search(),
				await pagedLoop( site, 3, posts, template )
			)
		);
		await searchbox( page ).fill( 'wool' );
		await expect( status( page ) ).toHaveText( '1 result' );

		await turnPage( page );
		await expectShown( page, 'D wool', 'F wool' );
		await expect( status( page ) ).toHaveText( '2 results' );
		await expect( sameLoad( page ) ).toHaveCount( 1 );
		await searchbox( page ).clear();
		await expectShown( page, 'D wool', 'E felt', 'F wool' );
	} );
} );
