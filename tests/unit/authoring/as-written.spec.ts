/**
 * Text arrives as it was written, and whatever cannot is named.
 */
import { parse, pasteHandler, serialize } from '@wordpress/blocks';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { csvOf } from '../../../src/authoring/tables/files';
import { accordion, closed, panel, paragraph } from '../../examples/markup';
import { step, store } from '../support/editor';
import {
	attributesOf,
	idOf,
	importFile,
	notes,
	pasteInEmptyTitle,
	post,
	offer,
} from './steps';
import { runs } from '../properties/generate';

const blocksOfAnswer = () => store.getBlocks( idOf( 'pleat/panel' ) );
const answer = () => /→ (.*) \| How\?/s.exec( post() )?.[ 1 ];

function textOf( html: unknown ) {
	const element = document.createElement( 'div' );
	element.innerHTML = String( html ).replaceAll( '<br>', '\n' );
	return element.textContent;
}

const answerText = () =>
	blocksOfAnswer()
		.map( ( { attributes } ) => textOf( attributes.content ) )
		.join( '\n\n' );

const HAZARDS = [
	'20*30*40 cm',
	'a <table> tag',
	'\\\\server\\share\\_docs',
	'C:\\new\\*.txt',
	'_private_ and __init__',
	'~5 to ~~10~~',
	'&amp; is &',
	'?a=1&copy=2',
	'<order number>',
	'<!-- note -->',
	'<b>not bold</b>',
	'a[0](b)',
	'x^2 + \\frac{a}{b}',
	'two  spaces',
	'| a | b |',
];

describe( 'plain text', () => {
	test.each( [
		...HAZARDS,
		'# of items: 3',
		'> 5 kg costs extra',
		'- 5 degrees is too cold',
		'* Conditions apply',
		'18. May is closed',
		'+ 44 20\n+ 33 1',
		'Run `ls` once',
		'1. Open\n1. Close',
		'[gallery]',
		'See <!-- wp:more --> here',
	] )( 'keeps “%s”', async ( text ) => {
		await pasteInEmptyTitle( { text: `Why?\n${ text }\n\nHow?\nSlowly.` } );
		expect( answerText() ).toBe( text );
		expect( notes() ).toBe( '' );
	} );

	test( 'keeps any mix of such words, as panels, in one title, and kept plain', async () => {
		const line = fc
			.array( fc.constantFrom( ...HAZARDS ), {
				minLength: 1,
				maxLength: 4,
			} )
			.map( ( words ) => `Use ${ words.join( ' ' ) }.` );
		await fc.assert(
			fc.asyncProperty( line, line, async ( first, second ) => {
				await pasteInEmptyTitle( { text: `${ first }\n${ second }` } );
				expect( textOf( attributesOf( 'pleat/panel' ).title ) ).toBe(
					first
				);
				expect( answerText() ).toBe( second );

				const text = `Why?\n${ first }\nHow?\n${ second }`;
				await pasteInEmptyTitle( { text } );
				expect( answerText() ).toBe( first );
				await step( offer( 'Keep as plain content' ).onClick );
				expect(
					textOf( attributesOf( 'core/paragraph' ).content )
				).toBe( text );
			} ),
			runs( 5, 20 )
		);
	} );

	test.each( [
		[ '3. Wash\n4. Dry', '<ol start="3"><li>Wash</li><li>Dry</li></ol>' ],
		[
			'- A\n  1. B\n  2. C\n- D and\nmore',
			'<ul><li>A<ol><li>B</li><li>C</li></ol></li><li>D and<br>more</li></ul>',
		],
		[
			'See https://example.com/a_b_c?d=1&e.',
			'See <a href="https://example.com/a_b_c?d=1&amp;e">https://example.com/a_b_c?d=1&amp;e</a>.',
		],
		[
			'Ask <jo@example.com>.',
			'Ask &lt;<a href="mailto:jo@example.com">jo@example.com</a>>.',
		],
	] )( 'makes lists and links of %j', async ( text, becomes ) => {
		await pasteInEmptyTitle( { text: `Why?\n${ text }\nHow?\nSlowly.` } );
		expect( answer() ).toBe( becomes );
		expect( notes() ).toBe( '' );
	} );

	test( 'with underlined questions is still literal if Markdown would spoil it', async () => {
		await pasteInEmptyTitle( {
			text: 'Size\n----\n20*30*40\n\nHow?\n----\nSlowly.',
		} );
		expect( post() ).toBe(
			'accordion[ Size → 20*30*40 | How? → Slowly. ]'
		);
	} );
} );

