import { listbox, radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, title } from '../support/page';
import { themeJson } from '../support/site';
import { PHONE, gapBetween } from './support';

const gap = ( blockGap ) => ( { spacing: { blockGap } } );
const twoLines = [ paragraph( 'First' ), paragraph( 'Second' ) ];

async function gapsAt( page, width ) {
	await page.setViewportSize( { width, height: 800 } );
	return [
		await gapBetween(
			page.locator( '#pleat-one' ),
			page.locator( '#pleat-two' )
		),
		await gapBetween(
			page.getByText( 'First' ),
			page.getByText( 'Second' )
		),
	];
}

test( 'block spacing follows Mobile and Tablet, and stops at a nested accordion', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{
				style: {
					...gap( '30px' ),
					'@tablet': gap( '20px' ),
					'@mobile': gap( '0' ),
				},
			},
			panel(
				'One',
				{ openByDefault: true, style: { '@mobile': gap( '3px' ) } },
				...twoLines
			),
			open( 'Two', accordion( {}, closed( 'A' ), closed( 'B' ) ) )
		)
	);

	expect( await gapsAt( page, 1280 ) ).toEqual( [ 30, 19 ] );
	expect( await gapsAt( page, 360 ) ).toEqual( [ 0, 3 ] );
	expect( await gapsAt( page, 600 ) ).toEqual( [ 20, 19 ] );
	expect(
		await gapBetween(
			page.locator( '#pleat-a' ),
			page.locator( '#pleat-b' )
		)
	).toBe( 0 );
} );

test( 'so does that of Global Styles, at the theme’s own widths', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion( {}, open( 'One', ...twoLines ), closed( 'Two' ) ),
		{
			plugin: themeJson( {
				settings: { viewport: { mobile: '600px', tablet: '900px' } },
				styles: {
					blocks: {
						'pleat/accordion': { '@mobile': gap( '9px' ) },
						'pleat/panel': { '@mobile': gap( '3px' ) },
					},
				},
			} ),
		}
	);

	expect( await gapsAt( page, 601 ) ).toEqual( [ 0, 19 ] );
	expect( await gapsAt( page, 600 ) ).toEqual( [ 9, 3 ] );
} );

// What each control stores, and what it must do to the block's text or its root.
const FIELD_TEXT = {
	color: [ { color: { text: '#c80000' } }, 'rgb(200, 0, 0)' ],
	'font-family': [ { typography: { fontFamily: 'serif' } }, 'serif' ],
	'line-height': [ { typography: { lineHeight: '41px' } }, '41px' ],
};
const TEXT = {
	...FIELD_TEXT,
	'font-weight': [ { typography: { fontWeight: '200' } }, '200' ],
	'font-style': [ { typography: { fontStyle: 'italic' } }, 'italic' ],
	'letter-spacing': [ { typography: { letterSpacing: '1px' } }, '1px' ],
	'text-transform': [
		{ typography: { textTransform: 'uppercase' } },
		'uppercase',
	],
};
const MARGIN = {
	'margin-top': [ { spacing: { margin: { top: '43px' } } }, '43px' ],
};
const FIELD_BOX = {
	...MARGIN,
	'font-size': [ { typography: { fontSize: '13px' } }, '13px' ],
	'background-color': [
		{ color: { background: '#eee' } },
		'rgb(238, 238, 238)',
	],
	'padding-top': [ { spacing: { padding: { top: '7px' } } }, '7px' ],
};
const BOX = {
	...FIELD_BOX,
	'border-top-width': [ { border: { width: '3px' } }, '3px' ],
	'border-top-left-radius': [ { border: { radius: '5px' } }, '5px' ],
	'box-shadow': [
		{ shadow: '1px 1px #000' },
		'rgb(0, 0, 0) 1px 1px 0px 0px',
	],
};
const BLOCKS = {
	accordion: [ ( own ) => accordion( own, closed( 'Text' ) ), TEXT, BOX ],
	panel: [ ( own ) => accordion( {}, panel( 'Text', own ) ), TEXT, BOX ],
	'read-more': [
		( own ) =>
			readMore( { ...own, openByDefault: true }, paragraph( 'Text' ) ),
		TEXT,
		BOX,
	],
	toggle: [
		( own ) => toggle( { ...own, label: 'Text' } ),
		{},
		{
			...MARGIN,
			'text-align': [ { typography: { textAlign: 'right' } }, 'right' ],
		},
	],
	search: [
		( own ) => search( { ...own, label: 'Text', target: 'faq' } ),
		FIELD_TEXT,
		FIELD_BOX,
	],
	'radio-group': [
		( own ) => radioGroup( { ...own, label: 'Text' }, 'A' ),
		FIELD_TEXT,
		FIELD_BOX,
	],
	listbox: [
		( own ) => listbox( { ...own, label: 'Text' }, 'A' ),
		FIELD_TEXT,
		FIELD_BOX,
	],
} as const;

