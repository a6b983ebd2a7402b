import { search } from '../../examples/find';
import {
	accordion,
	closed,
	html,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	expectOpen,
	recordEvents,
	settled,
	styleOf,
	title,
	layoutShift,
} from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import {
	expectShown,
	highlighted,
	searchbox,
	status,
	says,
	questions,
	faq,
} from './support';

test.describe( 'without JavaScript', () => {
	test.use( { javaScriptEnabled: false } );

	test( 'no search field shows, and every answer does', async ( {
		visit,
	} ) => {
		const page = await visit( faq );
		await expect( answer( page, 'Sizes' ) ).toBeVisible();
		await expect(
			page.getByLabel( 'Search', { exact: true } )
		).toBeAttached();
		await expect( searchbox( page ) ).toBeHidden();
	} );
} );

test( 'the field appears with its script, and nothing moves', async ( {
	visit,
} ) => {
	const page = await visit( faq, { scripts: 'held', plugin: CLASSIC_THEME } );
	await expect( title( page, 'Sizes' ) ).toBeVisible();
	await expect( searchbox( page ) ).toBeHidden();
	await releaseScripts( page );
	expect( await layoutShift( page ) ).toBe( 0 );
	await expect( searchbox( page ) ).toBeVisible();
} );

test( 'with `match: all`, typing narrows by title and content, opens and highlights the matches, and counts them @core', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( {}, search( { match: 'all' } ), ...questions )
	);
	const content = await page.getByText( 'Free shipping' ).innerHTML();
	const events = await recordEvents( page );
	await expect( status( page ) ).toHaveCount( 0 );

	await searchbox( page ).pressSequentially( 'shipp' );
	await expectShown( page, 'Shipping', 'Returns' );
	await expect( page.getByText( 'Free shipping' ) ).toBeVisible();
	await expect( status( page ) ).toHaveText( '2 results' );
	expect( await highlighted( page ) ).toEqual( [
		'Shipp',
		'Shipp',
		'shipp',
	] );
	expect( await page.getByText( 'Free shipping' ).innerHTML() ).toBe(
		content
	);
	expect( await events() ).toContain(
		'pleat:toggle pleat-returns true search'
	);

	await searchbox( page ).pressSequentially( ' free' );
	await expectShown( page, 'Returns' );
	await expect( status( page ) ).toHaveText( '1 result' );

	await searchbox( page ).pressSequentially( 'z' );
	await expectShown( page );
	await expect( status( page ) ).toHaveText( 'Nothing found' );
	expect(
		await styleOf(
			page.locator( '.wp-block-pleat-accordion' ),
			'content',
			'::after'
		)
	).toContain( 'No answers match' );
	await expect( searchbox( page ) ).toBeFocused();
} );

test( 'with `match: all`, a query is plain text, in any case, spelling and script', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search( { match: 'all' } ),
			says( 'French', 'Crème brûlée isn’t <b>sh</b>ipped.' ),
			says( 'German', 'Die Straße' ),
			says( 'Japanese', '配送はパンのみ' ),
			says( 'Arabic', 'الشَّحْن إلى أوروبا' ),
			says( 'Signs', 'C++ (.*) &lt;img src=x&gt;' ),
			closed(
				'Code',
				html( '<style>.unseen{}</style><!-- unseen --><p>Seen</p>' )
			),
			panel( 'Locked', { disabled: true }, paragraph( 'Unseen' ) )
		)
	);
	// What is typed, the panels that are left, and the text that is marked.
	const cases: [ string, string[], string[] ][] = [
		[ '  BRULEE   creme ', [ 'French' ], [ 'Crème', 'brûlée' ] ],
		[ "isn't", [ 'French' ], [ 'isn’t' ] ],
		[ '“shipped”', [ 'French' ], [ 'shipped' ] ],
		[ 'strasse', [ 'German' ], [ 'Straße' ] ],
		[ '配送\u3000ﾊﾟﾝ', [ 'Japanese' ], [ '配送', 'パン' ] ],
		[ 'バン', [], [] ],
		[ 'الشحن اوروبا', [ 'Arabic' ], [ 'الشَّحْن', 'أوروبا' ] ],
		[ '(.*) c++', [ 'Signs' ], [ 'C++', '(.*)' ] ],
		[ '<img', [ 'Signs' ], [ '<img' ] ],
		[ '[\\', [], [] ],
		[ 'creme strasse', [], [] ],
		[ 'unseen', [], [] ],
	];
	for ( const [ query, titles, marks ] of cases ) {
		await searchbox( page ).fill( query );
		await expectShown( page, ...titles );
		expect( await highlighted( page ), query ).toEqual( marks );
	}
} );

