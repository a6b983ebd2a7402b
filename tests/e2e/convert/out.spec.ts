import {
	accordion,
	block,
	blocks,
	closed,
	heading,
	open,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { outline } from './outline';
import {
	expectPost,
	notice,
	saved,
	transformTo,
	transformed,
	undo,
} from './steps';

const faq = accordion(
	{ headingLevel: 2, mode: 'single' },
	panel( 'By <em>post</em>', { anchor: 'post' }, paragraph( 'Two days.' ) ),
	open( 'In person', paragraph( 'Today.' ) )
);

const WAYS_OUT = {
	'core/heading': `
		- heading "By post" [level=2]
		- paragraph: Two days.
		- heading "In person" [level=2]
		- paragraph: Today.`,
	'core/details': `
		- group:
		  - text: By
		  - emphasis: post
		- group:
		  - text: In person
		  - paragraph: Today.`,
	'core/accordion': `
		- group:
		  - heading "By post" [level=2]:
		    - button "By post"
		  - heading "In person" [level=2]:
		    - button "In person" [expanded]
		  - region "In person":
		    - paragraph: Today.`,
};

for ( const [ name, seen ] of Object.entries( WAYS_OUT ) ) {
	test( `an accordion becomes ${ name }, which needs no Pleat`, async ( {
		editor,
		visit,
	} ) => {
		await editor.write( faq );
		await transformTo( editor, name );
		const markup = await saved( editor );
		expect( markup ).not.toContain( 'wp:pleat' );

		await undo( editor );
		await expectPost( editor, outline( faq ) );

		const page = await visit( markup );
		await expect(
			page.locator( '.wp-block-post-content' )
		).toMatchAriaSnapshot( seen.replaceAll( '\t', '' ) );
		await expect( page.locator( '#post' ) ).toContainText( 'By post' );
	} );
}

test( 'what core’s blocks have no place for becomes content or is reported', async ( {
	editor,
} ) => {
	await editor.write(
		accordion(
			{ anchor: 'faq', faqSchema: true },
			panel(
				'Shipping',
				{ badge: 'New', subtitle: '1 < 2', topics: [ 'Orders' ] },
				accordion( {}, closed( 'Abroad' ) )
			)
		)
	);
	await transformTo( editor, 'core/heading' );

	await expectPost(
		editor,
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
	await expect(
		notice( editor, 'Topics are not kept: Orders.' )
	).toContainText( 'FAQ structured data is no longer added.' );
} );

test( 'the ids and the open panel that settings gave are written out', async ( {
	editor,
} ) => {
	await editor.write();
	const markup = accordion(
		{ updateUrl: true, openFirst: true },
		closed( 'Cost?' ),
		closed( 'Cost' )
	);
	expect(
		outline(
			await transformed(
				editor,
				markup,
				'core/details',
				'pleat/accordion'
			)
		)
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

test( 'a hidden panel stays hidden on the way out and back', async ( {
	editor,
	site,
} ) => {
	const hidden = accordion(
		{},
		closed( 'Shipping' ),
		panel( 'Secret', { metadata: { blockVisibility: false } } )
	);
	await editor.write();
	for ( const name of Object.keys( WAYS_OUT ) ) {
		for ( const way of [ [ name ], [ name, 'pleat/accordion' ] ] ) {
			const html = await site.render(
				await transformed( editor, hidden, ...way )
			);
			expect( html, way.join() ).toContain( 'About Shipping.' );
			expect( html, way.join() ).not.toContain( 'Secret' );
		}
	}
} );

test( 'panels in a Query Loop become each post’s title and content', async ( {
	editor,
} ) => {
	const bound = {
		metadata: { bindings: { title: { source: 'pleat/post-title' } } },
	};
	await editor.write();
	const result = await transformed(
		editor,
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
