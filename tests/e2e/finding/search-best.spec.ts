/**
 * Search puts the best answer first, wherever it stands, and puts everything back.
 */
import type { Page } from '@playwright/test';

import { helpCentre, radioGroup, search } from '../../examples/find';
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
	readMore,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, expectOpen, title } from '../support/page';
import {
	expectShown,
	highlighted,
	radio,
	says,
	searchbox,
	status,
} from './support';

const cancel = says( 'Cancelling', 'We refund the price.' );
const refund = says( 'Refunds', 'Within five days.' );
const sizes = closed( 'Sizes' );

const columns = ( ...contents: string[] ) =>
	block(
		'columns',
		{},
		`<div class="wp-block-columns">${ blocks( ...contents.map( ( content ) => block( 'column', {}, `<div class="wp-block-column">${ content }</div>` ) ) ) }</div>`
	);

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

test( 'a question in the visitor’s own words opens the best answer first, and marks what matched @core', async ( {
	visit,
} ) => {
	const page = await visit( helpCentre );
	const field = searchbox( page, 'Search the answers' );

	await field.fill( 'how do I chnage the pasword' );
	await expect( headings( page ).nth( 1 ) ).toHaveText(
		'How do I reset my password?'
	);
	await expectOpen( page, 'How do I reset my password?' );
	expect( await highlighted( page ) ).toContain( 'password' );
	expect( ( await highlighted( page ) ).join() ).not.toMatch(
		/\b(how|the|do)\b/i
	);

	await field.fill( 'how do I get my money back' );
	await expectOpen( page, 'When will I get my refund?' );
	await field.fill( 'what is the capital of Peru' );
	await expect( status( page ) ).toHaveText( 'Nothing found' );
} );

for ( const [ name, panels ] of Object.entries( {
	'a list': [ cancel, sizes, refund ],
	Groups: [
		group( {}, cancel ),
		group( {}, sizes ),
		group( {}, open( 'Gifts' ), refund ),
	],
	Columns: [
		columns( blocks( cancel, sizes ), blocks( open( 'Gifts' ), refund ) ),
	],
	'a Read More': [ cancel, readMore( {}, sizes, refund ) ],
	headings: [
		heading( 'Orders' ),
		cancel,
		heading( 'Fit' ),
		sizes,
		heading( 'Money' ),
		refund,
	],
} ) ) {
	test( `in ${ name }, the best match comes first for the eye and the keys, and clearing restores all`, async ( {
		visit,
	} ) => {
		const page = await visit( accordion( {}, search(), ...panels ) );
		const before = [
			await structure( page ),
			await page.getByRole( 'main' ).ariaSnapshot(),
		];

		await searchbox( page ).pressSequentially( 'refund' );
		await expectShown(
			page,
			...( name === 'headings'
				? [ 'Money', 'Refunds', 'Orders', 'Cancelling' ]
				: [ 'Refunds', 'Cancelling' ] )
		);
		await expect( page.getByText( 'Within five days.' ) ).toBeVisible();
		await expect( page.getByText( 'We refund the price.' ) ).toBeHidden();
		await page.keyboard.press( 'Tab' );
		await expect( title( page, 'Refunds' ) ).toBeFocused();
		await page.keyboard.press( 'ArrowDown' );
		await expect( title( page, 'Cancelling' ) ).toBeFocused();

		await searchbox( page ).clear();
		await expect
			.poll( async () => [
				await structure( page ),
				await page.getByRole( 'main' ).ariaSnapshot(),
			] )
			.toEqual( before );
	} );
}

test( 'in a Query Loop, the best post comes first', async ( {
	visit,
	site,
} ) => {
	const word = `w${ Date.now() }`;
	for ( const [ name, text ] of [
		[ 'Cancelling', 'We refund it.' ],
		[ 'Refunds', 'Soon.' ],
		[ 'Sizes', 'All.' ],
	] ) {
		await site.publish( paragraph( `${ text } ${ word }` ), {
			type: 'posts',
			title: name,
		} );
	}
	const template = panel(
		'',
		{ metadata: { bindings: { title: { source: 'pleat/post-title' } } } },
		block( 'post-content' )
	);
	const page = await visit(
		accordion( {}, search(), queryLoop( { search: word }, {}, template ) )
	);

	await searchbox( page ).fill( 'refund' );
	await expectShown( page, 'Refunds', 'Cancelling' );
	await expect(
		page.getByRole( 'main' ).getByRole( 'listitem' )
	).toHaveCount( 2 );
	await searchbox( page ).clear();
	await expectShown( page, 'Cancelling', 'Refunds', 'Sizes' );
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
} );

