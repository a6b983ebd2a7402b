<?php
/**
 * Gives a WooCommerce product a Questions tab with the sets whose rule matches it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @return array<string, mixed>|null The product's tab, or null if it has none.
 */
function product_tab( ?WP_Post $product ): ?array {
	if ( ! $product || 'product' !== $product->post_type || ! has_rules() || ! has_any_panel( stored_blocks_of( related_sets( $product ) ) ) ) {
		return null;
	}

	$defaults = array(
		'title'    => _x( 'Questions', 'product tab', 'pleat' ),
		// This is between Additional information and Reviews.
		'priority' => 25,
		'options'  => array(),
	);

	/**
	 * Filters a product's Questions tab. An empty value removes it.
	 *
	 * @param array<string, mixed> $tab     Its `title`, its `priority` among the tabs, and `options` as for `pleat_accordion()`.
	 * @param WP_Post              $product The product's post.
	 */
	$tab = apply_filters( 'pleat_product_tab', $defaults, $product );
	return $tab ? (array) $tab + $defaults : null;
}

/**
 * @param array<string, mixed> $container A parsed block. The panels of an accordion in it count too.
 */
function has_any_panel( array $container ): bool {
	$shown = array_filter( $container['innerBlocks'], fn( array $block ): bool => ! is_hidden_block( (array) $block['attrs'] ) );
	return stored_panels( $container )['count'] || array_filter( $shown, __NAMESPACE__ . '\has_any_panel' );
}

/**
 * @param array<string, mixed> $tabs The current product's.
 * @return array<string, mixed>
 */
function with_product_tab( array $tabs ): array {
	$tab = product_tab( get_post() );
	return $tab ? $tabs + array( 'pleat_questions' => $tab + array( 'callback' => __NAMESPACE__ . '\print_product_tab' ) ) : $tabs;
}

/**
 * The accordion form of the Product Details block prints the title itself, in an `h3`, and numbers the tabs.
 *
 * @param string|int           $key The tab's name, or its number.
 * @param array<string, mixed> $tab From `product_tab()`, as other plugins have left it.
 */
function print_product_tab( $key, array $tab ): void {
	$product = get_post();
	$html    = $product ? product_accordion( $product, $tab, is_string( $key ) ? 3 : 4 ) : '';
	if ( '' === $html ) {
		return;
	}

	use_scripts( 'product-tab' );
	if ( is_string( $key ) ) {
		echo '<h2>' . wp_kses_post( $tab['title'] ) . '</h2>';
	}
	echo $html; // phpcs:ignore WordPress.Security.EscapeOutput -- These are rendered blocks.
}

/**
 * @param array<string, mixed> $tab From `product_tab()`.
 */
function product_accordion( WP_Post $product, array $tab, int $heading_level = 3 ): string {
	$attributes = match_attributes( 'pleat/accordion', (array) ( $tab['options'] ?? array() ) )['known'];
	return related_accordion( $product, $attributes + array( 'headingLevel' => $heading_level ) );
}

/**
 * The accordion in a product's tab, as this visitor gets it.
 */
function product_tab_html( WP_Post $product ): string {
	$tab = class_exists( 'WooCommerce' ) ? product_tab( $product ) : null;
	return $tab ? product_accordion( $product, $tab ) : '';
}
