/**
 * A document's own structure says what a title is, and any roles lose nothing.
 */
import { serialize } from '@wordpress/blocks';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { findInClipboard } from '../../../src/authoring/paste/clipboard';
import {
	applyRoles,
	documentOfClipboard,
	documentOfText,
	guessRoles,
} from '../../../src/authoring/paste/document';
import { toAccordionBlocks } from '../../../src/authoring/transform';
import { textOf } from '../../../src/editor/html';
import '../support/editor';
import { word } from './clipboards';
import { sketch } from './posts';
import { runs } from '../properties/generate';

const read = ( source: string ) =>
	source.startsWith( '<' )
		? documentOfClipboard( { HTML: source, plainText: '' } )
		: documentOfText( source );

function markupOf( source: string ) {
	const document = read( source );
	const result = applyRoles( document, guessRoles( document ) );
	expect( result.notes ).toEqual( [] );
	return serialize( toAccordionBlocks( result ).blocks );
}

const ENTRIES = [
	[ 'Can I cancel?', 'Any time.' ],
	[ 'My card failed.', 'Try again.' ],
	[ 'Is there a fee?', 'No.' ],
];
const PANELS = ENTRIES.map( ( entry ) => entry.join( ' → ' ) ).join( ' | ' );
const THREE = `accordion[ ${ PANELS } ]`;
const each = ( write, between = '\n' ) =>
	ENTRIES.map( ( [ q, a ], index ) => write( q, a, index + 1 ) ).join(
		between
	);

const FORMS = {
	numbers: each( ( q, a, n ) => `${ n }. ${ q }\n${ a }` ),
	'numbers over indented answers': each(
		( q, a, n ) => ` ${ n }. ${ q }\n\n    ${ a }\n`
	),
	'numbers in two parts': each( ( q, a, n ) => `2.${ n }) ${ q }\n${ a }` ),
	indentation: each( ( q, a ) => `${ q }\n\n\t${ a }\n` ),
	bullets: each( ( q, a ) => `- ${ q }\n  ${ a }` ),
	'a Markdown outline': each(
		( q, a, n ) => `${ n }. **${ q }**\n    - ${ a }`
	),
	'a Markdown list with paragraphs': each(
		( q, a, n ) => `${ n }. **${ q }**\n\n   ${ a }\n`
	),
	'a Markdown list with lines': each(
		( q, a, n ) => `${ n }. **${ q }**\n   ${ a }`
	),
	rules: each( ( q, a ) => `${ q }\n\n${ a }`, '\n\n*****\n\n' ),
	'a Word list with sub-items': word.copy(
		each(
			( q, a, n ) =>
				word.item( `${ n }.`, q ) +
				word.item( 'a.', a ).replace( 'level1', 'level2' )
		)
	),
	'list items with paragraphs': `<ol>${ each( ( q, a ) => `<li><p>${ q }</p><p>${ a }</p></li>` ) }</ol>`,
	'a table that only lays out': `<table>${ each( ( q, a, n ) => `<tr><td>1.${ n }.</td><td>${ q }</td></tr><tr><td></td><td>${ a }</td></tr>` ) }</table>`,
	'rules below the answers': each(
		( q, a ) => `Q: ${ q }\nA: ${ a }\n----------`
	),
	'equals signs': each( ( q, a ) => `= ${ q } =\n${ a }` ),
	'a forwarded e-mail': each( ( q, a ) => `> Q: ${ q }\n> A: ${ a }\n>` ),
	'a quote in HTML': `<blockquote>${ each( ( q, a ) => `<p><b>${ q }</b></p><p>${ a }</p>` ) }</blockquote>`,
	bold: each( ( q, a ) => `**${ q }**\n\n${ a }\n` ),
};

test.each( Object.entries( FORMS ) )(
	'a statement is a title among questions, shown by %s',
	( _, source ) => expect( sketch( markupOf( source ) ) ).toBe( THREE )
);

const contents = `<ol>${ each( ( q ) => `<li>${ q }</li>`, '' ) }</ol>`;
const bold = ( ...lines: string[] ) =>
	lines
		.map( ( line ) => `<p>${ line.replace( /^\*(.*)/, '<b>$1</b>' ) }</p>` )
		.join( '' );