const inEffect = ( page, cases ) =>
	page.evaluate(
		( checks ) =>
			checks
				.filter( ( { anchor, property, value, isText } ) => {
					const root = document.getElementById( anchor )!;
					const element = isText
						? [ ...root.querySelectorAll( '*' ) ].findLast(
								( part ) => part.textContent!.trim() === 'Text'
							)!
						: root;
					return (
						getComputedStyle( element ).getPropertyValue(
							property
						) === value
					);
				} )
				.map( ( { anchor } ) => anchor ),
		cases
	);

test( 'every style that a block offers holds for Mobile, and only there', async ( {
	visit,
} ) => {
	const cases = Object.entries( BLOCKS ).flatMap(
		( [ name, [ write, text, box ] ] ) =>
			Object.entries( { ...text, ...box } ).map(
				( [ property, [ style, value ] ] ) => {
					const anchor = `${ name }-${ property }`;
					return {
						anchor,
						property,
						value,
						isText: property in text,
						markup: write( {
							anchor,
							style: { '@mobile': style },
						} ),
					};
				}
			)
	);
	const page = await visit(
		blocks(
			...cases.map( ( { markup } ) => markup ),
			accordion( { anchor: 'faq' }, closed( 'One' ) )
		)
	);

	expect( await inEffect( page, cases ) ).toEqual( [] );
	await page.setViewportSize( PHONE );
	expect( await inEffect( page, cases ) ).toEqual(
		cases.map( ( { anchor } ) => anchor )
	);
	// Text keeps away from an edge that only a phone has.
	await expect(
		title( page.locator( '#accordion-background-color' ), 'Text' )
	).toHaveCSS( 'padding-left', '20px' );
} );

test( 'an Option hidden on mobile is neither shown nor reached by a key there', async ( {
	visit,
} ) => {
	const options = [
		'A',
		{
			label: 'B',
			metadata: { blockVisibility: { viewport: { mobile: false } } },
		},
		'C',
	];
	const page = await visit(
		blocks(
			radioGroup( { value: 'A' }, ...options ),
			listbox( { label: 'Pick', value: 'A' }, ...options )
		)
	);
	await expect( page.getByRole( 'radio' ) ).toHaveCount( 3 );

	await page.setViewportSize( PHONE );
	await page.getByRole( 'radio', { name: 'A' } ).press( 'ArrowDown' );
	await expect( page.getByRole( 'radio', { name: 'C' } ) ).toBeChecked();

	await page.getByRole( 'combobox', { name: 'Pick' } ).click();
	await expect(
		page.getByRole( 'listbox' ).getByRole( 'option' )
	).toHaveText( [ 'A', 'C' ] );
	await page.keyboard.press( 'ArrowDown' );
	await page.keyboard.press( 'Enter' );
	await expect( page.locator( 'main select' ) ).toHaveValue( 'C' );
} );

test( 'a hidden label takes no room and still names its field @core', async ( {
	visit,
} ) => {
	const hidden = ( label ) => ( { label, hideLabel: true } );
	const page = await visit(
		blocks(
			radioGroup( hidden( 'Size' ), 'A' ),
			listbox( hidden( 'Colour' ), 'A' ),
			accordion( {}, search( hidden( 'Find' ) ), closed( 'One' ) )
		)
	);

	for ( const [ role, name ] of [
		[ 'radiogroup', 'Size' ],
		[ 'combobox', 'Colour' ],
		[ 'searchbox', 'Find' ],
	] as const ) {
		const field = page.getByRole( role, { name } );
		const root = page.locator( '.pleat-field', { has: field } );
		expect( ( await boxOf( field ) ).top, name ).toBe(
			( await boxOf( root ) ).top
		);
		expect( ( await boxOf( root.getByText( name ) ) ).height, name ).toBe(
			1
		);
	}

	// The count comes under the field, and moves nothing.
	const before = await boxOf( title( page, 'One' ) );
	await page.getByRole( 'searchbox' ).fill( 'One' );
	const count = page.getByText( '1 result' ).first();
	await expect( count ).toBeVisible();
	expect(
		await gapBetween( page.getByRole( 'searchbox' ), count )
	).toBeGreaterThanOrEqual( 0 );
	expect( ( await boxOf( title( page, 'One' ) ) ).top ).toBe( before.top );
} );
