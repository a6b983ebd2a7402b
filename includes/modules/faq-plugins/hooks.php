<?php
/**
 * The hooks for sites that have moved in from an FAQ plugin. Its routes are in includes/admin/routes.php.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// It holds the base of the old addresses of each post type whose questions were converted. Also in uninstall.php.
const OLD_BASES_OPTION = 'pleat_old_faq_bases';

// WordPress guesses where an unknown address was meant to lead at 10.
add_action( 'template_redirect', __NAMESPACE__ . '\check_for_old_faq_link', 9 );
add_filter( 'ewd-ufaq-settings-faq-page', on_demand( 'release_converted_faq_page', 'faq-plugins' ) );

function check_for_old_faq_link(): void {
	// Asking for an option that does not exist would be a query.
	if ( ! isset( wp_load_alloptions()[ OLD_BASES_OPTION ] ) ) {
		return;
	}

	$bases   = (array) get_option( OLD_BASES_OPTION );
	$address = rawurldecode( esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) ) );
	foreach ( array( 'Display_FAQ=', '/single-faq/', '?p=', ...array_keys( $bases ), ...array_values( $bases ) ) as $sign ) {
		if ( false !== strpos( $address, (string) $sign ) ) {
			load_module( 'faq-plugins' );
			redirect_old_faq_link();
			return;
		}
	}
}
