import {
	accordion,
	blocks,
	closed,
	open,
	panel,
	paragraph,
	spacer,
} from '../examples/markup';
import { expect, test } from './fixtures';

const OPEN = { expanded: 'true', shown: true };
const CLOSED = { expanded: 'false', shown: false };
/** Shown by the stylesheet alone, which cannot change ARIA. */
const READABLE = { expanded: 'false', shown: true };

const withLink = paragraph( '<a href="#top">Track a parcel</a>' );
const faq = ( attributes = {} ) =>
	accordion(
		attributes,
		closed( 'Shipping', withLink ),
		closed( 'Returns' ),
		closed( 'Warranty' )
	);
const nested = accordion(
	{},
	closed(
		'Shipping',
		accordion( {}, panel( 'Abroad', { anchor: 'abroad' } ) )
	),
	closed( 'Returns' )
);

test( 'with JavaScript off, every panel can be read', async ( { visit } ) => {
	const { stateOf } = await visit( nested, { script: 'off' } );
	for ( const title of [ 'Shipping', 'Abroad', 'Returns' ] ) {
		expect( await stateOf( title ), title ).toEqual( READABLE );
	}
} );

test( 'with the script blocked, a click or Tab shows a panel', async ( {
	visit,
} ) => {
	const { click, stateOf, press } = await visit( faq(), {
		script: 'blocked',
	} );
	expect( await stateOf( 'Returns' ) ).toEqual( CLOSED );

	await click( 'Returns' );
	await expect.poll( () => stateOf( 'Returns' ) ).toEqual( READABLE );

	await press( 'Tab' );
	await expect.poll( () => stateOf( 'Warranty' ) ).toEqual( READABLE );
	expect( await stateOf( 'Shipping' ) ).toEqual( CLOSED );
} );

test( 'the print rules show every panel, and leave the screen as it was', async ( {
	visit,
} ) => {
	const { inspect, stateOf } = await visit( nested );
	// Neither driver can emulate print, so the print rules are turned on by hand.
	const swapMedia = ( from, to ) =>
		inspect( `
			const swap = ( { cssRules = [], media } ) => {
				if ( media?.mediaText.includes( '${ from }' ) ) {
					media.mediaText = media.mediaText.replace( '${ from }', '${ to }' );
				}
				[ ...cssRules ].forEach( swap );
			};
			[ ...page.styleSheets ].forEach( swap );
		` );

	await swapMedia( 'print', '(min-width: 7px)' );
	for ( const title of [ 'Shipping', 'Abroad', 'Returns' ] ) {
		expect( await stateOf( title ), title ).toEqual( READABLE );
	}
	await swapMedia( '(min-width: 7px)', 'print' );
	expect( await stateOf( 'Shipping' ) ).toEqual( CLOSED );
} );

test( 'a click opens a panel and another closes it', async ( { visit } ) => {
	const { click, stateOf } = await visit( faq() );
	await click( 'Shipping' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( OPEN );
	await click( 'Shipping' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( CLOSED );
} );

test( 'the height is animated, opening and closing', async ( { visit } ) => {
	const { click, inspect } = await visit( faq( { duration: 1000 } ) );

	for ( const direction of [ 1, -1 ] ) {
		await inspect( `
			window.heights = new Promise( ( resolve ) => page.addEventListener( 'pleat:toggle', async () => {
				const seen = [];
				do {
					seen.push( height( 'Shipping' ) );
					await new Promise( requestAnimationFrame );
				} while ( content( 'Shipping' ).getAnimations().length );
				resolve( [ ...seen, height( 'Shipping' ) ] );
			}, { once: true } ) );
		` );
		await click( 'Shipping' );

		// The animation ends on a whole pixel, the text on a fraction of one.
		const heights = await inspect< number[] >(
			'return ( await window.heights ).map( Math.round );'
		);
		expect( new Set( heights ).size ).toBeGreaterThan( 3 );
		expect( heights ).toEqual(
			[ ...heights ].sort( ( a, b ) => ( a - b ) * direction )
		);
	}
} );

test( 'Enter and Space toggle a panel', async ( { visit } ) => {
	const { inspect, stateOf, press } = await visit( faq() );
	await inspect( `trigger( 'Shipping' ).focus();` );
	await press( 'Enter' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( OPEN );
	await press( 'Space' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( CLOSED );
} );

test( 'arrows, Home and End move between titles', async ( { visit } ) => {
	const { focused, inspect, press } = await visit( faq() );
	await inspect( `trigger( 'Shipping' ).focus();` );
	for ( const [ key, title ] of [
		[ 'ArrowDown', 'Returns' ],
		[ 'End', 'Warranty' ],
		[ 'ArrowUp', 'Returns' ],
		[ 'Home', 'Shipping' ],
		[ 'ArrowUp', 'Warranty' ],
	] as const ) {
		await press( key );
		await expect.poll( focused, key ).toBe( title );
	}
} );

test( 'closed content takes no height and no focus', async ( { visit } ) => {
	const { focused, inspect, stateOf, press } = await visit( faq() );
	expect( await stateOf( 'Shipping' ) ).toEqual( CLOSED );
	await inspect( `trigger( 'Shipping' ).focus();` );
	await press( 'Tab' );
	await expect.poll( focused ).toBe( 'Returns' );

	await inspect( `trigger( 'Shipping' ).focus();` );
	await press( 'Enter' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( OPEN );
	await press( 'Tab' );
	await expect.poll( focused ).toBe( 'Track a parcel' );
} );

test( 'opening one panel closes the other in single mode', async ( {
	visit,
} ) => {
	const { click, stateOf } = await visit(
		accordion( { mode: 'single' }, open( 'Shipping' ), closed( 'Returns' ) )
	);
	expect( await stateOf( 'Shipping' ) ).toEqual( OPEN );
	await click( 'Returns' );
	await expect.poll( () => stateOf( 'Returns' ) ).toEqual( OPEN );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( CLOSED );
} );

test( 'a link to a nested panel opens it and brings it into view', async ( {
	visit,
} ) => {
	const { inspect, stateOf } = await visit(
		blocks( spacer( 2000 ), nested, spacer( 2000 ) ),
		{
			hash: '#abroad',
		}
	);
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( OPEN );
	await expect.poll( () => stateOf( 'Abroad' ) ).toEqual( OPEN );
	expect( await stateOf( 'Returns' ) ).toEqual( CLOSED );
	await expect
		.poll( () =>
			inspect( `
				const { top, bottom } = trigger( 'Abroad' ).getBoundingClientRect();
				return top > -1 && bottom <= innerHeight;
			` )
		)
		.toBe( true );
} );
