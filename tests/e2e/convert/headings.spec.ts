import {
	accordion,
	block,
	blocks,
	closed,
	heading,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { fixture } from './fixtures';
import { outline } from './outline';
import {
	choice,
	expectPost,
	notice,
	openSwitcher,
	saved,
	transformTo,
	transformed,
	undo,
} from './steps';

test( 'headings become titles, deeper ones stay content, and text before them stays put @core', async ( {
	editor,
} ) => {
	const markup = blocks(
		paragraph( 'Welcome.' ),
		block(
			'heading',
			{},
			'<h2 class="wp-block-heading" id="post">By <em>post</em></h2>'
		),
		paragraph( 'Two days.' ),
		heading( 'Abroad', 3 ),
		paragraph( 'A week.' ),
		heading( 'In person' )
	);
	await editor.write( markup );
	const before = await saved( editor );
	await transformTo( editor, 'pleat/accordion' );

	await expectPost(
		editor,
		outline(
			blocks(
				paragraph( 'Welcome.' ),
				accordion(
					{ headingLevel: 2 },
					panel(
						'By <em>post</em>',
						{ anchor: 'post' },
						paragraph( 'Two days.' ),
						heading( 'Abroad', 3 ),
						paragraph( 'A week.' )
					),
					closed( 'In person', paragraph( '' ) )
				)
			)
		)
	);
	await undo( editor );
	expect( await saved( editor ) ).toBe( before );
} );

test( 'a link in a heading moves to the top of the content, and the author is told', async ( {
	editor,
} ) => {
	await editor.write(
		blocks(
			heading( 'Our <a href="/terms">terms</a>', 3 ),
			paragraph( 'Short.' )
		)
	);
	await transformTo( editor, 'pleat/accordion' );

	await expectPost(
		editor,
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
	await expect(
		notice( editor, 'A title cannot hold a link' )
	).toBeVisible();
	await undo( editor );
	await expect( notice( editor, 'A title cannot hold a link' ) ).toBeHidden();
} );

test( 'one heading above Details stays their caption', async ( { editor } ) => {
	const { markup, becomes } = fixture( 'core-details' );
	await editor.write();
	expect(
		outline(
			await transformed(
				editor,
				blocks( heading( 'Help' ), markup ),
				'pleat/accordion'
			)
		)
	).toBe( `${ outline( heading( 'Help' ) ) }\n${ becomes }` );
} );

test( 'a selection with no heading is not offered the Accordion', async ( {
	editor,
} ) => {
	await editor.write( blocks( paragraph( 'One.' ), paragraph( 'Two.' ) ) );
	await openSwitcher( editor );

	await expect( choice( editor, 'core/group' ) ).toBeVisible();
	await expect( choice( editor, 'pleat/accordion' ) ).toBeHidden();
	await editor.page.keyboard.press( 'Escape' );
} );
