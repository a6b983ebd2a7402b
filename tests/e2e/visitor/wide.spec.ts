/**
 * Wide and full blocks inside Pleat's, measured against their like outside.
 */
import type { Locator, Page } from '@playwright/test';

import {
	accordion,
	block,
	blocks,
	closed,
	group,
	open,
	panel,
	paragraph,
	readMore,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, title } from '../support/page';

const aligned = ( align: string, text: string ) =>
	block(
		'heading',
		{ align },
		`<h2 class="wp-block-heading align${ align }">${ text }</h2>`
	);

/** A paragraph, a wide block and a full one, named after where they are. */
const three = ( place: string ) => [
	paragraph( `${ place } text` ),
	aligned( 'wide', `${ place } wide` ),
	aligned( 'full', `${ place } full` ),
];

async function edges( locator: Locator ) {
	const { left, right } = await boxOf( locator );
	return [ Math.round( left ), Math.round( right ) ];
}

const edgesOf = (
	page: Page | ReturnType< Page[ 'frameLocator' ] >,
	text: string
) => edges( page.getByText( text, { exact: true } ) );

async function expectAsOutside(
	page: Parameters< typeof edgesOf >[ 0 ],
	...places: string[]
) {
	for ( const place of places ) {
		for ( const kind of [ 'text', 'wide', 'full' ] ) {
			expect(
				await edgesOf( page, `${ place } ${ kind }` ),
				`${ place } ${ kind }`
			).toEqual( await edgesOf( page, `Outside ${ kind }` ) );
		}
	}
}

const opened = ( ...content: string[] ) =>
	readMore( { openByDefault: true }, ...content );

const everywhere = blocks(
	...three( 'Outside' ),
	opened( ...three( 'Read More' ), opened( ...three( 'Nested' ) ) ),
	accordion(
		{},
		open( 'Holder', ...three( 'Panel' ) ),
		panel( 'Wide', { align: 'wide' } ),
		panel( 'Full', { align: 'full' } ),
		closed( 'Plain' )
	)
);

const TWENTY_TWENTY_ONE = `
	add_filter( 'pre_option_template', fn() => 'twentytwentyone' );
	add_filter( 'pre_option_stylesheet', fn() => 'twentytwentyone' );`;

const narrowAtLeft = {
	layout: {
		type: 'constrained',
		contentSize: '400px',
		wideSize: '1340px',
		justifyContent: 'left',
	},
};

for ( const [ name, content, plugin ] of [
	[ 'in a block theme', everywhere ],
	[ 'in a classic theme', everywhere, TWENTY_TWENTY_ONE ],
	[
		'in a Group with a column of its own',
		group( narrowAtLeft, everywhere ),
	],
] ) {
	test( `wide blocks and panels are as wide as outside, and the rest keeps to the column: ${ name }`, async ( {
		visit,
	} ) => {
		const page = await visit( content, { plugin } );

		for ( const width of [ 1280, 360 ] ) {
			await page.setViewportSize( { width, height: 800 } );
			await expectAsOutside( page, 'Read More', 'Nested', 'Panel' );

			for ( const [ panelName, like ] of [
				[ 'Holder', 'text' ],
				[ 'Plain', 'text' ],
				[ 'Wide', 'wide' ],
				[ 'Full', 'full' ],
			] ) {
				expect(
					await edges( title( page, panelName ) ),
					panelName
				).toEqual( await edgesOf( page, `Outside ${ like }` ) );
			}
			const [ start ] = await edges( title( page, 'Read less' ).last() );
			expect( start ).toBe(
				( await edgesOf( page, 'Outside text' ) )[ 0 ]
			);
		}
	} );
}

test( 'the editor shows them so too, and offers them for a panel', async ( {
	editor,
} ) => {
	await editor.write( everywhere );
	await expectAsOutside( editor.canvas, 'Read More', 'Nested', 'Panel' );

	await editor.select( 'pleat/panel', 3 );
	await editor.clickBlockToolbarButton( 'Align' );
	await editor.page.getByRole( 'menuitemradio', { name: /^Wide/ } ).click();
	const plain = editor.canvas.locator( '.wp-block-pleat-panel' ).last();
	await expect
		.poll( () => edges( plain ) )
		.toEqual( await edgesOf( editor.canvas, 'Outside wide' ) );
} );

test( 'nothing reaches past an edge that can be seen', async ( { visit } ) => {
	const wide = ( text: string ) => aligned( 'wide', text );
	const page = await visit(
		blocks(
			paragraph( 'Column' ),
			readMore(
				{ openByDefault: true, backgroundColor: 'accent-1' },
				wide( 'Coloured' )
			),
			accordion(
				{ className: 'is-style-boxed' },
				open( 'A', wide( 'Boxed' ) )
			),
			accordion(
				{ className: 'is-style-cards' },
				open( 'B', wide( 'Card' ) )
			)
		)
	);
	const [ left, right ] = await edgesOf( page, 'Column' );
	for ( const text of [ 'Coloured', 'Boxed', 'Card' ] ) {
		const [ start, end ] = await edgesOf( page, text );
		expect( start, text ).toBeGreaterThanOrEqual( left );
		expect( end, text ).toBeLessThanOrEqual( right );
	}
} );
