import AxeBuilder from '@axe-core/playwright';

import {
	accordion,
	block,
	blocks,
	group,
	panel,
	paragraph,
} from '../../examples/markup';
import { addImage } from '../design/support';
import { fixture, fixtures } from '../../unit/convert/fixtures';
import { outline } from '../../unit/convert/outline';
import { offer, transformed } from './steps';
import { expect, test } from './tool';

const yoast = fixture( 'yoast' );
const COPIES = 'Changes you can undo';

// Each would change if it were parsed and saved again.
const BEFORE = `<!-- wp:acme/map   {"path":"C:\\\\maps\\/a","zoom":1.0,"none":{}} /-->\r\n\r\n\r\n<!-- wp:paragraph {"acme":true} -->\n<P CLASS=x>A \\ B \\\\ \\' &nbsp;&#038; 😀 <a href="/a" target="_blank">c</a></P>\n<!-- /wp:paragraph -->\n`;
const AFTER = `\n\n\nLoose <b>text\n<!-- wp:acme/code -->\n<pre>a\n\n\nb</pre>\n<!-- /wp:acme/code -->  \n`;

test( 'a scan changes nothing, converting changes only the accordion, and Undo restores every byte @core', async ( {
	tool,
	site,
} ) => {
	await site.addPlugin(
		tool.page.context(),
		`add_filter( 'wp_revisions_to_keep', '__return_zero' );`
	);
	const title = 'Help <img src=x onerror=alert(1)> \\o/';
	const id = await tool.add( title, BEFORE + yoast.markup + AFTER, {
		post_status: 'draft',
		post_author: 0,
		post_date: '2020-01-02 03:04:05',
		post_date_gmt: '0000-00-00 00:00:00',
		post_modified: '2021-01-02 03:04:05',
	} );
	const original = await tool.stored( id );

	await tool.scan();
	await expect( tool.row( title ) ).toContainText(
		/Page · DraftYoast FAQ2Ready/
	);
	await expect( tool.row( title ).getByRole( 'link' ) ).toHaveAttribute(
		'href',
		new RegExp( `post=${ id }&action=edit` )
	);
	expect( await tool.stored( id ) ).toEqual( original );

	await tool.run( 'Convert all', 'Converted 1 item.' );
	const converted = await tool.content( id );
	const middle = converted.slice( BEFORE.length, -AFTER.length );
	expect( await tool.stored( id ) ).toEqual( {
		...original,
		post_content: BEFORE + middle + AFTER,
	} );
	expect( outline( middle ) ).toBe( yoast.becomes );

	const { violations } = await new AxeBuilder( { page: tool.page } )
		.include( '.pleat-convert' )
		.analyze();
	expect( violations ).toEqual( [] );

	await tool.open();
	await tool.run( 'Undo all', 'Restored 1 item.' );
	expect( await tool.stored( id ) ).toEqual( original );
	await expect( tool.row( title, COPIES ) ).toBeHidden();
} );

test( 'every format becomes what it does in the editor', async ( { tool } ) => {
	const rule = block( 'acme/rule' );
	const id = await tool.add(
		'All',
		fixtures.map( ( { markup } ) => markup ).join( `\n\n${ rule }\n\n` )
	);

	await tool.scan( 'WordPress’s Accordion blocks', 'Details blocks' );
	await tool.run( 'Convert all', 'Converted 1 item.' );
	const results = ( await tool.content( id ) ).split( rule ).map( outline );
	fixtures.forEach( ( { name, becomes }, index ) =>
		expect.soft( results[ index ], name ).toBe( becomes )
	);
} );

test( 'blocks inside an answer keep what other plugins added to them', async ( {
	tool,
} ) => {
	const secret = block(
		'paragraph',
		{ acmeMembersOnly: true },
		'<p>Door code</p>'
	);
	const code = block( 'acme/code', {}, '<pre>a\n\n\nb</pre>' );
	const opener =
		'<!-- wp:group {"acmeFade":1} -->\n<div class="wp-block-group">';
	const id = await tool.add(
		'Extras',
		block(
			'lightweight-accordion/lightweight-accordion',
			{ title: 'Staff' },
			blocks( secret, code, group( { acmeFade: 1 }, yoast.markup ) )
		)
	);

	await tool.scan();
	await tool.run( 'Convert all', 'Converted 1 item.' );
	expect( await tool.content( id ) ).toContain(
		blocks( secret, code, `${ opener }<!-- wp:pleat/accordion` )
	);

	await tool.scan( 'Leave Pleat', 'Headings' );
	await tool.run( 'Convert all', 'Converted 1 item.' );
	expect( await tool.content( id ) ).toContain(
		blocks( secret, code, `${ opener }<!-- wp:heading` )
	);
} );

test( 'WordPress’s own blocks wait to be asked for, and only the chosen rows are converted', async ( {
	tool,
} ) => {
	const details = fixture( 'core-details' ).markup;
	const first = await tool.add( 'First', blocks( details, yoast.markup ) );
	const second = await tool.add( 'Second', yoast.markup );
	await tool.add( 'Only Details', details );
	await tool.add( 'In the bin', yoast.markup, { post_status: 'trash' } );

	await tool.scan();
	await expect( tool.report ).toContainText( '2 items can be converted.' );
	await tool.page.getByLabel( 'Select First' ).check();
	await tool.run( 'Convert selected', 'Converted 1 item.' );
	expect( await tool.content( first ) ).toContain(
		`${ details }\n\n<!-- wp:pleat/accordion`
	);
	expect( await tool.content( second ) ).toBe( yoast.markup );

	await tool.scan( 'Details blocks' );
	await tool.run( 'Convert all', 'Converted 3 items.' );
	await tool.run( 'Undo First', 'Restored 1 item.' );
	expect( await tool.content( first ) ).toBe(
		blocks( details, yoast.markup )
	);
	expect( outline( await tool.content( second ) ) ).toBe( yoast.becomes );
} );

