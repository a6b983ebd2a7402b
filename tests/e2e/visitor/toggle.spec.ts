import {
	accordion,
	block,
	blocks,
	closed,
	open,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectOpen, styleOf, title } from '../support/page';

const expandAll = toggle( { label: 'Expand all', openLabel: 'Collapse all' } );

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