test.each( [
	[
		'the contents stay before the accordion',
		`${ each( ( q, _, n ) => `${ n }. ${ q }` ) }\n\n${ FORMS.numbers }`,
		`${ each( ( q, _, n ) => `${ n }. ${ q }`, '<br>' ) } | ${ THREE }`,
	],
	[
		'so do the contents of a page',
		contents + FORMS[ 'list items with paragraphs' ],
		`${ contents } | ${ THREE }`,
	],
	[
		'a readme has its questions in one section',
		`=== Shop ===\n== Frequently Asked Questions ==\n${ FORMS[ 'equals signs' ] }\n== Changelog ==\n= 1.1 =\nNew.\n= 1.0 =\nOld.`,
		`<h1>Shop</h1> | accordion[ <h2>Frequently Asked Questions</h2> | ${ PANELS } ] | <h2>Changelog</h2> | <h3>1.1</h3> | New. | <h3>1.0</h3> | Old.`,
	],
	[
		'numbered steps stay in their answer',
		'1. Why?\nSo:\n1. Open\n2. Close\n\n2. It broke.\nSorry.\n3. How?\nSlowly.',
		'accordion[ Why? → <p>So:</p><ol><li>Open</li><li>Close</li></ol> | It broke. → Sorry. | How? → Slowly. ]',
	],
	[
		'steps that two answers share are no list of contents',
		'## Paying\n- Open\n- Tap\n\n## Leaving\n- Open\n- Tap',
		'accordion[ Paying → <ul><li>Open</li><li>Tap</li></ul> | Leaving → <ul><li>Open</li><li>Tap</li></ul> ]',
	],
	[
		'links at the top are the contents, however they are worded',
		'## Contents\n- [Pay](#paying)\n- [Go](#leaving)\n\n## Paying\nSo.\n## Leaving\nSlowly.',
		'<h2>Contents</h2> | <ul><li><a href="#paying">Pay</a></li><li><a href="#leaving">Go</a></li></ul> | accordion[ Paying → So. | Leaving → Slowly. ]',
	],
	[
		'sections may be numbered like their titles',
		'1.0) Orders\n1.1) It broke.\nSorry.\n1.2) Why?\nSo.\n\n2.0) Returns\n2.1) How?\nSlowly.',
		'accordion[ <h2>1.0) Orders</h2> | It broke. → Sorry. | Why? → So. | <h2>2.0) Returns</h2> | How? → Slowly. ]',
	],
	[
		'a bold label stays in its answer',
		bold( '*Why?', 'So.', '*Example', 'This.', '*How?', 'Slowly.' ),
		'accordion[ Why? → <p>So.</p><p><strong>Example</strong></p><p>This.</p> | How? → Slowly. ]',
	],
	[
		'one question may miss its bold',
		bold( '*A?', '1', '*B?', '2', 'C?', '3', '*D?', '4', '*E?', '5' ),
		'accordion[ A? → 1 | B? → 2 | C? → 3 | D? → 4 | E? → 5 ]',
	],
	[
		'a rule below an answer with no full stop makes no heading',
		'Q: Why?\n\nA: Because\n-----\n\nQ: How?\n\nA: Slowly\n-----',
		'accordion[ Why? → Because | How? → Slowly ]',
	],
	[
		'captions become headings between the panels',
		'ORDERS\n\nWhy?\nSo.\n\nRETURNS\n\nHow?\nSlowly.',
		'accordion[ <h2>ORDERS</h2> | Why? → So. | <h2>RETURNS</h2> | How? → Slowly. ]',
	],
] )( '%s', ( _, source, becomes ) =>
	expect( sketch( markupOf( source ) ) ).toBe( becomes )
);

