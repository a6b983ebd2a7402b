import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

import { listbox } from '../../examples/find';
import { accordion, blocks, open, spacer } from '../../examples/markup';
import { expect, releaseScripts, test } from '../support/fixtures';
import { boxOf, pleatAssets, settled, layoutShift } from '../support/page';
import { CLASSIC_THEME, RIGHT_TO_LEFT } from '../support/site';
import { combobox, form, option, pick } from './support';

const fruits = [
	'Apple',
	{ label: 'Apricot', disabled: true },
	{ label: 'Banana', description: 'From Crete' },
	'Blood orange',
	'Blood plum',
	'Élderberry',
	...Array.from( { length: 20 }, ( _, index ) => `Kiwi ${ index + 1 }` ),
];
const fruit = ( attributes = {} ) =>
	listbox( { label: 'Fruit', value: 'Banana', ...attributes }, ...fruits );

// The option that a screen reader is on, or null while the list is closed.
const expectActive = ( page: Page, name: string | null ) =>
	expect
		.poll( () =>
			combobox( page ).evaluate(
				( control ) =>
					document.getElementById(
						control.getAttribute( 'aria-activedescendant' )!
					)?.ariaLabel ?? null
			)
		)
		.toBe( name );

async function expectMoves(
	page: Page,
	...moves: [ key: string, active: string | null ][]
) {
	for ( const [ key, name ] of moves ) {
		await page.keyboard.press( key );
		await expectActive( page, name );
		await expect( combobox( page ) ).toBeFocused();
	}
}

