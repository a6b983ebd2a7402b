import {
	blocks,
	html,
	paragraph,
	readMore,
	spacer,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, settled, title } from '../support/page';

const long = [
	html( '<p style="height:100px">Seen <a href="#a">early link</a></p>' ),
	html( '<p style="height:100px">Half seen</p>' ),
	html( '<p style="height:2000px">Clipped <a href="#b">late link</a></p>' ),
];
const contentHeight = async ( page ) =>
	(
		await boxOf(
			page.locator( '.wp-block-pleat-read-more__content' ).first()
		)
	).height;

test( 'expanding by keyboard goes on at the new text, and collapsing keeps the button in view', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			html( '<style>*{overflow-anchor:none}</style>' ),
			readMore( { previewHeight: 160 }, ...long ),
			spacer( 3000 )
		)
	);
	expect( await contentHeight( page ) ).toBe( 160 );
	await title( page, 'Read more' ).press( 'Enter' );
	await expect( page.getByText( 'Half seen' ) ).toBeFocused();
	await settled( page );
	await expect( page.getByText( 'Half seen' ) ).toBeInViewport();

	await title( page, 'Read less' ).click();
	await settled( page );
	expect( await contentHeight( page ) ).toBe( 160 );
	await expect( title( page, 'Read more' ) ).toBeInViewport( { ratio: 0.9 } );
} );

test( 'Tab into the clipped part, or a scroll to it, expands a preview and leaves it unscrolled', async ( {
	visit,
} ) => {
	const page = await visit( readMore( { previewHeight: 160 }, ...long ) );
	const content = page.locator( '.wp-block-pleat-read-more__content' );
	await page.getByRole( 'link', { name: 'early link' } ).focus();
	expect( await contentHeight( page ) ).toBe( 160 );
	await page.keyboard.press( 'Tab' );
	await expect(
		page.getByRole( 'link', { name: 'late link' } )
	).toBeInViewport();

	await title( page, 'Read less' ).click();
	await settled( page );
	await expect( content ).toHaveJSProperty( 'scrollTop', 0 );
	await content.evaluate( ( element ) => element.scrollTo( 0, 300 ) );
	await expect( title( page, 'Read less' ) ).toBeVisible();
	await expect( content ).toHaveJSProperty( 'scrollTop', 0 );
} );

test( 'the clipped part of a preview can be found, and prints', async ( {
	visit,
} ) => {
	const page = await visit( readMore( { previewHeight: 160 }, ...long ), {
		suffix: '#:~:text=Clipped',
	} );
	await title( page, 'Read less' ).click();
	await settled( page );
	await page.emulateMedia( { media: 'print' } );
	expect( await contentHeight( page ) ).toBeGreaterThan( 2200 );
} );

test( 'content shorter than the preview has no button, until it grows', async ( {
	visit,
} ) => {
	const page = await visit(
		readMore( { previewHeight: 200 }, paragraph( 'Short.' ) )
	);
	await expect( title( page, 'Read more' ) ).toBeHidden();
	await page
		.locator( '.entry-content' )
		.evaluate(
			( element ) =>
				( element.innerHTML = element.innerHTML.replace(
					'Short.',
					'Long. '.repeat( 300 )
				) )
		);
	await expect( title( page, 'Read more' ) ).toBeVisible();
} );

test( '`focusOnOpen` goes to the first field, and `openFromWidth` follows the screen without taking the focus', async ( {
	visit,
} ) => {
	const page = await visit(
		readMore(
			{ focusOnOpen: true, openFromWidth: 700 },
			html(
				'<input type="hidden"><input disabled aria-label="Off"><input aria-label="Email">'
			)
		)
	);
	await expect( page.getByLabel( 'Email' ) ).toBeVisible();
	await expect( title( page, 'Read less' ) ).toBeVisible();
	await expect( page.getByLabel( 'Email' ) ).not.toBeFocused();
	await page.setViewportSize( { width: 400, height: 800 } );
	await title( page, 'Read more' ).click();
	await expect( page.getByLabel( 'Email' ) ).toBeFocused();
} );

test( 'an open Read More flows around a float', async ( { visit } ) => {
	const page = await visit(
		blocks(
			html(
				'<div class="alignleft" style="width:300px;height:90px"></div>'
			),
			readMore(
				{ openByDefault: true },
				paragraph( 'Linen. '.repeat( 200 ) )
			),
			paragraph( 'After.' )
		)
	);
	expect( ( await boxOf( page.getByText( 'Linen.' ) ) ).width ).toBe(
		( await boxOf( page.getByText( 'After.' ) ) ).width
	);
} );
