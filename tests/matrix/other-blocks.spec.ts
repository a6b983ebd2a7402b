import { listbox, radioGroup, search } from '../examples/find';
import {
	accordion,
	blocks,
	closed,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../examples/markup';
import { expect, test } from './fixtures';

const SHOWN_TITLES = `return [ ...page.querySelectorAll( 'h3 > button' ) ]
	.filter( ( button ) => button.offsetHeight ).map( ( button ) => button.textContent );`;

const focus = ( selector: string ) =>
	`page.querySelector( 'main ${ selector }' ).focus();`;

test( 'Read More and “Expand all” open their content', async ( { visit } ) => {
	const { click, stateOf } = await visit(
		blocks(
			accordion(
				{},
				toggle( { label: 'Expand all' } ),
				closed( 'Shipping' )
			),
			readMore( {}, paragraph( 'One loom.' ) )
		)
	);
	const open = { expanded: 'true', shown: true };

	await click( 'Expand all' );
	await expect.poll( () => stateOf( 'Shipping' ) ).toEqual( open );
	await click( 'Read more' );
	await expect.poll( () => stateOf( 'Read less' ) ).toEqual( open );
} );

test( 'a topic and a search narrow the list together', async ( { visit } ) => {
	const { inspect, press } = await visit(
		accordion(
			{},
			radioGroup(),
			search(),
			panel( 'Shipping', { topics: [ 'Orders' ] } ),
			panel( 'Café', { topics: [ 'Orders' ] } ),
			panel( 'Cafe curtains', { topics: [ 'Fabrics' ] } )
		)
	);

	await inspect( focus( '[type=radio]' ) );
	await press( 'ArrowDown' );
	await expect
		.poll( () => inspect( SHOWN_TITLES ) )
		.toEqual( [ 'Shipping', 'Café' ] );

	for ( const key of [ 'Tab', 'f', 'e' ] as const ) {
		await press( key );
	}
	await expect.poll( () => inspect( SHOWN_TITLES ) ).toEqual( [ 'Café' ] );
} );

test( 'a Listbox opens, skips a disabled option and sets its select', async ( {
	visit,
} ) => {
	const { inspect, press } = await visit(
		listbox(
			{ label: 'Delivery', value: 'Standard' },
			'Standard',
			{ label: 'Collection', disabled: true },
			'Express'
		)
	);
	const state = () =>
		inspect( `return [
			page.querySelector( 'main [role=listbox]' ).offsetHeight > 0,
			page.querySelector( 'main select' ).value,
		];` );

	await inspect( focus( '[role=combobox]' ) );
	await press( 'Enter' );
	await expect.poll( state ).toEqual( [ true, 'Standard' ] );
	await press( 'ArrowDown' );
	await press( 'Enter' );
	await expect.poll( state ).toEqual( [ false, 'Express' ] );
} );
