import { accordion, closed, panel } from '../examples/markup';
import { expect, test } from './fixtures';

// The icon is a part of the button that is placed outside it, on the panel's grid.
test( 'past a link, the end of the row is still the title’s button', async ( {
	visit,
} ) => {
	const { inspect } = await visit(
		accordion(
			{},
			panel( 'Shipping', { linkUrl: '#prices' } ),
			closed( 'Returns' )
		)
	);

	expect(
		await inspect( `
			const link = page.querySelector( '.wp-block-pleat-panel__link' );
			link.scrollIntoView( { block: 'center', behavior: 'instant' } );
			const row = link.parentElement.getBoundingClientRect();
			const text = link.getBoundingClientRect();
			const at = ( x, y ) => page.elementFromPoint( x, y ).closest( 'a, button' )?.textContent;
			return [
				at( row.left + 10, row.top + row.height / 2 ),
				at( text.left + text.width / 2, row.top + row.height / 2 ),
				at( row.right - 10, row.top + row.height / 2 ),
				at( row.right - 10, row.bottom + 10 ),
			];` )
	).toEqual( [ 'Shipping', 'Learn more', 'Shipping', 'Returns' ] );
} );

test( 'content fades as it slides', async ( { visit } ) => {
	const { click, inspect } = await visit(
		accordion( { fade: true, duration: 5000 }, closed( 'Shipping' ) )
	);
	await click( 'Shipping' );

	const opacity = await inspect< number >( `
		const [ slide ] = content( 'Shipping' ).getAnimations();
		slide.pause();
		slide.currentTime = 1000;
		return Number( getComputedStyle( content( 'Shipping' ) ).opacity );` );
	expect( opacity ).toBeGreaterThan( 0.1 );
	expect( opacity ).toBeLessThan( 0.9 );
} );
