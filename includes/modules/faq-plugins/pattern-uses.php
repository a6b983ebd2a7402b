<?php
/**
 * Finds where a synced pattern is shown.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a text has the pattern's block, or a shortcode that names it.
 */
function mentions_pattern( string $text, WP_Post $pattern ): bool {
	preg_match_all( '/\[pleat_accordion\b[^\]]*?\bpattern\s*=\W*([\w%,\s-]+)/iu', valid_utf8( $text ), $lists );
	$named = wp_parse_list( implode( ',', $lists[1] ) );
	return preg_match( "/\"ref\":\\s*\"?$pattern->ID\\b/", $text ) || array_intersect( $named, array( $pattern->ID, $pattern->post_name, urldecode( $pattern->post_name ) ) );
}

/**
 * @return int[] The posts of any type and status whose content shows the pattern.
 */
function posts_showing_pattern( WP_Post $pattern ): array {
	global $wpdb;

	$signs = contains_any_sql( 'post_content', array( "\"ref\":$pattern->ID", 'pattern=' ) );
	$rows  = select_rows( "SELECT ID, post_content FROM $wpdb->posts WHERE post_type != 'revision' AND $signs ORDER BY ID" );
	return array_map( 'intval', array_column( array_filter( $rows, fn( array $row ): bool => mentions_pattern( $row['post_content'], $pattern ) ), 'ID' ) );
}

/**
 * @return string|null The title of an item that shows the pattern: in its content, or in a page builder's layout.
 */
function first_use_of_pattern( WP_Post $pattern ): ?string {
	global $wpdb;

	$items = array_map( fn( int $post_id ): string => "post-$post_id", posts_showing_pattern( $pattern ) );
	$texts = widget_contents();
	$signs = contains_any_sql( 'meta_value', array( '[pleat_accordion' ) );
	foreach ( select_rows( "SELECT m.post_id, m.meta_value FROM $wpdb->postmeta m JOIN $wpdb->posts p ON p.ID = m.post_id WHERE p.post_type != 'revision' AND $signs" ) as $row ) {
		$texts[ "post-{$row['post_id']}" ] = ( $texts[ "post-{$row['post_id']}" ] ?? '' ) . $row['meta_value'];
	}

	$item = $items[0] ?? key( array_filter( $texts, fn( string $text ): bool => mentions_pattern( $text, $pattern ) ) );
	return $item ? describe_item( $item )['title'] : null;
}