test( 'an input method filters as it composes, and keeps its Escape', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( {}, search(), closed( 'はいそう' ), closed( '配送' ) )
	);
	const session = await page.context().newCDPSession( page );
	await searchbox( page ).focus();
	await session.send( 'Input.imeSetComposition', {
		text: 'はい',
		selectionStart: 2,
		selectionEnd: 2,
	} );
	await expectShown( page, 'はいそう' );
	await searchbox( page ).dispatchEvent( 'keydown', {
		key: 'Escape',
		isComposing: true,
	} );
	await expect( searchbox( page ) ).toHaveValue( 'はい' );
	await session.send( 'Input.insertText', { text: '配送' } );
	await expectShown( page, '配送' );
} );

for ( const attributes of [ {}, { mode: 'single', keepOneOpen: true } ] ) {
	test( `Escape or clearing restores the earlier state, with ${ JSON.stringify( attributes ) }`, async ( {
		visit,
	} ) => {
		const page = await visit(
			accordion( attributes, search(), ...questions )
		);
		await title( page, 'Sizes' ).click();
		await settled( page );
		const snapshot = () => page.getByRole( 'main' ).ariaSnapshot();
		const before = await snapshot();

		for ( const clear of [
			() => searchbox( page ).press( 'Escape' ),
			() => searchbox( page ).clear(),
		] ) {
			await searchbox( page ).fill( 'free' );
			await expect( page.getByText( 'Free shipping' ) ).toBeVisible();
			await searchbox( page ).fill( 'shipping' );
			await title( page, 'Returns' ).press( 'Enter' );
			await clear();
			await expect.poll( snapshot ).toBe( before );
			expect( await highlighted( page ) ).toEqual( [] );
		}
	} );
}

test( 'a nested match keeps and opens its ancestors, and an outer match keeps what it holds', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			search(),
			closed(
				'Orders',
				accordion( {}, closed( 'Delivery' ), closed( 'Refunds' ) )
			),
			closed( 'Fabrics' ),
			panel( '', {}, paragraph( 'A note.' ) )
		)
	);
	await searchbox( page ).fill( 'refund' );
	await expectShown( page, 'Orders', 'Refunds' );
	await expect( answer( page, 'Refunds' ) ).toBeVisible();
	await expect( page.getByText( 'A note.' ) ).toBeHidden();
	await expect( status( page ) ).toHaveText( '1 result' );

	await searchbox( page ).fill( 'orders' );
	await expectShown( page, 'Orders', 'Delivery', 'Refunds' );
	await expectOpen( page, 'Orders' );
	await searchbox( page ).fill( 'note' );
	await expect( page.getByText( 'A note.' ) ).toBeVisible();
} );

test( 'with `match: all`, in a long list ten matches open, the count has the language’s plurals, and the last panel is reached', async ( {
	visit,
} ) => {
	const numbered = Array.from( { length: 222 }, ( _, index ) =>
		closed(
			`Item ${ index < 3 ? 'few' : '' }${ index < 112 ? 'many' : '' } ${ index }`
		)
	);
	const page = await visit(
		accordion( {}, search( { match: 'all' } ), ...numbered ),
		{
			// Polish.
			plugin: `add_filter( 'ngettext_pleat', fn( $text, $one, $more, $n ) => 1 === $n ? '%s wynik'
			: ( $n % 10 >= 2 && $n % 10 <= 4 && ( $n % 100 < 12 || $n % 100 > 14 ) ? '%s wyniki' : '%s wyników' ), 10, 4 );`,
		}
	);
	for ( const [ query, count ] of [
		[ '221', '1 wynik' ],
		[ 'few', '3 wyniki' ],
		[ 'many', '112 wyników' ],
		[ 'item', '222 wyniki' ],
	] ) {
		await searchbox( page ).fill( query );
		await expect( status( page ) ).toHaveText( count );
	}
	await expect(
		page.getByRole( 'main' ).getByRole( 'button', { expanded: true } )
	).toHaveCount( 10 );
	await title( page, 'Item fewmany 0' ).press( 'End' );
	await expect( title( page, 'Item 221' ) ).toBeFocused();
	await expect( title( page, 'Item 221' ) ).toBeInViewport();
} );
