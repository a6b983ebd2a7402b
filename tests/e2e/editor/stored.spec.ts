/**
 * Posts saved by any release open whole and valid. Files in tests/fixtures/stored
 * are only ever added: a change of format needs a deprecation and a new file.
 */
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';

import { parse } from '@wordpress/block-serialization-default-parser';

import {
	accordion,
	block,
	closed,
	open,
	panel,
	paragraph,
} from '../../examples/markup';
import { expect, test } from '../support/fixtures';

const FOLDER = path.join( __dirname, '../../fixtures/stored' );
const files = readdirSync( FOLDER );

// What an author would miss: the blocks, their settings and their text.
const substance = ( markup: string ) => {
	const reduce = ( blocks ) =>
		blocks
			.filter( ( { blockName } ) => blockName )
			.map( ( { blockName, attrs, innerHTML, innerBlocks } ) => [
				blockName,
				attrs,
				innerHTML.trim(),
				reduce( innerBlocks ),
			] );
	return reduce( parse( markup ) );
};

test( 'every block has a stored fixture', async ( { site } ) => {
	const types = await site.admin.rest< { name: string }[] >( {
		path: '/wp/v2/block-types/pleat',
	} );
	expect( types.length ).toBeGreaterThan( 0 );
	for ( const { name } of types ) {
		const file = `${ path.basename( name ) }.v1.html`;
		expect(
			files,
			`Copy a ${ name } block from the editor into tests/fixtures/stored/${ file }.`
		).toContain( file );
	}
} );

test( 'every stored fixture opens valid and saves unchanged @core', async ( {
	editor,
	site,
} ) => {
	for ( const file of files ) {
		const stored = readFileSync( path.join( FOLDER, file ), 'utf8' );
		await editor.write( stored );
		expect( await editor.invalidBlocks(), file ).toEqual( [] );
		expect(
			substance( await editor.getEditedPostContent() ),
			file
		).toEqual( substance( stored ) );
		expect( await site.render( stored ), file ).toContain(
			'wp-block-pleat-'
		);
	}
} );

test( 'markup written by hand opens valid, as the server reads it', async ( {
	editor,
} ) => {
	const written = ( attributes, inner ) =>
		block( 'pleat/panel', attributes, inner );
	await editor.write(
		accordion(
			{ headingLevel: '2', mode: 'Single', loop: 'false', icon: 'star' },
			written(
				{ textColor: 'base' },
				`\r\n<H2 class="x" id="kept">Up<em>per</em></H2>\r\n${ paragraph( 'One' ) }`
			),
			written( { title: 'In the comment' }, 'Two' ),
			written( {}, paragraph( 'Three' ) ),
			written( { openByDefault: 1 }, '<h3>Loose</h3><p>Four</p>' )
		)
	);

	expect( await editor.invalidBlocks() ).toEqual( [] );
	expect( substance( await editor.getEditedPostContent() ) ).toEqual(
		substance(
			accordion(
				{ headingLevel: 2, mode: 'single', loop: false },
				panel(
					'Up<em>per</em>',
					{ anchor: 'kept', textColor: 'base' },
					paragraph( 'One' )
				),
				closed( 'In the comment', paragraph( 'Two' ) ),
				closed( '', paragraph( 'Three' ) ),
				open( 'Loose', paragraph( 'Four' ) )
			)
		)
	);
} );

for ( const role of [ 'author', 'contributor' ] ) {
	test( `what a user with the role ${ role } saves is valid and unchanged for an administrator`, async ( {
		editor,
		site,
	} ) => {
		const written = accordion(
			{ mode: 'single', titleColors: { text: 'var:preset|color|base' } },
			closed(
				'<strong>Q</strong> &amp; <em>A</em>: <code>a &lt; b</code>'
			),
			panel( 'Größe “L”', { badge: 'New', anchor: 'size' } )
		);
		const saved = await site.php(
			`$user = array( 'user_login' => uniqid(), 'user_pass' => wp_generate_password(), 'role' => $input[0] );
			wp_set_current_user( wp_insert_user( $user ) );
			$request = new \\WP_REST_Request( 'POST', '/wp/v2/posts' );
			$request->set_param( 'content', $input[1] );
			return rest_do_request( $request )->get_data()['content']['raw'];`,
			[ role, written ]
		);

		await editor.write( saved );
		expect( await editor.invalidBlocks() ).toEqual( [] );
		expect( substance( await editor.getEditedPostContent() ) ).toEqual(
			substance( written )
		);
	} );
}