test( 'text flows again, at whatever width it was wrapped', () => {
	const entries = [
		[
			'What happens to my parcel if nobody is at home when the courier from Northern Freight comes to the door with it?',
			'It waits at the depot for a week. Bring the card that the courier left and something with your name on it. After that it comes back to us, and we write to you about it.',
		],
		[
			'I ordered the wrong size and have already taken the labels off the coat. Can I still send it back to you?',
			'Yes, as long as it has not been worn outside and you still have the box that it came in. We pay the postage.',
		],
	];
	for ( let width = 60; width <= 80; width += 2 ) {
		const wrap = ( text: string ) =>
			text.replace( new RegExp( `(.{1,${ width }})( |$)`, 'g' ), '$1\n' );
		for ( const gap of [ '', '\n' ] ) {
			const text = entries
				.map( ( entry ) => entry.map( wrap ).join( gap ) )
				.join( '\n' );
			expect
				.soft( sketch( markupOf( text ) ), text )
				.toBe(
					`accordion[ ${ entries.map( ( entry ) => entry.join( ' → ' ) ).join( ' | ' ) } ]`
				);
		}
	}
} );

test.each( [
	'## Can I cancel?\nSee [fees](#fee).\n\n<h2 name="fee">Is it free?</h2>\n\nSee [above](#can-i-cancel).',
	'## Can I cancel?\nSee [fees](#fee).\n\n<a id="fee"></a>\n## Is it free?\nSee [above](#can-i-cancel).',
	'<h3 id="can-i-cancel">Can I cancel?</h3><p><a href="#fee">Fees</a></p><h3 name="fee">Is it free?</h3><p><a href="#can-i-cancel">Above</a></p>',
] )( 'links within %j point to their panels', ( source ) => {
	const document = read( source );
	const [ { innerBlocks } ] = toAccordionBlocks(
		applyRoles( document, guessRoles( document ) )
	).blocks;
	expect(
		innerBlocks.map( ( { attributes } ) => attributes.anchor )
	).toEqual( [ 'can-i-cancel', 'fee' ] );
} );

test.each( [
	'Pancakes\n\n1. Mix\nUse a whisk.\n2. Rest\nFor an hour.\n3. Fry\nIn butter.',
	'Dear Sam,\n\n    Thank you.\n\nYours,\n\n    Jo',
	'Is it on?\n\n- Switch\n  At the back.\n- Plug\n  In the wall.',
] )( '%j is no FAQ', ( plainText ) =>
	expect( findInClipboard( { plainText, HTML: '' } ) ).toBeUndefined()
);

test( 'any roles keep every word in order, and give a panel for each question', () => {
	const sources = [
		'<p>alpha<br>beta</p><ol><li>gamma<ul><li>delta</li><li>epsilon</li></ul></li><li>zeta</li><li>eta</li></ol><blockquote><p>theta</p></blockquote><pre>iota</pre>',
		'<ul><li><p>alpha</p><p>beta</p></li><li><p>gamma</p></li></ul><table><tr><td>delta</td><td>epsilon</td></tr><tr><td>zeta</td><td>eta</td></tr></table><dl><dt>theta</dt><dd>iota</dd></dl>',
		'alpha\nbeta\n\n- gamma\n  delta\n  - epsilon\n  - zeta\n- eta\n\ntheta\n-----\niota',
	];
	for ( const document of sources.map( read ) ) {
		const { length } = document.lines;
		const anyRoles = fc.array(
			fc.constantFrom( 'question', 'answer', 'answer', 'heading' ),
			{ minLength: length, maxLength: length }
		);
		fc.assert(
			fc.property( anyRoles, ( roles ) => {
				const { items, notes } = applyRoles( document, roles );
				const html = items.map( ( item ) =>
					'title' in item
						? `${ item.title } ${ serialize( item.content ) }`
						: serialize( item )
				);
				expect( textOf( html.join( ' ' ) ) ).toBe(
					'alpha beta gamma delta epsilon zeta eta theta iota'
				);
				expect( notes ).toEqual( [] );
				expect(
					items.filter( ( item ) => 'title' in item )
				).toHaveLength(
					document.lines.filter(
						( line, index ) =>
							line.canBeQuestion && roles[ index ] === 'question'
					).length
				);
			} ),
			runs( 7, 23 )
		);
	}
} );
