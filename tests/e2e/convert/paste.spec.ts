import {
	accordion,
	blocks,
	closed,
	heading,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import type { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { outline } from '../../unit/convert/outline';
import { expectPost, saved, undo } from './steps';

async function paste(
	editor: BlockEditor,
	content: string,
	into = paragraph( '' )
) {
	await editor.write( into );
	await editor.canvas.locator( '.is-root-container > .rich-text' ).click();
	await editor.page.keyboard.press( 'End' );
	await editor.page.evaluate(
		( item ) => navigator.clipboard.write( [ new ClipboardItem( item ) ] ),
		{ 'text/html': content }
	);
	await editor.page.keyboard.press( 'ControlOrMeta+v' );
}

test( 'pasted details become one accordion, in one undo step', async ( {
	editor,
} ) => {
	await paste(
		editor,
		`<p>Before.</p>
		<div class="faq">
			<details name="faq" id="post" class="item">
				<summary><h2>By <em>post</em></h2></summary>
				<strong>Two</strong> <em>days</em>.
				<details><summary>Abroad</summary>A week.</details>
			</details>
			<details open name="faq"><summary>In person</summary><p>Today.</p></details>
		</div>
		<p>After.</p>`
	);

	await expectPost(
		editor,
		outline(
			blocks(
				paragraph( 'Before.' ),
				accordion(
					{ headingLevel: 2, mode: 'single' },
					panel(
						'By <em>post</em>',
						{ anchor: 'post' },
						paragraph( '<strong>Two</strong> <em>days</em>.' ),
						accordion(
							{},
							closed( 'Abroad', paragraph( 'A week.' ) )
						)
					),
					open( 'In person', paragraph( 'Today.' ) )
				),
				paragraph( 'After.' )
			)
		)
	);
	await undo( editor );
	expect( await saved( editor ) ).toBe( '' );
} );

test( 'details pasted at the end of a heading are not merged into it', async ( {
	editor,
} ) => {
	await paste(
		editor,
		'<details><summary>Shipping</summary>About Shipping.</details>',
		heading( 'Questions' )
	);
	await expectPost(
		editor,
		outline(
			blocks(
				heading( 'Questions' ),
				accordion( {}, closed( 'Shipping' ) )
			)
		)
	);
} );
