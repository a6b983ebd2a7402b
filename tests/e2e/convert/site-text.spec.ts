/**
 * Accordions that are shortcodes or plain HTML, wherever they stand.
 */
import { block, blocks, html, paragraph } from '../../examples/markup';
import { title } from '../support/page';
import { fixture } from '../../unit/convert/fixtures';
import { outline } from '../../unit/convert/outline';
import { expect, test } from './tool';

const shortcode = ( text: string ) => block( 'shortcode', {}, text );
const spoiler = ( name: string, body = `About ${ name }.` ) =>
	`[su_spoiler title="${ name }"]${ body }[/su_spoiler]`;
const ours = ( name: string ) =>
	`[pleat_accordion]\n[pleat_panel title="${ name }"]About ${ name }.[/pleat_panel]\n[/pleat_accordion]`;
const asBlocks = ( name: string ) =>
	`pleat/accordion\n\tpleat/panel <h3>${ name }</h3>\n\t\tparagraph <p>About ${ name }.</p>`;

test( 'a classic post gets Pleat’s shortcodes, works, and can leave again @core', async ( {
	tool,
	page,
} ) => {
	const [ before, after ] = [
		'C:\\Intro &amp; [[su_spoiler]Code[/su_spoiler]]\r\n\r\n',
		'\r\n\r\nThe end. ',
	];
	const body =
		'\r\nFirst.\r\n\r\nSecond, with a \\ and [caption]a note[/caption].\r\n';
	const bootstrap = fixture( 'bootstrap.version-4' )
		.markup.replace( /<!--.*?-->/g, '' )
		.trim();
	const id = await tool.add(
		'Classic',
		`${ before }[su_accordion]\r\n[su_spoiler title='The 12" {big} \\\\ one' open="yes" anchor="size"]${ body }[/su_spoiler]\r\n${ spoiler( '“Free”' ) }\r\n[/su_accordion]\r\n\r\n[su_expand more_text="All of it" height="0"]Long.[/su_expand]\r\n\r\n${ bootstrap }${ after }`
	);

	await tool.scan();
	await expect( tool.row( 'Classic' ) ).toContainText(
		'so that the post stays classic'
	);
	await tool.run( 'Convert all', 'Converted 1 item.' );
	const content = await tool.content( id );
	expect(
		content.startsWith( `${ before }[pleat_accordion mode="single"]` )
	).toBe( true );
	expect( content.endsWith( `[/pleat_accordion]${ after }` ) ).toBe( true );
	expect( content ).toContain( `]${ body }[/pleat_panel]` );
	expect( content ).not.toContain( '<!--' );

	await page.goto( `?page_id=${ id }#pets-title` );
	await expect( title( page, 'The 12″ [big] \\ one' ) ).toHaveAttribute(
		'aria-expanded',
		'true'
	);
	await expect( page.locator( '#size p' ).first() ).toHaveText( 'First.' );
	await expect( title( page, '“Free”' ) ).toHaveAttribute(
		'aria-expanded',
		'false'
	);
	await expect(
		page.getByRole( 'button', { name: 'All of it' } )
	).toBeAttached();
	await expect( page.getByText( 'Both are welcome.' ) ).toBeVisible();

	await tool.scan( 'Leave Pleat', 'Details blocks' );
	await tool.run( 'Convert all', 'Converted 1 item.' );
	expect( await tool.content( id ) ).not.toMatch( /pleat|<!--/ );
	await page.reload();
	await expect( page.locator( 'main summary' ) ).toHaveCount( 4 );
	await expect( page.locator( 'details#size[open] p' ).first() ).toHaveText(
		'First.'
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

test( 'among blocks it becomes blocks, unless something is around it', async ( {
	tool,
	site,
} ) => {
	await site.addPlugin(
		tool.page.context(),
		`add_filter( 'pre_option_su_option_prefix', fn() => 'my.' );`
	);
	const rule = block( 'acme/rule' );
	const id = await tool.add(
		'Places',
		Object.values( PLACES )
			.map( ( [ markup ] ) => markup )
			.join( rule )
	);

	await tool.scan();
	await tool.run( 'Convert all', 'Converted 1 item.' );
	const results = ( await tool.content( id ) ).split( rule ).map( outline );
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

test( 'what cannot be read for certain is refused, with the cause', async ( {
	tool,
} ) => {
	for ( const [ index, markup ] of Object.values( REFUSED ).entries() ) {
		await tool.add( `Case ${ index }`, markup );
	}
	await tool.scan();
	for ( const [ index, cause ] of Object.keys( REFUSED ).entries() ) {
		await expect
			.soft( tool.row( `Case ${ index }` ) )
			.toContainText( cause );
	}
	await expect( tool.button( 'Convert all' ) ).toBeDisabled();
} );
