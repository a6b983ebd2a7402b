/**
 * The visitor keeps their place, whatever moves or reloads the page.
 */
import { radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
	readMore,
	spacer,
	toggle,
} from '../../examples/markup';
import { expectShown, radio, searchbox } from '../finding/support';
import { expect, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	expectOpen,
	settled,
	title,
	visitAgain,
} from '../support/page';

const tall = ( name: string ) => open( name, spacer( 1500 ) );

for ( const [ name, form ] of Object.entries( {
	'a POST form': '<form method="post"><button>Send</button></form>',
	'a GET form':
		'<form><input type="hidden" name="sent" value="1"><button>Send</button></form>',
	'a form that a script sends':
		'<form method="post"><button type="button" onclick="this.form.submit()">Send</button></form>',
	'a form whose reply redirects':
		'<form method="post" action="?redirect"><button>Send</button></form>',
} ) ) {
	test( `${ name } in a panel comes back open, and the next visit does not`, async ( {
		visit,
	} ) => {
		const page = await visit(
			accordion(
				{ mode: 'single' },
				open( 'Hours' ),
				closed( 'Contact', readMore( {}, html( form ) ) )
			),
			{
				plugin: `add_action( 'template_redirect', fn() => isset( $_GET['redirect'] ) && wp_safe_redirect( get_permalink() . '?thanks' ) && exit );`,
			}
		);
		await title( page, 'Contact' ).click();
		await title( page, 'Read more' ).click();
		await Promise.all( [
			page.waitForEvent( 'load' ),
			page.getByRole( 'button', { name: 'Send' } ).click(),
		] );
		await expect(
			page.getByRole( 'button', { name: 'Send' } )
		).toBeVisible();
		await expectOpen( page, 'Contact' );

		await visitAgain( page );
		await expectOpen( page, 'Hours' );
	} );
}

test( 'Back and reload bring back the open panels, the search and the topic; a new visit does not @core', async ( {
	visit,
} ) => {
	const about = ( name: string, topic: string ) =>
		panel( name, { topics: [ topic ] } );
	const page = await visit(
		blocks(
			accordion(
				{},
				search(),
				radioGroup(),
				open( 'Hours' ),
				about( 'Red wool', 'Warm' ),
				about( 'Red felt', 'Warm' ),
				about( 'Red linen', 'Cool' )
			),
			paragraph( '<a href="/">Leave</a>' )
		)
	);
	await title( page, 'Hours' ).click();
	await title( page, 'Red linen' ).click();
	await searchbox( page ).fill( 'red' );
	await radio( page, 'Warm' ).check();
	await title( page, 'Red felt' ).click();

	for ( const comeBack of [
		async () => {
			await page.getByRole( 'link', { name: 'Leave' } ).click();
			await expect( searchbox( page ) ).toHaveCount( 0 );
			await page.goBack();
		},
		() => page.reload(),
	] ) {
		await comeBack();
		await expect( searchbox( page ) ).toHaveValue( 'red' );
		await expect( radio( page, 'Warm' ) ).toBeChecked();
		await expectShown( page, 'Red wool', 'Red felt' );
		await expect( answer( page, 'Red felt' ) ).toBeVisible();
	}
	await searchbox( page ).clear();
	await expectOpen( page, 'Red linen' );

	await visitAgain( page );
	await expect( radio( page, 'All' ) ).toBeChecked();
	await expectOpen( page, 'Hours' );
	expect(
		await page.evaluate(
			() => Object.keys( localStorage ).join() + document.cookie
		)
	).not.toContain( 'pleat:' );
} );

test( 'Back returns to the same spot, below a panel that the visitor had opened', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion(
				{},
				closed(
					'Long',
					spacer( 2500 ),
					paragraph( '<a href="/">Leave</a>' )
				)
			),
			spacer( 1000 )
		)
	);
	const link = page.getByRole( 'link', { name: 'Leave' } );
	await title( page, 'Long' ).click();
	await settled( page );
	await link.click();
	await expect( link ).toHaveCount( 0 );
	await page.goBack();
	await expect( link ).toBeInViewport();
} );

test( 'a theme’s script that scrolls to a link’s target finds it where it will stay', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			paragraph( '<a href="#pleat-second">Go</a>' ),
			accordion(
				{ mode: 'single' },
				tall( 'First' ),
				closed( 'Second' )
			),
			spacer( 3000 )
		),
		{
			plugin: `add_action( 'wp_enqueue_scripts', function () {
				wp_enqueue_script( 'jquery' );
				wp_add_inline_script( 'jquery', 'jQuery( ( $ ) => $( "a[href^=\\'#\\']" ).on( "click", function () {
					$( "html" ).animate( { scrollTop: $( this.hash ).offset().top }, 200, () => document.title = "Done" );
					return false;
				} ) );' );
			} );`,
		}
	);
	await page.getByRole( 'link', { name: 'Go', exact: true } ).click();
	await expect( page ).toHaveTitle( 'Done' );
	await expect( title( page, 'Second' ) ).toBeInViewport( { ratio: 0.9 } );
	await expectOpen( page, 'Second' );
} );

test( 'a Toggle below its targets stays in view as they open and close', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( { anchor: 'faq' }, closed( 'Long', spacer( 2000 ) ) ),
			toggle( { targets: [ 'faq' ] } ),
			spacer( 3000 )
		)
	);
	for ( const name of [ 'Show', 'Hide' ] ) {
		await page.getByRole( 'button', { name } ).click();
		await settled( page );
		await expect(
			page.locator( '.wp-block-pleat-toggle__button' )
		).toBeInViewport( { ratio: 0.9 } );
	}
} );

test( '`keepOneOpen` opens another panel while a topic or a Read More hides the open one', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ keepOneOpen: true, mode: 'single' },
			radioGroup(),
			panel( 'Tweed', { topics: [ 'Wool' ] } ),
			panel( 'Batiste', { topics: [ 'Linen' ] } ),
			readMore( {}, closed( 'Nylon' ) )
		)
	);
	await radio( page, 'Linen' ).check();
	await expect( answer( page, 'Batiste' ) ).toBeVisible();
	await radio( page, 'All' ).check();
	await expectOpen( page, 'Tweed' );

	await title( page, 'Read more' ).click();
	await title( page, 'Nylon' ).click();
	await expectOpen( page, 'Nylon' );
	await title( page, 'Read less' ).click();
	await expectOpen( page, 'Tweed' );
} );

test( '`scrollOnOpen` brings the title to just below a sticky header, with motion and without', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			html(
				'<div style="position:fixed;inset:0 0 auto;max-width:none;height:90px;margin:0;z-index:9;background:#eee"></div>'
			),
			accordion(
				{ scrollOnOpen: true, mode: 'single' },
				tall( 'First' ),
				closed( 'Second', spacer( 1500 ) ),
				closed( 'Third' )
			),
			spacer( 3000 )
		)
	);
	expect( await page.evaluate( () => scrollY ) ).toBe( 0 );

	for ( const [ reducedMotion, name ] of [
		[ 'reduce', 'Second' ],
		[ 'no-preference', 'Third' ],
	] as const ) {
		await page.emulateMedia( { reducedMotion } );
		await title( page, name ).click();
		await expect
			.poll( async () =>
				Math.round( ( await boxOf( title( page, name ) ) ).top )
			)
			.toBe( 90 );
	}
} );
