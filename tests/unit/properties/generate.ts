/**
 * Generates questions and answers: as plain text, as HTML and as blocks.
 */
import fc from 'fast-check';

import { block, group, heading, html, paragraph } from '../../examples/markup';

export interface Item {
	title: string;
	answer: string;
	isHidden?: boolean;
}

/** The same inputs every time, unless the environment asks for others, or for more. */
export const runs = ( count: number, seed = 1 ) => ( {
	seed: Number( process.env.PLEAT_SEED || seed ),
	// Shrinking a failure can take minutes.
	endOnFailure: ! process.env.PLEAT_SHRINK,
	numRuns: count * Number( process.env.PLEAT_RUNS_FACTOR || 1 ),
} );

export const escaped = ( text: string ) =>
	text
		.replaceAll( '&', '&amp;' )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' );

// Each of these means something to Markdown, HTML, CSV, a shortcode or String.replace().
export const WORDS = [
	'tea',
	'Größe',
	'日本語',
	'שלום',
	'🙂',
	'20*30*40',
	'snake_case_name',
	'\\\\server\\share\\_docs',
	'<table>',
	'<order number>',
	'a<b',
	'->',
	'Q&A',
	'"so"',
	"it's",
	'$&',
	'$1',
	'[1]',
	'#1',
	'~5',
	'a,b',
	'a;b',
	'a|b',
	'--',
	'100%',
	'=1+1',
	'a\u00a0b',
];

const several = ( part: fc.Arbitrary< string >, gap: string, maxLength = 3 ) =>
	fc
		.array( part, { minLength: 1, maxLength } )
		.map( ( parts ) => parts.join( gap ) );

/** One of the patterns, with each `§` filled. */
const filled = ( patterns: string[], filling: fc.Arbitrary< string > ) =>
	fc
		.tuple( fc.constantFrom( ...patterns ), filling, filling )
		.map( ( [ pattern, ...fillings ] ) =>
			pattern.replace( /§/g, () => fillings.shift()! )
		);

// A line starts with a word, as a sign there may be a list's or a heading's mark.
export const line = several( fc.constantFrom( ...WORDS ), ' ' ).map(
	( words ) => `See ${ words } here`
);
const text = several( fc.constantFrom( ...WORDS ), ' ', 2 ).map( escaped );

export const INLINES = [
	'§',
	'<em>§</em>',
	'un<strong>§</strong>ly',
	'<em>§ </em><strong>§</strong>',
	'<em>§</em> <em>§</em>',
	'<code>§</code>',
	'§<br>§',
	'§<sup>2</sup>',
	'<a href="/help?a=1&amp;b=2">§</a>',
	'<img src="/map.png" alt="A map">',
	'<span lang="de">§</span>',
	'<abbr title="Value added tax">§</abbr>',
	'<span hidden>§</span>',
	'<span style="display:none">§</span>',
	'<span class="price" data-sku="77"></span>',
	'<a id="note-1"></a>§',
	'<a href="/form" target="_blank" aria-label="Our form">§</a>',
	'<time datetime="2026-05-01">§</time>',
	'<img src="/logo.png" srcset="/logo-2x.png 2x" alt="">§',
	'§<!-- A note. -->§',
];
const inline = several( filled( INLINES, text ), ' ', 2 ).map(
	( words ) => `Take ${ words }`
);

export const LEAVES = [
	'<p>§</p>',
	'§',
	'<p id="terms" dir="rtl">§</p>',
	'<h5>§</h5>',
	'<ul><li>§</li><li>§</li></ul>',
	'<ol start="4"><li>§<ul><li>§</li></ul></li></ol>',
	'<ul><li><p>§</p><p>§</p></li></ul>',
	'<ul><li><div>§</div><div>§</div></li></ul>',
	'<blockquote><p>§</p><cite>§</cite></blockquote>',
	'<table><tbody><tr><td>§</td><td>§</td><td>-</td></tr></tbody></table>',
	'<table><caption>Sizes</caption><tbody><tr><td colspan="2"><p>§</p><p>§</p></td></tr></tbody></table>',
	'<dl><dt>§</dt><dd>§</dd></dl>',
	'<pre>§\n\n  §</pre>',
	'<figure><a href="/big.png"><img src="/small.png" alt="Our door"></a><figcaption>§</figcaption></figure>',
	'<p hidden>§</p>',
	'<iframe src="https://example.com/map" title="Where we are"></iframe>',
	'<p>§ <iframe src="https://example.com/form"></iframe></p>',
	'<script src="https://example.com/widget.js"></script>',
	'<script>start( 1 < 2 )</script>',
	'<video src="/tour.mp4" controls></video>',
	'<div class="acme-widget" data-form="9"></div>',
	'<audio controls><source src="/hello.mp3">§</audio>',
	'<form action="/join"><label>§ <input name="mail"></label></form>',
	'<a href="/shop"><div>§</div><div>§</div></a>',
	'<ol><li value="7">§</li><li hidden>§</li></ol>',
	'<template><p>§</p></template>',
	'<hr>',
];
export const WRAPPERS = [
	'<div>§</div><div>§</div>',
	'<section class="note">§</section>',
	'<div data-step="2">§</div>',
	'<div hidden>§</div>',
	'<div style="display:none">§</div>',
	'<blockquote>§</blockquote>',
];

