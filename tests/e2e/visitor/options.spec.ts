import { accordion, blocks, closed, open, panel } from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import {
	answer,
	boxOf,
	expectOpen,
	layoutShift,
	settled,
	title,
	insist,
} from '../support/page';
import { CLASSIC_THEME } from '../support/site';

const three = [ closed( 'One' ), closed( 'Two' ), closed( 'Three' ) ];

test( '`keepOneOpen` opens the first, and locks whichever is the last one open', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( { keepOneOpen: true, duration: 0 }, ...three ),
		{ scripts: 'held' }
	);
	await expect( title( page, 'One' ) ).toBeDisabled();
	await releaseScripts( page );
	await insist( page, 'One' );
	await expectOpen( page, 'One' );

	await title( page, 'Two' ).click();
	await title( page, 'One' ).click();
	await insist( page, 'Two' );
	await expectOpen( page, 'Two' );
	await expect( title( page, 'Two' ) ).toBeDisabled();
} );

test( 'disabled panels stay as they are, take focus, and still print', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( {}, panel( 'One', { disabled: true } ) ),
			accordion( { disabled: true }, open( 'Two' ), closed( 'Three' ) )
		),
		{ suffix: '#pleat-one' }
	);
	for ( const name of [ 'One', 'Two', 'Three' ] ) {
		await insist( page, name );
		await expect( title( page, name ) ).toBeFocused();
		await expect( title( page, name ) ).toBeDisabled();
	}
	expect(
		await page.evaluate( () => window.pleat.open( 'pleat-one' ) )
	).toBe( false );
	await expectOpen( page, 'Two' );
	await page.emulateMedia( { media: 'print' } );
	await expect( answer( page, 'One' ) ).toBeVisible();
} );

test( '`remember` restores panels after they are reordered, on this page only', async ( {
	visit,
	site,
} ) => {
	const page = await visit(
		accordion(
			{ remember: 'always' },
			open( 'One' ),
			closed( 'Two' ),
			closed( 'Three' )
		)
	);
	await title( page, 'One' ).click();
	await title( page, 'Three' ).click();

	const reordered = accordion(
		{ remember: 'always' },
		closed( 'Three' ),
		open( 'One' ),
		closed( 'Two' )
	);
	const id = await page.locator( '[data-page]' ).getAttribute( 'data-page' );
	await site.post( `/wp/v2/pages/${ id }`, { content: reordered } );
	const tab = await page.context().newPage();
	await tab.goto( page.url() );
	await expectOpen( tab, 'Three' );

	await visit( reordered );
	await expectOpen( page, 'One' );
} );

test( '`openFromWidth` is right at first paint and after rotation, until the visitor decides', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( { openFromWidth: 700 }, ...three ),
			accordion(
				{ openFromWidth: 700, mode: 'single' },
				closed( 'A' ),
				closed( 'B' )
			)
		),
		{ scripts: 'held', plugin: CLASSIC_THEME }
	);
	await expect( answer( page, 'Three' ) ).toBeVisible();
	await releaseScripts( page );
	await expectOpen( page, 'One', 'Two', 'Three', 'A' );
	expect( await layoutShift( page ) ).toBe( 0 );

	await title( page, 'One' ).click();
	await page.setViewportSize( { width: 400, height: 800 } );
	await expectOpen( page );
	await title( page, 'Two' ).click();
	await page.setViewportSize( { width: 800, height: 400 } );
	await expectOpen( page, 'Two', 'Three', 'A' );
	await page.setViewportSize( { width: 400, height: 800 } );
	await expectOpen( page, 'Two' );
} );

test( 'horizontal panels stand side by side with Left and Right, and stack where there is no room', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{ orientation: 'horizontal', mode: 'single' },
			open( 'One', accordion( {}, closed( 'A' ), closed( 'B' ) ) ),
			closed( 'Two' )
		)
	);
	const top = async ( name ) => ( await boxOf( title( page, name ) ) ).top;
	expect( await top( 'Two' ) ).toBe( await top( 'One' ) );
	expect( await top( 'B' ) ).toBeGreaterThan( await top( 'A' ) );

	await title( page, 'One' ).press( 'ArrowRight' );
	await page.keyboard.press( 'Enter' );
	await settled( page );
	expect(
		( await boxOf( answer( page, 'Two' ) ) ).left
	).toBeGreaterThanOrEqual( ( await boxOf( title( page, 'Two' ) ) ).right );

	await page.setViewportSize( { width: 400, height: 800 } );
	expect( await top( 'Two' ) ).toBeGreaterThan( await top( 'One' ) );
	await page.keyboard.press( 'ArrowLeft' );
	await expect( title( page, 'Two' ) ).toBeFocused();
} );
