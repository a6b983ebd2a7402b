import { expect, test } from 'vitest';

import {
	accordion,
	block,
	blocks,
	closed,
	heading,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { transformed, write } from '../support/editor';
import { outline } from './outline';
import { expectPost, notice, transformTo } from './steps';

test( 'what core’s blocks have no place for becomes content or is reported', async () => {
	await write(
		accordion(
			{ anchor: 'faq', faqSchema: true },
			panel(
				'Shipping',
				{ badge: 'New', subtitle: '1 < 2', topics: [ 'R&amp;D' ] },
				accordion( {}, closed( 'Abroad' ) )
			)
		)
	);
	await transformTo( 'core/heading' );

	expectPost(
		outline(
			blocks(
				block(
					'spacer',
					{ height: '0px' },
					'<div style="height:0px" aria-hidden="true" id="faq" class="wp-block-spacer"></div>'
				),
				heading( 'Shipping', 3 ),
				paragraph( 'New' ),
				paragraph( '1 &lt; 2' ),
				heading( 'Abroad', 4 ),
				paragraph( 'About Abroad.' )
			)
		)
	);
	expect( notice( 'Topics are not kept: R&D.' )?.content ).toContain(
		'FAQ structured data is no longer added.'
	);
} );

test( 'the ids and the open panel that settings gave are written out', () => {
	const markup = accordion(
		{ updateUrl: true, openFirst: true },
		closed( 'Cost?' ),
		closed( 'Cost' )
	);
	expect(
		outline( transformed( markup, 'core/details', 'pleat/accordion' ) )
	).toBe(
		outline(
			accordion(
				{},
				panel( 'Cost?', { anchor: 'pleat-cost', openByDefault: true } ),
				panel( 'Cost', { anchor: 'pleat-cost-2' } )
			)
		)
	);
} );

test( 'panels in a Query Loop become each post’s title and content', () => {
	const bound = {
		metadata: { bindings: { title: { source: 'pleat/post-title' } } },
	};
	const result = transformed(
		accordion(
			{},
			queryLoop( {}, {}, panel( '', bound, block( 'post-excerpt' ) ) )
		),
		'core/query'
	);
	expect( outline( result ) ).toBe(
		outline(
			queryLoop(
				{},
				{},
				blocks(
					block( 'post-title', { level: 3 } ),
					block( 'post-excerpt' )
				)
			)
		)
	);
} );
