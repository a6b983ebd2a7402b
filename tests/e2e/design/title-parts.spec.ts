import { search } from '../../examples/find';
import { accordion, closed, group, open, panel } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, expectOpen, heard, title } from '../support/page';
import { RIGHT_TO_LEFT } from '../support/site';
import { PHONE, parts } from './support';

test( 'a registered icon is drawn in the title’s colour and adds nothing to its name @core', async ( {
	visit,
	site,
} ) => {
	const hasRegistry = await site.php(
		'return class_exists( "WP_Icons_Registry" );'
	);
	const page = await visit(
		accordion(
			{ titleColors: { text: '#c80000' } },
			panel( 'Orders', { iconName: 'core/cart' } ),
			panel( 'Gone', { iconName: 'gone/icon' } )
		)
	);

	expect( await heard( page, [ 'button', 'image' ] ) ).toEqual( [
		'button "Orders" expanded=false',
		'button "Gone" expanded=false',
	] );
	expect(
		await parts( page, 'icon' )
			.locator( 'path' )
			.evaluateAll( ( paths ) =>
				paths.map( ( path ) => getComputedStyle( path ).fill )
			)
	).toEqual( hasRegistry ? [ 'rgb(200, 0, 0)' ] : [] );
} );

test( 'numbers are in the name, stay under a search, and are in no id or schema @core', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ numbered: true, faqSchema: true },
			search(),
			open( 'Shipping', accordion( {}, closed( 'Inner' ) ) ),
			panel( '', {}, 'No title, no number.' ),
			group( { className: 'members-only' }, closed( 'Withheld' ) ),
			closed( 'Returns' )
		),
		{
			plugin: `add_filter( 'render_block', fn( $html, $block ) => 'members-only' === ( $block['attrs']['className'] ?? '' ) ? '' : $html, 10, 2 );`,
		}
	);

	await expect( parts( page, 'trigger' ) ).toHaveText( [
		'1 Shipping',
		'Inner',
		'2 Returns',
	] );
	await expect( page.locator( '#pleat-returns' ) ).toHaveCount( 1 );
	const schema = JSON.parse(
		await page.locator( '[type="application/ld+json"]' ).innerHTML()
	);
	expect( schema.mainEntity.map( ( { name } ) => name ) ).toEqual( [
		'Shipping',
		'Returns',
	] );

	await page.getByRole( 'searchbox' ).fill( 'Returns' );
	await expect( title( page, '1 Shipping' ) ).toBeHidden();
	await expect( title( page, '2 Returns' ) ).toBeVisible();
} );

test( 'titles and subtitles line up past numbers of any length and icons', async ( {
	visit,
} ) => {
	const panels = Array.from( { length: 10 }, ( _, index ) =>
		panel( `Step ${ index }`, { subtitle: 'Short', iconName: 'core/cart' } )
	);
	const page = await visit(
		accordion(
			{ numbered: true, titleTypography: { fontSize: '1.5em' } },
			...panels
		)
	);

	const starts = await page
		.locator(
			'.wp-block-pleat-panel__title, .wp-block-pleat-panel__subtitle'
		)
		.evaluateAll( ( all ) =>
			all.map( ( part ) => part.getBoundingClientRect().left )
		);
	expect( Math.max( ...starts ) - Math.min( ...starts ) ).toBeLessThan( 1 );
} );

const linked = accordion(
	{ className: 'is-style-cards' },
	panel(
		'A title that is long enough to need all of the room that it can get on its line',
		{ linkLabel: 'Prices & <fees>', linkUrl: '#prices' }
	),
	closed( 'Two' )
);

for ( const [ direction, plugin ] of Object.entries( {
	ltr: undefined,
	rtl: RIGHT_TO_LEFT,
} ) ) {
	test( `a link stands beside a closed title, ${ direction }, and under it on a phone`, async ( {
		visit,
	} ) => {
		const page = await visit( linked, { plugin } );
		const link = page.getByRole( 'link', { name: 'Prices & <fees>' } );
		const trigger = parts( page, 'trigger' ).first();
		await expect( link ).toHaveAccessibleDescription( /^A title/ );
		await expect( page.locator( 'h3 a' ) ).toHaveCount( 0 );

		const [ beside, button, row ] = [
			await boxOf( link ),
			await boxOf( trigger ),
			await boxOf( link.locator( '..' ) ),
		];
		expect( beside.bottom ).toBeLessThan( button.bottom );
		expect(
			beside.left >= button.right || beside.right <= button.left
		).toBe( true );

		await link.click();
		await expect( page ).toHaveURL( /#prices$/ );
		await expectOpen( page );
		// The icon, past the link, is still the button's.
		await page.mouse.click(
			direction === 'ltr' ? row.right - 28 : row.left + 28,
			row.top + row.height / 2
		);
		await expect( trigger ).toHaveAttribute( 'aria-expanded', 'true' );

		await page.setViewportSize( PHONE );
		expect( ( await boxOf( link ) ).top ).toBeGreaterThanOrEqual(
			( await boxOf( parts( page, 'title' ).first() ) ).bottom
		);
	} );
}
