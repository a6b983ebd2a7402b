<?php
/**
 * Lists a product’s sets on its edit screen, and starts a set for that product alone.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

const ADD_QUESTIONS_ACTION = 'pleat_add_product_questions';

function add_product_box(): void {
	add_meta_box( 'pleat-product-questions', esc_html_x( 'Questions', 'product tab', 'pleat' ), __NAMESPACE__ . '\print_product_box', 'product', 'side' );
}

/**
 * @return WP_Post[] The product's sets, with those unpublished ones that the user may edit.
 */
function editable_sets_for( WP_Post $product ): array {
	$all = array_filter( sets_with_rules(), fn( array $set ): bool => 'trash' !== $set['status'] );
	$ids = array_filter( matching_sets( $product, $all ), fn( int $id ): bool => $all[ $id ]['is_public'] || current_user_can( 'edit_post', $id ) );
	return array_filter( array_map( 'get_post', $ids ) );
}

function can_add_questions_for( WP_Post $product ): bool {
	$patterns = get_post_type_object( 'wp_block' );
	return $patterns && current_user_can( $patterns->cap->create_posts ) && current_user_can( RULE_CAPABILITY ) && current_user_can( 'edit_post', $product->ID );
}

function print_product_box( WP_Post $product ): void {
	$sets = editable_sets_for( $product );
	if ( $sets ) {
		echo '<ul>' . wp_kses_post( implode( array_map( __NAMESPACE__ . '\product_box_item', $sets ) ) ) . '</ul>';
	} else {
		echo '<p>' . esc_html__( 'No shared questions show on this product.', 'pleat' ) . '</p>';
	}

	if ( ! can_add_questions_for( $product ) ) {
		return;
	}
	if ( 'auto-draft' === $product->post_status ) {
		echo '<p class="description">' . esc_html__( 'Save the product to add questions for it.', 'pleat' ) . '</p>';
		return;
	}
	$url = wp_nonce_url( admin_url( 'admin-post.php?action=' . ADD_QUESTIONS_ACTION . "&product=$product->ID" ), ADD_QUESTIONS_ACTION );
	echo '<p>' . wp_kses_post( new_tab_link( $url, __( 'Add questions for this product', 'pleat' ), 'button' ) ) . '</p>';
}

/**
 * Leaving the screen would lose a price that is not saved yet, with no warning, and a pattern's editor has no way back to it.
 */
function new_tab_link( string $url, string $label, string $class_name = '' ): string {
	$hint = '<span class="screen-reader-text"> ' . esc_html__( '(opens in a new tab)', 'pleat' ) . '</span>';
	return '<a class="' . esc_attr( $class_name ) . '" href="' . esc_url( $url ) . '" target="_blank">' . esc_html( $label ) . "$hint</a>";
}

function product_box_item( WP_Post $set ): string {
	list( 'title' => $title, 'count' => $count, 'editUrl' => $url ) = describe_set( $set );

	$title = $url ? new_tab_link( $url, $title ) : esc_html( $title );
	$note  = find_shared_questions( $set->ID )
		/* translators: %s: The number of questions in a pattern. */
		? sprintf( _n( '%s question', '%s questions', $count, 'pleat' ), number_format_i18n( $count ) )
		: __( 'Not shown until it is public', 'pleat' );
	return "<li>$title<br><span class=\"description\">" . esc_html( $note ) . '</span></li>';
}

function open_product_questions(): void {
	check_admin_referer( ADD_QUESTIONS_ACTION );
	$product = empty( $_GET['product'] ) ? null : get_post( absint( $_GET['product'] ) );
	if ( ! $product || 'product' !== $product->post_type || ! can_add_questions_for( $product ) ) {
		wp_die( esc_html__( 'Sorry, you are not allowed to add questions for this product.', 'pleat' ), '', array( 'response' => 403 ) );
	}

	wp_safe_redirect( admin_url( 'post.php?action=edit&post=' . own_set_of( $product ) ) );
	exit;
}

/**
 * Returns the id of the set that shows on this product alone. If there is none, it makes a draft.
 */
function own_set_of( WP_Post $product ): int {
	$rule = sanitize_rule( array( 'posts' => array( $product->ID ) ) );
	foreach ( editable_sets_for( $product ) as $set ) {
		if ( rule_of( $set->ID ) === $rule && current_user_can( 'edit_post', $set->ID ) ) {
			return $set->ID;
		}
	}

	$answer = parsed_block( 'core/paragraph', array(), array( '<p></p>' ) );
	$fields = array(
		'post_type'    => 'wp_block',
		'post_status'  => 'draft',
		/* translators: %s: A product's name. */
		'post_title'   => wp_slash( sprintf( __( 'Questions about %s', 'pleat' ), $product->post_title ) ),
		'post_content' => serialize_block( parsed_block( 'pleat/panel', array(), array( '<h3></h3>', $answer ) ) ),
		'meta_input'   => array( RULE_META => $rule ),
	);
	$id     = wp_insert_post( $fields, true );
	if ( is_wp_error( $id ) ) {
		wp_die( esc_html( $id->get_error_message() ), '', array( 'back_link' => true ) );
	}

	copy_language( $product, $id );
	return $id;
}
