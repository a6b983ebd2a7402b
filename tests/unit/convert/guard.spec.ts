import { serialize } from '@wordpress/blocks';
import { expect, test, vi } from 'vitest';

import { differences } from '../../../src/model/guard/compare';
import { withParagraphs } from '../../../src/model/html-parts';
import { blocksFromHtml } from '../../../src/model/html-to-blocks';
import { blocksFromPastedHtml } from '../../../src/model/pasted-html';
import { Refusal, messageOf } from '../../../src/model/refusal';
import '../support/editor';

const found = ( ...args: Parameters< typeof differences > ) =>
	differences( ...args ).map( ( { kind, label } ) => `${ kind } ${ label }` );

test.each( [
	[ '20*30*40 cm', '203040 cm', 'text 20*30*40' ],
	[ '<p>One.</p><p>Two.</p>', 'One.Two.', 'text One. Two.' ],
	[ 'up<b>on</b>', 'up <b>on</b>', 'text upon' ],
	[ 'yes no', 'no yes', 'text yes' ],
	[ '<a href="/a">x</a>', '<a href="/b">x</a>', 'attribute href="/a"' ],
	[ '<div data-form="9"></div>', '', 'attribute data-form="9"' ],
	[ '<script>a()</script>', '<script>b()</script>', 'element <script>' ],
	[ '<del>5</del> 4', '5 4', 'element <del>' ],
	[ '<pre>a\n b</pre>', '<pre>a b</pre>', 'element <pre>' ],
	[ '<p hidden>x</p>', '<p hidden></p>x', 'revealed x' ],
	[ '<p hidden><img></p>', '<p hidden></p><img>', 'revealed <img>' ],
	[
		'<!-- wp:group {"metadata":{"blockVisibility":false}} -->x<!-- /wp:group -->y',
		'x y',
		'revealed x',
	],
] )( 'the guard sees that %s is not %s', ( before, after, difference ) => {
	expect( found( before, after ) ).toEqual( [ difference ] );
} );

test( 'a declared mark may go once, with or without a gap after it', () => {
	const marks = [ 'Q:', '1.' ];
	expect( found( 'Q:Why 1. How', 'Why How', { marks } ) ).toEqual( [] );
	expect( found( 'Q: Why Q: How', 'Why How', { marks } ) ).toEqual( [
		'text Q:',
	] );
} );

const names = ( blocks ) =>
	blocks.map( ( { name } ) => name.replace( 'core/', '' ) ).join( ' ' );

test.each( [
	'<div class="d-none">Old price</div>',
	'<p style="display:none">Old price</p>',
	'<div class="acme-widget" data-form="9"></div>',
	'<p lang="fr">Oui</p>',
	'<ol><li value="5">Five</li></ol>',
	'<ul><li><i class="fa fa-check"></i> Free</li></ul>',
	'<p>See <iframe src="/map"></iframe> here</p>',
	'<script>\nlet a = 1;\n\nrun( a );\n</script>',
	'<!-- Ask before\n\nchanging this. -->',
] )( 'only %j becomes Custom HTML, as it was written', ( part ) => {
	const blocks = blocksFromHtml(
		withParagraphs( `Before\n\n${ part }\n\nAfter` )
	);
	expect( names( blocks ) ).toBe( 'paragraph html paragraph' );
	expect( serialize( blocks[ 1 ] ).replace( />\n</g, '><' ) ).toContain(
		part
	);
} );

test.each( [
	[ '<p class="lead" id="top">A</p>', 'paragraph' ],
	[ '<p style="text-align: justify;">A</p>', 'paragraph' ],
	[ '<p><a href="https://a.test/">https://a.test/</a></p>', 'paragraph' ],
	[ '<p><b>A</p><b></b><p></p>', 'paragraph' ],
	[ '<ol type="a" start="3"><li>A</li></ol>', 'list' ],
	[ '<img class="size-medium wp-image-5" src="/a.png" width="30">', 'image' ],
	[
		'<table border="1"><tr><td style="width:50%">A</td></tr></table>',
		'table',
	],
] )( '%s is an ordinary block', ( html, name ) => {
	expect( names( blocksFromHtml( html ) ) ).toBe( name );
} );

test( 'the paragraphs of a list item stay apart', () => {
	const html = '<ul><li><p>First.</p><p>Second.</p></li></ul>';
	for ( const blocks of [
		blocksFromHtml( html ),
		blocksFromPastedHtml( html ).blocks,
	] ) {
		expect( serialize( blocks ) ).toContain( '<li>First.<br>Second.</li>' );
	}
} );

test( 'a paste keeps frames and hidden text, and names the script that it leaves out', () => {
	const { blocks, notes } = blocksFromPastedHtml(
		'<p class="x" style="margin:0">A</p><div class="d-none">B</div><iframe src="/c" onload="c()"></iframe><script>d()</script>'
	);
	expect( serialize( blocks ).replace( /<!--.*?-->|\n/g, '' ) ).toBe(
		'<p>A</p><div hidden="">B</div><iframe src="/c"></iframe>'
	);
	expect( notes ).toEqual( [ '“<script>” is left out.' ] );
} );

test.each( [
	'<abbr title="Value added tax">VAT</abbr>',
	'<time datetime="2026-05-01">May Day</time>',
	'<input name="mail">',
] )( 'a paste keeps %s', ( html ) => {
	expect(
		serialize( blocksFromPastedHtml( `<p>See ${ html }</p>` ).blocks )
	).toContain( html );
} );

test( 'only a refusal is given as the cause; a bug is logged and called one', () => {
	const log = vi.spyOn( console, 'error' ).mockImplementation( () => {} );
	const bug = new TypeError( 'x is undefined' );
	expect( messageOf( new Refusal( 'It is locked.' ) ) ).toBe(
		'It is locked.'
	);
	expect( messageOf( bug ) ).toMatch( /^Pleat ran into a bug/ );
	expect( log.mock.calls ).toEqual( [ [ bug ] ] );
	log.mockRestore();
} );
