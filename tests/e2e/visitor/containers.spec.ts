/**
 * Every block in every container: nothing collapses, jumps or is cut off.
 */
import type { Page } from '@playwright/test';

import { listbox, radioGroup, search } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	closed,
	group,
	html,
	open,
	panel,
	paragraph,
	readMore,
	toggle,
} from '../../examples/markup';
import { searchbox } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { boxOf, styleOf, title } from '../support/page';

const long = paragraph( 'Linen is woven from flax. '.repeat( 12 ) );
const panels = [ closed( 'A', long ), closed( 'B' ) ];

// Each is marked, to be found again.
const sample = ( name: string, more = '' ) => ( {
	className: `sample sample-${ name } ${ more }`,
} );
const SAMPLES = [
	accordion( sample( 'plain' ), ...panels ),
	accordion( sample( 'boxed', 'is-style-boxed' ), ...panels ),
	accordion(
		{ ...sample( 'horizontal' ), orientation: 'horizontal' },
		...panels
	),
	accordion( sample( 'searched' ), search(), toggle(), ...panels ),
	readMore( sample( 'read-more' ), long ),
	readMore( { ...sample( 'preview' ), previewHeight: 60 }, long ),
	// With nothing more to read, it has no button.
	readMore( { ...sample( 'fits' ), previewHeight: 600 }, paragraph( 'A' ) ),
	listbox( { ...sample( 'listbox' ), label: 'Size' }, 'Extra large' ),
	radioGroup(
		{ ...sample( 'cards', 'is-style-cards' ), orientation: 'horizontal' },
		'Standard',
		'Express'
	),
];

const flex = ( layout: object, ...content: string[] ) =>
	group( { layout: { type: 'flex', ...layout } }, ...content );
const stack = ( content: string ) =>
	flex( { orientation: 'vertical' }, content );
const column = ( content: string ) =>
	block( 'column', {}, `<div class="wp-block-column">${ content }</div>` );
const within = ( tag: string, attributes: string ) => ( content: string ) =>
	blocks(
		html( `<${ tag } ${ attributes }>` ),
		content,
		html( `</${ tag }>` )
	);

const CONTAINERS: Record< string, ( content: string ) => string > = {
	'a Row': ( content ) =>
		flex( { flexWrap: 'nowrap' }, paragraph( 'Help' ), content ),
	'a Stack': stack,
	'a Group in a Stack': ( content ) => stack( group( {}, content ) ),
	'a Grid': ( content ) =>
		group( { layout: { type: 'grid' } }, content, paragraph( 'Help' ) ),
	Columns: ( content ) =>
		block(
			'columns',
			{},
			`<div class="wp-block-columns">${ column( content ) }${ column( long ) }</div>`
		),
	'a Cover': ( content ) =>
		block(
			'cover',
			{ contentPosition: 'top left' },
			`<div class="wp-block-cover has-custom-content-position is-position-top-left"><div class="wp-block-cover__inner-container">${ content }</div></div>`
		),
	'a dialog': within( 'dialog', 'open style="position:static"' ),
	'a narrow sidebar': within( 'aside', 'style="width:150px"' ),
};

const measure = ( page: Page ) =>
	page.locator( '.sample' ).evaluateAll( ( samples ) =>
		samples.map( ( element ) => {
			const { width, right } = element.getBoundingClientRect();
			const room = element.closest( '.wp-block-post-content > *' )!;
			return {
				name: element.className.match( /sample-(\S+)/ )![ 1 ],
				width: Math.round( width ),
				overflows:
					right > room.getBoundingClientRect().right + 1 ||
					right > innerWidth ||
					element.scrollWidth > width + 1,
			};
		} )
	);

const setAll = ( page: Page, action: 'open' | 'close' ) =>
	page
		.locator( '.sample' )
		.evaluateAll(
			( samples, name ) =>
				samples.forEach( ( element ) =>
					window.pleat[ name ]( element )
				),
			action
		);

test.use( { contextOptions: { reducedMotion: 'reduce' } } );

