/**
 * Search puts the best answer first, wherever it stands, and puts everything back.
 */
import type { Page } from '@playwright/test';

import { radioGroup, says, search } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	group,
	heading,
	html,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { expectOpen, title } from '../support/page';
import { expectShown, expectTopics, radio, searchbox, status } from './support';

const cancel = says( 'Cancelling', 'We refund the price.' );
const refund = says( 'Refunds', 'Within five days.' );
const sizes = closed( 'Sizes' );

const headings = ( page: Page ) =>
	page.locator( '.entry-content' ).getByRole( 'heading' );

// The elements and text of the post, without the attributes that filtering leaves.
const structure = ( page: Page ) =>
	page.locator( '.entry-content' ).evaluate( ( post ) => {
		const copy = post.cloneNode( true ) as Element;
		copy.querySelector( '.pleat-field__speaker' )!.remove();
		return copy.innerHTML.replace(
			/<(\w+)[^>]*?( id="[^"]*")?[^>]*>/g,
			'<$1$2>'
		);
	} );

test( 'the best match comes first for the eye and the keys, with its heading, and clearing restores all', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			heading( 'Orders' ),
			cancel,
			heading( 'Fit' ),
			sizes,
			heading( 'Money' ),
			refund
		)
	);
	const state = async () => [
		await structure( page ),
		await page.getByRole( 'main' ).ariaSnapshot(),
	];
	const before = await state();

	await searchbox( page ).pressSequentially( 'refund' );
	await expectShown( page, 'Money', 'Refunds', 'Orders', 'Cancelling' );
	await expect( page.getByText( 'Within five days.' ) ).toBeVisible();
	await expect( page.getByText( 'We refund the price.' ) ).toBeHidden();
	await page.keyboard.press( 'Tab' );
	await expect( title( page, 'Refunds' ) ).toBeFocused();
	await page.keyboard.press( 'ArrowDown' );
	await expect( title( page, 'Cancelling' ) ).toBeFocused();

	await searchbox( page ).clear();
	await expect.poll( state ).toEqual( before );
} );

test( 'in a Query Loop, the best post comes first, and categories are topics', async ( {
	visit,
	site,
} ) => {
	const word = crypto.randomUUID();
	const topic = `Bags & belts ${ word }`;
	const { id } = await site.post< { id: number } >( '/wp/v2/categories', {
		name: topic,
	} );
	for ( const [ name, text ] of [
		[ 'Cancelling', 'We refund it.' ],
		[ 'Refunds', 'Soon.' ],
		[ 'Sizes', 'All.' ],
	] ) {
		await site.publish( paragraph( `${ text } ${ word }` ), {
			type: 'posts',
			title: name,
			categories: name === 'Sizes' ? [ id ] : [],
		} );
	}
	const template = panel(
		'',
		{ metadata: { bindings: { title: { source: 'pleat/post-title' } } } },
		block( 'post-content' )
	);
	const page = await visit(
		accordion(
			{},
			search(),
			radioGroup(),
			queryLoop( { search: word }, {}, template )
		)
	);

	await searchbox( page ).fill( 'refund' );
	await expectShown( page, 'Refunds', 'Cancelling' );
	await expect(
		page.getByRole( 'main' ).getByRole( 'listitem' )
	).toHaveCount( 2 );
	await searchbox( page ).clear();
	await expectShown( page, 'Cancelling', 'Refunds', 'Sizes' );

	await expectTopics( page, 'Topic', topic );
	await radio( page, topic ).check();
	await expectShown( page, 'Sizes' );
	await expect(
		page.getByRole( 'main' ).getByRole( 'listitem' )
	).toHaveCount( 1 );
} );

test( 'a panel that moves keeps what was typed in it, and its frame', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			cancel,
			open(
				'Refunds',
				html(
					'<input aria-label="Order"><iframe title="Form" srcdoc="&lt;input&gt;"></iframe>'
				)
			)
		)
	);
	const field = page
		.getByTitle( 'Form' )
		.contentFrame()
		.getByRole( 'textbox' );
	await page.getByLabel( 'Order' ).fill( 'A1' );
	await field.fill( 'B2' );

	await searchbox( page ).pressSequentially( 'refund' );
	await expectShown( page, 'Refunds', 'Cancelling' );
	await searchbox( page ).clear();
	await expect( page.getByLabel( 'Order' ) ).toHaveValue( 'A1' );
	await expect( field ).toHaveValue( 'B2' );
} );

test( 'a Search in no accordion searches its whole post, and leaves no heading over nothing', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			heading( 'Help' ),
			search(),
			heading( 'Shop' ),
			heading( 'Orders', 3 ),
			accordion( { headingLevel: 4 }, cancel ),
			heading( 'Clothes', 3 ),
			paragraph( 'On fit.' ),
			accordion( { headingLevel: 4 }, sizes ),
			group(
				{},
				heading( 'Money' ),
				accordion( {}, closed( 'Cards' ), refund )
			),
			heading( 'Contact' ),
			paragraph( 'Write to us.' )
		)
	);
	const before = await structure( page );

	await searchbox( page ).fill( 'refund' );
	await expect( headings( page ) ).toHaveText( [
		'Help',
		'Money',
		'Refunds',
		'Shop',
		'Orders',
		'Cancelling',
		'Contact',
	] );
	await expect( page.getByText( 'On fit.' ) ).toBeHidden();
	await expect( page.getByRole( 'main' ).getByRole( 'status' ) ).toHaveText( [
		'2 results',
	] );
	await expectOpen( page, 'Refunds' );

	await searchbox( page ).fill( 'zebra' );
	await expect( headings( page ) ).toHaveText( [ 'Help', 'Contact' ] );
	await expect( page.getByText( 'No answers match' ) ).toBeVisible();

	await page.emulateMedia( { media: 'print' } );
	await expect( page.getByText( 'On fit.' ) ).toBeVisible();
	await page.emulateMedia( { media: 'screen' } );
	await searchbox( page ).clear();
	expect( await structure( page ) ).toBe( before );
	await expect( headings( page ) ).toHaveCount( 10 );

	// With no accordion in the post, it does not show.
	await visit( blocks( search(), paragraph( 'Nothing here.' ) ) );
	await expect( page.locator( '.wp-block-pleat-search' ) ).toBeAttached();
	await expect( searchbox( page ) ).toBeHidden();
} );

test( 'a panel that is hidden on this screen is neither counted nor the best', async ( {
	visit,
	page,
} ) => {
	await page.setViewportSize( { width: 360, height: 700 } );
	await visit(
		accordion(
			{},
			search(),
			cancel,
			panel( 'Refunds', {
				metadata: { blockVisibility: { viewport: { mobile: false } } },
			} )
		)
	);
	await searchbox( page ).fill( 'refund' );
	await expect( status( page ) ).toHaveText( '1 result' );
	await expectOpen( page, 'Cancelling' );

	await page.setViewportSize( { width: 1200, height: 700 } );
	await searchbox( page ).fill( 'refunds' );
	await expectOpen( page, 'Refunds' );
} );
