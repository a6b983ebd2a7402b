/**
 * The Questions tab of a product, with a stand-in for WooCommerce's tabs. Its markup is checked in tests/php/shared-questions.
 */
import { blocks, closed } from '../../examples/markup';
import { expect, test } from '../support/fixtures';
import { answer } from '../support/page';

const SHOP = `
	add_action( 'init', fn() => register_post_type( 'product', array( 'public' => true, 'rewrite' => false ) ) );
	add_action( 'wp_enqueue_scripts', function () {
		wp_enqueue_script( 'jquery' );
		wp_add_inline_script( 'jquery', 'jQuery( ( $ ) => $( "[role=tab]" ).on( "click", ( { target } ) => {
			$( ".wc-tab" ).hide().filter( "#" + $( target ).attr( "aria-controls" ) ).show();
			$( "[role=tab]" ).attr( "aria-selected", false ).filter( target ).attr( "aria-selected", true );
		} ).first().trigger( "click" ) );' );
	} );
	add_filter( 'render_block_core/post-content', function ( $description ) {
		$tab = apply_filters( 'woocommerce_product_tabs', array() )['pleat_questions'];
		ob_start();
		$tab['callback']( 'pleat_questions', $tab );
		return '<button role="tab" aria-controls="one">Description</button><button role="tab" aria-controls="two">Questions</button>'
			. '<div class="wc-tab" id="one">' . $description . '</div><div class="wc-tab" id="two">' . ob_get_clean() . '</div>';
	} );`;

test( 'a link to a product’s question opens the Questions tab and the panel', async ( {
	page,
	site,
} ) => {
	const id = await site.php< number >(
		`return wp_insert_post( array( 'post_type' => 'product', 'post_status' => 'publish', 'post_title' => 'Boot', 'post_content' => $input ) );`,
		'<a href="#pleat-shipping">See shipping</a>'
	);
	await site.publish( blocks( closed( 'Sizes' ), closed( 'Shipping' ) ), {
		type: 'blocks',
		meta: { pleat_show_on: { posts: [ id ] } },
	} );
	await site.addPlugin( page.context(), SHOP );

	await page.goto( `/?post_type=product&p=${ id }#pleat-shipping` );
	await expect( answer( page, 'Shipping' ) ).toBeInViewport();

	await page.getByRole( 'tab', { name: 'Description' } ).click();
	await expect( answer( page, 'Shipping' ) ).toBeHidden();
	await page.getByRole( 'link', { name: 'See shipping' } ).click();
	await expect( answer( page, 'Shipping' ) ).toBeInViewport();
} );
