<?php
/**
 * Changes an item only once a copy of it is safe, and puts that copy back.
 *
 * An item's copies are one option that is never autoloaded. As post meta they
 * would be read on every view of the post, and travel with exports.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Error;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// Also in uninstall.php.
const COPY_PREFIX     = 'pleat_copy_';
const COPIES_PER_PAGE = 100;

/**
 * The content before each change, oldest first, with the hash of what replaced it.
 *
 * @param string|null $current The item's content now.
 * @return array<int, array{ content: string, became: string, action: string, time: int }>
 */
function copies_of( string $id, ?string $current ): array {
	$copies = get_option( COPY_PREFIX . $id );
	$copies = is_array( $copies ) ? $copies : array();
	// The request ended after the copy was written and before the item was, or halfway through an undo.
	while ( $copies && end( $copies )['content'] === $current ) {
		array_pop( $copies );
	}
	return $copies;
}

/**
 * @param array<int, array<string, mixed>> $copies All that the item is to have.
 * @return bool Whether they are now stored.
 */
function store_copies( string $id, array $copies ): bool {
	$name = COPY_PREFIX . $id;
	if ( ! $copies ) {
		delete_option( $name );
		return true;
	}
	return update_option( $name, $copies, false ) || get_option( $name ) === $copies;
}

function not_saved(): WP_Error {
	return new WP_Error( 'pleat_not_saved', __( 'It was not saved as intended. The database or another plugin stood in the way.', 'pleat' ), array( 'status' => 500 ) );
}

/**
 * @param string $hash   Of the content that was scanned.
 * @param string $action `convert` or `leave`.
 */
function change_item( string $id, string $hash, string $content, string $action ): ?WP_Error {
	$current = (string) item_content( $id );
	// It was done, but the answer never arrived.
	if ( $current === $content ) {
		return null;
	}
	if ( content_hash( $current ) !== $hash ) {
		return skipped( __( 'It has changed since the scan. Scan again.', 'pleat' ) );
	}
	$in_use = item_in_use( $id );
	if ( $in_use ) {
		return $in_use;
	}

	$copies   = copies_of( $id, $current );
	$copies[] = array(
		'content' => $current,
		'became'  => content_hash( $content ),
		'action'  => $action,
		'time'    => time(),
	);
	if ( ! store_copies( $id, $copies ) ) {
		return not_saved();
	}
	if ( store_item_content( $id, $content ) ) {
		return null;
	}

	// If another plugin stored something else in its place, Undo has to recognise that.
	$copies[ count( $copies ) - 1 ]['became'] = content_hash( (string) item_content( $id ) );
	store_copies( $id, $copies );
	return not_saved();
}

/**
 * Takes back the last change, and those of the same kind that came straight before it.
 */
function undo_item( string $id ): ?WP_Error {
	$current = (string) item_content( $id );
	$copies  = copies_of( $id, $current );
	$last    = end( $copies );
	if ( $last && content_hash( $current ) !== $last['became'] ) {
		return skipped( __( 'It has been edited since, and undoing would lose those edits.', 'pleat' ) );
	}
	$in_use = item_in_use( $id );
	if ( $in_use ) {
		return $in_use;
	}

	while ( $copies && end( $copies )['action'] === $last['action'] && end( $copies )['became'] === content_hash( $current ) ) {
		$current = array_pop( $copies )['content'];
		if ( ! store_item_content( $id, $current ) ) {
			return not_saved();
		}
		store_copies( $id, $copies );
	}
	return store_copies( $id, $copies ) ? null : not_saved();
}

/**
 * What the screen shows of an item's copies, which is never their content.
 *
 * @return array<string, mixed>|null
 */
function describe_copies( string $id ): ?array {
	$current = item_content( $id );
	$copies  = copies_of( $id, $current );
	$last    = end( $copies );
	if ( ! $last ) {
		return null;
	}
	return describe_item( $id ) + array(
		'action'   => $last['action'],
		'date'     => wp_date( get_option( 'date_format' ) . ' ' . get_option( 'time_format' ), $last['time'] ),
		'isGone'   => null === $current,
		'isEdited' => null !== $current && content_hash( $current ) !== $last['became'],
	);
}

/**
 * @param int $after Where the page before ended.
 * @return array{ items: array<int, array<string, mixed>>, next: int|null }
 */
function copies_page( int $after ): array {
	global $wpdb;

	$rows  = $wpdb->get_results(
		$wpdb->prepare(
			"SELECT option_id, option_name FROM $wpdb->options WHERE option_name LIKE %s AND option_id > %d ORDER BY option_id LIMIT %d",
			$wpdb->esc_like( COPY_PREFIX ) . '%',
			$after,
			COPIES_PER_PAGE
		)
	);
	$items = array();
	foreach ( $rows as $row ) {
		$items[] = describe_copies( substr( $row->option_name, strlen( COPY_PREFIX ) ) );
		free_memory();
	}
	return array(
		'items' => array_values( array_filter( $items ) ),
		'next'  => count( $rows ) < COPIES_PER_PAGE ? null : (int) end( $rows )->option_id,
	);
}

/**
 * Forgets the posts and copies that this request has read, once they add up.
 */
function free_memory(): void {
	static $baseline = null;

	$baseline ??= memory_get_usage();
	if ( memory_get_usage() - $baseline > 8 * MB_IN_BYTES && wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}

function discard_copies_of_post( int $post_id, WP_Post $post ): void {
	if ( 'revision' !== $post->post_type ) {
		delete_option( COPY_PREFIX . "post-$post_id" );
	}
}
