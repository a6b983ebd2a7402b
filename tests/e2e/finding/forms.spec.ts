/**
 * Radio Group and Listbox pass the same checks as a form's field.
 */
import type { Page } from '@playwright/test';

import { listbox, radioGroup } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { duplicateIds } from '../support/page';
import { combobox, form, pick, radio } from './support';

const FIELDS = {
	'Radio Group': {
		field: radioGroup,
		role: 'radiogroup',
		choose: ( page: Page, name: string ) => radio( page, name ).check(),
		chooseNatively: ( page: Page, name: string ) =>
			radio( page, name ).check(),
		expectChosen: ( page: Page, name: string ) =>
			expect( radio( page, name ) ).toBeChecked(),
	},
	Listbox: {
		field: listbox,
		role: 'combobox',
		choose: pick,
		chooseNatively: ( page: Page, label: string ) =>
			combobox( page ).selectOption( { label } ),
		expectChosen: ( page: Page, name: string ) =>
			expect( combobox( page ) ).toHaveText( name ),
	},
} as const;

const sizes = [
	'Small',
	{ label: 'Medium', value: 'm' },
	{ label: 'Large', value: 'l' },
];

async function send( page: Page ) {
	await page.getByRole( 'button', { name: 'Send' } ).click();
	await page.waitForURL( /\?/ );
	return [ ...new URL( page.url() ).searchParams ];
}

for ( const [
	name,
	{ field, role, choose, chooseNatively, expectChosen },
] of Object.entries( FIELDS ) ) {
	test.describe( `${ name } without JavaScript`, () => {
		test.use( { javaScriptEnabled: false } );

		test( 'is labelled, and sends its choice unless it is disabled', async ( {
			visit,
		} ) => {
			const page = await visit(
				form(
					field(
						{
							label: 'Size',
							description: 'As worn.',
							name: 'size',
						},
						...sizes
					)
				)
			);
			await expect(
				page.getByRole( role, { name: 'Size' } )
			).toHaveAccessibleDescription( 'As worn.' );
			await chooseNatively( page, 'Large' );
			expect( await send( page ) ).toEqual( [ [ 'size', 'l' ] ] );

			await visit(
				form(
					field(
						{ name: 'size', value: 'm', disabled: true },
						...sizes
					)
				)
			);
			expect( await send( page ) ).toEqual( [] );
		} );
	} );

	test.describe( `${ name }`, () => {
		test( 'fires input and change once; after a reset the first value shows and is sent @core', async ( {
			visit,
		} ) => {
			const page = await visit(
				form( field( { name: 'size', value: 'm' }, ...sizes ) )
			);
			const events = await page.evaluateHandle( () => {
				const seen: string[] = [];
				for ( const type of [ 'input', 'change' ] ) {
					document.addEventListener( type, ( { target } ) =>
						seen.push(
							`${ type } ${ ( target as HTMLInputElement ).value }`
						)
					);
				}
				return seen;
			} );
			await choose( page, 'Small' );
			await choose( page, 'Small' );
			await expectChosen( page, 'Small' );
			expect( await events.jsonValue() ).toEqual( [
				'input Small',
				'change Small',
			] );

			await page.getByRole( 'button', { name: 'Reset' } ).click();
			await expectChosen( page, 'Medium' );
			expect( await send( page ) ).toEqual( [ [ 'size', 'm' ] ] );
		} );

		test( 'when required, stops the form, opens its panel and takes the keys', async ( {
			visit,
		} ) => {
			const page = await visit(
				form(
					accordion(
						{},
						closed(
							'Fit',
							field(
								{ label: 'Size', name: 'size', required: true },
								...sizes
							)
						)
					)
				)
			);
			await page.getByRole( 'button', { name: 'Send' } ).click();
			await expect(
				page.getByRole( role, { name: 'Size' } ).first()
			).toHaveAttribute( 'aria-required', 'true' );
			await expect( page.locator( ':focus:invalid' ) ).toHaveCount( 1 );
			await page.keyboard.press( 'Space' );
			await page.keyboard.press( 'Tab' );
			await expect(
				page.getByRole( 'button', { name: 'Send' } )
			).toBeFocused();
			expect( await send( page ) ).toEqual( [ [ 'size', 'Small' ] ] );
		} );

		test( 'keeps users’ text as text, and makes the best of bad markup', async ( {
			visit,
		} ) => {
			const odd = '<img src=x onerror=alert(1)> & [gallery]';
			const quoted = `"'>${ odd }`;
			const page = await visit(
				form(
					field(
						{
							label: odd,
							description: odd,
							name: quoted,
							value: [ 1 ],
							orientation: 'diagonal',
							required: 'no',
						},
						{ label: odd, value: quoted, description: odd },
						{ value: 0 },
						{}
					).replace( '-->', `-->${ paragraph( 'Stray.' ) }` ),
					blocks(
						field( { label: 'Empty' } ),
						block( 'pleat/option', { label: 'Alone' } )
					)
				)
			);
			await expect( page.getByRole( role ) ).toHaveAccessibleName( odd );
			await expect(
				page.getByRole( 'main' ).locator( 'img' )
			).toHaveCount( 0 );
			await expect( page.getByText( /^(Stray\.|Alone)$/ ) ).toHaveCount(
				2
			);
			await choose( page, '0' );
			await choose( page, odd );
			expect( await duplicateIds( page ) ).toEqual( [] );
			expect( await send( page ) ).toEqual( [ [ quoted, quoted ] ] );
		} );
	} );
}