describe( 'Markdown', () => {
	test.each( [
		'Run:\n\n    a <b> *c*\n      d',
		'Write \\<name> and 2\\*3.',
		'See [x](<my file.pdf>) and <https://example.com/>.',
		'- ```\n  # <i>\n  ```\n- Two',
		'1. One\n\n   More\n2. Two\nlazy',
		'Use `<order number>` or <kbd>Ctrl</kbd>.\n\n> Quoted *text*',
		'See [terms][t].\n\n[t]: https://example.com/',
	] )( 'is read as WordPress reads it: %j', async ( body ) => {
		const expected = serialize(
			pasteHandler( { plainText: body, mode: 'BLOCKS' } )
		);
		for ( const text of [
			`Why?\n----\n\n${ body }\n\nHow?\n----\n\nSlowly.`,
			`## Why?\n\n${ body }\n\n## How?\n\nSlowly.`,
		] ) {
			await pasteInEmptyTitle( { text } );
			expect( serialize( blocksOfAnswer() ) ).toBe( expected );
			expect( notes() ).toBe( '' );
		}
	} );

	test( 'keeps words that WordPress would take for a tag', async () => {
		await pasteInEmptyTitle( {
			text: '## Why?\nWrite <order number> in a <table> tag, not `<order number>`.\n## How?\n```\n</table>\n```',
		} );
		expect( answerText() ).toBe(
			'Write <order number> in a <table> tag, not <order number>.'
		);
	} );

	test.each( [
		[ '[1]: lost.html', '“lost html” is left out.' ],
		[
			'| A | B | C |\n| --- | --- | --- |\n| 1 | 2 | 3 | extra |',
			'“extra” is left out.',
		],
		[
			'```php\nx\n```\n\n10. [Öl](/größe) &copy; un*believ*able\n11. ![Map](/map.png)',
			'',
		],
	] )(
		'names the words that WordPress drops from %j',
		async ( body, note ) => {
			await pasteInEmptyTitle( {
				text: `## Why?\n\n${ body }\n\n## How?\nSlowly.`,
			} );
			expect( notes() ).toBe( note );
		}
	);

	test( 'names the front matter and the script that are left out', async () => {
		const imported = await importFile(
			'faq.md',
			'---\ntitle: Help\n---\n## Why?\nSo.\n\n<script>x()</script>\n\n## How?\nSlowly.'
		);
		expect( imported.notes ).toEqual( [
			'“<script>” is left out.',
			'“title: Help” is left out.',
		] );
	} );
} );

describe.each( [
	[
		'under headings',
		( html ) => `<h2>Why?</h2>${ html }<h2>How?</h2><p>So.</p>`,
	],
	[
		'in a table',
		( html ) =>
			`<table><tr><td>Why?</td><td>${ html }</td></tr><tr><td>How?</td><td>So.</td></tr></table>`,
	],
] )( 'HTML %s', ( _, faq ) => {
	test.each( [
		[
			'<ul><li><p>First.</p><p>Second.</p></li></ul>',
			'<li>First.<br>Second.</li>',
		],
		[
			'<div>One</div><div class="d-none">Secret</div>',
			'<div hidden="">Secret</div>',
		],
		[ '<p>One</p><div data-form="9"></div>', '<div data-form="9"></div>' ],
		[
			'<iframe src="https://example.com/"></iframe>',
			'<iframe src="https://example.com/">',
		],
	] )( 'keeps %s', async ( html, holds ) => {
		await pasteInEmptyTitle( { html: faq( html ) } );
		expect( answer() ).toContain( holds );
		expect( notes() ).toBe( '' );
	} );

	test( 'names a script that is left out', async () => {
		await pasteInEmptyTitle( {
			html: faq( '<p>So.</p><script>x()</script>' ),
		} );
		expect( answer() ).toBe( 'So.' );
		expect( notes() ).toBe( '“<script>” is left out.' );
	} );
} );

test( 'a hidden cell stays hidden, and a closed answer opens', async () => {
	await pasteInEmptyTitle( {
		html: '<table><tr><td>Why?</td><td hidden>Secret</td></tr><tr><td>How?</td><td>So.</td></tr></table>',
	} );
	expect( answer() ).toBe( '<div hidden="">Secret</div>' );
	await pasteInEmptyTitle( {
		html: '<h3><button aria-expanded="false" aria-controls="a">Why?</button></h3><div id="a" hidden>So.</div><h3>How?</h3><p>So.</p>',
	} );
	expect( answer() ).toBe( 'So.' );
} );

test( 'an answer that follows its question with no space is not reported as lost', async () => {
	await pasteInEmptyTitle( {
		text: '问：可以吗？答：可以。\n问：多久？答：两天。',
	} );
	expect( post() ).toBe( 'accordion[ 可以吗？ → 可以。 | 多久？ → 两天。 ]' );
	expect( notes() ).toBe( '' );
} );

