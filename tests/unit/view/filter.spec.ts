import { expect, test } from 'vitest';

import { visit } from './visit';

test( 'Search does not count a panel inside a disabled one', async () => {
	const page = await visit( 'search' );
	await page.search( 'wool' );
	expect( page.get( '[role=status]' ).textContent ).toBe( 'Nothing found' );
} );

test( 'a disabled accordion’s panels come back after a search', async () => {
	const page = await visit( 'search-disabled' );
	await page.search( 'silk' );
	expect( page.shownTitles ).toEqual( [] );
	await page.search( '' );
	expect( page.shownTitles ).toEqual( [ 'Wool' ] );
} );

test( 'Search finds the words that a browser’s translator has put in', async () => {
	const page = await visit( 'search' );
	await page.search( 'sizes' );
	page.get( '#pleat-returns .wp-block-pleat-panel__title' ).innerHTML =
		'<font>Rückgabe</font>';
	await page.settle();
	await page.search( 'ruckgabe' );
	expect( page.shownTitles ).toEqual( [ 'Rückgabe' ] );
} );
