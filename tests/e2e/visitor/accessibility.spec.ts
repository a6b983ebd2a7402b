import AxeBuilder from '@axe-core/playwright';

import { demoContent } from '../../examples';
import { accordion, blocks, closed, open, panel } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, boxOf, heard, settled, styleOf, title } from '../support/page';
import { RIGHT_TO_LEFT } from '../support/site';

const ROLES = [ 'heading', 'button', 'region', 'StaticText' ];

test( 'axe finds nothing in any example, as sent, all open or all closed', async ( {
	visit,
} ) => {
	const page = await visit( demoContent );
	for ( const isOpen of [ undefined, true, false ] ) {
		await page.evaluate( ( state ) => {
			for ( const disclosure of state === undefined
				? []
				: document.querySelectorAll< HTMLElement >(
						':is(.wp-block-pleat-panel,.wp-block-pleat-read-more)[data-state]'
					) ) {
				window.pleat.set( disclosure, state!, 'api' );
			}
		}, isOpen );
		await settled( page );
		const { violations } = await new AxeBuilder( { page } )
			.include( 'main' )
			.analyze();
		expect(
			violations.map(
				( { id, nodes } ) => `${ id }: ${ nodes[ 0 ].html }`
			)
		).toEqual( [] );
	}
} );

test( 'a screen reader is given closed, open, disabled and nested panels', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ headingLevel: 2 },
			closed( 'Closed' ),
			panel( 'Off', {
				disabled: true,
				badge: 'Soon',
				subtitle: 'In spring',
			} ),
			open( 'Outer', accordion( {}, open( 'Inner' ) ) )
		)
	);
	// Each heading's own text is not heard a second time.
	const tree = async () => ( await heard( page, ROLES ) ).slice( 2 );
	const closedAndOff = [
		'heading "Closed" level=2',
		'button "Closed" expanded=false',
		'heading "Off Soon" level=2',
		'button "Off Soon" disabled=true expanded=false',
		'StaticText "In spring"',
		'heading "Outer" level=2',
	];
	expect( await tree() ).toEqual( [
		...closedAndOff,
		'button "Outer" expanded=true',
		'region "Outer"',
		'heading "Inner" level=3',
		'button "Inner" expanded=true',
		'region "Inner"',
		'StaticText "About Inner."',
	] );

	await title( page, 'Outer' ).click();
	await settled( page );
	expect( await tree() ).toEqual( [
		...closedAndOff,
		'button "Outer" expanded=false',
	] );
} );

test( 'under forced colours every icon and the focus ring are drawn', async ( {
	visit,
	page,
} ) => {
	await page.emulateMedia( { forcedColors: 'active' } );
	const icons = [ 'chevron', 'plus', 'arrow' ];
	await visit(
		blocks(
			...icons.map( ( icon ) => accordion( { icon }, closed( icon ) ) )
		)
	);
	for ( const icon of icons ) {
		expect(
			parseFloat(
				await styleOf(
					title( page, icon ),
					'border-bottom-width',
					'::after'
				)
			)
		).toBeGreaterThan( 1 );
		expect(
			await styleOf(
				title( page, icon ),
				'border-bottom-color',
				'::after'
			)
		).toBe( 'rgb(0, 0, 0)' );
	}
	await title( page, 'chevron' ).press( 'ArrowDown' );
	// The system chooses the ring's colour.
	await expect( title( page, 'chevron' ) ).toHaveCSS(
		'outline',
		/\) solid 2px$/
	);
} );

test( 'at 400% zoom nothing overflows, and each title is 44 px high', async ( {
	visit,
	page,
} ) => {
	await page.setViewportSize( { width: 320, height: 256 } );
	await visit(
		blocks(
			demoContent,
			accordion(
				{ style: { typography: { fontSize: '11px' } } },
				closed( 'Small' ),
				panel( 'Long'.repeat( 30 ), {
					badge: 'A badge of several words',
				} )
			)
		)
	);
	expect(
		await page.evaluate( () => document.documentElement.scrollWidth )
	).toBe( 320 );
	const heights = await page
		.locator( '.wp-block-pleat-panel__trigger' )
		.evaluateAll( ( all: HTMLElement[] ) =>
			all.map( ( { offsetHeight } ) => offsetHeight )
		);
	expect( Math.min( ...heights ) ).toBeGreaterThanOrEqual( 44 );
} );

test( 'right to left, the icon changes sides once, and the arrows of a horizontal accordion follow', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( {}, open( 'نهاية' ) ),
			accordion( { iconPosition: 'start' }, closed( 'بداية' ) ),
			accordion(
				{ orientation: 'horizontal' },
				closed( 'One' ),
				closed( 'Two' ),
				closed( 'Three' )
			)
		),
		{ plugin: RIGHT_TO_LEFT }
	);
	const roomOnRight = async ( name ) =>
		( await boxOf( title( page, name ) ) ).right -
		( await boxOf( page.getByText( name, { exact: true } ) ) ).right;
	expect( await roomOnRight( 'نهاية' ) ).toBe( 0 );
	expect( await roomOnRight( 'بداية' ) ).toBeGreaterThan( 15 );
	expect(
		await styleOf( title( page, 'بداية' ), 'border-right-width', '::after' )
	).toBe( '2px' );
	await expect( answer( page, 'نهاية' ) ).toBeVisible();

	await title( page, 'One' ).press( 'ArrowLeft' );
	await expect( title( page, 'Two' ) ).toBeFocused();
} );
