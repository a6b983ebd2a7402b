/**
 * Search on a small screen, with touch.
 */
import type { Locator, Page } from '@playwright/test';

import { helpCentre, says, search } from '../../examples/find';
import { accordion, blocks, closed, html, spacer } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, title } from '../support/page';
import { expectShown, form, searchbox } from './support';

const HEIGHT = 553;

test.use( {
	hasTouch: true,
	isMobile: true,
	viewport: { width: 375, height: HEIGHT },
} );

// A headless browser has no keyboard to bring up, so the viewport only says that it is smaller.
const showKeyboard = ( page: Page, height: number ) =>
	page.evaluate( ( value ) => {
		Object.defineProperty( visualViewport, 'height', {
			value,
			configurable: true,
		} );
	}, HEIGHT - height );

const scrollTo = ( field: Locator, top: number ) =>
	field.evaluate(
		( element, to ) =>
			scrollBy( {
				top: element.getBoundingClientRect().top - to,
				behavior: 'instant',
			} ),
		top
	);

const scrollingEnds = ( page: Page ) =>
	page.evaluate( async () => {
		for ( let still = 0; still < 6; ) {
			const before = scrollY;
			await new Promise( requestAnimationFrame );
			still = scrollY === before ? still + 1 : 0;
		}
	} );

const expectBetween = ( element: Locator, from: number, to: number ) =>
	expect( async () => {
		const { top, bottom } = await boxOf( element );
		expect( top ).toBeGreaterThanOrEqual( from );
		expect( bottom ).toBeLessThanOrEqual( to );
	} ).toPass();

test( 'the best answer comes into sight: while typing if it fits with the field, and always on Enter', async ( {
	visit,
} ) => {
	const header = html(
		'<div style="position:fixed;inset:0 0 auto;height:40px;background:#ccc;z-index:9"></div>'
	);
	const page = await visit( form( header, spacer( 400 ), helpCentre ) );
	await page.evaluate( () =>
		addEventListener( 'submit', () => document.body.remove() )
	);
	const field = searchbox( page, 'Search the answers' );
	const best = title( page, 'When will I get my refund?' );

	await scrollTo( field, 400 );
	await field.tap();
	await page.keyboard.type( 'money back' );
	await scrollingEnds( page );
	await expectBetween( best, 40, HEIGHT - 60 );
	await expectBetween( field, 40, HEIGHT );

	// The topics leave no room for both above the keyboard, so the field stays.
	await field.clear();
	await showKeyboard( page, 300 );
	await scrollTo( field, 150 );
	await page.keyboard.type( 'money back' );
	await scrollingEnds( page );
	expect( ( await boxOf( field ) ).top ).toBeCloseTo( 150, -0.5 );

	await page.keyboard.press( 'Enter' );
	await expect( best ).toBeFocused();
	await expect( best ).toHaveAttribute( 'aria-expanded', 'true' );
	await expectBetween( best, 40, HEIGHT - 300 - 60 );
	await expect( field ).toHaveValue( 'money back' );

	await field.fill(
		'can I bring a parcel of cheese on the ferry to Denmark'
	);
	await scrollTo( field, 150 );
	await page.keyboard.press( 'Enter' );
	await expectBetween(
		page.locator( '.pleat-field__note' ),
		40,
		HEIGHT - 300
	);

	await field.fill( 'zzzz' );
	await page.keyboard.press( 'Enter' );
	await expect( page.locator( '.wp-block-pleat-search' ) ).toBeFocused();
} );

test( 'the field stays where it is as the page gets shorter, and glides up only for the keyboard', async ( {
	visit,
} ) => {
	const others = Array.from( { length: 20 }, ( _, at ) =>
		closed( `Item ${ at }` )
	);
	const page = await visit(
		blocks(
			html( '<style>footer{display:none}</style>' ),
			spacer( 600 ),
			accordion(
				{},
				search(),
				...others,
				says( 'Refunds', 'Within five days.' )
			)
		)
	);
	const field = searchbox( page );
	const pageHeight = () =>
		page.evaluate( () => document.documentElement.scrollHeight );
	const height = await pageHeight();

	await scrollTo( field, 60 );
	await field.tap();
	for ( const key of 'refund zzz' ) {
		await page.keyboard.press( key );
		await scrollingEnds( page );
		expect( ( await boxOf( field ) ).top, key ).toBeCloseTo( 60, -0.5 );
	}
	await field.clear();
	expect( await pageHeight() ).toBe( height );

	await scrollTo( field, 250 );
	await showKeyboard( page, 250 );
	await page.keyboard.type( 'refund' );
	await expectShown( page, 'Refunds' );
	await expectBetween(
		page.getByText( 'Within five days.' ),
		0,
		HEIGHT - 250
	);
	await expectBetween( field, 0, HEIGHT - 250 );
} );
