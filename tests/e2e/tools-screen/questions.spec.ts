/**
 * Tools > Questions. tests/php/site-search/Questions_Screen_Test.php holds what it lists.
 */
import AxeBuilder from '@axe-core/playwright';

import { search } from '../../examples/find';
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

test( 'a resident asks in the search box and lands on the open answer, while a members’ page stays out', async ( {
	visit,
	site,
} ) => {
	const word = crypto.randomUUID().replace( /[\d-]/g, '' ) + 'ward';
	const question = `When are bins collected in ${ word }?`;
	const { link } = await site.publish(
		accordion( {}, closed( 'Parking' ), closed( question ) )
	);
	const locked = await site.publish(
		accordion( {}, closed( `When do councillors meet in ${ word }?` ) )
	);
	// Only a real request shows that the route reaches a plugin like this one.
	const plugin = `
		add_filter( 'pre_option_pleat_site_search', '__return_true' );
		add_action( 'template_redirect', fn() => defined( 'REST_REQUEST' ) || add_filter( 'the_content', fn( $html ) => ${ locked.id } === get_the_ID() ? '' : $html ) );`;
	const page = await visit( search( { scope: 'site' } ), { plugin } );

	// Each search carries on an index that is not yet built.
	await expect( async () => {
		const reply = await page.request.get(
			`wp-json/pleat/v1/answers?search=${ word }`
		);
		expect( await reply.json() ).toMatchObject( [ { title: question } ] );
	} ).toPass();

	await page.getByRole( 'searchbox' ).fill( `bins colected ${ word }` );
	await page.getByRole( 'searchbox' ).press( 'Enter' );
	const answers = page.getByRole( 'region', { name: 'Answers' } );
	await expect( answers.getByRole( 'button' ).first() ).toHaveText(
		question
	);
	await expect( answers ).not.toContainText( 'councillors' );

	await answers.getByRole( 'link', { name: 'See this answer' } ).click();
	await page.waitForURL( `${ link }#*` );
	await expect( page.getByText( `About ${ question }` ) ).toBeInViewport();
	await expect(
		page.getByRole( 'button', { name: question } )
	).toHaveAttribute( 'aria-expanded', 'true' );
} );
