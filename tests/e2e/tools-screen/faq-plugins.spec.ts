import { block } from '../../examples/markup';
import { expect, test } from './tool';

test( 'FAQ plugins’ questions move in despite a lost answer, old links open them, and Undo takes it all back', async ( {
	tool,
	site,
	page: visitor,
} ) => {
	const [ saved, question ] = await site.php< number[] >(
		`$add = fn( $type, $title, $content ) => wp_insert_post( array( 'post_type' => $type, 'post_title' => $title, 'post_content' => $content, 'post_status' => 'publish' ) );
		$saved = $add( 'sp_easy_accordion', 'Sizes', '' );
		$item  = array( 'accordion_content_title' => 'Is it large?', 'accordion_content_description' => 'Very.' );
		update_post_meta( $saved, 'sp_eap_upload_options', array( 'accordion_content_source' => array( $item ) ) );
		$add( 'ufaq', 'Who packs it?', 'We do.' );
		return array( $saved, $add( 'ufaq', 'Which box?', "A strong one.\\n\\n[sp_easyaccordion id=$saved]" ) );`
	);
	tool.seesFaqPlugins = true;
	const contents = [
		block( 'shortcode', {}, '[ultimate-faqs]' ),
		`[sp_easyaccordion id="${ saved }"]`,
	];
	const pages = [
		await tool.add( 'Questions', contents[ 0 ] ),
		await tool.add( 'Product', contents[ 1 ] ),
	];
	const patterns = () =>
		site.php< string[] >(
			`return wp_list_pluck( get_posts( 'post_type=wp_block&meta_key=_pleat_moved_from&orderby=ID&order=ASC' ), 'post_title' );`
		);

	await tool.scan();
	await expect( tool.row( 'Sizes' ) ).toContainText( 'New shared questions' );
	expect( await patterns() ).toEqual( [] );

	await tool.page.route(
		/convert(\/|%2F)sets/,
		( route ) => route.fetch().then( () => route.abort() ),
		{ times: 1 }
	);
	await tool.run( 'Convert all', 'Converted 3 items. 1 request failed.' );
	await tool.run( 'Convert all', 'Converted 1 item.' );
	expect( await patterns() ).toEqual( [
		'Sizes',
		'Questions with no category',
	] );

	await visitor.goto( `?page_id=${ pages[ 1 ] }` );
	await visitor.getByRole( 'button', { name: 'Is it large?' } ).click();
	await expect( visitor.getByText( 'Very.' ) ).toBeVisible();

	for ( const link of [
		'ufaqs/which-box/',
		`?page_id=${ pages[ 0 ] }&Display_FAQ=${ question }`,
	] ) {
		await visitor.goto( link );
		await expect( visitor.getByText( 'A strong one.' ) ).toBeVisible();
		await expect(
			visitor.getByRole( 'button', { name: 'Is it large?' } )
		).toBeVisible();
	}

	await tool.run( 'Undo all', 'Restored 4 items.' );
	expect( await Promise.all( pages.map( tool.content ) ) ).toEqual(
		contents
	);
	expect( await patterns() ).toEqual( [] );
	expect( ( await visitor.goto( 'ufaqs/which-box/' ) ).status() ).toBe( 404 );
} );
