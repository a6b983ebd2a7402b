/**
 * FAQs as people have them, and the post that each becomes when it is pasted in a new accordion.
 */
import { docs, excel, sheets, styled, word } from './clipboards';
import type { Clipboard } from './posts';

const TWO = 'accordion[ Why? → Because. | How? → Slowly. ]';
const LIST = '<ul><li>Card</li><li>Cash</li></ul>';
const LINK = '<a href="https://example.com/">the terms</a>';

type Samples = Record< string, [ Clipboard, string ] >;

const texts = (
	samples: Record< string, string | [ string, string ] >
): Samples =>
	Object.fromEntries(
		Object.entries( samples ).map( ( [ name, sample ] ) => {
			const [ text, becomes = TWO ] = [ sample ].flat();
			return [ name, [ { text }, becomes ] ];
		} )
	);

const plainText = texts( {
	lines: 'Why?\nBecause.\nHow?\nSlowly.',
	'Windows line ends': 'Why?\r\n\r\nBecause.\r\n\r\nHow?\r\n\r\nSlowly.\r\n',
	'old Mac line ends': 'Why?\rBecause.\rHow?\rSlowly.',
	'Unicode line ends': 'Why?\u2028Because.\u2029How?\u2028Slowly.',
	'Q and A': 'Q: Why?\nA: Because.\n\nQ: How?\nA: Slowly.',
	'numbered Q and A': 'Q1. Why?\nA1. Because.\nQ2. How?\nA2. Slowly.',
	'spelled out, each mark on its own line':
		'Question 1:\nWhy?\nAnswer:\nBecause.\n\nQuestion 2:\nHow?\nAnswer:\nSlowly.',
	'both on one line': 'Q: Why? A: Because.\nQ: How? A: Slowly.',
	'marks before tabs': 'Q:\tWhy?\nA:\tBecause.\nQ:\tHow?\nA:\tSlowly.',
	numbered: '1. Why?\nBecause.\n2. How?\nSlowly.',
	'numbered, with blank lines and indents':
		'1) Why?\n\n    Because.\n\n2) How?\n\n    Slowly.',
	bullets: '• Why?\n  Because.\n• How?\n  Slowly.',
	'rules between': 'Why?\nBecause.\n\n---\n\nHow?\nSlowly.',
	'tabs, as from a spreadsheet':
		'Question\tAnswer\r\nWhy?\tBecause.\r\nHow?\tSlowly.\r\n',
	'a quoted cell': [
		'Why?\t"One.\nSay ""two""."\nHow?\tSlowly.',
		'accordion[ Why? → One.<br>Say "two". | How? → Slowly. ]',
	],
	'marked statements': [
		'Q: Delivery\nA: Is a week soon enough?\nQ: Returns\nA: Free.',
		'accordion[ Delivery → Is a week soon enough? | Returns → Free. ]',
	],
	French: [
		'Q\u00a0: Où\u00a0?\nR\u00a0: Ici.\nQ : Quand ?\nR : Demain.',
		'accordion[ Où&nbsp;? → Ici. | Quand ? → Demain. ]',
	],
	German: [
		'F: Wann?\nA: Morgen.\nF: Wo?\nA: Hier.',
		'accordion[ Wann? → Morgen. | Wo? → Hier. ]',
	],
	Japanese: [
		'Ｑ１．送料は？\nＡ１．無料です。\nＱ２．返品は？\nＡ２．できます。',
		'accordion[ 送料は？ → 無料です。 | 返品は？ → できます。 ]',
	],
	Chinese: [
		'1、可以退货吗？\n可以。\n2、多久发货？\n两天。',
		'accordion[ 可以退货吗？ → 可以。 | 多久发货？ → 两天。 ]',
	],
	Arabic: [
		'س: هل تشحنون؟\nج: نعم.\nس: متى؟\u200f\nج: غدا.',
		'accordion[ هل تشحنون؟ → نعم. | متى؟\u200f → غدا. ]',
	],
	'numbers and initials that are words': [
		'3.5 mm jack?\nA. Bell made it.\n30 days?\nYes.',
		'accordion[ 3.5 mm jack? → A. Bell made it. | 30 days? → Yes. ]',
	],
	'a list right before a question': [
		'Pay how?\n- Card\n- Cash\nHow?\nSlowly.',
		`accordion[ Pay how? → ${ LIST } | How? → Slowly. ]`,
	],
	'numbered steps under numbered questions': [
		'1. Why?\nBecause.\n2. How?\n1. Open\n2. Close\n3. When?\nNow.',
		'accordion[ Why? → Because. | How? → <ol><li>Open</li><li>Close</li></ol> | When? → Now. ]',
	],
	'a checklist of questions in an answer': [
		'Broken?\n\n- Is it on?\n- Is it in?\n\nHow?\nSlowly.',
		'accordion[ Broken? → <ul><li>Is it on?</li><li>Is it in?</li></ul> | How? → Slowly. ]',
	],
	'an answer that ends with a question': [
		'Why?\nBecause.\nWhy not?\n\nHow?\nSlowly.',
		'accordion[ Why? → Because.<br>Why not? | How? → Slowly. ]',
	],
	'an e-mail, wrapped': [
		'Hi Sam,\n\nWhat happens if I am not at home when the courier comes with my\nparcel?\nIt waits for <your name> at the depot.\n\nHow?\nSlowly.',
		'Hi Sam, | accordion[ What happens if I am not at home when the courier comes with my parcel? → It waits for &lt;your name> at the depot. | How? → Slowly. ]',
	],
	'questions that wait for answers': [
		'Why?\nHow?',
		'accordion[ Why? → | How? → ]',
	],
	Markdown: [
		'# Help\n\nRead on.\n\n## Paying\n\nSee [the terms](https://example.com/).\n\n### Ways\n\n* Card\n* Cash\n\n## Use `code`\n\n```\n# Why?\n<b>\n```',
		`<h1>Help</h1> | Read on. | accordion[ Paying → <p>See ${ LINK }.</p><h3>Ways</h3>${ LIST } | Use <code>code</code> → <pre><code># Why?&lt;b&gt;</code></pre> ]`,
	],
	'Markdown in sections': [
		'## Orders\n### Why?\nBecause.\n## Returns\n### How?\nSlowly.',
		'accordion[ <h2>Orders</h2> | Why? → Because. | <h2>Returns</h2> | How? → Slowly. ]',
	],
	'Markdown with no-break spaces':
		'##\u00a0Why?\nBecause.\n##\u00a0How?\nSlowly.',
	'a Markdown definition list': [
		'Paying\n: By card.\n\nReturns\n: Free.',
		'accordion[ Paying → By card. | Returns → Free. ]',
	],
	'details in Markdown':
		'<details>\n<summary>Why?</summary>\n\nBecause.\n\n</details>\n\n<details>\n<summary>How?</summary>\n\nSlowly.\n\n</details>',
	'marks in paragraphs of their own':
		'**Question 1:**\n\nWhy?\n\n**Answer:**\n\nBecause.\n\n**Question 2:**\n\nHow?\n\n**Answer:**\n\nSlowly.',
	'Markdown in bold': '**1. Why?**\nBecause.\n\n**2. How?**\nSlowly.',
	'Markdown with bold marks':
		'**Q:** Why?\n**A:** Because.\n\n**Q:** How?\n**A:** Slowly.',
	'a Markdown table':
		'| Question | Answer |\n| --- | --- |\n| Why? | Because. |\n| How? | Slowly. |',
} );

