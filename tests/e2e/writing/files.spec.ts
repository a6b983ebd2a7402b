import { readFile } from 'node:fs/promises';

import {
	accordion,
	block,
	blocks,
	closed,
	html,
	panel,
	paragraph,
	readMore,
} from '../../examples/markup';
import { outline } from '../../unit/convert/outline';
import { expect, test } from '../support/fixtures';
import {
	blank,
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

test( 'a CSV is previewed, then added in one step, and its parser loads only then @core', async ( {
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
			.getByRole( 'region', { name: '2 questions found' } )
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

test( 'a file that is unclear or too large is refused, with the cause', async ( {
	editor,
} ) => {
	await openImport( editor, accordion( {}, blank ) );
	for ( const [ name, content, cause ] of [
		[
			'faq.csv',
			'question,answer\nWhy?,Because.\nHow?,Slowly, and well.',
			'Row 3: “and well.” is in no column.',
		],
		[ 'faq.csv', 'a'.repeat( 5 * 1024 * 1024 + 1 ), 'larger than 5 MB' ],
		[
			'faq.md',
			'## Why\nBecause.\n'.repeat( 2300 ),
			'more than 2000 questions',
		],
		[ 'faq.md', 'Some words.', 'No questions were found.' ],
	] ) {
		await pick( editor, name, content );
		await expect( dialog( editor ) ).toContainText( cause );
		await expect(
			dialog( editor ).getByRole( 'button', { name: /^Add/ } )
		).toBeDisabled();
	}
	await dialog( editor ).getByRole( 'button', { name: 'Cancel' } ).click();
	await expect( dialog( editor ) ).toBeHidden();
	await expectPost( editor, 'accordion[ → ]' );
} );

test( 'the palette imports Markdown as a new accordion', async ( {
	editor,
} ) => {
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

test( 'an export reads well, runs no formula, and imports as the same panels @core', async ( {
	editor,
} ) => {
	const list = block(
		'list',
		{},
		`<ul class="wp-block-list">${ block( 'list-item', {}, '<li>Card</li>' ) }</ul>`
	);
	const panels = [
		panel(
			'=1+1?',
			{
				anchor: 'sum',
				openByDefault: true,
				topics: [ 'Maths', 'R&D' ],
				keywords: [ '@home' ],
			},
			paragraph( '-2, or "so".' ),
			paragraph( 'A<br>B &amp; C' )
		),
		closed( "'+1", paragraph( '' ) ),
		closed(
			'Use <code>&lt;b&gt;</code>?',
			paragraph( 'See <a href="https://example.com/">this</a>.' ),
			list
		),
		closed(
			'Is &lt;b&gt;x&lt;/b&gt; text?',
			paragraph( '&lt;br&gt; is.' )
		),
		panel(
			'配送は？',
			{
				disabled: true,
				subtitle: 'Soon',
				topics: [ 'Here, there' ],
				backgroundColor: 'base',
			},
			html( '<iframe title="Map"></iframe>' ),
			accordion( {}, closed( 'Inner' ) )
		),
		closed( '', paragraph( 'No title.' ) ),
	];
	await editor.write( accordion( {}, ...panels ) );
	const before = outline( await editor.getEditedPostContent() );
	await editor.write(
		accordion(
			{ anchor: 'help' },
			panels[ 0 ],
			readMore( {}, blocks( ...panels.slice( 1 ) ) )
		)
	);
	await selectWhole( editor, 'pleat/accordion' );
	const download = editor.page.waitForEvent( 'download' );
	await useTool( editor, 'Export as CSV' );

	expect( ( await download ).suggestedFilename() ).toBe( 'help.csv' );
	const file = await readFile( await ( await download ).path() );
	expect( file.toString().split( '\r\n' ).slice( 0, 4 ) ).toEqual( [
		'\ufeffquestion,answer,topics,keywords,anchor,open,subtitle,settings',
		`"'=1+1?","'-2, or ""so"".\n\nA\nB & C","Maths, R&D","'@home",sum,yes,,`,
		`"''+1",,,,,,,`,
		'"Use <code>&lt;b&gt;</code>?","<p>See <a href=""https://example.com/"">this</a>.</p>\n<ul><li>Card</li>\n</ul>",,,,,,',
	] );

	await openImport( editor, accordion( {}, blank ) );
	await pick( editor, 'help.csv', file );
	await add( editor );
	const spelled = ( text: string ) => text.replaceAll( '&gt;', '>' );
	await expect
		.poll( async () =>
			spelled( outline( await editor.getEditedPostContent() ) )
		)
		.toBe( spelled( before ) );
} );
