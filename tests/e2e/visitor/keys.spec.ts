import { accordion, blocks, closed, panel } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { title } from '../support/page';

const three = [
	closed( 'One' ),
	panel( 'Two', { disabled: true } ),
	closed( 'Three' ),
];

// Presses each key in turn, and expects the title that follows it to have the focus.
async function expectFocusAfter(
	page,
	...steps: [ key: string, name: string ][]
) {
	for ( const [ key, name ] of steps ) {
		await page.keyboard.press( key );
		await expect( title( page, name ), `after ${ key }` ).toBeFocused();
	}
}

test( 'arrows, Home and End move between titles and wrap, and each title is a Tab stop @core', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( {}, ...three ),
			accordion( {}, closed( 'Elsewhere' ) )
		)
	);
	await title( page, 'One' ).focus();
	await expectFocusAfter(
		page,
		[ 'ArrowDown', 'Two' ],
		[ 'ArrowDown', 'Three' ],
		[ 'ArrowDown', 'One' ],
		[ 'ArrowUp', 'Three' ],
		[ 'Home', 'One' ],
		[ 'End', 'Three' ],
		[ 'Control+PageUp', 'Two' ],
		[ 'Control+PageDown', 'Three' ],
		[ 'Shift+Tab', 'Two' ],
		[ 'Tab', 'Three' ],
		[ 'Tab', 'Elsewhere' ]
	);
} );
