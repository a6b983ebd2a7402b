import { radioGroup, search } from '../../examples/find';
import {
	accordion,
	blocks,
	closed,
	panel,
	queryLoop,
} from '../../examples/markup';
import type { BlockEditor } from '../support/editor';
import { expect, test } from '../support/fixtures';

const hints = ( editor: BlockEditor ) => editor.canvas.getByRole( 'note' );
const choice = ( editor: BlockEditor, name: string ) =>
	editor.sidebar.getByRole( 'combobox', { name, exact: true } );

test( 'keywords are typed as tokens, once each, and never show in the canvas', async ( {
	editor,
} ) => {
	await editor.write(
		accordion( {}, panel( 'Refunds', { keywords: [ 'R&amp;D' ] } ) )
	);
	await editor.select( 'pleat/panel' );
	await choice( editor, 'Search keywords' ).click();
	await editor.page.keyboard.type( ' money back ,repay,repay\n' );

	expect( ( await editor.attributes( 'pleat/panel' ) ).keywords ).toEqual( [
		'R&D',
		'money back',
		'repay',
	] );
	await expect( editor.canvas.getByText( 'repay' ) ).toHaveCount( 0 );
} );

test( 'a Search’s own “nothing found” is written in place, with a link, and kept in the comment @core', async ( {
	editor,
} ) => {
	const { keyboard } = editor.page;
	const text = editor.canvas.getByRole( 'textbox', {
		name: 'When nothing is found',
	} );
	await editor.write( accordion( {}, search(), closed( 'Refunds' ) ) );
	await expect( editor.canvas.getByLabel( 'Placeholder' ) ).toBeVisible();
	await expect( text ).toHaveCount( 0 );

	await editor.select( 'pleat/search' );
	await choice( editor, 'Show' ).selectOption( 'all' );
	await text.click();
	await keyboard.type( 'Q&A is empty? Ask' );
	await keyboard.press( 'Shift+ControlOrMeta+ArrowLeft' );
	await editor.page.evaluate( () =>
		navigator.clipboard.writeText( 'https://example.com/ask' )
	);
	await keyboard.press( 'ControlOrMeta+v' );
	await editor.select( 'pleat/panel' );

	await expect( text ).toBeVisible();
	expect( await editor.getEditedPostContent() ).toContain(
		search( {
			match: 'all',
			emptyText:
				'Q&amp;A is empty? <a href="https://example.com/ask">Ask</a>',
		} )
	);
} );

test( 'a Search says what it searches, and warns only inside an answer', async ( {
	editor,
} ) => {
	const target = choice( editor, 'Accordion to filter' ).locator(
		':checked'
	);
	await editor.write( search() );
	await expect( hints( editor ) ).toHaveText( [ /There is none yet/ ] );

	await editor.write(
		blocks(
			search(),
			accordion( {}, search(), closed( 'Refunds', search() ) )
		)
	);
	await expect( hints( editor ) ).toHaveText( [ /visitors will not see/ ] );
	await editor.select( 'pleat/search' );
	await expect( hints( editor ).first() ).toHaveText(
		'This searches all the accordions of this post.'
	);
	await expect( target ).toHaveText( 'All in this post' );
	await editor.select( 'pleat/search', 1 );
	await expect( target ).toHaveText( 'The one it is in' );
	await editor.select( 'pleat/search', 2 );
	await expect( target ).toHaveText( 'None' );
} );

test( 'a Query Loop’s topics come from the public taxonomy that the author picks', async ( {
	editor,
	site,
} ) => {
	const word = `loop${ Date.now() }`;
	await site.addPlugin(
		editor.page.context(),
		`add_action( 'init', function () {
			register_taxonomy( 'internal', 'post', array( 'label' => 'Internal', 'public' => false, 'show_in_rest' => true ) );
			register_taxonomy( 'section', 'page', array( 'label' => 'Sections', 'show_in_rest' => true ) );
		} );`
	);
	const ids = await site.php< number[] >(
		`return array_map( fn( $tag ) => wp_insert_post( array( 'post_title' => "$tag $input", 'post_status' => 'publish', 'tags_input' => array( $tag ) ) ), array( 'Coats & capes', 'Wool' ) );`,
		word
	);
	const pills = editor.canvas.getByRole( 'document', {
		name: 'Block: Radio Group',
	} );
	editor.discard();
	await editor.write(
		blocks(
			accordion( {}, closed( 'Plain' ) ),
			accordion(
				{},
				radioGroup(),
				queryLoop( { search: word }, {}, closed( 'Answer' ) )
			)
		)
	);
	await editor.select( 'pleat/accordion' );
	await expect(
		editor.page.getByLabel( 'One panel at a time' )
	).toBeVisible();
	await expect( choice( editor, 'Topics from' ) ).toHaveCount( 0 );
	await expect( pills ).toContainText( 'AllUncategorized' );

	await editor.select( 'pleat/accordion', 1 );
	await expect(
		choice( editor, 'Topics from' ).getByRole( 'option' )
	).toHaveText( [ 'Categories', 'Tags' ] );
	await choice( editor, 'Topics from' ).selectOption( 'Tags' );
	await expect( pills ).toContainText( 'AllCoats & capesWool' );
	expect( await editor.attributes( 'pleat/accordion', 1 ) ).toMatchObject( {
		topicTaxonomy: 'post_tag',
	} );

	editor.discard();
	await site.php( 'array_map( "wp_delete_post", $input );', ids );
} );
