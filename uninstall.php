<?php
/**
 * Deletes all that Pleat stores outside posts: the copies kept for Undo.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;
defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

function delete_all_copies(): void {
	global $wpdb;

	$names = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( 'pleat_copy_' ) . '%' ) );
	array_map( 'delete_option', $names );
}

function delete_copies_on_every_site(): void {
	$query = array(
		'fields' => 'ids',
		'number' => 0,
	);
	foreach ( get_sites( $query ) as $site_id ) {
		switch_to_blog( $site_id );
		delete_all_copies();
		restore_current_blog();
	}
}

if ( is_multisite() ) {
	delete_copies_on_every_site();
} else {
	delete_all_copies();
}
