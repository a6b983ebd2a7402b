/**
 * Far down a long list, the browser skips a closed panel until it nears the screen.
 */
import { search } from '../../examples/find';
import { accordion, blocks, html, panel, spacer } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, layoutShift, settled, title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';

// On a phone these take several lines, so no guess at their height would be right.
const question = ( number: number ) =>
	`Question ${ number }, which goes on at such length that no phone has room for it on one line`;

const content = blocks(
	accordion(
		{ style: { spacing: { blockGap: '14px' } } },
		...Array.from( { length: 201 }, ( _, at ) =>
			panel( question( at ), { anchor: `q${ at }` } )
		)
	),
	html( '<p id="below">Below</p>' ),
	spacer( 1500 )
);

// On a busy machine the browser may paint a title that it has only half parsed, whose
// icon then moves. So it waits for the first screen, but not for the rest of the list.
const THEME = `${ CLASSIC_THEME }
	add_action( 'wp_head', fn() => print( '<link rel="expect" href="#q10" blocking="render">' ) );`;

test.use( { viewport: { width: 360, height: 700 } } );

for ( const anchor of [ '#q150', '#below' ] ) {
	test( `a link to ${ anchor } lands on it, with no layout shift and the gaps kept`, async ( {
		visit,
	} ) => {
		const page = await visit( content, {
			suffix: anchor,
			plugin: THEME,
		} );
		await expect( page.locator( '#q100' ) ).toHaveCSS(
			'content-visibility',
			'auto'
		);
		expect( await layoutShift( page ) ).toBe( 0 );
		expect(
			Math.abs( ( await boxOf( page.locator( anchor ) ) ).top )
		).toBeLessThan( 1 );
		await expect( page.locator( '#q0' ) ).toHaveCSS( 'margin-top', '0px' );
		await expect( page.locator( '#q1' ) ).toHaveCSS( 'margin-top', '14px' );
	} );
}

test( 'nothing shifts when another script delays the jump to the anchor', async ( {
	page,
	visit,
} ) => {
	await page.route( '**/slow.js', async ( route ) => {
		// It arrives once Pleat has started, and the list has been painted a few times.
		await page.waitForFunction( () => window.pleat?.shared?.started.long );
		for ( let count = 0; count < 3; count++ ) {
			await settled( page );
		}
		await route.fulfill( { contentType: 'text/javascript', body: '' } );
	} );
	await visit( content, {
		suffix: '#q150',
		plugin: `${ THEME }
			add_action( 'wp_footer', fn() => print( '<script defer src="/slow.js"></script>' ), 999 );`,
	} );
	await expect( page.locator( '#q150' ) ).toBeInViewport();
	expect( await layoutShift( page ) ).toBe( 0 );
} );

test( 'a link in the page lands on its panel under smooth scrolling, and End shows the last title', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			html(
				'<style>html{scroll-behavior:smooth}</style><a href="#q150">Go</a>'
			),
			content
		)
	);
	await page.getByRole( 'link', { name: 'Go' } ).click();
	await expect(
		page.getByText( `About ${ question( 150 ) }` )
	).toBeInViewport();

	await page.keyboard.press( 'End' );
	await settled( page );
	await expect( page.locator( '#q200 button' ) ).toBeFocused();
	await expect( page.locator( '#q200 button' ) ).toBeInViewport();
} );

test( 'a visit at the top lays out no far panel, and Back returns exactly to a far one', async ( {
	visit,
} ) => {
	const page = await visit( content );
	const isLaidOut = ( id: string ) =>
		page
			.locator( `${ id } button` )
			.evaluate( ( button ) =>
				button.checkVisibility( { contentVisibilityAuto: true } )
			);
	const heightOf = async ( id: string ) =>
		( await boxOf( page.locator( id ) ) ).height;
	expect( await isLaidOut( '#q10' ) ).toBe( true );
	expect( await isLaidOut( '#q150' ) ).toBe( false );
	expect( await heightOf( '#q150' ) ).toBeLessThan(
		await heightOf( '#q10' )
	);

	// This is what dragging the scrollbar does.
	await page.evaluate( () => scrollTo( 0, 9000 ) );
	await expect
		.poll( () => heightOf( '#q199' ) )
		.toBeGreaterThanOrEqual( await heightOf( '#q10' ) );
	await settled( page );
	const { top } = await boxOf( page.locator( '#q150' ) );

	await page.goto( '/wp-includes/images/blank.gif' );
	await page.goBack();
	await expect
		.poll( async () => ( await boxOf( page.locator( '#q150' ) ) ).top )
		.toBeCloseTo( top, 0 );
} );

test( 'a typed letter is painted before the list is filtered, and Enter does not wait', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search( { match: 'all' } ),
			...Array.from( { length: 201 }, ( _, at ) =>
				panel( `Item ${ at }` )
			)
		)
	);
	const log = await page.evaluateHandle( () => {
		const events: string[] = [];
		addEventListener(
			'input',
			() => requestAnimationFrame( () => events.push( 'frame' ) ),
			true
		);
		addEventListener( 'pleat:filter', ( { detail } ) => {
			const { length } = document.querySelectorAll(
				'.wp-block-pleat-panel:not([hidden])'
			);
			events.push( `${ detail.count } found, ${ length } shown` );
		} );
		return events;
	} );
	const field = page.getByRole( 'main' ).getByRole( 'searchbox' );

	await field.fill( '199' );
	await expect
		.poll( () => log.jsonValue() )
		.toEqual( [ 'frame', '1 found, 1 shown' ] );

	// With no more frames, only Enter can apply the new text.
	await page.evaluate( () => ( window.requestAnimationFrame = () => 0 ) );
	await field.fill( '200' );
	await field.press( 'Enter' );
	await expect( title( page, 'Item 200' ) ).toBeFocused();
} );

// One selector that ends in `+ *` is enough to have the browser restyle them all.
test( 'in numbered Cards, putting the best match first does not restyle the other panels', async ( {
	browser,
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ className: 'is-style-cards', numbered: true },
			search(),
			...Array.from( { length: 300 }, ( _, at ) =>
				panel( at === 250 ? 'Wool' : `Wool and silk ${ at }` )
			)
		)
	);
	const titles = page.locator( '.wp-block-pleat-panel__title' );
	const isSorted = () => expect( titles.first() ).toHaveText( 'Wool' );
	await page.getByRole( 'searchbox' ).fill( 'woo' );
	await isSorted();
	await settled( page );

	await browser.startTracing( page, { categories: [ 'devtools.timeline' ] } );
	await page.evaluate( () =>
		addEventListener(
			'pleat:filter',
			() => ( document.title = 'Filtered' )
		)
	);
	await page.getByRole( 'searchbox' ).fill( 'wool' );
	await expect( page ).toHaveTitle( 'Filtered' );
	await settled( page );
	await isSorted();
	const { traceEvents } = JSON.parse( String( await browser.stopTracing() ) );

	const counts = traceEvents
		.filter( ( { name } ) => name === 'UpdateLayoutTree' )
		.map( ( { args } ) => args.elementCount );
	expect( Math.max( ...counts ) ).toBeGreaterThan( 10 );
	expect( Math.max( ...counts ) ).toBeLessThan( 300 );
} );
