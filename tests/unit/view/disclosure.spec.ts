import { describe, expect, test } from 'vitest';

import { visit } from './visit';

const refuseOnce = ( target: EventTarget ) =>
	target.addEventListener(
		'pleat:beforetoggle',
		( event ) => event.preventDefault(),
		{ once: true }
	);

describe.each( [ 'in-a-panel', 'in-a-read-more' ] as const )(
	'%s',
	( name ) => {
		test( 'events bubble, can cancel, and come from the one that changes', async () => {
			const page = await visit( name );
			const events = page.recordEvents();
			refuseOnce( page.window );
			await page.click( 'outer' );
			expect( page.button( 'outer' ).ariaExpanded ).toBe( 'false' );
			expect(
				page.get( '#middle' ).closest( '[hidden]' )
			).not.toBeNull();

			await page.click( 'outer' );
			await page.click( 'middle' );
			expect( page.button( 'inner' ).ariaExpanded ).toBe( 'false' );
			expect(
				page.get( '#inner p' ).closest( '[hidden]' )
			).not.toBeNull();
			expect( events ).toEqual( [
				'pleat:beforetoggle outer true trigger',
				'pleat:beforetoggle outer true trigger',
				'pleat:toggle outer true trigger',
				'pleat:beforetoggle middle true trigger',
				'pleat:toggle middle true trigger',
			] );
		} );

		test( 'markup that comes later works by itself, though its ids collide and the scripts load twice', async () => {
			const page = await visit( name );
			page.runScripts();
			const main = page.get( 'main' );
			main.insertAdjacentHTML( 'beforeend', main.innerHTML );

			await page.click( 'outer', 1 );
			expect(
				page.button( 'middle', 1 ).closest( '[hidden]' )
			).toBeNull();
			expect(
				page.button( 'middle' ).closest( '[hidden]' )
			).not.toBeNull();
			expect( page.button( 'outer' ).ariaExpanded ).toBe( 'false' );
		} );
	}
);

test( 'a copy that arrives with the same ids controls its own content once it is used', async () => {
	const page = await visit( 'faq' );
	page.get( '#faq' ).after( page.get( '#faq' ).cloneNode( true ) );
	const copy = page.button( 'Returns', 1 );
	await page.click( copy );

	const controlled = page.get( `#${ copy.getAttribute( 'aria-controls' ) }` );
	expect( controlled.textContent ).toContain( 'About Returns.' );
	expect( controlled.closest( '[hidden]' ) ).toBeNull();
	expect(
		page.get( `#${ controlled.getAttribute( 'aria-labelledby' ) }` )
	).toBe( copy );
	expect( copy.ariaExpanded ).toBe( 'true' );
} );

test( 'content that may be a region is one only while open, named by its title', async () => {
	const page = await visit( 'regions' );
	const regions = () =>
		page
			.all( '[role=region]' )
			.map(
				( region ) =>
					page.get( `#${ region.getAttribute( 'aria-labelledby' ) }` )
						.textContent
			);

	expect( regions() ).toEqual( [] );
	await page.click( 'Region' );
	await page.click( 'Never' );
	expect( regions() ).toEqual( [ 'Region' ] );
	await page.click( 'Region' );
	expect( regions() ).toEqual( [] );
} );

describe( 'single mode', () => {
	test( 'the first open panel wins, and opening one closes the other', async () => {
		const page = await visit( 'single' );
		expect( page.openTitles ).toEqual( [ 'Returns', 'Elsewhere' ] );
		await page.click( 'Shipping' );
		expect( page.openTitles ).toEqual( [ 'Shipping', 'Elsewhere' ] );
		await page.click( 'Shipping' );
		expect( page.openTitles ).toEqual( [ 'Elsewhere' ] );
	} );

	test( 'blocks between panels are left alone', async () => {
		const page = await visit( 'single' );
		page.button( 'Returns' ).focus();
		page.press( 'ArrowDown' );
		await page.click( page.focused );
		expect( page.openTitles ).toEqual( [ 'Care', 'Elsewhere' ] );
		expect( page.shows( 'After the sale' ) ).toBe( true );
	} );

	test( 'a listener that refuses the closing also stops the opening', async () => {
		const page = await visit( 'single' );
		refuseOnce( page.get( '#pleat-returns' ) );
		await page.click( 'Shipping' );
		expect( page.openTitles ).toEqual( [ 'Returns', 'Elsewhere' ] );

		const events = page.recordEvents();
		await page.click( 'Shipping' );
		expect( events ).toEqual( [
			'pleat:beforetoggle pleat-shipping true trigger',
			'pleat:beforetoggle pleat-returns false trigger',
			'pleat:toggle pleat-returns false trigger',
			'pleat:toggle pleat-shipping true trigger',
		] );
	} );

	test( '`keepOneOpen` still moves from panel to panel', async () => {
		const page = await visit( 'keep-one-open' );
		expect( page.openTitles ).toEqual( [ 'Two' ] );
		await page.click( 'One' );
		expect( page.openTitles ).toEqual( [ 'One' ] );
		expect( page.button( 'Two' ).ariaDisabled ).toBeNull();
	} );
} );

test( '`window.pleat` takes elements, anchors and accordions, and says false to anything else', async () => {
	const page = await visit( 'faq' );
	const { open, close, toggle, isOpen } = page.pleat;
	expect( [
		open( '#shipping' ),
		isOpen( 'shipping' ),
		isOpen( 'faq' ),
		toggle( page.get( '#shipping' ) ),
		isOpen( 'shipping' ),
	] ).toEqual( [ true, true, false, true, false ] );
	expect( [
		toggle( 'faq' ),
		isOpen( 'faq' ),
		close( 'faq' ),
		isOpen( 'returns' ),
	] ).toEqual( [ true, true, true, false ] );

	const { document } = page.window;
	for ( const unknown of [
		'nothing',
		'#%',
		'',
		'pleat',
		null,
		undefined,
		7,
		{},
		document,
		document.body,
	] ) {
		for ( const call of [ open, close, toggle, isOpen ] ) {
			expect( call( unknown ), String( unknown ) ).toBe( false );
		}
	}
} );
