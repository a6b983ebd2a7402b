import { helpCentre, search } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	expectOpen,
	recordEvents,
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

test( 'an input method’s text is no query until it is finished, but an Android keyboard’s word is', async ( {
	visit,
} ) => {
	const titles = [ '返品', '배송', 'Refunds' ];
	const page = await visit(
		accordion( {}, search(), ...titles.map( ( name ) => closed( name ) ) )
	);
	const session = await page.context().newCDPSession( page );
	const compose = ( text: string ) =>
		session.send( 'Input.imeSetComposition', {
			text,
			selectionStart: text.length,
			selectionEnd: text.length,
		} );
	await searchbox( page ).focus();

	for ( const [ finished, ...steps ] of [
		[ '返品', 'ｈ', 'へ', 'へんぴん', '返品' ],
		[ '返品', 'fan', 'fan pin' ],
		[ '배송', 'ㅂ', '배', '뱃', '배소' ],
	] ) {
		for ( const step of steps ) {
			await compose( step );
			for ( const key of [ 'Escape', 'Enter' ] ) {
				await searchbox( page ).dispatchEvent( 'keydown', {
					key,
					isComposing: true,
				} );
			}
			await expect( searchbox( page ) ).toHaveValue( step );
			await expect( status( page ) ).toHaveCount( 0 );
		}
		await session.send( 'Input.insertText', { text: finished } );
		await expectShown( page, finished );
		await page.keyboard.press( 'Escape' );
	}

	await compose( 'refu' );
	await expectShown( page, 'Refunds' );
} );

test( 'a Details block opens for a match in it or a panel in it, and closes again', async ( {
	visit,
} ) => {
	const details = ( summary: string, attributes: string, content: string ) =>
		block(
			'details',
			{},
			`<details class="wp-block-details" ${ attributes }><summary>${ summary }</summary>${ content }</details>`
		);
	const page = await visit(
		blocks(
			search(),
			details(
				'Help',
				'',
				accordion(
					{},
					closed(
						'Care',
						details(
							'Linen',
							'name="care" open',
							paragraph( 'Iron it.' )
						),
						details(
							'Wool',
							'name="care"',
							details(
								'Stains',
								'',
								paragraph( 'Never bleach.' )
							)
						),
						details( 'Silk', '', paragraph( 'Dry flat.' ) )
					)
				)
			)
		)
	);
	const opened = page.locator( 'details[open] > summary' );
	await searchbox( page ).pressSequentially( 'bleach' );
	await expect( page.getByText( 'Never bleach.' ) ).toBeVisible();
	await expect( opened ).toHaveText( [ 'Help', 'Wool', 'Stains' ] );
	await searchbox( page ).clear();
	await expect( opened ).toHaveText( [ 'Linen' ] );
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

test( 'a question in the visitor’s own words opens the best answer first, and marks what matched @core', async ( {
	visit,
} ) => {
	const page = await visit( helpCentre );
	const field = searchbox( page, 'Search the answers' );

	await field.fill( 'how do I chnage the pasword' );
	await expect(
		page.locator( '.entry-content' ).getByRole( 'heading' ).nth( 1 )
	).toHaveText( 'How do I reset my password?' );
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
			closed( 'Sizes' ),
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
