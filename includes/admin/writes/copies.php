<?php
/**
 * Keeps the copies that Undo puts back.
 *
 * An item's copies are one option that is never autoloaded. As post meta they
 * would be read on every view of the post, and travel with exports.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows an error's message as text.

// Also in uninstall.php.
const COPY_PREFIX     = 'pleat_copy_';
const COPIES_PER_PAGE = 100;

// It marks a pattern that was made from an FAQ plugin's questions, and which Undo deletes. Also in uninstall.php.
const MOVED_SET_META = '_pleat_moved_from';

/**
 * @return string|null What names the questions that the item was made from, if it was.
 */
function moved_set_key( string $id ): ?string {
	return is_widget_item( $id ) ? null : json_decode( (string) get_post_meta( item_number( $id ), MOVED_SET_META, true ), true )['key'] ?? null;
}

/**
 * @return array<int, array{ content: string, became: string, action: string, time: int }>
 *         The content before each change, oldest first, with the hash of what replaced it.
 */
function read_copies( string $id ): array {
	$stored = (string) read_raw_option( COPY_PREFIX . $id );
	$copies = is_serialized( $stored ) ? maybe_unserialize( $stored ) : json_decode( $stored, true );
	return is_array( $copies ) ? $copies : array();
}

/**
 * Leaves out the copies of changes that the item does not have. A request may
 * have ended between writing the copy and the item, or halfway through an undo.
 *
 * @param string|null $current The item's content now.
 * @return array<int, array{ content: string, became: string, action: string, time: int }>
 */
function copies_to_undo( string $id, ?string $current ): array {
	$copies = read_copies( $id );
	foreach ( array_reverse( $copies, true ) as $index => $copy ) {
		if ( $copy['content'] === $current ) {
			$copies = array_slice( $copies, 0, $index );
		} elseif ( content_hash( (string) $current ) === $copy['became'] ) {
			break;
		}
	}
	return $copies;
}

/**
 * One Undo takes back the last change, and those of the same kind that came straight before it.
 *
 * @param array<int, array{ content: string, became: string, action: string, time: int }> $copies At least one.
 * @return int The index of the copy that it restores.
 */
function undo_index( array $copies ): int {
	$index = count( $copies ) - 1;
	while ( $index > 0 && $copies[ $index - 1 ]['action'] === $copies[ $index ]['action'] && content_hash( $copies[ $index ]['content'] ) === $copies[ $index - 1 ]['became'] ) {
		--$index;
	}
	return $index;
}

/**
 * Stores all of an item's copies, and reads them back.
 *
 * @param array<int, array{ content: string, became: string, action: string, time: int }> $copies None, to delete them.
 * @throws Convert_Error If the database holds anything else afterwards.
 */
function store_copies( string $id, array $copies ): void {
	global $wpdb;

	$name = COPY_PREFIX . $id;
	clear_option_cache( $name );
	if ( $copies ) {
		// The options table may hold fewer characters than the posts table, and JSON needs only ASCII.
		$needs_json = unstorable_characters( $wpdb->options, 'option_value', implode( array_column( $copies, 'content' ) ) );
		update_option( $name, $needs_json ? wp_json_encode( $copies ) : $copies, false );
	} else {
		delete_option( $name );
	}
	if ( read_copies( $id ) !== $copies ) {
		throw Convert_Error::not_saved( __( 'The database did not store the change to its Undo copy.', 'pleat' ) );
	}
}

/**
 * @return array<string, mixed>|null What the screen shows of an item's copies, which is never their content.
 */
function describe_copies( string $id ): ?array {
	$current = item_content( $id );
	$copies  = copies_to_undo( $id, $current );
	$last    = end( $copies );
	if ( ! $last ) {
		return null;
	}
	return describe_item( $id ) + array(
		'action'   => $last['action'],
		'time'     => $last['time'],
		'date'     => wp_date( get_option( 'date_format' ) . ' ' . get_option( 'time_format' ), $last['time'] ),
		'restores' => content_hash( $copies[ undo_index( $copies ) ]['content'] ),
		'setKey'   => moved_set_key( $id ),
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

	$rows  = select_rows(
		$wpdb->prepare(
			"SELECT option_id, option_name FROM $wpdb->options WHERE option_name LIKE %s AND option_id > %d ORDER BY option_id LIMIT %d",
			$wpdb->esc_like( COPY_PREFIX ) . '%',
			$after,
			COPIES_PER_PAGE
		)
	);
	$items = array();
	foreach ( $rows as $row ) {
		$items[] = describe_copies( substr( $row['option_name'], strlen( COPY_PREFIX ) ) );
		free_memory();
	}
	return array(
		'items' => array_values( array_filter( $items ) ),
		'next'  => count( $rows ) < COPIES_PER_PAGE ? null : (int) $rows[ COPIES_PER_PAGE - 1 ]['option_id'],
	);
}

function discard_copies_of_post( int $post_id, WP_Post $post ): void {
	if ( 'revision' !== $post->post_type ) {
		delete_option( COPY_PREFIX . "post-$post_id" );
	}
}
