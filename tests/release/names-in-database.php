<?php
/**
 * Prints, as JSON, every name under which a plugin could have stored something.
 *
 * Usage: php names-in-database.php FOLDER
 *
 * @package Pleat
 */

// A clone in wp-content/plugins puts this file on the web.
'cli' === PHP_SAPI || exit;

require $argv[1] . '/wp-load.php';

echo wp_json_encode(
	array_merge(
		$wpdb->get_col( 'SHOW TABLES' ),
		$wpdb->get_col( "SELECT option_name FROM $wpdb->options" ),
		$wpdb->get_col( "SELECT meta_key FROM $wpdb->postmeta" ),
		$wpdb->get_col( "SELECT meta_key FROM $wpdb->usermeta" ),
		$wpdb->get_col( "SELECT post_type FROM $wpdb->posts" ),
		$wpdb->get_col( "SELECT taxonomy FROM $wpdb->term_taxonomy" ),
		array_keys( get_role( 'administrator' )->capabilities ),
		...array_map( 'array_keys', array_values( _get_cron_array() ) )
	)
);
