import { radioGroup } from '../../examples/find';
import { blocks } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, pleatAssets, styleOf } from '../support/page';
import { RIGHT_TO_LEFT } from '../support/site';
import { form, radio } from './support';

const sizes = [
	'Small',
	{ label: 'Medium', disabled: true },
	{ label: 'Large', description: 'Roomy' },
	'Huge',
];

test( 'with no script, it is one Tab stop whose arrows select, wrap and skip', async ( {
	visit,
} ) => {
	const page = await visit(
		form( radioGroup( { value: 'Small' }, ...sizes ) )
	);
	expect( await pleatAssets( page ) ).toEqual( [
		'field.css',
		'radio-group.css',
	] );
	await expect( radio( page, 'Large' ) ).toHaveAccessibleDescription(
		'Roomy'
	);

	await radio( page, 'Small' ).focus();
	for ( const [ key, name ] of [
		[ 'ArrowDown', 'Large' ],
		[ 'ArrowRight', 'Huge' ],
		[ 'ArrowDown', 'Small' ],
		[ 'ArrowUp', 'Huge' ],
		[ 'ArrowLeft', 'Large' ],
	] ) {
		await page.keyboard.press( key );
		await expect( radio( page, name ) ).toBeChecked();
	}
	await page.keyboard.press( 'Tab' );
	await expect( page.getByRole( 'button', { name: 'Send' } ) ).toBeFocused();
} );

test( 'right to left, a horizontal group and its arrows run the other way', async ( {
	visit,
} ) => {
	const page = await visit(
		radioGroup( { value: 'Small', orientation: 'horizontal' }, ...sizes ),
		{ plugin: RIGHT_TO_LEFT }
	);
	const [ small, large ] = [
		await boxOf( radio( page, 'Small' ) ),
		await boxOf( radio( page, 'Large' ) ),
	];
	expect( large.top ).toBe( small.top );
	expect( large.left ).toBeLessThan( small.left );
	await radio( page, 'Small' ).press( 'ArrowLeft' );
	await expect( radio( page, 'Large' ) ).toBeChecked();
} );

test( 'each style shows the choice and the focus, also in forced colours', async ( {
	visit,
} ) => {
	const styles = [ 'plain', 'pills', 'cards' ];
	const page = await visit(
		blocks(
			...styles.map( ( label ) =>
				radioGroup(
					{ label, className: `is-style-${ label }` },
					'Yes',
					'No'
				)
			)
		)
	);
	await page.emulateMedia( { forcedColors: 'active' } );

	// Which part is marked as chosen, and which has the focus ring.
	for ( const [ name, chosen, focused ] of [
		[ 'plain', 'input', 'input' ],
		[ 'pills', 'label', 'label' ],
		[ 'cards', 'input', 'label' ],
	] ) {
		const group = page.getByRole( 'radiogroup', { name } );
		const marked = group.locator( chosen ).first();
		const before = await styleOf( marked, 'border-top-width' );
		await radio( group, 'Yes' ).press( 'Space' );
		await expect( marked ).not.toHaveCSS( 'border-top-width', before );
		await expect( group.locator( focused ).first() ).toHaveCSS(
			'outline-style',
			'solid'
		);
	}
} );

test( 'for a theme that asks, `data-state` follows the choice and a reset', async ( {
	visit,
} ) => {
	const page = await visit(
		form( radioGroup( { value: 'Small' }, ...sizes ) ),
		{
			plugin: "add_filter( 'pleat_radio_data_state', '__return_true' );",
		}
	);
	const checked = page.locator( '[data-state="checked"]' );
	await radio( page, 'Huge' ).check();
	await expect( checked ).toHaveText( [ 'Huge' ] );
	await page.getByRole( 'button', { name: 'Reset' } ).click();
	await expect( checked ).toHaveText( [ 'Small' ] );
} );
