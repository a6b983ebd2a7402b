import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { addEntryKeys, take, visits } from './steps';
import { visit } from './visit';
import type { Page } from './visit';
import { runs } from '../properties/generate';

const look = ( page: Page ) => ( {
	open: page.all( '[data-state=open]' ).map( ( { id } ) => id ),
	shown: page.shownTitles,
	fields: page.all( '[type=search],:checked' ).map( ( { value } ) => value ),
} );

describe.each( [
	[ 'with the Navigation API', addEntryKeys ],
	[ 'without it', undefined ],
] )( '%s', ( _, prepare ) => {
	test.each( [ 'desk-single', 'desk-single-update-url' ] as const )(
		'Back from a link in an answer brings that answer back, and Forward the other: %s',
		async ( name ) => {
			const page = await visit( name, { prepare } );
			await page.click( 'Tweed' );
			const address = page.window.location.href;
			await page.click( page.get( '#tweed a' ) );
			expect( page.openTitles ).toEqual( [ 'Batiste' ] );

			await page.go( -1 );
			expect( page.openTitles ).toEqual( [ 'Tweed' ] );
			expect( page.window.location.href ).toBe( address );
			await expect
				.poll( () => page.focused )
				.toBe( page.get( '#tweed a' ) );
			await page.go( 1 );
			expect( page.openTitles ).toEqual( [ 'Batiste' ] );
		}
	);

	test( 'Back brings back the search and topic that a link cleared, and what was open before that search', async () => {
		const page = await visit( 'desk-single', { prepare } );
		await page.click( 'Felt' );
		await page.chooseTopic( 'Wool' );
		await page.search( 'tweed' );
		await page.follow( 'batiste' );
		expect( look( page ).fields ).toEqual( [ '', '' ] );

		await page.go( -1 );
		expect( look( page ) ).toMatchObject( {
			open: [ 'tweed' ],
			shown: [ 'Tweed' ],
			fields: [ 'tweed', 'Wool' ],
		} );
		await page.search( '' );
		expect( page.openTitles ).toEqual( [ 'Felt' ] );
	} );

	test( 'a new visit to an earlier address opens its panel, and is not taken for a return', async () => {
		const page = await visit( 'desk-single', { prepare } );
		for ( const goToTweed of [
			() => page.follow( 'tweed' ),
			() => page.follow( 'tweed' ),
			() => ( page.window.location.hash = 'tweed' ),
		] ) {
			await goToTweed();
			await page.settle();
			expect( page.openTitles ).toEqual( [ 'Tweed' ] );
			await page.click( 'Tweed' );
			await page.follow( 'end' );
		}
	} );

	test( 'Back undoes a link that a theme’s script follows by itself', async () => {
		const page = await visit( 'desk-single', { prepare } );
		await page.click( 'Felt' );
		page.window.addEventListener( 'click', ( event ) =>
			event.preventDefault()
		);
		await page.follow( 'batiste' );
		page.window.history.pushState( null, '', '#batiste' );
		await page.go( -1 );
		expect( page.openTitles ).toEqual( [ 'Felt' ] );
	} );
} );

test( 'a link that opens nothing leaves nothing in storage', async () => {
	const page = await visit( 'desk-single' );
	await page.follow( 'end' );
	page.window.dispatchEvent( new page.window.Event( 'visibilitychange' ) );
	expect( page.window.sessionStorage ).toHaveLength( 0 );
} );

test.each( [
	'desk-single',
	'desk-keep-one-open',
	'desk-update-url',
] as const )(
	'after any visit, Back and Forward show each entry as it was left: %s',
	( name ) =>
		fc.assert(
			fc.asyncProperty( visits, async ( steps ) => {
				const page = await visit( name, { prepare: addEntryKeys } );
				const key = () => page.window.navigation.currentEntry.key;
				const left = {};
				for ( const step of steps ) {
					left[ key() ] = look( page );
					await take( page, step );
					if ( [ 'back', 'forward' ].includes( step.action ) ) {
						expect( look( page ) ).toEqual( left[ key() ] );
					}
				}
			} ),
			runs( 3, 1 )
		)
);
