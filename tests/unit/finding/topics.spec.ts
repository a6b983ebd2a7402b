import { expect, test } from 'vitest';

import { choose, visit } from './support';

test( '`pleat:filter` tells the query, the topics and the count', async () => {
	const page = await visit( 'topics-and-search' );
	const heard: unknown[] = [];
	page.window.addEventListener( 'pleat:filter', ( { detail } ) =>
		heard.push( detail )
	);
	await page.search( ' Refund ' );
	await choose( page, 'Money' );
	expect( heard ).toEqual( [
		{ query: 'Refund', topics: [], count: 2 },
		{ query: 'Refund', topics: [ 'Money' ], count: 1 },
	] );
} );

test( 'options of its own name topics by value, and nested panels share their outer panel’s', async () => {
	const page = await visit( 'topics-own-options' );
	await choose( page, 'Warm' );
	expect( page.shownTitles ).toEqual( [ 'Coats', 'Loden' ] );
	await choose( page, 'Linen' );
	expect( page.shownTitles ).toEqual( [ 'Shirts', 'Batiste' ] );
	await choose( page, 'Any' );
	expect( page.shownTitles ).toEqual( [
		'Coats',
		'Loden',
		'Shirts',
		'Batiste',
		'Poplin',
	] );
} );

test( 'two fields on one accordion combine, and a choice in a panel’s content filters nothing', async () => {
	const page = await visit( 'topics-two-fields' );
	await choose( page, 'Wool', 0 );
	await choose( page, 'Linen', 1 );
	await choose( page, 'Silk' );
	expect( page.shownTitles ).toEqual( [ 'Linsey', 'Survey', 'Plain' ] );
} );
