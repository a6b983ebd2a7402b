import { expect, test } from 'vitest';

import { visit } from './visit';

// Starts on an element, presses each key in turn, and lists the text of what has the focus after each.
function focusAfter( page, start: HTMLElement, ...keys: string[] ) {
	start.focus();
	return keys.map( ( key ) => {
		page.press( key );
		return page.focused.textContent;
	} );
}

test( 'the focus stops at the ends without `loop`, and stays put without `arrowKeys`', async () => {
	const page = await visit( 'key-options' );
	expect(
		focusAfter( page, page.button( 'One' ), 'ArrowUp', 'End', 'ArrowDown' )
	).toEqual( [ 'One', 'Three', 'Three' ] );
	expect(
		focusAfter( page, page.button( 'A' ), 'ArrowDown', 'End' )
	).toEqual( [ 'A', 'A' ] );
} );

test( 'inside a panel only Ctrl+Page Up and Down are taken, and fields and other modifiers keep theirs', async () => {
	const page = await visit( 'keys-inside' );
	const link = page.get( 'a' );
	for ( const [ from, keys ] of [
		[ link, [ 'ArrowDown', 'End' ] ],
		[ page.get( 'textarea' ), [ 'ArrowDown', 'Home', 'Control+PageDown' ] ],
		[
			page.button( 'Two' ),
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
		from.focus();
		for ( const key of keys ) {
			expect( page.press( key ), key ).toBe( true );
			expect( page.focused, key ).toBe( from );
		}
	}

	expect( focusAfter( page, link, 'Control+PageUp' ) ).toEqual( [ 'Two' ] );
	expect( focusAfter( page, link, 'Control+PageDown' ) ).toEqual( [
		'Three',
	] );
} );

test( 'keys stay in their own accordion when one is nested', async () => {
	const page = await visit( 'keys-inside' );
	expect(
		focusAfter( page, page.button( 'A' ), 'ArrowDown', 'ArrowDown' )
	).toEqual( [ 'B', 'A' ] );
	expect( focusAfter( page, page.button( 'Two' ), 'ArrowDown' ) ).toEqual( [
		'Three',
	] );
} );
