/**
 * Printing under the print rules that themes have.
 */
import { listbox, radioGroup } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer, title } from '../support/page';

const content = blocks(
	accordion( {}, toggle(), closed( 'Shipping' ) ),
	accordion( { orientation: 'horizontal' }, closed( 'Returns' ) ),
	readMore( {}, paragraph( 'About linen.' ) ),
	listbox( { label: 'Size', value: 'Small' }, 'Small' ),
	radioGroup( { label: 'Wrapping', value: 'Paper' }, 'Paper' )
);

const THEME_RULES = {
	'hides buttons and fields': 'button,input,select{display:none!important}',
	'does so by a long selector':
		'body:not(#a) main .entry-content :is(button,input,select){display:none!important}',
	'hides what is hidden or collapsed':
		'[hidden],[aria-hidden=true],[aria-expanded=false]{display:none!important}',
	'lays out every button': 'button,.wp-block-button{display:block!important}',
};

test( 'titles, answers and choices print, and no other button, whatever a theme’s print rules say', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks( content, html( '<style id="theme" media="print"></style>' ) )
	);
	await page.emulateMedia( { media: 'print' } );

	for ( const [ name, css ] of Object.entries( THEME_RULES ) ) {
		await test.step( `The theme ${ name }`, async () => {
			await page
				.locator( '#theme' )
				.evaluate(
					( style, text ) => ( style.textContent = text ),
					css
				);
			await expect(
				page.getByRole( 'main' ).getByRole( 'button' )
			).toHaveText( [ 'Shipping', 'Returns' ] );
			for ( const topic of [ 'Shipping', 'Returns', 'linen' ] ) {
				await expect( answer( page, topic ) ).toBeVisible();
			}
			await expect( page.locator( 'main select' ) ).toBeVisible();
			await expect( page.getByRole( 'radio' ) ).toBeVisible();
		} );
	}
} );

test( 'a long answer runs on from one sheet to the next', async ( {
	visit,
} ) => {
	const sheet = html( '<p style="height:20cm">Linen</p>' );
	const page = await visit(
		accordion( {}, closed( 'Shipping', ...Array( 6 ).fill( sheet ) ) )
	);
	await expect( title( page, 'Shipping' ) ).toBeVisible();
	const pdf = ( await page.pdf() ).toString( 'latin1' );
	expect( pdf.match( /\/Type \/Page\b/g )!.length ).toBeGreaterThan( 4 );
} );

test( 'a title stays with the start of its answer, wherever a sheet ends', async ( {
	visit,
} ) => {
	const extras = [ {}, { subtitle: 'In short' }, { linkUrl: '#more' } ];
	const questions = Array.from( { length: 60 }, ( _, at ) =>
		panel(
			`Question ${ at }`,
			extras[ at % 3 ],
			paragraph(
				'Linen is woven from flax. '.repeat( 1 + ( at % 7 ) * 2 )
			)
		)
	);
	const page = await visit( accordion( {}, ...questions ) );
	await page.emulateMedia( { media: 'print' } );

	// Columns break by the same rules as sheets, and a script can measure them.
	const stranded = await page
		.locator( '.wp-block-pleat-accordion' )
		.evaluate( ( list: HTMLElement ) =>
			[ 500, 610, 720 ].flatMap( ( height ) => {
				list.style.cssText = `columns:1;column-fill:auto;height:${ height }px`;
				const columnOf = ( part: Element ) =>
					Math.floor(
						( part.getClientRects()[ 0 ].left - list.offsetLeft ) /
							list.offsetWidth
					);
				return [ ...list.querySelectorAll( 'h3' ) ]
					.filter(
						( heading ) =>
							columnOf( heading ) !==
							columnOf(
								heading.parentElement!.querySelector( 'div p' )!
							)
					)
					.map( ( { textContent } ) => textContent );
			} )
		);
	expect( stranded ).toEqual( [] );
} );