/** An answer as HTML. A source may bring more ways to wrap, such as its own class for hiding. */
export function htmlAnswer( ...wrappers: string[] ) {
	const leaf = filled( LEAVES, inline );
	const part = fc.oneof(
		leaf,
		leaf,
		filled( [ ...WRAPPERS, ...wrappers ], leaf )
	);
	// It starts with text, so that it still is an answer without its hidden parts.
	return several( part, '\n' ).map( ( parts ) => `<p>Yes.</p>\n${ parts }` );
}

export const htmlTitle = filled(
	[ '§', '<em>§</em> §', 'un<code>§</code>ly' ],
	text
).map( ( words ) => `Is it ${ words } now?` );

export const visibilityOf = ( isHidden?: boolean ) =>
	isHidden ? { metadata: { blockVisibility: false } } : {};

const leafBlock = fc.oneof(
	inline.map( paragraph ),
	text.map( ( words ) => heading( words, 6 ) ),
	htmlAnswer().map( html ),
	text.map( ( words ) =>
		block( 'paragraph', visibilityOf( true ), `<p>${ words }</p>` )
	),
	text.map( ( words ) =>
		block(
			'code',
			{},
			`<pre class="wp-block-code"><code>${ words }\n\n  end</code></pre>`
		)
	)
);

export const blockAnswer = several(
	fc.oneof(
		leafBlock,
		leafBlock,
		leafBlock.map( ( inner ) => group( {}, inner ) )
	),
	'\n\n'
);

export const textAnswer = several( several( line, '\n', 2 ), '\n\n', 2 );
export const textTitle = line.map( ( words ) => `${ words }?` );

export const markdownAnswer = several(
	filled(
		[
			'§',
			'**§** and _§_',
			'Type \\<name> or `§`.',
			'[§](<my file.pdf>) ![A map](/map.png)',
			'- §\n  - §',
			'3. §\n4. §',
			'- ```\n  §\n  ```',
			'> §\n§',
			'Run:\n\n    §\n    §',
			'```\nWhy?\n## §\n```',
			'| Size | Price | Note |\n| - | - | - |\n| S | 1 | new |',
			'#### §',
		],
		// WordPress takes these for tags, so its reading is no measure of them.
		line.filter( ( words ) => ! words.includes( '<' ) )
	),
	'\n\n'
);

export const items = (
	title: fc.Arbitrary< string >,
	answer: fc.Arbitrary< string >
): fc.Arbitrary< Item[] > =>
	fc.array( fc.record( { title, answer }, { noNullPrototype: true } ), {
		minLength: 2,
		maxLength: 3,
	} );

/** The same, for a form that can hide an item. The first always shows. */
export const someHidden = ( all: fc.Arbitrary< Item[] > ) =>
	fc.tuple( all, fc.nat( 3 ) ).map( ( [ list, nth ] ) =>
		list.map( ( item, index ) => ( {
			...item,
			isHidden: index === nth + 1,
		} ) )
	);

/** Writes each item, and joins them. */
export const each = (
	list: Item[],
	write: ( item: Item, index: number ) => string,
	gap = '\n'
) => list.map( write ).join( gap );

/** The items as plain HTML: what every form of them has to hold. */
export const asHeadings = ( list: Item[] ) =>
	each( list, ( { title, answer, isHidden } ) => {
		const item = `<h2>${ title }</h2>\n${ answer }`;
		return isHidden ? `<div hidden>${ item }</div>` : item;
	} );

export const textAsHtml = ( list: Item[] ): Item[] =>
	list.map( ( { title, answer } ) => ( {
		title: escaped( title ),
		answer: `<p>${ escaped( answer ) }</p>`,
	} ) );
