/**
 * Withheld content stays withheld.
 */
import { listbox, radioGroup } from '../../examples/find';
import {
	accordion,
	block,
	blocks,
	panel,
	paragraph,
	queryLoop,
} from '../../examples/markup';
import { addImage } from '../design/support';
import { expectShown, expectTopics } from '../finding/support';
import { expect, test } from '../support/fixtures';
import { show } from '../support/html';
import {
	CLASSIC_THEME,
	UNBUFFERED,
	aboveTemplate,
	phpString,
} from '../support/site';

const faq = accordion(
	{ anchor: 'faq', faqSchema: true },
	panel( 'Bonus', { topics: [ 'Salaries' ] } ),
	panel( 'Leave', { topics: [ 'Holidays' ] } )
);

const inClassicHeader = ( content ) =>
	`${ CLASSIC_THEME } add_action( 'wp_body_open', fn() => the_widget( 'WP_Widget_Block', array( 'content' => ${ phpString( content ) } ) ) );`;

const HEADERS = {
	'a block theme': aboveTemplate,
	'a classic theme': inClassicHeader,
	'an unbuffered classic theme': ( content ) =>
		UNBUFFERED + inClassicHeader( content ),
};

for ( const [ theme, inHeader ] of Object.entries( HEADERS ) ) {
	test( `a field in the header of ${ theme } lists only the topics that the visitor gets @core`, async ( {
		visit,
		site,
	} ) => {
		const header = inHeader(
			blocks(
				radioGroup( { target: 'faq' } ),
				listbox( { target: 'faq', label: 'Subject' } )
			)
		);
		const { id } = await site.publish( faq, { type: 'blocks' } );
		const page = await visit( block( 'block', { ref: id } ), {
			plugin: header,
		} );
		await expectTopics( page, 'Topic', 'Salaries', 'Holidays' );
		await page.locator( 'div[role=combobox]' ).click();
		await page
			.getByRole( 'listbox' )
			.getByRole( 'option', { name: 'Holidays' } )
			.click();
		await expectShown( page, 'Leave' );

		await visit( faq, {
			plugin: `${ header } add_filter( 'the_content', fn( $html ) => in_the_loop() ? 'Members only' : $html, 999 );`,
		} );
		await expect( page.getByText( 'Members only' ) ).toBeVisible();
		expect( await page.content() ).not.toMatch( /Salaries|FAQPage/ );
	} );
}

test( 'nor does it list those of a Content block that is withheld, or of a protected post', async ( {
	visit,
	site,
} ) => {
	const header = aboveTemplate( radioGroup( { target: 'faq' } ) );
	const page = await visit( faq, {
		plugin: `${ header } add_filter( 'render_block_core/post-content', fn() => 'Members only' );`,
	} );
	await expect( page.getByText( 'Members only' ) ).toBeVisible();
	expect( await page.content() ).not.toMatch( /Salaries|FAQPage/ );

	await site.addPlugin( page.context(), header );
	await page.goto( ( await site.publish( faq, { password: 'x' } ) ).link );
	await expect( page.getByLabel( 'Password' ) ).toBeVisible();
	expect( await page.content() ).not.toMatch( /Salaries|FAQPage/ );
} );

test( 'a plugin’s own render of a withheld post gives no structured data', async ( {
	visit,
} ) => {
	const page = await visit( faq, {
		plugin: `
			add_filter( 'the_content', fn( $html ) => in_the_loop() ? 'Members only' : $html, 999 );
			add_action( 'wp_body_open', fn() => apply_filters( 'the_content', get_post()->post_content ) );`,
	} );
	await expect( page.getByText( 'Members only' ) ).toBeVisible();
	expect( await page.content() ).not.toContain( 'FAQPage' );
} );

test( 'a title shows another post’s image only if its author may see that post', async ( {
	site,
} ) => {
	// A real file, as other tests open the media library.
	const picture = await addImage( site, 'picture' );
	const shown = await site.php< Record< string, string[] > >( `
		$user   = fn( $role ) => wp_insert_user( array( 'user_login' => uniqid( $role ), 'user_pass' => 'x', 'role' => $role ) );
		$attach = fn( $parent ) => wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), get_attached_file( ${ picture } ), $parent );
		$post   = fn( $fields ) => wp_insert_post( $fields + array( 'post_title' => 'Owner', 'post_status' => 'publish' ) );
		$shown  = array();

		foreach ( array( 'contributor', 'editor' ) as $role ) {
			$own    = $post( array( 'post_status' => 'draft', 'post_author' => $user( $role ) ) );
			$images = array(
				'loose'     => $attach( 0 ),
				'public'    => $attach( $post( array() ) ),
				'own'       => $attach( $own ),
				'private'   => $attach( $post( array( 'post_status' => 'private' ) ) ),
				'draft'     => $attach( $post( array( 'post_status' => 'draft' ) ) ),
				'protected' => $attach( $post( array( 'post_password' => 'x' ) ) ),
			);
			$GLOBALS['post'] = get_post( $own );
			$shows           = fn( $id ) => false !== strpos( pleat_accordion( array( array( 'title' => 'A', 'content' => 'B', 'imageId' => $id ) ) ), 'picture.png' );
			$shown[ $role ]  = array_keys( array_filter( $images, $shows ) );
		}
		return $shown;` );

	expect( shown ).toEqual( {
		contributor: [ 'loose', 'public', 'own' ],
		editor: [ 'loose', 'public', 'own', 'private', 'draft', 'protected' ],
	} );
} );

test( 'panels from a Query Loop take topics from the chosen taxonomy, if it is public', async ( {
	site,
	page,
} ) => {
	const word = crypto.randomUUID();
	const { id } = await site.publish( word, { type: 'posts' } );
	const fromPosts = ( topicTaxonomy ) =>
		accordion(
			{ topicTaxonomy },
			queryLoop(
				{ search: word },
				{},
				panel( topicTaxonomy, { topics: [ 'Own' ] }, paragraph( 'A' ) )
			)
		);
	const rendered = await site.php(
		`register_taxonomy( 'fabric', 'post' );
		register_taxonomy( 'internal', 'post', array( 'public' => false ) );
		wp_set_object_terms( ${ id }, 'Silk & satin', 'fabric' );
		wp_set_object_terms( ${ id }, 'Secret', 'internal' );
		return do_blocks( $input );`,
		blocks(
			...[ 'fabric', 'category', 'internal', 'post_tag', 'gone', '' ].map(
				fromPosts
			)
		)
	);

	const main = await show( page, rendered );
	expect(
		await main
			.locator( '[data-topics]' )
			.evaluateAll( ( all ) =>
				all.map( ( { dataset } ) => JSON.parse( dataset.topics! ) )
			)
	).toEqual( [
		[ 'Own', 'Silk & satin' ],
		[ 'Own', 'Uncategorized' ],
		...Array( 4 ).fill( [ 'Own' ] ),
	] );
} );
