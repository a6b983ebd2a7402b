import {
	accordion,
	blocks,
	closed,
	group,
	html,
	paragraph,
	readMore,
} from '../examples/markup';
import { expect, test } from './fixtures';

const widthsOf = ( selector: string ) =>
	`return [ ...page.querySelectorAll( '${ selector }' ) ].map( ( { offsetWidth } ) => offsetWidth );`;

test( 'blocks fill a Stack, closed and open, and a wide one leaves its Read More', async ( {
	visit,
} ) => {
	const long = paragraph( 'Linen is woven from flax. '.repeat( 12 ) );
	const wide = html( '<p class="alignwide">Wide</p>' );
	const { click, inspect, stateOf } = await visit(
		blocks(
			group(
				{ layout: { type: 'flex', orientation: 'vertical' } },
				accordion( {}, closed( 'A', long ) ),
				accordion( { orientation: 'horizontal' }, closed( 'B', long ) ),
				group(
					{},
					accordion( { orientation: 'horizontal' }, closed( 'C' ) )
				),
				readMore( {}, long )
			),
			wide,
			readMore( { openByDefault: true, lessLabel: 'Enough' }, wide )
		)
	);
	const stack = '.wp-block-post-content > .is-vertical';
	const [ room ] = await inspect< number[] >( widthsOf( stack ) );
	const widths = () => inspect( widthsOf( `${ stack } > *` ) );
	expect( await widths() ).toEqual( Array( 4 ).fill( room ) );

	for ( const name of [ 'A', 'B', 'Read more' ] ) {
		await click( name );
	}
	await expect
		.poll( () => stateOf( 'Read less' ) )
		.toEqual( { expanded: 'true', shown: true } );
	expect( await widths() ).toEqual( Array( 4 ).fill( room ) );

	const [ outside, inside ] = await inspect< number[] >(
		widthsOf( 'p.alignwide' )
	);
	expect( outside ).toBeGreaterThan( room );
	expect( inside ).toBe( outside );
} );
