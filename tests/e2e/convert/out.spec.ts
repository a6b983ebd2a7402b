/**
 * Leaving Pleat, where it takes a real site. The rest is in tests/unit/convert.
 */
import {
	accordion,
	closed,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import { outline } from '../../unit/convert/outline';
import { expect, test } from '../support/fixtures';
import { expectPost, saved, transformTo, transformed, undo } from './steps';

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
