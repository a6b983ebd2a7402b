/**
 * What the Tools screen makes of a stored post.
 */
import { expect, onTestFinished, test } from 'vitest';

import { previewItem } from '../../../src/convert/tools-screen/scan';
import { summarizeScan } from '../../../src/convert/tools-screen/summaries';
import {
	accordion,
	block,
	blocks,
	group,
	html,
	panel,
	paragraph,
} from '../../examples/markup';
import { transformed } from '../support/editor';
import { fixture, fixtures } from './fixtures';
import { outline } from './outline';

const yoast = fixture( 'yoast' );
const ITEM = { id: 'post-1', title: 'Test', type: 'Page', editUrl: '' };
const DEFAULTS = { action: 'convert', coreBlocks: [], target: 'details' };

const preview = ( content: string, options = {} ) =>
	previewItem(
		{ ...ITEM, content, isClassic: ! content.includes( '<!-- wp:' ) },
		{ ...DEFAULTS, ...options }
	);

const rewritten = async ( content: string, options = {} ) =>
	( await preview( content, options ) ).update.content;

function setSiteFacts( facts: object ) {
	const before = window.pleatConvert;
	window.pleatConvert = { ...before, ...facts };
	onTestFinished( () => {
		window.pleatConvert = before;
	} );
}

const shortcode = ( text: string ) => block( 'shortcode', {}, text );
const spoiler = ( name: string, body = `About ${ name }.` ) =>
	`[su_spoiler title="${ name }"]${ body }[/su_spoiler]`;
const ours = ( name: string ) =>
	`[pleat_accordion]\n[pleat_panel title="${ name }"]About ${ name }.[/pleat_panel]\n[/pleat_accordion]`;
const asBlocks = ( name: string ) =>
	`pleat/accordion\n\tpleat/panel <h3>${ name }</h3>\n\t\tparagraph <p>About ${ name }.</p>`;

test( 'every format becomes what it does in the editor', async () => {
	const rule = block( 'acme/rule' );
	const content = await rewritten(
		fixtures.map( ( { markup } ) => markup ).join( `\n\n${ rule }\n\n` ),
		{ coreBlocks: [ 'core/accordion', 'core/details' ] }
	);
	const results = content.split( rule ).map( outline );
	fixtures.forEach( ( { name, becomes }, index ) =>
		expect.soft( results[ index ], name ).toBe( becomes )
	);
} );

test( 'blocks inside an answer keep what other plugins added to them', async () => {
	const secret = block(
		'paragraph',
		{ acmeMembersOnly: true },
		'<p>Door code</p>'
	);
	const code = block( 'acme/code', {}, '<pre>a\n\n\nb</pre>' );
	const opener =
		'<!-- wp:group {"acmeFade":1} -->\n<div class="wp-block-group">';

	const converted = await rewritten(
		block(
			'lightweight-accordion/lightweight-accordion',
			{ title: 'Staff' },
			blocks( secret, code, group( { acmeFade: 1 }, yoast.markup ) )
		)
	);
	expect( converted ).toContain(
		blocks( secret, code, `${ opener }<!-- wp:pleat/accordion` )
	);
	expect(
		await rewritten( converted, { action: 'leave', target: 'headings' } )
	).toContain( blocks( secret, code, `${ opener }<!-- wp:heading` ) );
} );

test( 'an accordion that is broken or locked is named, and the others beside it are converted', async () => {
	const locked = yoast.markup.replace(
		'{"questions"',
		'{"lock":{"remove":true},"questions"'
	);
	const unclosed = fixture( 'kadence' ).markup.replace(
		'<!-- /wp:paragraph -->',
		''
	);

	const { problems, update } = await preview(
		blocks( locked, paragraph( 'And' ), yoast.markup, unclosed )
	);
	expect( problems ).toEqual( [
		'Yoast FAQ is left as it was. It is locked.',
		'Kadence Accordion is left as it was. Its HTML or settings are broken.',
	] );
	expect( update.content ).toContain( locked );
	expect( update.content ).toContain(
		`<!-- /wp:pleat/accordion -->\n\n${ unclosed }`
	);
} );

test( 'page builders’ layouts are counted, and not converted', async () => {
	const built = await previewItem(
		{ ...ITEM, builder: 'Elementor' },
		DEFAULTS
	);
	expect( built.update ).toBeUndefined();
	expect( built.problems[ 0 ] ).toContain(
		'Elementor keeps a layout of its own'
	);
	expect(
		summarizeScan( {}, [ await preview( yoast.markup ), built, built ] )
	).toContain( '1 item can be converted. 2 page builder layouts' );
} );

