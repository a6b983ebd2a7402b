import fc from 'fast-check';
import { expect, test } from 'vitest';

import { paragraph } from '../../examples/markup';
import { expectSameContent, expectSoundBlocks } from './content';
import { asHeadings, escaped, line, runs } from './generate';
import { SOURCES } from './sources';
import { bySwitcher, byToolsScreen, countPanels } from './ways';

const WAYS = {
	'the Tools screen': byToolsScreen,
	'the block switcher': ( markup: string ) =>
		bySwitcher( markup, 'pleat/accordion' ),
};

for ( const [ source, [ lists, write ] ] of Object.entries( SOURCES ) ) {
	for ( const [ way, convert ] of Object.entries( WAYS ) ) {
		test( `${ way } loses and reveals nothing of ${ source }`, () =>
			fc.assert(
				fc.asyncProperty( lists, async ( list ) => {
					const result = await convert( write( list ) );

					expect( countPanels( result ), result.notes.join() ).toBe(
						list.length
					);
					expectSameContent(
						asHeadings( list ),
						result.markup,
						result.notes
					);
					expectSoundBlocks( result.markup );
				} ),
				runs( 4 )
			) );
	}
}

test( 'the Tools screen changes no byte outside the accordions of a post', () => {
	const accordions = Object.entries( SOURCES )
		.filter( ( [ source ] ) => ! source.includes( 'classic' ) )
		.map( ( [ , [ lists, write ] ] ) => lists.map( write ) );
	const text = line.map( ( words ) => paragraph( escaped( words ) ) );

	fc.assert(
		fc.property(
			fc.array( fc.tuple( text, fc.oneof( ...accordions ), text ), {
				minLength: 2,
				maxLength: 2,
			} ),
			( parts ) => {
				const { markup } = byToolsScreen( parts.flat().join( '\n\n' ) );
				const accordion =
					/<!-- wp:pleat\/accordion [^]*?<!-- \/wp:pleat\/accordion -->/g;

				expect( markup.replace( accordion, '…' ) ).toBe(
					parts
						.flatMap( ( [ before, , after ] ) => [
							before,
							'…',
							after,
						] )
						.join( '\n\n' )
				);
			}
		),
		runs( 4 )
	);
} );
