import { expect, onTestFinished, test, vi } from 'vitest';

import { choose, highlighted, status, structure, type, visit } from './support';

test.each( [
	'search-list',
	'search-groups',
	'search-columns',
	'search-show-more',
] as const )(
	'in %s, the best match comes first for the eye and the keys, and clearing restores all',
	async ( name ) => {
		const page = await visit( name );
		const before = structure( page );

		for ( const query of [ 'r', 're', 'ref', 'refund' ] ) {
			await page.search( query );
		}
		expect( page.shownTitles ).toEqual( [ 'Refunds', 'Cancelling' ] );
		expect( page.shows( 'Within five days.' ) ).toBe( true );
		expect( page.shows( 'We refund the price.' ) ).toBe( false );
		const next = page
			.all( 'button' )
			.find( ( button ) => ! button.closest( '[hidden]' ) )!;
		expect( next ).toBe( page.button( 'Refunds' ) );
		next.focus();
		page.press( 'ArrowDown' );
		expect( page.focused ).toBe( page.button( 'Cancelling' ) );

		await page.search( '' );
		expect( structure( page ) ).toEqual( before );
	}
);

test.each( [ 'search-open', 'search-single' ] as const )(
	'in %s, Escape or clearing restores the earlier state',
	async ( name ) => {
		const page = await visit( name );
		await page.click( 'Sizes' );
		const before = structure( page );

		for ( const clear of [
			() => page.press( 'Escape' ),
			() => page.search( '' ),
		] ) {
			await page.search( 'free' );
			expect( page.shows( 'Free shipping both ways.' ) ).toBe( true );
			await page.search( 'shipping' );
			await page.click( 'Returns' );
			page.get( '[type=search]' ).focus();
			await clear();
			expect( structure( page ) ).toEqual( before );
			expect( highlighted( page ) ).toEqual( [] );
		}
	}
);

// What is typed, the panels that are left, and the text that is marked.
test.each( [
	[ '  BRULEE   creme ', [ 'French' ], [ 'Crème', 'brûlée' ] ],
	[ "isn't", [ 'French' ], [ 'isn’t' ] ],
	[ '“shipped”', [ 'French' ], [ 'shipped' ] ],
	[ 'strasse', [ 'German' ], [ 'Straße' ] ],
	[ '配送\u3000ﾊﾟﾝ', [ 'Japanese' ], [ '配送', 'パン' ] ],
	[ 'バン', [], [] ],
	[ 'الشحن اوروبا', [ 'Arabic' ], [ 'الشَّحْن', 'أوروبا' ] ],
	[ '(.*) c++', [ 'Signs' ], [ 'C++', '(.*)' ] ],
	[ '<img', [ 'Signs' ], [ '<img' ] ],
	[ '[\\', [], [] ],
	[ 'creme strasse', [], [] ],
	[ 'unseen', [], [] ],
] )(
	'with `match: all`, “%s” is plain text',
	async ( query, titles, marks ) => {
		const page = await visit( 'search-all' );
		page.get( '#pleat-code p' ).insertAdjacentHTML(
			'beforebegin',
			'<style>.unseen{}</style>'
		);
		await page.search( query );
		expect( page.shownTitles ).toEqual( titles );
		expect( highlighted( page ) ).toEqual( marks );
	}
);

test( 'a nested match keeps and opens its ancestors, and an outer match keeps what it holds', async () => {
	const page = await visit( 'search-nested' );
	await page.search( 'refund' );
	expect( page.shownTitles ).toEqual( [ 'Orders', 'Refunds' ] );
	expect( page.shows( 'About Refunds.' ) ).toBe( true );
	expect( page.shows( 'A note.' ) ).toBe( false );
	expect( status( page ) ).toBe( '1 result' );

	await page.search( 'orders' );
	expect( page.shownTitles ).toEqual( [ 'Orders', 'Delivery', 'Refunds' ] );
	expect( page.openTitles ).toEqual( [ 'Orders' ] );
	await page.search( 'note' );
	expect( page.shows( 'A note.' ) ).toBe( true );
} );

test( 'a Read More opens if it holds the words of the best match', async () => {
	const page = await visit( 'search-nested' );
	await page.search( 'bleach' );
	expect( page.shows( 'Never bleach.' ) ).toBe( true );
	expect( page.shows( 'Iron it.' ) ).toBe( false );
	await page.search( 'read more' );
	expect( page.shownTitles ).toEqual( [] );
	await page.search( '' );
	await page.click( 'Care' );
	expect( page.shows( 'Never bleach.' ) ).toBe( false );
} );

test( 'a field in a nested accordion combines with the outer one', async () => {
	const page = await visit( 'search-nested' );
	await page.search( 'pink' );
	await choose( page, 'Cool' );
	expect( page.shownTitles ).toEqual( [ 'Fabrics', 'Pink linen' ] );
	expect( page.shows( 'About Pink linen.' ) ).toBe( true );
	await page.search( 'fabrics' );
	expect( page.shownTitles ).toEqual( [
		'Fabrics',
		'Pink linen',
		'Blue linen',
	] );
} );

test( 'each field filters and highlights only its own accordion', async () => {
	const page = await visit( 'search-two-accordions' );
	const [ aimed, inside ] = page.all( '[type=search]' );
	type( page, aimed, 'silk' );
	expect( page.shownTitles ).toEqual( [ 'Red', 'Blue', 'Silk' ] );
	type( page, inside, 'blue' );
	expect( page.shownTitles ).toEqual( [ 'Blue', 'Silk' ] );
	expect( highlighted( page ) ).toEqual( [ 'Silk', 'Silk', 'Blue', 'Blue' ] );
} );

test( 'the count shows at once, and is spoken after a pause: again if unchanged, and on clearing', async () => {
	const page = await visit( 'search-list' );
	const spoken = () => page.get( '[aria-live=polite]' ).textContent!.trim();
	vi.useFakeTimers( { toFake: [ 'setTimeout', 'clearTimeout' ] } );
	onTestFinished( () => void vi.useRealTimers() );

	for ( const [ query, count ] of [
		[ 'refu', '2 results' ],
		[ 'refund', '2 results' ],
		[ '', '3 results' ],
	] ) {
		type( page, page.get( '[type=search]' ), query );
		expect( status( page ) ).toBe( query ? count : undefined );
		vi.advanceTimersByTime( 400 );
		expect( spoken() ).toBe( '' );
		vi.advanceTimersByTime( 200 );
		expect( spoken() ).toBe( count );
	}
} );
