import { expect, onTestFinished, test, vi } from 'vitest';

import type { Page } from '../view/visit';
import { choose, highlighted, type, visit } from './support';

const ELSEWHERE = 'can I bring a parcel of cheese on the ferry to Denmark';
const CLOSEST = 'No exact answer. These come closest:';
const EMPTY = 'No answers match. Try other words, or widen your search.';

// Each count and message that shows. An accordion's stylesheet shows its `data-empty`.
const messages = ( page: Page ) =>
	[
		...page
			.all(
				'[role=status],.pleat-field__note,.wp-block-pleat-search__empty:not([hidden])'
			)
			.map( ( { textContent } ) => textContent ),
		...page
			.all( '.wp-block-pleat-accordion' )
			.map( ( { dataset } ) => dataset.empty ),
	].filter( Boolean );

test( 'the closest panels are closed and marked, do not count, and are announced as such', async () => {
	const page = await visit( 'search-and-inner-fields' );
	await page.click( 'Delivery' );
	const counts: number[] = [];
	page.window.addEventListener( 'pleat:filter', ( { detail } ) =>
		counts.push( detail.count )
	);
	vi.useFakeTimers( { toFake: [ 'setTimeout', 'clearTimeout' ] } );
	onTestFinished( () => void vi.useRealTimers() );

	type( page, page.get( '[type=search]' ), ELSEWHERE );
	expect( page.shownTitles ).toEqual( [ 'Delivery' ] );
	expect( page.openTitles ).toEqual( [] );
	expect( highlighted( page ) ).toEqual( [ 'parcel' ] );
	expect( counts ).toEqual( [ 0 ] );
	vi.advanceTimersByTime( 600 );
	expect( page.get( '[aria-live=polite]' ).textContent!.trim() ).toBe(
		CLOSEST
	);
} );

test.each( [
	[ 'zzzz', '', 'All', EMPTY ],
	[ 'zzzz', '', 'Orders', EMPTY ],
	[ '', 'zzzz', 'Orders', EMPTY ],
	[ 'zzzz', 'zzzz', 'Orders', EMPTY ],
	[ 'sizes', '', 'Orders', EMPTY ],
	[ 'sizes', 'zzzz', 'All', EMPTY ],
	[ ELSEWHERE, '', 'Orders', CLOSEST ],
	[ ELSEWHERE, ELSEWHERE, 'All', CLOSEST ],
] )(
	'with “%s” for the post, and “%s” and %s for its accordion, each message shows once',
	async ( outer, inner, topic, message ) => {
		const page = await visit( 'search-and-inner-fields' );
		const fields = page.all( '[type=search]' );
		await choose( page, topic );
		type( page, fields[ 0 ], outer );
		type( page, fields[ 1 ], inner );
		expect( messages( page ) ).toEqual( [ 'Nothing found', message ] );

		fields.forEach( ( field ) => type( page, field, '' ) );
		await choose( page, 'All' );
		expect( messages( page ) ).toEqual( [] );
	}
);