test( 'a Search in a post with no accordion does not show', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks( search(), paragraph( 'Nothing here.' ) )
	);
	await expect( page.locator( '.wp-block-pleat-search' ) ).toBeAttached();
	await expect( searchbox( page ) ).toBeHidden();
} );

test( 'keywords find a panel and never show; the author’s “nothing found” stands in for the panels', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search( {
				emptyText:
					'No luck. <a href="/ask" onclick="x()">Ask us</a><script>x()</script>',
			} ),
			sizes,
			panel( 'Refunds', { keywords: [ 'money back', '"<b>' ] } )
		)
	);
	const link = page.getByRole( 'link', { name: 'Ask us' } );
	await searchbox( page ).fill( 'money' );
	await expectShown( page, 'Refunds' );
	await expect( page.getByText( 'money back' ) ).toHaveCount( 0 );
	await expect( link ).toBeHidden();

	await searchbox( page ).fill( 'zebra' );
	await page.keyboard.press( 'Tab' );
	await expect( link ).toBeFocused();
	await expect( link ).not.toHaveAttribute( 'onclick' );
	await searchbox( page ).fill( 'luck' );
	await expectShown( page );
	await searchbox( page ).clear();
	await expect( link ).toBeHidden();
} );

test( 'a Read More opens if it holds the words of the best match', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			sizes,
			closed(
				'Care',
				readMore( {}, paragraph( 'Never bleach.' ) ),
				readMore( {}, paragraph( 'Iron it.' ) )
			)
		)
	);
	await searchbox( page ).fill( 'bleach' );
	await expect( page.getByText( 'Never bleach.' ) ).toBeVisible();
	await expect( page.getByText( 'Iron it.' ) ).toBeHidden();
	await searchbox( page ).fill( 'read more' );
	await expectShown( page );
	await searchbox( page ).clear();
	await title( page, 'Care' ).click();
	await expect( page.getByText( 'Never bleach.' ) ).toBeHidden();
} );

test( 'a field in a nested accordion combines with the outer one', async ( {
	visit,
} ) => {
	const about = ( name: string, topic: string ) =>
		panel( name, { topics: [ topic ] } );
	const page = await visit(
		accordion(
			{},
			search(),
			sizes,
			closed(
				'Fabrics',
				accordion(
					{},
					radioGroup(),
					about( 'Red wool', 'Warm' ),
					about( 'Red linen', 'Cool' ),
					about( 'Blue linen', 'Cool' )
				)
			)
		)
	);
	await searchbox( page ).fill( 'red' );
	await radio( page, 'Cool' ).check();
	await expectShown( page, 'Fabrics', 'Red linen' );
	await expect( answer( page, 'Red linen' ) ).toBeVisible();
	await searchbox( page ).fill( 'fabrics' );
	await expectShown( page, 'Fabrics', 'Red linen', 'Blue linen' );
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

test( 'the count shows at once, and is spoken after a pause: again if unchanged, and on clearing', async ( {
	visit,
	page,
} ) => {
	await visit( accordion( {}, search(), cancel, sizes, refund ) );
	await page.clock.install();
	await page.clock.pauseAt( Date.now() + 60_000 );
	const spoken = page.locator( '.pleat-field [aria-live=polite]' );

	for ( const [ query, count ] of [
		[ 'refu', '2 results' ],
		[ 'refund', '2 results' ],
		[ '', '3 results' ],
	] ) {
		await searchbox( page ).fill( query );
		await expect( status( page ) ).toHaveText( query ? [ count ] : [] );
		await page.clock.runFor( 400 );
		await expect( spoken ).toBeEmpty();
		await page.clock.runFor( 200 );
		await expect( spoken ).toHaveText( count );
	}
} );

test( '`pleat:filter` tells the query, the topics and the count', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			radioGroup(),
			panel( 'Refunds', { topics: [ 'Money' ] } ),
			cancel
		)
	);
	const details = await page.evaluateHandle( () => {
		const heard: unknown[] = [];
		document.addEventListener( 'pleat:filter', ( { detail } ) =>
			heard.push( detail )
		);
		return heard;
	} );
	await searchbox( page ).fill( ' Refund ' );
	await radio( page, 'Money' ).check();
	expect( await details.jsonValue() ).toEqual( [
		{ query: 'Refund', topics: [], count: 2 },
		{ query: 'Refund', topics: [ 'Money' ], count: 1 },
	] );
} );
