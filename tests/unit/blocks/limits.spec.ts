import { createElement } from '@wordpress/element';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';

import { LimitHint } from '../../../src/blocks/accordion/limit-hint';
import { accordion, block, closed } from '../../examples/markup';
import { store, write } from '../support/editor';

const hints = () =>
	store
		.getBlocksByName( 'pleat/accordion' )
		.map( ( clientId ) =>
			renderToStaticMarkup( createElement( LimitHint, { clientId } ) )
		)
		.filter( Boolean );

test( 'past ten levels the editor says what visitors will get', async () => {
	const nest = ( depth: number ) =>
		Array( depth )
			.fill( 'Level' )
			.reduce(
				( inner, name ) => accordion( {}, closed( name, inner ) ),
				''
			);

	await write( nest( 10 ) );
	expect( store.getBlocksByName( 'pleat/panel' ) ).toHaveLength( 10 );
	expect( hints() ).toEqual( [] );

	await write( nest( 11 ) );
	expect( hints() ).toEqual( [
		expect.stringContaining( 'nest 10 levels deep at most' ),
	] );
} );

test( 'past 2,000 panels the editor says what visitors will get', async () => {
	const bare = block( 'pleat/panel', {}, '<h3>Question</h3>' );
	await write( accordion( {}, ...Array( 2001 ).fill( bare ) ) );
	expect( hints() ).toEqual( [
		expect.stringContaining( 'holds 2000 panels at most' ),
	] );
} );