test( 'panels in a group leave inside it, and from the block switcher without it', async () => {
	const markup = accordion(
		{ openFirst: true },
		group( {}, panel( 'One' ), panel( 'Two' ) )
	);
	const kept = outline( await rewritten( markup, { action: 'leave' } ) );
	expect( kept ).toMatch(
		/^group .*\n\tdetails \{"showContent":true\}.*One.*\n.*\n\tdetails <.*Two/
	);
	expect( outline( transformed( markup, 'core/details' ) ) ).toBe(
		kept.replace( /^group .*\n/, '' ).replace( /^\t/gm, '' )
	);
} );

const PLACES = {
	'text around it stays in its block': [
		shortcode( `[a]\n${ spoiler( 'One' ) }\n[b]` ),
		`shortcode [a]\n${ asBlocks( 'One' ) }\nshortcode [b]`,
	],
	'two in one block leave no empty block': [
		shortcode(
			`[su_accordion]${ spoiler( 'One' ) }[/su_accordion]\n${ spoiler( 'Two' ) }`
		),
		`${ asBlocks( 'One' ).replace( '\n', ' {"mode":"single"}\n' ) }\n${ asBlocks( 'Two' ) }`,
	],
	'a Classic block is cut around it': [
		`<p>Before</p>\n<p>${ spoiler( 'One', '</p>\n<p>About One.</p>\n<p>' ) }</p>\n<p>After</p>`,
		`<p>Before</p>\n${ asBlocks( 'One' ) }\n<p>After</p>`,
	],
	'inside another shortcode it stays inside': [
		shortcode( `[members]${ spoiler( 'One' ) }[/members]` ),
		outline( shortcode( `[members]${ ours( 'One' ) }[/members]` ) ),
	],
	'inside other HTML it stays inside': [
		html( `<div class="box">${ spoiler( 'One' ) }</div>` ),
		outline( html( `<div class="box">${ ours( 'One' ) }</div>` ) ),
	],
	'with words after it, it stays in its paragraph': [
		paragraph( `${ spoiler( 'One' ) } So there.` ),
		outline( paragraph( `${ ours( 'One' ) } So there.` ) ),
	],
	'in a hidden block it stays hidden': [
		block(
			'shortcode',
			{ metadata: { blockVisibility: false } },
			spoiler( 'One' )
		),
		outline(
			block(
				'shortcode',
				{ metadata: { blockVisibility: false } },
				ours( 'One' )
			)
		),
	],
	'the site’s own prefix counts': [
		shortcode( spoiler( 'One' ).replaceAll( 'su_', 'my.' ) ),
		asBlocks( 'One' ),
	],
	'a comment is no accordion': [
		html( `<!-- ${ spoiler( 'One' ) } -->` ),
		`html <!-- ${ spoiler( 'One' ) } -->`,
	],
};

test( 'among blocks a shortcode becomes blocks, unless something is around it', async () => {
	setSiteFacts( { ultimatePrefix: 'my.' } );

	const rule = block( 'acme/rule' );
	const content = await rewritten(
		Object.values( PLACES )
			.map( ( [ markup ] ) => markup )
			.join( rule )
	);
	const results = content.split( rule ).map( outline );
	Object.entries( PLACES ).forEach( ( [ name, [ , becomes ] ], index ) =>
		expect.soft( results[ index ], name ).toBe( becomes )
	);
} );

const REFUSED = {
	'A [su_spoiler] is never closed': '[su_spoiler title="One"]Text',
	'“words”” is in no setting of its [su_spoiler]':
		'[su_spoiler title=”Two words”]Text[/su_spoiler]',
	'One accordion is inside another': spoiler(
		'Outer',
		'[_su_spoiler title="Inner"]Text[_/su_spoiler]'
	),
	'A title holds a shortcode': spoiler( 'See {gallery}' ),
	'Its panels are inside other HTML': `[su_accordion]<div>${ spoiler( 'One' ) }</div>[/su_accordion]`,
	'An item with no title is not shown':
		'[lightweight-accordion]Unseen[/lightweight-accordion]',
	'It is in the text of a “acme/text” block': block(
		'acme/text',
		{},
		spoiler( 'One' )
	),
	'“Sale” is in no title or answer': fixture( 'bootstrap' ).markup.replace(
		'</button>',
		'$&Sale'
	),
	'The title “Cats & dogs” opens nothing': fixture(
		'bootstrap'
	).markup.replace( 'id="pets"', '' ),
	'A More tag or a page break is inside it': blocks(
		shortcode( spoiler( 'One', 'A<!--more-->B' ) )
	),
};

test.each( Object.entries( REFUSED ) )(
	'what cannot be read for certain is refused: %s',
	async ( cause, markup ) => {
		setSiteFacts( { shortcodes: [ 'gallery' ] } );
		const { problems, update } = await preview( markup );
		expect( problems.join( ' ' ) ).toContain( cause );
		expect( update ).toBeUndefined();
	}
);
