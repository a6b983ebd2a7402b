/**
 * What every disclosure promises, run over Panel and Read More alike.
 */
import {
	accordion,
	blocks,
	html,
	panel,
	paragraph,
	readMore,
	spacer,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	contentOf,
	layoutShift,
	recordEvents,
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

for ( const [ kind, make ] of Object.entries( kinds ) ) {
	const other = kind === 'Panel' ? kinds[ 'Read More' ] : kinds.Panel;
	const nested = make( 'outer', other( 'middle', make( 'inner' ) ) );

	test.describe( kind, () => {
		test.describe( 'with JavaScript off', () => {
			test.use( { javaScriptEnabled: false } );

			test( 'everything shows', async ( { visit } ) => {
				const page = await visit( nested );
				await expect( answer( page, 'inner' ) ).toBeVisible();
			} );
		} );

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

		test( 'it prints whole, and the screen is unchanged afterwards', async ( {
			visit,
		} ) => {
			const page = await visit( nested );
			await page.emulateMedia( { media: 'print' } );
			await expect( answer( page, 'inner' ) ).toBeVisible();
			await page.emulateMedia( { media: 'screen' } );
			await expectState( page, 'outer', false );
			expect( ( await boxOf( contentOf( page, 'outer' ) ) ).height ).toBe(
				0
			);
		} );

		test( 'markup that comes later works by itself, though its ids collide and the scripts load twice', async ( {
			visit,
		} ) => {
			const page = await visit( make( 'one' ) );
			for ( const url of await page
				.locator( 'script[id^=pleat-]' )
				.evaluateAll( ( all: HTMLScriptElement[] ) =>
					all.map( ( { src } ) => src )
				) ) {
				await page.addScriptTag( { url } );
			}
			await page
				.locator( '.entry-content' )
				.evaluate( ( element ) =>
					element.insertAdjacentHTML( 'beforeend', element.innerHTML )
				);

			await title( page, 'one' ).last().click();
			await expect( answer( page, 'one' ).last() ).toBeVisible();
			await expect( answer( page, 'one' ).first() ).toBeHidden();
			await expect( title( page, 'one' ).first() ).toHaveAttribute(
				'aria-expanded',
				'false'
			);
		} );

		test( 'events bubble, can cancel, and come from the one that changes', async ( {
			visit,
		} ) => {
			const page = await visit( nested );
			const events = await recordEvents( page );
			await page.evaluate( () =>
				addEventListener(
					'pleat:beforetoggle',
					( event ) => event.preventDefault(),
					{ once: true }
				)
			);
			await title( page, 'outer' ).click();
			await expectState( page, 'outer', false );

			await title( page, 'outer' ).click();
			await settled( page );
			await title( page, 'middle' ).click();
			await expectState( page, 'inner', false );
			expect( await events() ).toEqual( [
				'pleat:beforetoggle outer true trigger',
				'pleat:beforetoggle outer true trigger',
				'pleat:toggle outer true trigger',
				'pleat:beforetoggle middle true trigger',
				'pleat:toggle middle true trigger',
			] );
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
