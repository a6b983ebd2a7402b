import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
	spacer,
} from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	expectOpen,
	layoutShift,
	settled,
	title,
} from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const farDown = ( markup ) => blocks( spacer( 1500 ), markup, spacer( 1500 ) );

test( 'a link to a panel with no anchor opens it and shows it @core', async ( {
	visit,
} ) => {
	const page = await visit(
		farDown(
			accordion(
				{ mode: 'single' },
				open( 'Tall', spacer( 2000 ) ),
				closed( 'Do you ship abroad?' )
			)
		),
		{ suffix: '#pleat-do-you-ship-abroad' }
	);
	await expectOpen( page, 'Do you ship abroad?' );
	await expect( answer( page, 'Do you ship abroad?' ) ).toBeInViewport();
} );

test( 'links lead to a heading, to content, and to anchors with odd characters', async ( {
	visit,
} ) => {
	const page = await visit(
		farDown(
			accordion(
				{ mode: 'single' },
				panel( 'Sale', { anchor: '50%off' } ),
				closed( '送料は？' ),
				closed( 'Deep', html( '<p id="deep">About Deep.</p>' ) ),
				closed( 'Listed' )
			)
		),
		{ suffix: '#100%none' }
	);
	await expectOpen( page );
	// As a table-of-contents plugin does.
	await page
		.getByRole( 'heading', { name: 'Listed' } )
		.evaluate( ( element ) => {
			element.id = 'toc';
			element.innerHTML = `<span>${ element.innerHTML }</span>`;
		} );

	for ( const [ hash, name ] of [
		[ '50%off', 'Sale' ],
		[ encodeURIComponent( 'pleat-送料は' ), '送料は？' ],
		[ '50%25off', 'Sale' ],
		[ 'deep', 'Deep' ],
		[ 'toc', 'Listed' ],
	] ) {
		await page.evaluate( ( value ) => ( location.hash = value ), hash );
		await expectOpen( page, name );
		await expect( answer( page, name ) ).toBeInViewport();
	}
} );

test( 'a link in the page opens two levels every time, takes the focus along, and follows Back and Forward', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			paragraph(
				'<a href="#pleat-inner">Go in</a> <a href="#pleat-other">Go on</a>'
			),
			farDown(
				accordion(
					{ mode: 'single' },
					closed( 'Outer', accordion( {}, closed( 'Inner' ) ) ),
					closed( 'Other' )
				)
			)
		)
	);
	for ( let count = 0; count < 2; count++ ) {
		await page.getByRole( 'link', { name: 'Go in' } ).click();
		await expect( title( page, 'Inner' ) ).toBeFocused();
		await expect( answer( page, 'Inner' ) ).toBeInViewport();
		await title( page, 'Outer' ).click();
		await settled( page );
	}

	await page.getByRole( 'link', { name: 'Go on' } ).click();
	await expectOpen( page, 'Inner', 'Other' );
	await page.goBack();
	await expectOpen( page, 'Outer', 'Inner' );
	await page.goForward();
	await expectOpen( page, 'Inner', 'Other' );
} );

test( 'a link to something below an accordion stays put when the script is late', async ( {
	visit,
} ) => {
	const page = await visit(
		farDown(
			blocks(
				accordion( {}, closed( 'One', spacer( 500 ) ), open( 'Two' ) ),
				html( '<p id="below">Below</p>' )
			)
		),
		{ suffix: '#below', scripts: 'blocked', plugin: CLASSIC_THEME }
	);
	await expect( page.getByText( 'Below' ) ).toBeInViewport();
	const before = await boxOf( page.getByText( 'Below' ) );
	await releaseScripts( page );
	expect( await layoutShift( page ) ).toBe( 0 );
	expect( await boxOf( page.getByText( 'Below' ) ) ).toEqual( before );
} );

test( 'a link to a panel lands on it once a slow script has come, with no layout shift', async ( {
	visit,
} ) => {
	const page = await visit(
		farDown( accordion( {}, open( 'One' ), closed( 'Two' ) ) ),
		{ suffix: '#pleat-two', scripts: 'held', plugin: CLASSIC_THEME }
	);
	await releaseScripts( page );
	await expect( answer( page, 'Two' ) ).toBeInViewport();
	expect( await layoutShift( page ) ).toBe( 0 );
} );

test( 'text found before the script has run closes the sibling in single mode, without animation', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ mode: 'single', duration: 5000 },
			open( 'One' ),
			closed( 'Two' )
		),
		{ suffix: '#:~:text=About%20Two', scripts: 'blocked' }
	);
	await expect( answer( page, 'Two' ) ).toBeVisible();
	await releaseScripts( page );
	await expectOpen( page, 'Two' );
	expect(
		await page.evaluate(
			() =>
				document
					.getAnimations()
					.filter(
						( animation ) =>
							! ( animation instanceof CSSTransition )
					).length
		)
	).toBe( 0 );
} );

test( 'a panel gets its anchor back when the theme throws the first render away', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( {}, panel( 'Shipping', { anchor: 'shipping' } ) ),
		{
			suffix: '#shipping',
			plugin: `${ CLASSIC_THEME } add_action( 'loud_classic_before_content', fn() => apply_filters( 'the_content', get_post()->post_content ) );`,
		}
	);
	await expectOpen( page, 'Shipping' );
} );