for ( const [ name, contain ] of Object.entries( CONTAINERS ) ) {
	test( `in ${ name }, each block has a usable width, and keeps it`, async ( {
		visit,
	} ) => {
		const page = await visit( blocks( ...SAMPLES.map( contain ) ) );

		for ( const width of [ 1280, 360 ] ) {
			await page.setViewportSize( { width, height: 800 } );
			const atFirst = await measure( page );
			expect( atFirst ).toHaveLength( SAMPLES.length );
			expect(
				atFirst.filter( ( one ) => one.width < 120 || one.overflows )
			).toEqual( [] );

			await setAll( page, 'open' );
			await expect( title( page, 'A' ).first() ).toHaveAttribute(
				'aria-expanded',
				'true'
			);
			expect( await measure( page ), 'open' ).toEqual( atFirst );

			await searchbox( page ).fill( 'zzzz' );
			await expect( title( page, 'A' ).last() ).toBeHidden();
			expect( await measure( page ), 'nothing found' ).toEqual( atFirst );

			await searchbox( page ).clear();
			await expect( title( page, 'A' ).last() ).toBeVisible();
			await setAll( page, 'close' );
		}
	} );
}

test( 'in a Stack, what is horizontal stands side by side', async ( {
	visit,
} ) => {
	const page = await visit( blocks( ...SAMPLES.map( stack ) ) );
	for ( const parts of [
		page.locator( '.sample-horizontal' ).getByRole( 'button' ),
		page.locator( '.sample-cards' ).getByRole( 'radio' ),
	] ) {
		expect( ( await boxOf( parts.first() ) ).top ).toBe(
			( await boxOf( parts.last() ) ).top
		);
	}
} );

test( 'a Row gives an accordion the fixed width that was set, and room beside a long text', async ( {
	visit,
} ) => {
	const fixed = { layout: { selfStretch: 'fixed', flexSize: '200px' } };
	const page = await visit(
		blocks(
			flex(
				{ flexWrap: 'nowrap' },
				accordion( { ...sample( 'fixed' ), style: fixed }, ...panels )
			),
			...SAMPLES.slice( 0, 3 ).map( ( one ) =>
				flex( { flexWrap: 'nowrap' }, long, long, one )
			)
		)
	);
	const [ first, ...others ] = await measure( page );
	expect( first.width ).toBe( 200 );
	expect( others.filter( ( { width } ) => width < 160 ) ).toEqual( [] );
} );

test( 'a dropdown reaches out of every style of accordion, and out of a Read More', async ( {
	visit,
} ) => {
	const dropdown = html(
		'<div style="position:relative"><div class="menu" style="position:absolute;z-index:1;left:-60px;width:200px;height:500px"></div></div>'
	);
	const holders = [
		...[ 'boxed', 'cards' ].flatMap( ( style ) =>
			[ 'vertical', 'horizontal' ].map( ( orientation ) =>
				accordion(
					{ className: `is-style-${ style }`, orientation },
					open( 'Size', dropdown )
				)
			)
		),
		readMore( { openByDefault: true, previewHeight: 40 }, dropdown ),
	];
	const page = await visit(
		blocks(
			...holders.flatMap( ( holder ) => [
				holder,
				html( '<div style="height:520px"></div>' ),
			] )
		)
	);
	const showsWhole = await page.locator( '.menu' ).evaluateAll( ( menus ) =>
		menus.map( ( menu ) => {
			menu.scrollIntoView( { block: 'center' } );
			const { left, bottom } = menu.getBoundingClientRect();
			return document.elementFromPoint( left + 1, bottom - 2 ) === menu;
		} )
	);
	expect( showsWhole ).toEqual( holders.map( () => true ) );
} );

test( 'coloured titles keep inside the corners of Boxed, also once filtered', async ( {
	visit,
} ) => {
	const page = await visit(
		blocks(
			search( { target: 'box' } ),
			accordion(
				{
					anchor: 'box',
					className: 'is-style-boxed',
					titleColors: { background: '#fc0' },
					style: { border: { radius: '20px' } },
				},
				closed( 'Wool' ),
				closed( 'Linen' ),
				panel( 'Silk' )
			)
		)
	);
	const corners = ( name: string ) => () =>
		styleOf( title( page, name ), 'border-radius' );

	await expect.poll( corners( 'Wool' ) ).toBe( '20px 20px 0px 0px' );
	await expect.poll( corners( 'Linen' ) ).toBe( '0px' );
	await expect.poll( corners( 'Silk' ) ).toBe( '0px 0px 20px 20px' );
	await searchbox( page ).fill( 'linen' );
	await expect.poll( corners( 'Linen' ) ).toMatch( /^20px( 20px|$)/ );
} );
