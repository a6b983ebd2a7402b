<?php
/**
 * What the editor's script needs to know about the site.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Titles are sorted in the site's language, and the editor knows only its user's.
 * Whether the site's search is on is a setting that only administrators could ask for.
 */
function add_site_facts_to_editor(): void {
	wp_add_inline_script( 'pleat-editor', 'window.pleatLocale = ' . wp_json_encode( get_locale(), JSON_HEX_TAG ) . ';', 'before' );
	wp_add_inline_script( 'pleat-editor', 'window.pleatSiteSearch = ' . wp_json_encode( is_site_search_on() ) . ';', 'before' );
}

/**
 * Says what the editor may offer for shared questions: see src/authoring/sharing/site.ts.
 */
function add_sharing_facts_to_editor(): void {
	$pattern = get_post_type_object( 'wp_block' );
	$facts   = array(
		'canCreate'      => $pattern && current_user_can( $pattern->cap->create_posts ) && current_user_can( $pattern->cap->publish_posts ),
		'canSetRules'    => current_user_can( 'edit_others_posts' ),
		'hasWooCommerce' => class_exists( 'WooCommerce' ),
	);
	wp_add_inline_script( 'pleat-editor', 'window.pleatSharing = ' . wp_json_encode( $facts ) . ';', 'before' );
}
