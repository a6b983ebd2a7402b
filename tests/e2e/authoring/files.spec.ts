import { readFile } from 'node:fs/promises';

import { accordion, closed, paragraph, readMore } from '../../examples/markup';
import { one, two } from '../../unit/authoring/posts';
import { expect, test } from '../support/fixtures';
import {
	expectPost,
	expectUndo,
	runCommand,
	selectWhole,
	snackbar,
	start,
	useTool,
} from './steps';

const dialog = ( { page } ) =>
	page.getByRole( 'dialog', { name: 'Import questions' } );

const pick = ( editor, name: string, content: string | Buffer ) =>
	dialog( editor )
		.locator( 'input[type=file]' )
		.setInputFiles( {
			name,
			mimeType: 'text/plain',
			buffer: Buffer.from( content ),
		} );

const add = ( editor ) =>
	dialog( editor )
		.getByRole( 'button', { name: /^Add \d/ } )
		.click();

async function openImport( editor, markup: string ) {
	await start( editor, markup );
	await selectWhole( editor, 'pleat/accordion' );
	await useTool( editor, /^Import/ );
}

test( 'a CSV is reviewed, then added in one step, and its parser loads only then @core', async ( {
	editor,
} ) => {
	const markup = accordion( {}, closed( 'One', paragraph( '1.' ) ) );
	const isLoaded = () =>
		editor.page.evaluate( () =>
			performance
				.getEntriesByType( 'resource' )
				.some( ( { name } ) => name.includes( '/lazy/csv.js' ) )
		);
	editor.discard();
	await openImport( editor, markup );
	await editor.page.evaluate( () =>
		performance.setResourceTimingBufferSize( 5000 )
	);
	expect( await isLoaded() ).toBe( false );

	await pick( editor, 'faq.md', 'Some words.' );
	await expect( dialog( editor ) ).toContainText(
		'No questions were found.'
	);
	await expect(
		dialog( editor ).getByRole( 'button', { name: /^Add/ } )
	).toBeDisabled();
	await dialog( editor ).getByRole( 'button', { name: 'Cancel' } ).click();
	await expect( dialog( editor ) ).toBeHidden();
	await expectPost( editor, 'accordion[ One → 1. ]' );

	await useTool( editor, /^Import/ );
	await pick(
		editor,
		'faq.csv',
		Buffer.from(
			'Our FAQ;;;;\r\nOpen;ANSWER;Question;Topics;Anchor\r\nyes;"Ja.\nGern.\n\n1 < 2";Größe?;Shop, Größen;#size\r\n;;;;\r\n;"<p onclick=""x()"">See <b>this</b><script>x()</script></p><ul><li>Card</li></ul>";Use <i>what</i>?;;\r\n',
			'latin1'
		)
	);
	await expect(
		dialog( editor )
			.getByRole( 'list', { name: 'The first panels' } )
			.getByRole( 'listitem' )
	).toHaveText( [ /^Größe\?Ja/, 'Use what?See this Card' ] );
	await expect( dialog( editor ) ).toContainText( 'Row 1 is left out' );
	expect( await isLoaded() ).toBe( true );

	await add( editor );
	await expectPost(
		editor,
		'accordion[ One → 1. | Größe? → <p>Ja.<br>Gern.</p><p>1 &lt; 2</p> | Use <em>what</em>? → <p>See <strong>this</strong></p><ul><li>Card</li></ul> ]'
	);
	expect( await editor.attributes( 'pleat/panel', 1 ) ).toMatchObject( {
		openByDefault: true,
		anchor: 'size',
		topics: [ 'Shop', 'Größen' ],
	} );
	await expect( snackbar( editor ) ).toContainText( 'Imported 2 panels.' );
	await expectUndo( editor, markup );
} );

test( 'the palette imports Markdown, and the menu downloads a CSV @core', async ( {
	editor,
} ) => {
	await test.step( 'import', async () => {
		await start( editor, paragraph( '' ) );
		await editor.canvas.locator( 'p' ).click();
		await runCommand( editor, 'Accordion: Import questions from a file' );
		await pick(
			editor,
			'faq.md',
			Buffer.from(
				'\ufeff---\r\ntitle: Help\r\n---\r\nHello.\r\n\r\n## Why?\r\n*Because.*\r\n## How?\r\nSlowly.',
				'utf16le'
			)
		);
		await add( editor );
		await expectPost(
			editor,
			'Hello. | accordion[ Why? → <em>Because.</em> | How? → Slowly. ]'
		);
	} );

	await test.step( 'export', async () => {
		await start(
			editor,
			accordion( { anchor: 'help' }, one, readMore( {}, two ) )
		);
		await selectWhole( editor, 'pleat/accordion' );
		const download = editor.page.waitForEvent( 'download' );
		await useTool( editor, 'Export as CSV' );

		expect( ( await download ).suggestedFilename() ).toBe( 'help.csv' );
		const file = await readFile( await ( await download ).path() );
		expect( file.toString() ).toBe(
			'\ufeffquestion,answer,topics,keywords,anchor,open\r\nOne,1.,,,,\r\nTwo,2.,,,,\r\n'
		);
	} );
} );
