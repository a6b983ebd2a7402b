<?php
/**
 * The hooks of shared questions, and what every request must know about their rules.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const RULE_META        = 'pleat_show_on';
const HAS_RULES_OPTION = 'pleat_has_rules';

// Rules.
add_action( 'init', __NAMESPACE__ . '\register_rule_meta' );
add_action( 'added_post_meta', __NAMESPACE__ . '\watch_rule_meta', 10, 3 );
add_action( 'updated_post_meta', __NAMESPACE__ . '\watch_rule_meta', 10, 3 );
add_action( 'deleted_post_meta', __NAMESPACE__ . '\watch_rule_meta', 10, 3 );
add_action( 'activate_' . plugin_basename( PLUGIN_FILE ), on_demand( 'update_has_rules', 'shared-questions' ) );
add_filter( 'rest_pre_insert_wp_block', on_demand( 'check_rule_in_request', 'shared-questions' ), 10, 2 );
add_action( 'rest_api_init', on_demand( 'register_related_route', 'shared-questions' ) );
add_action( 'rest_api_init', on_demand( 'register_choices_route', 'shared-questions' ) );
add_action( 'import_start', on_demand( 'watch_rule_import', 'shared-questions' ) );

// Polylang.
add_filter( 'pll_copy_post_metas', on_demand( 'check_rule_copy', 'shared-questions' ) );
add_filter( 'pll_translate_post_meta', on_demand( 'translate_rule', 'shared-questions' ), 10, 3 );

// WooCommerce.
add_filter( 'woocommerce_product_tabs', __NAMESPACE__ . '\add_product_tab' );
add_action( 'add_meta_boxes_product', on_demand( 'add_product_box', 'shared-questions' ) );
add_action( 'admin_post_pleat_add_product_questions', on_demand( 'open_product_questions', 'shared-questions' ) );

function register_rule_meta(): void {
	$list = fn( string $type ): array => array(
		'type'  => 'array',
		'items' => array( 'type' => $type ),
	);
	$none = array_fill_keys( array( 'postTypes', 'terms', 'posts' ), array() );

	register_post_meta(
		'wp_block',
		RULE_META,
		array(
			'type'              => 'object',
			'single'            => true,
			'sanitize_callback' => on_demand( 'sanitize_rule', 'shared-questions' ),
			'auth_callback'     => on_demand( 'can_edit_rule_meta', 'shared-questions' ),
			'show_in_rest'      => array(
				'prepare_callback' => on_demand( 'sanitize_rule', 'shared-questions' ),
				'schema'           => array(
					'default'    => $none,
					'properties' => array(
						'postTypes' => $list( 'string' ),
						'terms'     => $list( 'integer' ),
						'posts'     => $list( 'integer' ),
					),
				),
			),
		)
	);
}

/**
 * Tells whether any pattern has a rule. `get_option()` would make a query on a site that has none.
 */
function has_rules(): bool {
	return isset( wp_load_alloptions()[ HAS_RULES_OPTION ] );
}

/**
 * @param mixed $meta_id Unused.
 * @param mixed $post_id The post whose meta has changed.
 * @param mixed $key     The meta's key.
 */
function watch_rule_meta( $meta_id, $post_id, $key ): void {
	if ( RULE_META === $key ) {
		load_module( 'shared-questions' );
		// An import adds rule after rule, and should not read them all for each.
		if ( ! has_rules() || ! array_filter( rule_of( (int) $post_id ) ) ) {
			update_has_rules();
		}
	}
}

/**
 * @param mixed $tabs The tabs of the current product.
 * @return mixed
 */
function add_product_tab( $tabs ) {
	if ( ! is_array( $tabs ) || ! has_rules() ) {
		return $tabs;
	}

	load_module( 'shared-questions' );
	return with_product_tab( $tabs );
}
