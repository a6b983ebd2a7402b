import {
	accordion,
	block,
	closed,
	columns,
	readMore,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { boxOf, styleOf, title } from '../support/page';
import { CLASSIC_THEME } from '../support/site';
import { PHONE, gapBetween, parts } from './support';

const spread = ( attributes ) =>
	accordion(
		attributes,
		closed( 'A' ),
		columns( [ closed( 'B' ), closed( 'C' ) ], [ closed( 'D' ) ] ),
		readMore( { openByDefault: true }, closed( 'E' ), closed( 'F' ) )
	);

for ( const [ theme, plugin ] of Object.entries( {
	block: undefined,
	classic: CLASSIC_THEME,
} ) ) {
	test( `stacked on a phone they are evenly spaced in a ${ theme } theme`, async ( {
		visit,
		page,
	} ) => {
		await page.setViewportSize( PHONE );
		await visit(
			spread( {
				className: 'is-style-cards',
				style: { spacing: { blockGap: '7px' } },
			} ),
			{ plugin }
		);

		const panels = await page.locator( '.wp-block-pleat-panel' ).all();
		const gaps = await Promise.all(
			panels
				.slice( 1 )
				.map( ( below, index ) => gapBetween( panels[ index ], below ) )
		);
		expect( gaps ).toEqual( [ 7, 7, 7, 7, 7 ] );
	} );
}

test( 'in one box, exactly one line parts each title from the next', async ( {
	visit,
	page,
} ) => {
	await page.setViewportSize( PHONE );
	await visit( spread( { className: 'is-style-boxed' } ) );

	const rows = [
		...( await parts( page, 'trigger' ).all() ),
		title( page, 'Read less' ),
	];
	const lines = await Promise.all(
		rows
			.slice( 1 )
			.map( ( below, index ) => gapBetween( rows[ index ], below ) )
	);
	expect( lines ).toEqual( [ 1, 1, 1, 1, 1, 1 ] );
} );

test( 'in one box, a coloured title is rounded only where it meets a corner', async ( {
	visit,
} ) => {
	const page = await visit(
		accordion(
			{
				className: 'is-style-boxed',
				titleColors: { background: '#eee' },
			},
			columns(
				[ closed( 'A' ), closed( 'B' ) ],
				[ closed( 'C' ), closed( 'D' ) ]
			)
		)
	);
	// Clockwise from the top left.
	const corners = ( name ) =>
		Promise.all(
			[ 'top-left', 'top-right', 'bottom-right', 'bottom-left' ].map(
				async ( corner ) =>
					( await styleOf(
						title( page, name ),
						`border-${ corner }-radius`
					) ) === '0px'
						? '-'
						: 'o'
			)
		).then( ( marks ) => marks.join( '' ) );
	const all = () => Promise.all( [ ...'ABCD' ].map( corners ) );

	expect( await all() ).toEqual( [ 'o---', '---o', '-o--', '--o-' ] );
	await page.setViewportSize( PHONE );
	expect( await all() ).toEqual( [ 'oo--', '----', '----', '--oo' ] );
} );

test( 'the “Two-column FAQ” pattern has two columns, and “Top questions” keeps the rest behind a button', async ( {
	visit,
} ) => {
	let page = await visit(
		block( 'pattern', { slug: 'pleat/two-column-faq' } )
	);
	const [ first, fourth ] = [
		await boxOf( parts( page, 'trigger' ).nth( 0 ) ),
		await boxOf( parts( page, 'trigger' ).nth( 3 ) ),
	];
	expect( fourth.top ).toBe( first.top );
	expect( fourth.left ).toBeGreaterThan( first.right );

	page = await visit( block( 'pattern', { slug: 'pleat/top-questions' } ) );
	const shown = parts( page, 'trigger' ).filter( { visible: true } );
	await expect( shown ).toHaveCount( 3 );
	await title( page, 'Show more questions' ).click();
	await expect( shown ).toHaveCount( 6 );
} );
