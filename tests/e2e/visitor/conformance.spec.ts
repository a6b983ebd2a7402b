/**
 * What every disclosure promises, run over Panel and Read More alike.
 */
import {
	accordion,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	readMore,
	spacer,
	toggle,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	contentOf,
	layoutShift,
	settled,
	title,
} from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const about = ( name ) => html( `<p id="in-${ name }">About ${ name }.</p>` );

// Each makes a closed disclosure whose anchor and trigger are both `name`.
const kinds = {
	Panel: ( name, ...content ) =>
		accordion(
			{},
			panel( name, { anchor: name }, about( name ), ...content )
		),
	'Read More': ( name, ...content ) =>
		readMore(
			{ anchor: name, moreLabel: name, lessLabel: name },
			about( name ),
			...content
		),
};

const expectState = async ( page, name, open: boolean ) => {
	await expect( title( page, name ) ).toHaveAttribute(
		'aria-expanded',
		String( open )
	);
	await expect( answer( page, name ) ).toBeVisible( { visible: open } );
};

const { Panel: inPanel, 'Read More': inReadMore } = kinds;
const nestedBothWays = blocks(
	inPanel( 'a', inReadMore( 'b', inPanel( 'c' ) ) ),
	inReadMore( 'x', inPanel( 'y', inReadMore( 'z' ) ) )
);

test.describe( 'with JavaScript off', () => {
	test.use( { javaScriptEnabled: false } );

	test( 'all content shows, and no Toggle or Read More button does', async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				nestedBothWays,
				accordion(
					{},
					toggle( { label: 'Expand all' } ),
					closed( 'One' )
				),
				readMore( { previewHeight: 10 }, paragraph( 'Text' ) )
			)
		);
		await expect( answer( page, 'c' ) ).toBeVisible();
		await expect( answer( page, 'z' ) ).toBeVisible();
		await expect( title( page, 'Expand all' ) ).toBeHidden();
		await expect( title( page, 'Read more' ) ).toBeHidden();
		await expect(
			page.locator( '.wp-block-pleat-read-more__content' ).last()
		).toHaveCSS( 'max-height', 'none' );
	} );
} );

test( 'all content prints, and the screen is unchanged afterwards', async ( {
	visit,
} ) => {
	const page = await visit( nestedBothWays );
	await page.emulateMedia( { media: 'print' } );
	await expect( answer( page, 'c' ) ).toBeVisible();
	await expect( answer( page, 'z' ) ).toBeVisible();

	await page.emulateMedia( { media: 'screen' } );
	for ( const name of [ 'a', 'x' ] ) {
		await expectState( page, name, false );
		expect( ( await boxOf( contentOf( page, name ) ) ).height ).toBe( 0 );
	}
} );

for ( const [ kind, make ] of Object.entries( kinds ) ) {
	const other = kind === 'Panel' ? kinds[ 'Read More' ] : kinds.Panel;
	const nested = make( 'outer', other( 'middle', make( 'inner' ) ) );

	test.describe( kind, () => {
		test( 'with the script blocked, a click, Tab or a link shows the content', async ( {
			visit,
		} ) => {
			const page = await visit( blocks( nested, make( 'last' ) ), {
				scripts: 'blocked',
			} );
			await expect( answer( page, 'outer' ) ).toBeHidden();
			await title( page, 'outer' ).click();
			await answer( page, 'outer' ).click();
			await title( page, 'middle' ).click();
			await expect( answer( page, 'middle' ) ).toBeVisible();

			await page.mouse.move( 0, 0 );
			await title( page, 'last' ).focus();
			await expect( answer( page, 'last' ) ).toBeVisible();
			await page.goto( page.url() + '#inner' );
			await expect( answer( page, 'inner' ) ).toBeVisible();
		} );

		test( 'a tap before the script loads counts once, even if it is replayed', async ( {
			visit,
		} ) => {
			const page = await visit( make( 'one' ), { scripts: 'held' } );
			await title( page, 'one' ).click();
			await releaseScripts( page );
			await expectState( page, 'one', true );
			await title( page, 'one' ).dispatchEvent( 'click' );
			await expectState( page, 'one', true );
			await title( page, 'one' ).click();
			await expectState( page, 'one', false );
		} );

		test( 'found text opens it and its ancestors, under a theme’s `[hidden]` reset too', async ( {
			visit,
		} ) => {
			const page = await visit(
				blocks(
					nested,
					html( '<style>[hidden]{display:none!important}</style>' )
				),
				{ suffix: '#:~:text=About%20inner' }
			);
			for ( const name of [ 'outer', 'middle', 'inner' ] ) {
				await expectState( page, name, true );
			}
		} );

		test( 'a link opens it and its ancestors, below a sticky header, and nothing shifts when the script is late', async ( {
			visit,
		} ) => {
			const page = await visit(
				blocks(
					html( '<style>html{scroll-padding-top:120px}</style>' ),
					spacer( 1500 ),
					nested,
					spacer( 1500 )
				),
				// This theme has no web font, whose arrival would move the text.
				{ suffix: '#inner', scripts: 'blocked', plugin: CLASSIC_THEME }
			);
			await expect( answer( page, 'inner' ) ).toBeInViewport();
			const before = await layoutShift( page );
			await releaseScripts( page );
			for ( const name of [ 'outer', 'middle', 'inner' ] ) {
				await expectState( page, name, true );
			}
			expect(
				( await boxOf( page.locator( '#inner' ) ) ).top
			).toBeCloseTo( 120, -0.5 );
			expect( await layoutShift( page ) ).toBe( before );
		} );

		test( 'in a form it never submits, opens for the first invalid field, and takes back the focus as it closes', async ( {
			visit,
		} ) => {
			const field = ( name ) =>
				html( `<input required aria-label="${ name }">` );
			const page = await visit(
				blocks(
					html(
						'<form onsubmit="document.title=\'sent\';return false">'
					),
					make( 'one', field( 'Name' ) ),
					make( 'two', field( 'Town' ) ),
					make( 'three', paragraph( 'Text' ) ),
					html( '<button>Send</button></form>' )
				)
			);
			await title( page, 'three' ).click();
			await settled( page );
			await expectState( page, 'one', false );

			await page.getByRole( 'button', { name: 'Send' } ).click();
			await expect( page.getByLabel( 'Name' ) ).toBeFocused();
			await expectState( page, 'one', true );
			await expectState( page, 'two', false );

			await page.evaluate( () => window.pleat.close( 'one' ) );
			await expect( title( page, 'one' ) ).toBeFocused();
			await expect( page ).not.toHaveTitle( 'sent' );
		} );
	} );
}