const html = ( samples: Record< string, [ string, string? ] > ): Samples =>
	Object.fromEntries(
		Object.entries( samples ).map(
			( [ name, [ markup, becomes = TWO ] ] ) => [
				name,
				[ { html: markup }, becomes ],
			]
		)
	);

const ways = docs.list( 'ul', [ docs.text( 'Card' ), docs.text( 'Cash' ) ] );

const documents = html( {
	'Google Docs, headings': [
		docs.copy(
			docs.line( docs.run( 'Paying' ), 'h2' ),
			docs.line(
				`${ docs.run( 'See ' ) }<a href="https://example.com/" style="text-decoration:none;">${ docs.run( 'the terms' ) }</a>`
			),
			ways,
			'<br />',
			docs.line( docs.run( 'How', 700 ) + docs.run( '?', 700 ), 'h2' ),
			docs.line( docs.run( 'Slowly.', 400, 'italic' ) )
		),
		`accordion[ Paying → <p>See ${ LINK }</p>${ LIST } | How? → <em>Slowly.</em> ]`,
	],
	'Google Docs, bold, in Spanish': [
		docs.copy(
			docs.text( 'Preguntas frecuentes', 700 ),
			'<br />',
			docs.text( '¿Cuándo llega? ', 700 ),
			docs.text( 'Mañana.' ),
			docs.text( 'Importante:', 700 ),
			docs.text( 'Firma.' ),
			docs.line(
				docs.run( '¿Y ', 700 ) +
					docs.run( 'hoy', 700, 'italic' ) +
					docs.run( '?' )
			),
			docs.text( 'No.' )
		),
		'<strong>Preguntas frecuentes</strong> | accordion[ ¿Cuándo llega? → <p>Mañana.</p><p><strong>Importante:</strong></p><p>Firma.</p> | ¿Y <em>hoy</em>? → No. ]',
	],
	'Google Docs, numbered': [
		docs.copy(
			docs.list( 'ol', [ docs.text( 'Why?', 700 ) ] ),
			docs.text( 'Because.' ),
			'<br />',
			docs.list( 'ol', [ docs.text( 'How?', 700 ) ], 2 ),
			docs.text( 'Slowly.' )
		),
	],
	'Google Docs, a table': [
		docs.copy(
			docs.text( 'Hello.' ),
			docs.table(
				[ docs.text( 'Paying', 700 ), docs.text( 'By:' ) + ways ],
				[
					docs.text( 'Returns', 700 ),
					docs.text( 'One.' ) + docs.text( 'Two.' ),
				]
			)
		),
		`Hello. | accordion[ Paying → <p>By:</p>${ LIST } | Returns → <p>One.</p><p>Two.</p> ]`,
	],
	'Word, bold, in German': [
		word.copy(
			word.text(
				"<b style='mso-bidi-font-weight:normal'>Versand ins\r\nAusland</b>"
			),
			word.text( 'Gern, für\r\n5&nbsp;€.' ),
			word.blank,
			word.text( '<b>Zahlung</b>' ),
			word.item( '·', 'Card' ),
			word.item( '·', 'Cash' )
		),
		`accordion[ Versand ins Ausland → Gern, für 5&nbsp;€. | Zahlung → ${ LIST } ]`,
	],
	'Word, numbered paragraphs': [
		word.copy(
			word.item( '1.', '<b>Why?</b>' ),
			word.text( 'Because.' ),
			word.item( '2.', '<b>How?</b>' ),
			word.text( 'Slowly.' )
		),
	],
	'Word, numbered questions over bullets': [
		word.copy(
			word.item( '1.', 'Pay how?' ),
			word.item( '·', 'Card' ).replace( 'l0', 'l1' ),
			word.item( '·', 'Cash' ).replace( 'l0', 'l1' ),
			word.item( '2.', 'How?' ),
			word.text( 'Slowly.' )
		),
		`accordion[ Pay how? → ${ LIST } | How? → Slowly. ]`,
	],
	'Word, numbered headings': [
		word.copy(
			word.item( '1.1', '<a name="_Toc1">Why?</a>', 'h2' ),
			word.text( 'Because.' ),
			word.item( '1.2', '<a name="_Toc2"></a>How?', 'h2' ),
			word.text( 'Slowly.' )
		),
	],
	'Word, line breaks, in Russian': [
		word.copy(
			word.text( '<b>Вопрос:</b> Когда?<br>\r\n<b>Ответ:</b> Завтра.' ),
			word.text( '<b>Вопрос:</b> Где?<br>\r\n<b>Ответ:</b> Здесь.' )
		),
		'accordion[ Когда? → Завтра. | Где? → Здесь. ]',
	],
	Excel: [
		excel(
			[ 'Frage', 'Antwort' ],
			[ 'Wie\r\n  lange?', 'Eins.<br>\r\n    Zwei.' ],
			[ '', '' ],
			[ 'A &amp; B', '1 &lt; 2' ]
		),
		'accordion[ Wie lange? → Eins.<br>Zwei. | A &amp; B → 1 &lt; 2 ]',
	],
	'Excel, numbered rows': [
		excel( [ '1', 'Why?', 'Because.' ], [ '2', 'How?', 'Slowly.' ] ),
	],
	'Excel, one column': [
		excel( [ 'Why?' ], [ 'Because.' ], [ 'How?' ], [ 'Slowly.' ] ),
	],
	Sheets: [
		sheets( [ 'Why?', 'One.<br/><br/>Two.', '' ], [ 'How?', LINK, '' ] ),
		`accordion[ Why? → <p>One.</p><p>Two.</p> | How? → ${ LINK } ]`,
	],
	'Sheets, columns in another order': [
		sheets(
			[ 'Answer', 'Topics', 'QUESTION' ],
			[ 'Because.', 'A', 'Why?' ],
			[ 'Slowly.', 'B', 'How?' ]
		),
	],
	'Sheets, marks in a column': [
		sheets(
			[ 'Q', 'Why?' ],
			[ 'A', 'Because.' ],
			[ 'Q', 'How?' ],
			[ 'A', 'Slowly.' ]
		),
	],
	'an e-mail': [
		'<div dir="ltr"><div>Why?</div><div>Because.</div><div><br></div><div>How?</div>Slowly.</div>',
	],
	'a page, definition list': [
		styled( 'p', 'Hello.' ) +
			styled(
				'dl',
				`<div>${ styled( 'dt', 'Paying', 700 ) }<dd><p>By:</p>${ LIST }</dd></div><dt>Q2</dt><dd>One.</dd><dd>Two.</dd>`
			),
		`Hello. | accordion[ Paying → <p>By:</p>${ LIST } | Q2 → <p>One.</p><p>Two.</p> ]`,
	],
	'a page, bold by its stylesheet': [
		styled( 'div', 'Paying', 600 ) +
			styled( 'div', 'By card.' ) +
			styled( 'div', 'Returns', 600 ) +
			styled( 'div', 'Free.' ),
		'accordion[ Paying → By card. | Returns → Free. ]',
	],
	'a page, an accordion in a list': [
		'<ul><li><h3><button aria-expanded="true"><span>Why?</span><svg><title>Open</title></svg></button></h3><div><p>Because.</p></div></li><li><h3>How?<a href="https://example.com/#how">¶</a></h3><div>Slowly.</div></li></ul>',
	],
	'a page, questions that run in': [
		'<p><b>Why?</b> Because.</p><p><strong>How? </strong>Slowly.</p>',
	],
	'a page, details': [
		'<details><summary>Why?</summary><p>Because.</p></details><details><summary>How?</summary><p>Slowly.</p></details>',
	],
	'a page, with a table and an image in answers': [
		'<h2>Sizes</h2><table><tr><td>S</td><td>36</td></tr><tr><td>M</td><td>38</td></tr></table><h2>Map</h2><p><img src="/wp-includes/images/w-logo-blue.png" alt="Map" onerror="alert(1)"></p><script>alert(1)</script>',
		'accordion[ Sizes → <figure><table><tbody><tr><td>S</td><td>36</td></tr><tr><td>M</td><td>38</td></tr></tbody></table></figure> | Map → <figure><img src="/wp-includes/images/w-logo-blue.png" alt="Map"/></figure> ]',
	],
} );

const unclear = texts( {
	'one question': [
		'Why?\n\nBecause.\n\nThat is all.',
		'accordion[ Why? → <p>Because.</p><p>That is all.</p> ]',
	],
	'an address': [
		'Office\nP: 555 0100\nF: 555 0101',
		'accordion[ Office → P: 555 0100<br>F: 555 0101 ]',
	],
} );

export const SAMPLES = {
	'plain text and Markdown': plainText,
	'documents, spreadsheets and pages': documents,
	'text of no clear form': unclear,
};
