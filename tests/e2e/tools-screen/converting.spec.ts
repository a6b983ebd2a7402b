/**
 * The screen from end to end. tests/unit/convert/stored-posts.spec.ts holds what
 * content becomes, and tests/php/convert/ how it is found and saved.
 */
import AxeBuilder from '@axe-core/playwright';

import { accordion, blocks, panel, paragraph } from '../../examples/markup';
import { fixture } from '../../unit/convert/fixtures';
import { outline } from '../../unit/convert/outline';
import { offer } from '../convert/steps';
import { addImage } from '../design/support';
import { title } from '../support/page';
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
	const name = 'Help <img src=x onerror=alert(1)> \\o/';
	const id = await tool.add( name, BEFORE + yoast.markup + AFTER, {
		post_status: 'draft',
		post_author: 0,
		post_date: '2020-01-02 03:04:05',
		post_date_gmt: '0000-00-00 00:00:00',
		post_modified: '2021-01-02 03:04:05',
	} );
	const original = await tool.stored( id );

	await tool.scan();
	await expect( tool.row( name ) ).toContainText(
		/Page · DraftYoast FAQ2Ready/
	);
	await expect( tool.row( name ).getByRole( 'link' ) ).toHaveAttribute(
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

	await expect( tool.button( 'Convert all' ) ).toBeDisabled();

	await tool.open();
	await tool.run( 'Undo all', 'Restored 1 item.' );
	expect( await tool.stored( id ) ).toEqual( original );
	await expect( tool.row( name, COPIES ) ).toBeHidden();
} );

test( 'WordPress’s own blocks wait to be asked for, and only the chosen rows are converted', async ( {
	tool,
} ) => {
	const details = fixture( 'core-details' ).markup;
	const first = await tool.add( 'First', blocks( details, yoast.markup ) );
	const second = await tool.add( 'Second', yoast.markup );
	await tool.add( 'Only Details', details );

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
		`${ before }[su_accordion]\r\n[su_spoiler title='The 12" {big} \\\\ one' open="yes" anchor="size"]${ body }[/su_spoiler]\r\n[su_spoiler title="“Free”"]About “Free”.[/su_spoiler]\r\n[/su_accordion]\r\n\r\n[su_expand more_text="All of it" height="0"]Long.[/su_expand]\r\n\r\n${ bootstrap }${ after }`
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
	await tool.page.waitForURL( /page=pleat-convert/ );
	await expect( tool.button( 'Scan' ) ).toBeVisible();
	// There they would keep the browser from showing the page.
	await expect(
		tool.page.locator( 'head script:is([id^=pleat-], [id^=wp-block-])' )
	).toHaveCount( 0 );

	await editor.write( yoast.markup );
	await expect(
		offer( editor ).getByRole( 'link', { name: 'Scan the whole site' } )
	).toHaveAttribute( 'href', tool.page.url() );
} );