test( 'patterns, templates, custom types and widgets are converted, and page builders counted', async ( {
	tool,
	site,
} ) => {
	await site.addPlugin(
		tool.page.context(),
		`add_action( 'init', fn() => register_post_type( 'acme_help', array( 'public' => true ) ) );`
	);
	const ids: number[] = [];
	for ( const type of [
		'wp_block',
		'wp_template',
		'wp_template_part',
		'acme_help',
	] ) {
		ids.push( await tool.add( type, yoast.markup, { post_type: type } ) );
	}
	const widgets = ( code: string ) =>
		site.php(
			`$all = get_option( 'widget_block' ); ${ code }`,
			yoast.markup
		);
	await widgets(
		`$all[9001] = array( 'content' => $input ); update_option( 'widget_block', $all );`
	);
	tool.own( 'widget-9001' );

	await tool.add(
		'Divi page',
		'[et_pb_section][et_pb_accordion][/et_pb_accordion][/et_pb_section]'
	);
	const elementor = await tool.add( 'Elementor page', yoast.markup );
	await site.php(
		`update_post_meta( $input, '_elementor_edit_mode', 'builder' );
		update_post_meta( $input, '_elementor_data', '[{"widgetType":"accordion"}]' );`,
		elementor
	);

	await tool.scan();
	await expect( tool.report ).toContainText(
		'5 items can be converted. 2 page builder layouts'
	);
	await expect( tool.row( 'Elementor page' ) ).toContainText(
		'Elementor keeps a layout of its own'
	);
	await tool.run( 'Convert all', 'Converted 5 items.' );

	for ( const id of ids ) {
		expect( outline( await tool.content( id ) ) ).toBe( yoast.becomes );
	}
	expect( outline( await widgets( `return $all[9001]['content'];` ) ) ).toBe(
		yoast.becomes
	);
	expect( await tool.content( elementor ) ).toBe( yoast.markup );

	await tool.run( 'Undo all', 'Restored 5 items.' );
	expect( await widgets( `return $all[9001]['content'];` ) ).toBe(
		yoast.markup
	);
	await site.php(
		'foreach ( $input as $id ) { wp_delete_post( $id, true ); }',
		ids
	);
} );

test( 'leaving names what is lost, keeps images and links, and can be undone', async ( {
	tool,
	site,
} ) => {
	const imageId = await addImage( site, 'van' );
	const markup =
		BEFORE +
		accordion(
			{ numbered: true },
			panel(
				'Shipping',
				{
					imageId,
					keywords: [ 'post' ],
					linkLabel: 'Rates',
					linkUrl: '/rates',
				},
				paragraph( 'Yes.' )
			)
		) +
		AFTER;
	const id = await tool.add( 'Ours', markup );

	await tool.scan( 'Leave Pleat', 'Details blocks' );
	await expect( tool.row( 'Ours' ) ).toContainText(
		'Keywords are not kept: post.Titles are no longer numbered.'
	);
	await tool.run( 'Convert all', 'Converted 1 item.' );
	expect(
		outline(
			( await tool.content( id ) ).slice( BEFORE.length, -AFTER.length )
		)
	).toMatch(
		/^details .*Shipping.*\n\timage .*van\.png.*\n\tparagraph <p><a href="\/rates">Rates<\/a><\/p>\n\tparagraph <p>Yes\.<\/p>$/
	);

	await tool.run( 'Undo all', 'Restored 1 item.' );
	expect( await tool.content( id ) ).toBe( markup );
} );

test( 'the plugin’s row and the editor’s notice lead to the screen', async ( {
	tool,
	editor,
} ) => {
	await tool.page.goto( 'wp-admin/plugins.php' );
	await expect(
		tool.page.locator( 'script[id^=pleat-], link[id^=pleat-]' )
	).toHaveCount( 0 );
	await tool.page
		.getByRole( 'row' )
		.getByRole( 'link', { name: 'Convert accordions' } )
		.click();
	await expect( tool.button( 'Scan' ) ).toBeVisible();

	await editor.write( yoast.markup );
	await expect(
		offer( editor ).getByRole( 'link', { name: 'Scan the whole site' } )
	).toHaveAttribute( 'href', tool.page.url() );
} );

test( 'panels in a group leave inside it, and from the block switcher without it', async ( {
	tool,
	editor,
} ) => {
	const markup = accordion(
		{ openFirst: true },
		group( {}, panel( 'One' ), panel( 'Two' ) )
	);
	const id = await tool.add( 'Grouped', markup );
	await tool.scan( 'Leave Pleat', 'Details blocks' );
	await tool.run( 'Convert all', 'Converted 1 item.' );
	const kept = outline( await tool.content( id ) );
	expect( kept ).toMatch(
		/^group .*\n\tdetails \{"showContent":true\}.*One.*\n.*\n\tdetails <.*Two/
	);

	await editor.write();
	expect(
		outline( await transformed( editor, markup, 'core/details' ) )
	).toBe( kept.replace( /^group .*\n/, '' ).replace( /^\t/gm, '' ) );
} );
