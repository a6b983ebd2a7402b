/**
 * Posts saved by any release open whole and valid. Files in tests/fixtures/stored
 * are only ever added: a change of format needs a deprecation and a new file.
 */
import { expect, test } from 'vitest';

import {
	accordion,
	block,
	closed,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import { storedFixtures, substance } from '../../examples/stored';
import { saved, store, write } from '../support/editor';

const invalidBlocks = () =>
	store
		.getClientIdsWithDescendants()
		.filter(
			( id ) =>
				! store.isBlockValid( id ) ||
				store.getBlockName( id ) === 'core/missing'
		)
		.map( store.getBlockName );

test.each( Object.entries( storedFixtures ) )(
	'%s opens valid and saves unchanged',
	async ( _, stored ) => {
		await write( stored );
		expect( invalidBlocks() ).toEqual( [] );
		expect( substance( saved() ) ).toEqual( substance( stored ) );
	}
);

test( 'markup written by hand opens valid, as the server reads it', async () => {
	const written = ( attributes, inner ) =>
		block( 'pleat/panel', attributes, inner );
	await write(
		accordion(
			{ headingLevel: '2', mode: 'Single', loop: 'false', icon: 'star' },
			written(
				{ textColor: 'base' },
				`\r\n<H2 class="x" id="kept">Up<em>per</em></H2>\r\n${ paragraph( 'One' ) }`
			),
			written( { title: 'In the comment' }, 'Two' ),
			written( {}, paragraph( 'Three' ) ),
			written( { openByDefault: 1 }, '<h3>Loose</h3><p>Four</p>' )
		)
	);

	expect( invalidBlocks() ).toEqual( [] );
	expect( substance( saved() ) ).toEqual(
		substance(
			accordion(
				{ headingLevel: 2, mode: 'single', loop: false },
				panel(
					'Up<em>per</em>',
					{ anchor: 'kept', textColor: 'base' },
					paragraph( 'One' )
				),
				closed( 'In the comment', paragraph( 'Two' ) ),
				closed( '', paragraph( 'Three' ) ),
				open( 'Loose', paragraph( 'Four' ) )
			)
		)
	);
} );
