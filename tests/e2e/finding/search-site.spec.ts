/**
 * A Search of the whole site. The route has its tests in tests/php, and a stand-in here.
 */
import type { Page, Route } from '@playwright/test';

import { about, radioGroup, search } from '../../examples/find';
import { accordion, closed } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectShown, searchbox, status } from './support';

// With no index, since other tests share the site.
const plugin = `
	add_filter( 'pre_option_pleat_site_search', '__return_true' );
	add_action( 'init', fn() => remove_action( 'wp_loaded', 'Pleat\\resume_index' ) );`;

const links = ( page: Page ) =>
	page
		.getByRole( 'navigation', { name: 'On other pages' } )
		.getByRole( 'listitem' );

const spoken = ( page: Page ) => page.locator( '[class*=other-pages-speaker]' );

const reply = ( ...titles: string[] ) => ( {
	json: titles.map( ( title ) => ( {
		title,
		url: 'https://example.com/roads/#anchor',
		page: 'Roads',
	} ) ),
} );

/** Returns a function that types, and gives the request that follows. */
async function holdRequests( page: Page ) {
	let onRequest: ( route: Route ) => void;
	await page.route( /pleat\/v1\/answers/, ( route ) => onRequest( route ) );
	return async ( query: string ) => {
		const asked = new Promise< Route >( ( done ) => ( onRequest = done ) );
		await searchbox( page ).fill( query );
		const route = await asked;
		expect(
			new URL( route.request().url() ).searchParams.get( 'search' )
		).toBe( query );
		return route;
	};
}

test( 'links to other pages follow the page’s own results, which need no reply', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			radioGroup(),
			search( { scope: 'site', emptyText: 'We have no answer.' } ),
			about( 'Bins', 'Waste' ),
			closed( 'Parking' )
		),
		{ plugin }
	);
	const ask = await holdRequests( page );
	const message = page.getByText( 'We have no answer.' );

	await test.step( 'a late reply to an earlier query is dropped', async () => {
		const earlier = await ask( 'bins' );
		const later = await ask( 'parking' );
		await expectShown( page, 'Parking' );
		await later.fulfill( reply( 'Permits <b>& fines', 'Bays' ) );
		await expect( spoken( page ) ).toHaveText( /other pages: 2/ );
		await earlier.fulfill( reply( 'Stale' ) );
		await expect( links( page ) ).toHaveText( [
			'Permits <b>& fines Roads',
			'Bays Roads',
		] );
		await page.keyboard.press( 'Enter' );
		await expect( page.locator( ':focus' ) ).toHaveText( 'Parking' );
		await page.keyboard.press( 'Tab' );
		await expect( links( page ).first().getByRole( 'link' ) ).toBeFocused();
	} );

	await test.step( 'with only links, nothing says that there is no answer', async () => {
		await ( await ask( 'potholes & c++' ) ).fulfill( reply( 'Potholes' ) );
		await expect( links( page ) ).toHaveText( [ 'Potholes Roads' ] );
		await expect( status( page ) ).toHaveText( 'Nothing here' );
		await expect( message ).toBeHidden();
		await page.keyboard.press( 'Enter' );
		await expect( links( page ).getByRole( 'link' ) ).toBeFocused();
	} );

	await test.step( 'a failure takes the links away', async () => {
		for ( const fail of [
			( route: Route ) => route.abort(),
			( route: Route ) => route.fulfill( { body: '<html>' } ),
			( route: Route ) => route.fulfill( { status: 404, json: {} } ),
		] ) {
			await ( await ask( 'bins' ) ).fulfill( reply( 'Bags' ) );
			await expect( links( page ) ).toHaveText( [ 'Bags Roads' ] );
			await fail( await ask( 'zoo' ) );
			await expect( links( page ) ).toHaveCount( 0 );
			await expect( message ).toBeVisible();
		}
	} );

	await ( await ask( 'bins' ) ).fulfill( reply( 'Bags' ) );
	await expect( links( page ) ).toHaveCount( 1 );
	await page.keyboard.press( 'Escape' );
	await expect( links( page ) ).toHaveCount( 0 );
	await expectShown( page, 'Bins', 'Parking' );
} );

test( 'on a page with no accordion it lists links, and Enter goes to the site’s search', async ( {
	visit,
} ) => {
	const page = await visit( search( { scope: 'site' } ), { plugin } );
	const ask = await holdRequests( page );
	const messages = page
		.getByText( /^No answers match|^Nothing/ )
		.and( page.locator( ':visible:not(.screen-reader-text)' ) );

	await ( await ask( 'zoo' ) ).fulfill( reply() );
	await expect( spoken( page ) ).toHaveText( /No answers match/ );
	await expect( messages ).toHaveCount( 1 );

	await ( await ask( 'bins' ) ).fulfill( reply( 'Bags' ) );
	await expect( links( page ) ).toHaveText( [ 'Bags Roads' ] );
	await expect( messages ).toHaveCount( 0 );

	await page.route( /\?s=/, ( route ) => route.fulfill( { body: '' } ) );
	await page.keyboard.press( 'Enter' );
	await expect( page ).toHaveURL( '/?s=bins' );
} );
