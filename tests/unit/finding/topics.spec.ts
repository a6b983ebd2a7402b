import { readFileSync } from 'node:fs';

import { expect, test } from 'vitest';

import { visit as visitPage } from '../view/visit';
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

test( 'a topic shows its panels from behind “Show more”, until it is cleared', async () => {
	const page = await visit( 'topics-show-more' );
	await choose( page, 'Wool' );
	expect( page.shownTitles ).toEqual( [ 'Tweed', 'Loden' ] );
	expect( page.openTitles ).toEqual( [] );
	await choose( page, 'All' );
	expect( page.shownTitles ).toEqual( [ 'Tweed', 'Batiste' ] );
} );

test.each( [
	[ 'filter', 'keep-one-open' ],
	[ 'keep-one-open', 'filter' ],
] )(
	'with a topic chosen at first, `keepOneOpen` opens a panel that shows, if %s starts before %s',
	async ( ...scripts ) => {
		const page = await visitPage( 'topics-keep-one-open', {
			prepare( window ) {
				for ( const name of [ 'view', ...scripts ] ) {
					window.eval(
						readFileSync( `build/js/${ name }.js`, 'utf8' )
					);
				}
			},
		} );
		expect( page.shows( 'About Tweed.' ) ).toBe( true );
		expect( page.button( 'Tweed' ).getAttribute( 'aria-disabled' ) ).toBe(
			'true'
		);
	}
);
