/**
 * Search beside the rest of a page: keys, links, forms, other accordions and print.
 */
import { about, listbox, radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	paragraph,
	spacer,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen, title } from '../support/page';
import { expectShown, faq, searchbox, status } from './support';

test( 'arrow keys and “Expand all” leave out what is filtered out, and a box keeps one last line', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ className: 'is-style-boxed' },
			search(),
			toggle(),
			closed( 'Red wool' ),
			closed( 'Linen' ),
			closed( 'Blue wool' ),
			closed( 'Silk' )
		)
	);
	await searchbox( page ).fill( 'wool' );
	await title( page, 'Red wool' ).press( 'ArrowDown' );
	await expect( title( page, 'Blue wool' ) ).toBeFocused();
	await page.keyboard.press( 'ArrowDown' );
	await expect( title( page, 'Red wool' ) ).toBeFocused();
	// The box's own line ends the last panel that shows.
	await expect( page.locator( '#pleat-blue-wool' ) ).toHaveCSS(
		'border-bottom-width',
		'0px'
	);

	await page.getByRole( 'button', { name: 'Show' } ).click();
	await expectOpen( page, 'Red wool', 'Blue wool' );
	await page.getByRole( 'button', { name: 'Hide' } ).click();
	await expectOpen( page );
} );

test( 'a link to a filtered-out panel clears the filter every time, and Back brings it back', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			paragraph(
				'<a href="#pleat-sizes">See sizes</a> <a href="#pleat-returns">See returns</a>'
			),
			spacer( 1000 ),
			faq
		)
	);
	const expectCleared = async ( follow: () => Promise< unknown > ) => {
		await searchbox( page ).fill( 'free' );
		await expectShown( page, 'Returns' );
		await follow();
		await expect( searchbox( page ) ).toHaveValue( '' );
		await expect( answer( page, 'Sizes' ) ).toBeInViewport();
		await expect( title( page, 'Sizes' ) ).toBeFocused();
	};
	await expectCleared( () => page.getByText( 'See sizes' ).click() );
	await expectCleared( () => page.getByText( 'See sizes' ).click() );

	await searchbox( page ).fill( 'free' );
	await page.getByText( 'See returns' ).click();
	await expect( searchbox( page ) ).toHaveValue( 'free' );
	await expectCleared( () => page.getByText( 'See sizes' ).click() );

	await page.goBack();
	await expect( searchbox( page ) ).toHaveValue( 'free' );
	await expectShown( page, 'Returns' );
} );

test( 'it works without the Highlight API; print and `destroy()` show every panel', async ( {
	visit,
	page,
} ) => {
	await page.addInitScript(
		'delete CSS.highlights; delete window.Highlight;'
	);
	await visit( faq );
	await searchbox( page ).fill( 'free' );
	await expectShown( page, 'Returns' );

	await page.emulateMedia( { media: 'print' } );
	await expect( answer( page, 'Sizes' ) ).toBeVisible();
	await expect( searchbox( page ) ).toBeHidden();
	await page.emulateMedia( { media: 'screen' } );
	await expectShown( page, 'Returns' );

	await page.evaluate( () => window.pleat.destroy() );
	await expect( answer( page, 'Sizes' ) ).toBeVisible();
	await expect( searchbox( page ) ).toBeHidden();
	await page.evaluate( () => window.pleat.init() );
	await searchbox( page ).fill( 'sizes' );
	await expectShown( page, 'Sizes' );
} );

test( 'a field that filters starts where the panels do, in every style', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			...[ 'plain', 'pills', 'cards' ].map( ( style ) =>
				radioGroup( { className: `is-style-${ style }` } )
			),
			listbox(),
			about( 'Returns', 'Orders' )
		)
	);
	await searchbox( page ).fill( 'returns' );
	const { x } = ( await title( page, 'Returns' ).boundingBox() )!;
	const starts = await page
		.locator( '.pleat-field__label' )
		.evaluateAll( ( labels ) =>
			labels.map( ( label ) => label.getBoundingClientRect().x )
		);
	expect( starts ).toEqual( Array( 5 ).fill( x ) );
} );

test( 'with no label, the count stays under the field when nothing is found', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			search( { hideLabel: true, emptyText: 'Write to us.' } ),
			accordion( {}, closed( 'Returns' ) )
		)
	);
	await searchbox( page ).fill( 'zebra' );
	const [ field, count, message ] = await Promise.all(
		[
			searchbox( page ),
			status( page ),
			page.getByText( 'Write to us.' ),
		].map( async ( part ) => ( await part.boundingBox() )! )
	);
	expect( count.y ).toBeGreaterThanOrEqual( field.y + field.height );
	expect( count.y + count.height ).toBeLessThan(
		message.y + message.height / 2
	);
} );
