/**
 * Tools > Questions. tests/php/site-search/Questions_Screen_Test.php holds what it lists.
 */
import AxeBuilder from '@axe-core/playwright';

import { accordion, block, closed } from '../../examples/markup';
import { expect, test } from './tool';

test( 'an editor waits for the index, finds a question and opens it in the editor @core', async ( {
	tool: { page },
	site,
} ) => {
	const word = crypto.randomUUID();
	const set = await site.publish( closed( 'Shared' ), { type: 'blocks' } );
	const before = Array.from( { length: 20 }, () => closed( 'Before' ) );
	await site.publish(
		accordion(
			{},
			block( 'block', { ref: set.id } ),
			...before,
			closed( word ),
			...before
		)
	);

	// The first load of the screen finds the index unfinished, as on a large site.
	await site.addPlugin(
		page.context(),
		`add_action( 'load-tools_page_pleat-questions', function () {
			if ( add_option( '${ word }', 1 ) ) {
				add_filter( 'alloptions', fn( $options ) => array( 'pleat_index' => '0' ) + $options );
			}
		}, 0 );`
	);
	let resolve;
	const isChecked = new Promise( ( done ) => ( resolve = done ) );
	await page.route( /action=pleat_build_index/, async ( route ) => {
		await isChecked;
		await route.continue();
	} );
	await page.goto( `wp-admin/tools.php?page=pleat-questions&s=${ word }` );
	await expect(
		page.getByRole( 'progressbar', { name: 'Building the index' } )
	).toBeVisible();
	const { violations } = await new AxeBuilder( { page } )
		.include( '.pleat-questions' )
		.analyze();
	expect( violations ).toEqual( [] );
	resolve();

	await expect( page.getByText( 'Export as CSV' ) ).toBeVisible();
	await page.getByRole( 'link', { name: word, exact: true } ).click();
	const selected = page
		.frameLocator( '[name=editor-canvas]' )
		.locator( '[data-type="pleat/panel"].is-selected' );
	await expect( selected ).toContainText( word );
	await expect( selected ).toBeInViewport();
} );
