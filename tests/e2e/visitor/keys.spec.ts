import {
	accordion,
	blocks,
	closed,
	html,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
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

test( 'the focus stops at the ends without `loop`, and stays put without `arrowKeys`', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			accordion( { loop: false }, ...three ),
			accordion( { arrowKeys: false }, closed( 'A' ), closed( 'B' ) )
		)
	);
	await title( page, 'One' ).focus();
	await expectFocusAfter(
		page,
		[ 'ArrowUp', 'One' ],
		[ 'End', 'Three' ],
		[ 'ArrowDown', 'Three' ],
		[ 'Tab', 'A' ],
		[ 'ArrowDown', 'A' ],
		[ 'End', 'A' ]
	);
} );

test( 'a filter turns the arrow keys off for the whole site', async ( {
	visit,
} ) => {
	const page = await visit( accordion( {}, ...three ), {
		plugin: "add_filter( 'pleat_arrow_keys', '__return_false' );",
	} );
	await title( page, 'One' ).focus();
	await expectFocusAfter( page, [ 'ArrowDown', 'One' ] );
} );

test( 'inside a panel only Ctrl+Page Up and Down are taken, and fields and other modifiers keep theirs', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			closed( 'One' ),
			open(
				'Two',
				paragraph( '<a href="#x">Link</a>' ),
				html( '<textarea aria-label="Note"></textarea>' )
			),
			closed( 'Three' )
		)
	);
	for ( const [ from, keys ] of [
		[ page.getByRole( 'link', { name: 'Link' } ), [ 'ArrowDown', 'End' ] ],
		[
			page.getByLabel( 'Note' ),
			[ 'ArrowDown', 'Home', 'Control+PageDown' ],
		],
		[
			title( page, 'Two' ),
			[
				'Shift+ArrowDown',
				'Alt+ArrowDown',
				'Meta+ArrowDown',
				'Control+End',
				'PageDown',
				'ArrowRight',
			],
		],
	] as const ) {
		for ( const key of keys ) {
			await from.press( key );
			await expect( from, key ).toBeFocused();
		}
	}

	await page.getByRole( 'link', { name: 'Link' } ).focus();
	await expectFocusAfter( page, [ 'Control+PageUp', 'Two' ] );
	await page.getByRole( 'link', { name: 'Link' } ).focus();
	await expectFocusAfter( page, [ 'Control+PageDown', 'Three' ] );
} );

test( 'keys stay in their own accordion when one is nested', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{},
			open( 'Outer', accordion( {}, closed( 'A' ), closed( 'B' ) ) ),
			closed( 'Last' )
		)
	);
	await title( page, 'A' ).focus();
	await expectFocusAfter(
		page,
		[ 'ArrowDown', 'B' ],
		[ 'ArrowDown', 'A' ],
		[ 'Shift+Tab', 'Outer' ],
		[ 'ArrowDown', 'Last' ]
	);
} );