describe( 'a cell', () => {
	const importCell = ( cell: string ) =>
		importFile(
			'faq.csv',
			`question,answer\nWhy?,"${ cell.replaceAll( '"', '""' ) }"\nHow?,So.`
		);

	test.each( [
		'What does the <br> tag do?',
		'Was macht das <br> Element?',
		'Use <p>, <li> or <hr /> for that.',
		'<br> breaks a line.',
		'Add an <img> or a <table>.',
		'Put it between <head> and </head>.',
		'Add <meta name="robots"> before </body>.',
		'Send <name>Jo</name>.',
		'Q&As; and ?a=1&copy=2',
		'Is <!-- wp:more --> a block?',
	] )( 'keeps “%s” as text, in either column', async ( text ) => {
		await importFile( 'faq.tsv', `question\tanswer\n${ text }\t${ text }` );
		expect( textOf( attributesOf( 'pleat/panel' ).title ) ).toBe( text );
		expect( answerText() ).toBe( text );
	} );

	test.each( [
		[
			'Write <order number> there. See <a href="/x">help</a>.',
			'Write &lt;order number> there. See <a href="/x">help</a>.',
		],
		[ 'The <br> tag is <em>old</em>.', 'The &lt;br> tag is <em>old</em>.' ],
		[ 'One<br>two. <br> Three', 'One<br>two.<br>Three' ],
		[ '<p>One <br> two</p>', 'One<br>two' ],
		[ '<p>One<p>Two', '<p>One</p><p>Two</p>' ],
		[ '<ul><li>One<li>Two</ul>', '<ul><li>One</li><li>Two</li></ul>' ],
		[ 'Q&amp;A <your name>', 'Q&amp;A &lt;your name>' ],
	] )( 'reads the HTML in “%s”', async ( cell, becomes ) => {
		await importCell( cell );
		expect( answer()?.replaceAll( '&gt;', '>' ) ).toBe( becomes );
		expect( notes() ).toBe( '' );
	} );

	test( 'names a script that is left out', async () => {
		await importCell( 'So.<script>x()</script>' );
		expect( notes() ).toBe( '“<script>” is left out.' );
	} );

	test.each( [ '\v', '\f', '\u0085', '\u2028', '\u2029' ] )(
		'does not end at %j, in a file or a paste',
		async ( character ) => {
			const text = `Why?\tOne.${ character }Two.\nHow?\tSo.`;
			await importFile( 'faq.csv', text.replaceAll( '\t', ',' ) );
			expect( answer() ).toBe( 'One.<br>Two.' );
			await pasteInEmptyTitle( { text } );
			expect( answer() ).toBe( 'One.<br>Two.' );
		}
	);
} );

describe( 'an export', () => {
	const exported = ( ...panels: string[] ) =>
		csvOf( parse( accordion( {}, ...panels ) )[ 0 ].innerBlocks );

	test( 'has what an Author typed, not the entities that WordPress stored', async () => {
		const attributes = {
			subtitle: 'Use &lt;order id&gt;',
			badge: 'Q&amp;A',
			topics: [ 'R&amp;D' ],
		};
		expect( await exported( panel( 'Why?', attributes ) ) ).toContain(
			'badge\r\nWhy?,About Why?.,R&D,,,,Use <order id>,Q&A\r\n'
		);
	} );

	test( 'of any text imports as the same text', async () => {
		const html = fc
			.array(
				fc.constantFrom(
					'word',
					'tag',
					'<br>',
					'<em>x</em>',
					'&lt;br>',
					'&lt;b>x&lt;/b>',
					'&lt;order id>',
					'&amp;amp;',
					'&amp;',
					'"',
					',',
					'=1',
					'?'
				),
				{ maxLength: 5 }
			)
			.map( ( words ) =>
				`A ${ [ ...words, 'z' ].join( ' ' ) }`
					.replace( / ?<br> ?/g, '<br>' )
					.replace( /(<br>)+/g, '<br>' )
			);
		const same = ( value ) => String( value ).replaceAll( '&gt;', '>' );
		await fc.assert(
			fc.asyncProperty( html, html, async ( title, content ) => {
				await importFile(
					'faq.csv',
					await exported( closed( title, paragraph( content ) ) )
				);
				expect( same( attributesOf( 'pleat/panel' ).title ) ).toBe(
					title
				);
				expect( same( attributesOf( 'core/paragraph' ).content ) ).toBe(
					content
				);
			} ),
			runs( 10, 20 )
		);
	} );

	test( 'that release 1.1 wrote still imports', async () => {
		await importFile(
			'faq.csv',
			'\ufeffquestion,answer,topics,keywords,anchor,open,subtitle\r\n"What does &lt;br> do?","<p>&lt;br> is<br>tag one.</p>",,,,,"Q&amp;A"\r\nHow?,Write <order id>.,,,,,\r\n'
		);
		expect( post().replaceAll( '&gt;', '>' ) ).toBe(
			'accordion[ What does &lt;br> do? → &lt;br> is<br>tag one. | How? → Write &lt;order id>. ]'
		);
		expect( textOf( attributesOf( 'pleat/panel' ).subtitle ) ).toBe(
			'Q&A'
		);
	} );
} );
