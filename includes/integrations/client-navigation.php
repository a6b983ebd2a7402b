<?php
/**
 * Lets WordPress's router bring Pleat's scripts along when it changes the page
 * without a reload, as a Query Loop can. It brings the styles by itself.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * From WordPress 6.9. An older router loads no new script or style.
 */
function router_brings_assets(): bool {
	return method_exists( wp_interactivity(), 'add_client_navigation_support_to_script_module' );
}

/**
 * The router only loads modules. Elsewhere the scripts stay classic, as those
 * suit every optimisation plugin and load from any CDN.
 *
 * @param mixed $attributes A script tag's.
 * @return mixed
 */
function offer_script_to_router( $attributes ) {
	$is_ours = is_array( $attributes ) && preg_match( '/^pleat-[a-z-]+-js$/', (string) ( $attributes['id'] ?? '' ) );
	if ( ! $is_ours || is_admin() || ! wp_scripts()->get_data( substr( $attributes['id'], 0, -3 ), 'strategy' ) ) {
		return $attributes;
	}

	// WordPress adds this action once the page has a region that the router updates.
	if ( router_brings_assets() && has_action( 'wp_footer', array( wp_interactivity(), 'print_router_markup' ) ) ) {
		$attributes['type']                   = 'module';
		$attributes['data-wp-router-options'] = wp_json_encode( array( 'loadOnClientNavigation' => true ) );
	}
	return $attributes;
}

/**
 * Without the claim, a Query Loop with one of Pleat's blocks reloads the page.
 *
 * @param mixed $metadata A block's block.json.
 * @return mixed
 */
function withdraw_navigation_claim( $metadata ) {
	if ( is_array( $metadata ) && str_starts_with( (string) ( $metadata['name'] ?? '' ), 'pleat/' ) && ! router_brings_assets() ) {
		unset( $metadata['supports']['interactivity'] );
	}
	return $metadata;
}
