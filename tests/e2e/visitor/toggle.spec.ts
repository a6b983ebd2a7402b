import {
	accordion,
	block,
	blocks,
	closed,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen, styleOf, title, insist } from '../support/page';

const expandAll = toggle( { label: 'Expand all', openLabel: 'Collapse all' } );

test( '“Expand all” skips disabled and filtered-out panels, and its label follows the panels', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			expandAll,
			closed( 'One', accordion( {}, closed( 'Inner' ) ) ),
			open( 'Two' ),
			panel( 'Off', { disabled: true } ),
			closed( 'Out' )
		)
	);
	await page
		.locator( '#pleat-out' )
		.evaluate( ( element: HTMLElement ) => ( element.hidden = true ) );
	await title( page, 'Expand all' ).click();
	await expectOpen( page, 'One', 'Two' );
	await expect( title( page, 'Collapse all' ) ).toHaveAttribute(
		'aria-expanded',
		'true'
	);
	await expect( title( page, 'Collapse all' ) ).toHaveAttribute(
		'aria-controls',
		'pleat-one--content pleat-two--content'
	);

	await title( page, 'Two' ).click();
	await expect( title( page, 'Expand all' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);
	await page.evaluate( () => window.pleat.open( 'pleat-two' ) );
	await title( page, 'Collapse all' ).click();
	await expectOpen( page );
} );

test( 'it reaches targets anywhere, opens what they are in, and passes over one that has gone', async ( {
	visit,
} ) => {
	const targets = [ 'inner', 'gone', 'more"]' ];
	const page = await visit(
		blocks(
			toggle( { targets } ),
			toggle( { targets, action: 'open', label: 'Only open' } ),
			toggle( { targets: [ 'gone' ], label: 'Lost' } ),
			accordion(
				{},
				closed(
					'Outer',
					accordion( {}, panel( 'Inner', { anchor: 'inner' } ) )
				)
			),
			readMore( { anchor: 'more"]' }, paragraph( 'About More.' ) )
		)
	);
	await title( page, 'Only open' ).dblclick();
	await expect( answer( page, 'Inner' ) ).toBeVisible();
	await expect( answer( page, 'More' ) ).toBeVisible();
	await title( page, 'Hide' ).click();
	await expectOpen( page, 'Outer' );
	await expect( answer( page, 'More' ) ).toBeHidden();

	await expect( title( page, 'Lost' ) ).toBeDisabled();
	await insist( page, 'Lost' );
} );

test( '“Close” returns to its panel’s title, and looks like the theme’s buttons', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion(
				{ mode: 'single' },
				expandAll,
				open( 'One', toggle( { action: 'close', label: 'Close' } ) ),
				closed( 'Two' )
			),
			block(
				'buttons',
				{},
				`<div class="wp-block-buttons">${ block( 'button', {}, '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">Core</a></div>' ) }</div>`
			)
		)
	);
	for ( const property of [
		'background-color',
		'color',
		'border-radius',
		'padding',
		'font',
	] ) {
		await expect( title( page, 'Close' ) ).toHaveCSS(
			property,
			await styleOf( page.getByText( 'Core', { exact: true } ), property )
		);
	}
	await title( page, 'Close' ).press( 'Enter' );
	await expect( title( page, 'One' ) ).toBeFocused();
	await expectOpen( page );
	await title( page, 'Expand all' ).click();
	await expectOpen( page, 'One' );
} );

test.describe( 'with JavaScript off', () => {
	test.use( { javaScriptEnabled: false } );

	test( 'neither a Toggle nor Read More’s button shows', async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				accordion( {}, expandAll, closed( 'One' ) ),
				readMore( { previewHeight: 10 }, paragraph( 'Text' ) )
			)
		);
		await expect( title( page, 'Expand all' ) ).toBeHidden();
		await expect( title( page, 'Read more' ) ).toBeHidden();
		await expect(
			page.locator( '.wp-block-pleat-read-more__content' )
		).toHaveCSS( 'max-height', 'none' );
	} );
} );
