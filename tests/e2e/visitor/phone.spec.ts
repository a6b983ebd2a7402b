/**
 * Back and far-away panels, by touch on a small screen.
 */
import { search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
	readMore,
	spacer,
	toggle,
} from '../../examples/markup';
import { expectShown, searchbox } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { answer, boxOf, expectOpen, settled, title } from '../support/page';

test.use( {
	viewport: { width: 375, height: 553 },
	hasTouch: true,
	isMobile: true,
} );

test( 'Back from a link in an answer gives the page as it was, also after a reload', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion(
				{ mode: 'single', updateUrl: true },
				search(),
				closed(
					'Shipping',
					spacer( 1500 ),
					paragraph( '<a href="#pleat-returns">See this</a>' )
				),
				closed( 'Returns' )
			),
			spacer( 2000 )
		)
	);
	const link = page.getByRole( 'link', { name: 'See this' } );
	const topOfLink = async () => Math.round( ( await boxOf( link ) ).top );
	await searchbox( page ).tap();
	await page.keyboard.type( 'shipping' );
	await expect( page ).toHaveURL( /#pleat-shipping$/ );
	await settled( page );
	await link.evaluate( ( element ) =>
		element.scrollIntoView( { block: 'center' } )
	);
	const top = await topOfLink();
	await link.tap();

	async function expectAfterLink() {
		await expectOpen( page, 'Returns' );
		await expect( answer( page, 'Returns' ) ).toBeInViewport();
		await expect( searchbox( page ) ).toHaveValue( '' );
	}
	async function expectBeforeLink() {
		await expectOpen( page, 'Shipping' );
		await expectShown( page, 'Shipping' );
		await expect( searchbox( page ) ).toHaveValue( 'shipping' );
		await expect( page ).toHaveURL( /#pleat-shipping$/ );
		await expect.poll( topOfLink ).toBe( top );
	}

	await expectAfterLink();
	await page.goBack();
	await expectBeforeLink();
	await page.goForward();
	await expectAfterLink();

	await page.reload();
	// WordPress loads the page anew for an entry that an earlier load made.
	await Promise.all( [
		page.waitForEvent( 'load' ),
		page.evaluate( () => history.back() ),
	] );
	await expectBeforeLink();
} );

test( 'a Toggle brings the one thing that it opens into view, and otherwise stays where it is', async ( {
	visit,
} ) => {
	const opens = ( label: string, ...targets: string[] ) =>
		toggle( { label, openLabel: label, action: 'open', targets } );
	const page = await visit(
		blocks(
			html(
				'<div style="position:fixed;inset:0 0 auto;height:60px;margin:0;z-index:9;background:#eee"></div>'
			),
			accordion(
				{},
				closed( 'Above', paragraph( 'About Above.' ), spacer( 900 ) )
			),
			spacer( 2300 ),
			opens( 'Go up', 'pleat-above' ),
			opens( 'Go down', 'pleat-inner' ),
			opens( 'Go to the story', 'story' ),
			opens( 'Go into the box', 'pleat-boxed' ),
			opens( 'Open two', 'pleat-one', 'pleat-two' ),
			opens( 'Open here', 'pleat-near' ),
			accordion( {}, closed( 'Near' ) ),
			html(
				'<div style="height:200px;overflow:auto"><div style="height:220px"></div>'
			),
			accordion( {}, closed( 'Boxed' ) ),
			html( '</div>' ),
			spacer( 2300 ),
			accordion(
				{},
				closed( 'One' ),
				closed( 'Two' ),
				closed(
					'Outer',
					spacer( 900 ),
					accordion( {}, closed( 'Inner' ) )
				)
			),
			spacer( 900 ),
			readMore( { anchor: 'story' }, paragraph( 'About Story.' ) ),
			accordion(
				{ mode: 'single' },
				open( 'First step', spacer( 1500 ), opens( 'Next', 'second' ) ),
				panel(
					'Second step',
					{ anchor: 'second' },
					paragraph( 'About Second step.' ),
					spacer( 3000 )
				)
			),
			spacer( 2000 )
		)
	);
	const tap = async ( label: string ) => {
		await title( page, label ).evaluate( ( button ) =>
			button.scrollIntoView( { block: 'center' } )
		);
		const { top } = await boxOf( title( page, label ) );
		await title( page, label ).tap();
		// The second wait is for the frames in which the Toggle decides whether to scroll.
		await settled( page );
		await settled( page );
		return top;
	};

	for ( const label of [ 'Open here', 'Open two' ] ) {
		const top = await tap( label );
		expect( ( await boxOf( title( page, label ) ) ).top, label ).toBe(
			top
		);
	}
	// The second time, "Above" is open already.
	for ( const [ label, name ] of [
		[ 'Go up', 'Above' ],
		[ 'Go down', 'Inner' ],
		[ 'Go up', 'Above' ],
		[ 'Go into the box', 'Boxed' ],
		[ 'Next', 'Second step' ],
	] ) {
		await tap( label );
		await expect( answer( page, name ), label ).toBeInViewport();
		await expect( title( page, name ), label ).toBeInViewport();
		await expect( title( page, name ), label ).toBeFocused();
		expect(
			( await boxOf( title( page, name ) ) ).top,
			label
		).toBeGreaterThan( 59 );
	}
	await tap( 'Go to the story' );
	await expect( answer( page, 'Story' ) ).toBeInViewport();
} );