test( 'the script takes over from the select without moving anything, and needs no other', async ( {
	visit,
} ) => {
	const page = await visit( fruit(), {
		scripts: 'held',
		plugin: CLASSIC_THEME,
	} );
	await combobox( page, 'Fruit' ).selectOption( 'Apple' );
	await settled( page );
	const before = await boxOf( combobox( page ) );
	await releaseScripts( page );
	expect( await layoutShift( page ) ).toBe( 0 );

	await expect( combobox( page, 'Fruit' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);
	await expect( combobox( page ) ).toHaveText( 'Apple' );
	expect( await boxOf( combobox( page ) ) ).toEqual( before );
	expect( await pleatAssets( page ) ).toEqual( [
		'field.css',
		'listbox.css',
		'listbox.js',
	] );
} );

test( 'keys open on the chosen option, move, choose and cancel @core', async ( {
	visit,
} ) => {
	const page = await visit( form( fruit() ) );
	await combobox( page ).focus();
	for ( const key of [ 'Enter', 'Space', 'ArrowUp', 'ArrowDown' ] ) {
		await expectMoves( page, [ key, 'Banana' ], [ 'Escape', null ] );
	}
	await expectMoves(
		page,
		[ 'Enter', 'Banana' ],
		[ 'ArrowUp', 'Apple' ],
		[ 'ArrowUp', 'Apple' ],
		[ 'PageDown', 'Kiwi 6' ],
		[ 'Home', 'Apple' ],
		[ 'End', 'Kiwi 20' ]
	);
	await expect( option( page, 'Kiwi 20' ) ).toBeInViewport();
	await expectMoves( page, [ 'PageUp', 'Kiwi 10' ], [ 'Escape', null ] );
	await expect( combobox( page ) ).toHaveText( 'Banana' );

	await expectMoves(
		page,
		[ 'Enter', 'Banana' ],
		[ 'ArrowDown', 'Blood orange' ],
		[ 'Enter', null ]
	);
	await expectMoves(
		page,
		[ 'Space', 'Blood orange' ],
		[ 'ArrowDown', 'Blood plum' ],
		[ 'Space', null ]
	);
	await expectMoves( page, [ 'Space', 'Blood plum' ], [ 'Home', 'Apple' ] );
	await page.keyboard.press( 'Tab' );
	await expect( combobox( page ) ).toHaveText( 'Apple' );
	await expect( page.getByRole( 'button', { name: 'Send' } ) ).toBeFocused();
} );

test( 'typing finds a word, and a repeated letter visits each option with it', async ( {
	visit,
} ) => {
	const page = await visit( fruit( { value: undefined } ) );
	await expect( combobox( page ) ).toHaveText( 'Choose…' );
	// On a busy machine, the time between two keys could pass for a pause.
	await page.evaluate( () => {
		Object.defineProperty( KeyboardEvent.prototype, 'timeStamp', {
			value: 0,
		} );
	} );
	for ( const [ typed, name ] of [
		[ 'a', 'Apple' ],
		[ 'apr', 'Apple' ],
		[ 'bb', 'Blood orange' ],
		[ 'bbbb', 'Banana' ],
		[ 'blood p', 'Blood plum' ],
		[ 'E', 'Élderberry' ],
	] ) {
		await combobox( page ).pressSequentially( typed );
		await expectActive( page, name );
		await page.keyboard.press( 'Escape' );
	}
} );

test( 'a horizontal list swaps the arrows, and follows the text direction', async ( {
	visit,
} ) => {
	for ( const [ plugin, forward ] of [
		[ undefined, 'ArrowRight' ],
		[ RIGHT_TO_LEFT, 'ArrowLeft' ],
	] ) {
		const page = await visit( fruit( { orientation: 'horizontal' } ), {
			plugin,
		} );
		await combobox( page ).focus();
		await expectMoves(
			page,
			[ 'Enter', 'Banana' ],
			[ 'ArrowDown', 'Banana' ],
			[ forward!, 'Blood orange' ]
		);
		await expect( page.getByRole( 'listbox' ) ).toHaveAttribute(
			'aria-orientation',
			'horizontal'
		);
		// The list moves as it opens.
		await settled( page );
		expect( ( await boxOf( option( page, 'Apple' ) ) ).top ).toBe(
			( await boxOf( option( page, 'Banana' ) ) ).top
		);
	}
} );

test( 'the pointer opens, chooses and closes; the open list passes axe', async ( {
	visit,
} ) => {
	const page = await visit( fruit() );
	await page.getByText( 'Fruit', { exact: true } ).click();
	await expect( combobox( page ) ).toBeFocused();
	await combobox( page ).click();
	await expect( option( page, 'Banana' ) ).toHaveAttribute(
		'aria-selected',
		'true'
	);
	await expect( option( page, 'Banana' ) ).toHaveAccessibleDescription(
		'From Crete'
	);
	await expect( page.getByRole( 'listbox' ) ).toHaveCSS(
		'animation-name',
		'pleat-pop-up'
	);
	await settled( page );
	expect(
		( await new AxeBuilder( { page } ).include( 'main' ).analyze() )
			.violations
	).toEqual( [] );

	const { x, y } = await boxOf( option( page, 'Apricot' ) );
	await page.mouse.click( x + 5, y + 5 );
	await expect( combobox( page ) ).toHaveAttribute( 'aria-expanded', 'true' );
	await page.mouse.click( 5, 400 );
	await expect( page.getByRole( 'listbox' ) ).toBeHidden();
	await expect( combobox( page ) ).toHaveText( 'Banana' );

	await page.emulateMedia( { reducedMotion: 'reduce' } );
	await combobox( page ).click();
	await expect( page.getByRole( 'listbox' ) ).toHaveCSS(
		'animation-name',
		'none'
	);
	await option( page, 'Apple' ).click();
	await expect( combobox( page ) ).toHaveText( 'Apple' );
	await expect( combobox( page ) ).toBeFocused();
} );

test.describe( 'on a phone', () => {
	test.use( {
		hasTouch: true,
		isMobile: true,
		viewport: { width: 320, height: 560 },
	} );

	test( 'the list escapes its panel, stays on screen at either edge, and takes taps', async ( {
		visit,
	} ) => {
		const page = await visit(
			blocks(
				spacer( 600 ),
				accordion(
					{ className: 'is-style-boxed' },
					open( 'Box', fruit() )
				),
				spacer( 600 )
			)
		);
		for ( const [ block, name ] of [
			[ 'start', 'Kiwi 2' ],
			[ 'end', 'Apple' ],
		] as const ) {
			await combobox( page ).evaluate(
				( control, edge ) =>
					control.scrollIntoView( {
						block: edge,
						behavior: 'instant',
					} ),
				block
			);
			await combobox( page ).tap();
			await expect( page.getByRole( 'listbox' ) ).toBeInViewport( {
				ratio: 1,
			} );
			expect(
				( await boxOf( page.getByRole( 'listbox' ) ) ).height
			).toBeGreaterThan( 400 );
			await option( page, name ).tap();
			await expect( combobox( page ) ).toHaveText( name );
		}
		await combobox( page ).tap();
		await page.touchscreen.tap( 2, 2 );
		await expect( page.getByRole( 'listbox' ) ).toBeHidden();
	} );
} );

test( 'it follows what other scripts do: late markup, new options, disabling, `destroy()`', async ( {
	visit,
	site,
} ) => {
	const page = await visit(
		accordion( {}, open( 'Box', listbox( {}, 'Gone' ) ) )
	);
	await page
		.locator( '.wp-block-pleat-listbox' )
		.evaluate(
			( old, markup ) => ( old.outerHTML = markup ),
			await site.render( fruit() )
		);
	await expect( combobox( page, 'Fruit' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);

	const select = page.locator( 'select' );
	await select.evaluate( ( field: HTMLSelectElement ) =>
		field.add( new Option( 'Added' ), 0 )
	);
	await pick( page, 'Added' );
	await expect( select ).toHaveValue( 'Added' );

	await combobox( page ).click();
	await expect( page.getByRole( 'listbox' ) ).toBeVisible();
	await page.evaluate( () => window.pleat.destroy() );
	await expect( page.getByRole( 'listbox' ) ).toBeHidden();
	await expect( combobox( page ) ).toHaveJSProperty( 'tagName', 'SELECT' );
	await page.evaluate( () => window.pleat.init() );
	await expect( combobox( page ) ).toHaveJSProperty( 'tagName', 'DIV' );

	await combobox( page ).blur();
	await page.mouse.move( 0, 0 );
	await select.evaluate(
		( field: HTMLSelectElement ) => ( field.disabled = true )
	);
	await page.getByText( 'Fruit', { exact: true } ).hover();
	await expect( combobox( page ) ).toBeDisabled();
} );
