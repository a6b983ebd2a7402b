<?php
/**
 * Compares a post before and after a write, and puts it back if more than its content changed.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows an error's message as text.

/**
 * @return array<string, string> The columns that a save writes.
 */
function read_post_row( int $post_id ): array {
	global $wpdb;

	$row = select_rows( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post_id ) )[0] ?? array();
	unset( $row['ID'], $row['comment_count'] );
	return $row;
}

/**
 * @return array{ row: array<string, string>, terms: array<string, int[]>, schedule: int|false }
 */
function read_post_state( int $post_id ): array {
	global $wpdb;

	$terms = array();
	foreach ( select_rows( $wpdb->prepare( "SELECT t.taxonomy, t.term_id FROM $wpdb->term_relationships r JOIN $wpdb->term_taxonomy t ON t.term_taxonomy_id = r.term_taxonomy_id WHERE r.object_id = %d ORDER BY t.taxonomy, t.term_id", $post_id ) ) as $term ) {
		$terms[ $term['taxonomy'] ][] = (int) $term['term_id'];
	}
	$row = read_post_row( $post_id );
	return array(
		'row'      => $row,
		'terms'    => $terms,
		'schedule' => 'future' === ( $row['post_status'] ?? '' ) ? wp_next_scheduled( 'publish_future_post', array( $post_id ) ) : false,
	);
}

/**
 * @param array{ row: array<string, string>, terms: array<string, int[]>, schedule: int|false } $before  The state before the write.
 * @param string                                                                                $content What was written.
 * @throws Convert_Error If anything else differs now.
 */
function check_post_state( int $post_id, array $before, string $content ): void {
	$now      = read_post_state( $post_id );
	$expected = array_replace( $before['row'], array( 'post_content' => $content ) );
	$columns  = array_keys( array_diff_assoc( $expected, $now['row'] ) );

	// Saves from this request are turned down, so a new modified date is someone else's save, which must stand.
	if ( in_array( 'post_modified_gmt', $columns, true ) ) {
		if ( in_array( 'post_content', $columns, true ) ) {
			throw Convert_Error::not_saved( __( 'It was saved elsewhere at the same moment. Scan again.', 'pleat' ) );
		}
		return;
	}

	$labels      = array(
		'post_content' => __( 'content', 'pleat' ),
		'post_title'   => __( 'title', 'pleat' ),
		'post_status'  => __( 'status', 'pleat' ),
	);
	$differences = array_filter(
		array(
			...array_map( fn( string $column ): string => $labels[ $column ] ?? $column, $columns ),
			$now['terms'] === $before['terms'] ? '' : __( 'terms', 'pleat' ),
			$now['schedule'] === $before['schedule'] ? '' : __( 'schedule', 'pleat' ),
		)
	);
	if ( $differences ) {
		restore_post_state( $post_id, $before, $now );
		/* translators: %s: a list, such as "status and terms". */
		throw Convert_Error::skipped( sprintf( __( 'Another plugin changed its %s during the save, so it was put back.', 'pleat' ), wp_sprintf( '%l', $differences ) ) );
	}
}

/**
 * @param array{ row: array<string, string>, terms: array<string, int[]>, schedule: int|false } $before The state to go back to.
 * @param array{ row: array<string, string>, terms: array<string, int[]>, schedule: int|false } $now    The state that it has.
 * @throws Convert_Error If it still differs afterwards.
 */
function restore_post_state( int $post_id, array $before, array $now ): void {
	global $wpdb;

	$wpdb->update( $wpdb->posts, $before['row'], array( 'ID' => $post_id ) );
	clean_post_cache( $post_id );

	foreach ( array_keys( $before['terms'] + $now['terms'] ) as $taxonomy ) {
		wp_set_object_terms( $post_id, $before['terms'][ $taxonomy ] ?? array(), $taxonomy );
	}
	wp_clear_scheduled_hook( 'publish_future_post', array( $post_id ) );
	if ( $before['schedule'] ) {
		wp_schedule_single_event( $before['schedule'], 'publish_future_post', array( $post_id ) );
	}
	wp_save_post_revision( $post_id );

	if ( read_post_state( $post_id ) !== $before ) {
		throw Convert_Error::not_put_back();
	}
}
