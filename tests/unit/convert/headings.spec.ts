import { expect, test } from 'vitest';

import {
	accordion,
	blocks,
	closed,
	heading,
	paragraph,
} from '../../examples/markup';
import { transformed, undo, write } from '../support/editor';
import { fixture } from './fixtures';
import { outline } from './outline';
import { choices, expectPost, notice, selectAll, transformTo } from './steps';

test( 'a link in a heading moves to the top of the content, and the author is told', async () => {
	await write(
		blocks(
			heading( 'Our <a href="/terms">terms</a>', 3 ),
			paragraph( 'Short.' )
		)
	);
	await transformTo( 'pleat/accordion' );

	expectPost(
		outline(
			accordion(
				{},
				closed(
					'Our terms',
					paragraph( '<a href="/terms">terms</a>' ),
					paragraph( 'Short.' )
				)
			)
		)
	);
	expect( notice( 'A title cannot hold a link' ) ).toBeDefined();
	await undo();
	expect( notice( 'A title cannot hold a link' ) ).toBeUndefined();
} );

test( 'one heading above Details stays their caption', () => {
	const { markup, becomes } = fixture( 'core-details' );
	expect(
		outline(
			transformed(
				blocks( heading( 'Help' ), markup ),
				'pleat/accordion'
			)
		)
	).toBe( `${ outline( heading( 'Help' ) ) }\n${ becomes }` );
} );

test( 'a selection with no heading is not offered the Accordion', async () => {
	await write( blocks( paragraph( 'One.' ), paragraph( 'Two.' ) ) );
	await selectAll();

	expect( choices() ).toContain( 'core/group' );
	expect( choices() ).not.toContain( 'pleat/accordion' );
} );
