<?php
/**
 * Deletes all that Pleat stores outside posts: the copies kept for Undo, leftover locks, its settings, and the index of questions.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;
defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

function delete_site_data(): void {
	global $wpdb;

	$names = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s OR option_name LIKE %s", $wpdb->esc_like( 'pleat_copy_' ) . '%', $wpdb->esc_like( 'pleat_lock_' ) . '%' ) );
	array_map( 'delete_option', $names );
	delete_option( 'pleat_title_design' );
	delete_option( 'pleat_has_rules' );
	delete_option( 'pleat_old_faq_bases' );
	delete_post_meta_by_key( '_pleat_moved_from' );
	delete_index();
}

function delete_index(): void {
	global $wpdb;

	$word_lists = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( 'pleat_search_words_' ) . '%' ) );
	array_map( 'delete_option', array( 'pleat_site_search', 'pleat_index', ...$word_lists ) );
	wp_clear_scheduled_hook( 'pleat_build_index' );
	$wpdb->query( "DROP TABLE IF EXISTS {$wpdb->prefix}pleat_questions" );
	$wpdb->query( "DROP TABLE IF EXISTS {$wpdb->prefix}pleat_references" );
}

function delete_data_on_every_site(): void {
	$query = array(
		'fields' => 'ids',
		'number' => 0,
	);
	foreach ( get_sites( $query ) as $site_id ) {
		switch_to_blog( $site_id );
		delete_site_data();
		restore_current_blog();
	}
}

// Users belong to the whole network.
delete_metadata( 'user', 0, 'pleat_questions_per_page', '', true );
delete_metadata( 'user', 0, 'managetools_page_pleat-questionscolumnshidden', '', true );

if ( is_multisite() ) {
	delete_data_on_every_site();
} else {
	delete_site_data();
}
