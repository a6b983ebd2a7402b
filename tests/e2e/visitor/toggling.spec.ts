import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
	spacer,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	contentOf,
	expectOpen,
	settled,
	styleOf,
	title,
} from '../support/page';

const three = [ closed( 'Shipping' ), closed( 'Returns' ), closed( 'Care' ) ];

test( 'a click, Enter and Space each toggle a panel @core', async ( {
	visit,
} ) => {
	const page = await visit( accordion( {}, ...three ) );
	await expect( answer( page, 'Shipping' ) ).toBeHidden();

	await title( page, 'Shipping' ).click();
	await expect( answer( page, 'Shipping' ) ).toBeVisible();
	await expect( page.locator( '#pleat-shipping' ) ).toHaveAttribute(
		'data-state',
		'open'
	);
	await page.keyboard.press( 'Enter' );
	await expect( answer( page, 'Shipping' ) ).toBeHidden();
	await expect( contentOf( page, 'Shipping' ) ).toHaveAttribute(
		'hidden',
		'until-found'
	);
	await page.keyboard.press( 'Space' );
	await title( page, 'Care' ).click();
	await expectOpen( page, 'Shipping', 'Care' );
} );

test( 'nested accordions keep their own state and icons', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ mode: 'single' },
			closed( 'Outer', accordion( { mode: 'single' }, ...three ) ),
			closed( 'Other' )
		)
	);
	await title( page, 'Outer' ).click();
	await settled( page );
	const icon = ( name ) =>
		styleOf( title( page, name ), 'transform', '::after' );
	expect( await icon( 'Shipping' ) ).toBe( await icon( 'Other' ) );
	expect( await icon( 'Shipping' ) ).not.toBe( await icon( 'Outer' ) );

	await title( page, 'Returns' ).click();
	await expectOpen( page, 'Outer', 'Returns' );
} );

test.describe( 'animation', () => {
	// Clicks, and stops the animation half way.
	const pauseHalfWay = ( page, name ) =>
		title( page, name ).evaluate( ( trigger ) => {
			trigger.click();
			const [ slide ] = document
				.getElementById( trigger.getAttribute( 'aria-controls' ) )
				.getAnimations();
			const duration = slide?.effect.getTiming().duration;
			slide?.pause();
			if ( slide ) {
				slide.currentTime = duration / 2;
			}
			return duration;
		} );

	test( 'the height moves for as long as the accordion says, and not at all under reduced motion', async ( {
		visit,
	} ) => {
		const page = await visit(
			accordion(
				{ duration: 600 },
				closed( 'Outer', spacer( 400 ) ),
				open( 'Holder', accordion( {}, closed( 'Inner' ) ) ),
				closed( 'Shipping' )
			)
		);
		await page.emulateMedia( { reducedMotion: 'reduce' } );
		expect( await pauseHalfWay( page, 'Shipping' ) ).toBeUndefined();
		expect(
			await page.evaluate( () => document.getAnimations().length )
		).toBe( 0 );
		await expect( answer( page, 'Shipping' ) ).toBeVisible();

		await page.emulateMedia( { reducedMotion: 'no-preference' } );
		expect( await pauseHalfWay( page, 'Outer' ) ).toBe( 600 );
		const { height } = await boxOf( contentOf( page, 'Outer' ) );
		expect( height ).toBeGreaterThan( 100 );
		expect( height ).toBeLessThan( 400 );
		expect( await pauseHalfWay( page, 'Inner' ) ).toBe( 200 );
	} );

	test( 'closing content is still painted but takes no focus', async ( {
		visit,
	} ) => {
		const page = await visit(
			accordion(
				{},
				open( 'Shipping', paragraph( '<a href="#x">Rates</a>' ) ),
				closed( 'Returns' )
			)
		);
		await pauseHalfWay( page, 'Shipping' );
		await expect( page.getByText( 'Rates' ) ).toBeVisible();
		await title( page, 'Shipping' ).press( 'Tab' );
		await expect( title( page, 'Returns' ) ).toBeFocused();
	} );

	test( 'five quick toggles end open, and content that grows or reflows is not clipped', async ( {
		visit,
	} ) => {
		const page = await visit(
			accordion(
				{ duration: 500 },
				closed( 'Shipping', paragraph( 'Word '.repeat( 150 ) ) )
			)
		);
		await title( page, 'Shipping' ).evaluate(
			async ( trigger: HTMLElement ) => {
				for ( let count = 0; count < 5; count++ ) {
					trigger.click();
					await new Promise( requestAnimationFrame );
				}
				document
					.querySelector( '.wp-block-pleat-panel p' )!
					.append( 'More '.repeat( 150 ) );
			}
		);
		await settled( page );
		await page.setViewportSize( { width: 360, height: 600 } );

		await expectOpen( page, 'Shipping' );
		const content = contentOf( page, 'Shipping' );
		await expect( content ).not.toHaveAttribute( 'inert' );
		expect( ( await boxOf( content ) ).bottom ).toBeGreaterThan(
			( await boxOf( content.locator( 'p' ) ) ).bottom
		);
	} );
} );

for ( const [ where, wrap ] of Object.entries( {
	page: ( markup ) => markup,
	'scrolling box': ( markup ) =>
		blocks(
			html( '<div style="height:500px;overflow:auto">' ),
			markup,
			html( '</div>' )
		),
} ) ) {
	test( `the clicked title stays in view when a tall panel above it closes, in a ${ where }`, async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				html(
					'<style>*{overflow-anchor:none}html{scroll-behavior:smooth}</style>'
				),
				wrap(
					accordion(
						{ mode: 'single' },
						open( 'Tall', spacer( 3000 ) ),
						closed( 'Next', spacer( 3000 ) )
					)
				),
				spacer( 3000 )
			)
		);
		await title( page, 'Next' ).click();
		await settled( page );
		await expect( title( page, 'Next' ) ).toBeInViewport( { ratio: 0.9 } );
	} );
}

test( 'a closed panel with padding, border and background gives its content no height', async ( {
	visit,
} ) => {
	const style = {
		spacing: { padding: '30px' },
		border: { width: '4px' },
		color: { background: '#eeeeee' },
	};
	const page = await visit(
		accordion( {}, panel( 'Shipping', { style, openByDefault: true } ) )
	);
	await title( page, 'Shipping' ).click();
	await settled( page );
	expect( ( await boxOf( contentOf( page, 'Shipping' ) ) ).height ).toBe( 0 );
} );
