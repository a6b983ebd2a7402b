import { expect, test } from 'vitest';

import { visit } from './visit';

test( 'for the tab, the choice is kept in the tab’s storage only, and a link wins', async () => {
	const first = await visit( 'remember-session' );
	await first.click( 'Red two' );
	const second = await visit( 'remember-session', { after: first } );
	expect( second.openTitles ).toEqual( [ 'Red two' ] );
	expect( second.window.localStorage ).toHaveLength( 0 );

	const linked = await visit( 'remember-session', {
		after: second,
		suffix: '#pleat-blue',
	} );
	expect( linked.openTitles ).toEqual( [ 'Blue' ] );
} );

test( 'single mode remembers the last choice, also after a search has closed the one before', async () => {
	const page = await visit( 'remember-session' );
	await page.click( 'Blue' );
	await page.search( 'red' );
	await page.click( 'Red two' );
	const next = await visit( 'remember-session', { after: page } );
	expect( next.openTitles ).toEqual( [ 'Red two' ] );
} );

test.each(
	Object.entries( {
		corrupt: ( { localStorage } ) =>
			localStorage.setItem( localStorage.key( 0 ), '{"pleat-one":' ),
		full( { localStorage, Storage, DOMException } ) {
			localStorage.setItem( localStorage.key( 0 ), 'null' );
			Storage.prototype.setItem = () => {
				throw new DOMException( 'Full', 'QuotaExceededError' );
			};
		},
		blocked: ( window ) =>
			Object.defineProperty( window, 'localStorage', {
				get() {
					throw new window.DOMException( 'Blocked', 'SecurityError' );
				},
			} ),
	} )
)( 'the accordion works on when storage is %s', async ( _, prepare ) => {
	const first = await visit( 'remember-always' );
	await first.click( 'One' );
	expect( first.window.localStorage ).toHaveLength( 1 );

	const page = await visit( 'remember-always', { after: first, prepare } );
	await page.click( 'Two' );
	expect( page.openTitles ).toEqual( [ 'Two' ] );
} );
