<?php
/**
 * Makes the synced patterns that an FAQ plugin's questions become, and deletes them on Undo.
 *
 * A pattern starts empty and is filled through the guard, like any other item.
 * So its Undo copy is empty, and a request that ends halfway can be sent again.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * Each source is one of the plugin's posts. A question's has the anchor of its panel.
 *
 * @return array<int, array{ key: string, title: string, status: string, sources: array<int, array{ id: int, type: string, slug: string, modified: string, anchor?: string }> }>
 *         What each pattern outside the trash was made from, by its id.
 */
function moved_sets(): array {
	global $wpdb;

	$sets = array();
	foreach ( select_rows( $wpdb->prepare( "SELECT p.ID, m.meta_value FROM $wpdb->postmeta m JOIN $wpdb->posts p ON p.ID = m.post_id WHERE m.meta_key = %s AND p.post_type = 'wp_block' AND p.post_status != 'trash' ORDER BY p.ID", MOVED_SET_META ) ) as $row ) {
		$set = json_decode( $row['meta_value'], true );
		if ( isset( $set['key'], $set['title'], $set['status'], $set['sources'] ) ) {
			$sets[ (int) $row['ID'] ] = $set;
		}
	}
	return $sets;
}

/**
 * @return array<int, array<string, mixed>> `MovedSet`, in src/convert/faq-plugins/types.ts.
 */
function describe_moved_sets(): array {
	$described = array();
	foreach ( moved_sets() as $id => $set ) {
		$pattern = get_post( $id );
		if ( $pattern && '' !== $pattern->post_content ) {
			$described[] = array(
				'key'         => $set['key'],
				'sources'     => $set['sources'],
				'isPublished' => 'publish' === $pattern->post_status && '' === $pattern->post_password,
			);
		}
	}
	return $described;
}

/**
 * @return array{ id: int } The pattern, which may be one that was made earlier.
 * @throws Convert_Error If there is none afterwards.
 */
function save_moved_set_over_rest( WP_REST_Request $request ): array {
	$type = get_post_type_object( 'wp_block' );
	if ( ! $type || ! current_user_can( $type->cap->create_posts ) ) {
		throw Convert_Error::skipped( __( 'You are not allowed to create patterns.', 'pleat' ), 403 ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows it as text.
	}
	check_html_is_allowed( $request['content'] );

	$id = 0;
	if ( ! $request['dryRun'] ) {
		with_item_lock(
			'moved-sets',
			function () use ( $request, &$id ): void {
				$id = save_moved_set( $request['key'], $request['title'], $request['status'], $request['content'], $request['sources'] );
			}
		);
	}
	return array( 'id' => $id );
}

/**
 * @param array<int, array<string, mixed>> $sources As in `moved_sets()`.
 * @throws Convert_Error If the pattern is not stored whole.
 */
function save_moved_set( string $key, string $title, string $status, string $content, array $sources ): int {
	$id = (int) key( wp_list_filter( moved_sets(), compact( 'key' ) ) );
	if ( ! $id ) {
		$id = insert_empty_set( $key, $title, $status, $sources );
	}

	if ( '' === existing_content( "post-$id" ) ) {
		try {
			change_item( "post-$id", content_hash( '' ), $content, 'convert' );
		} catch ( Convert_Error $error ) {
			if ( '' === item_content( "post-$id" ) && ! get_post_meta( $id, RULE_META, true ) && ! first_use_of_pattern( reload_post( $id ) ) ) {
				wp_delete_post( $id, true );
			}
			throw $error;
		}
	}
	update_old_bases();
	return $id;
}

/**
 * @param array<int, array<string, mixed>> $sources As in `moved_sets()`.
 * @throws Convert_Error If WordPress stores no such pattern.
 */
function insert_empty_set( string $key, string $title, string $status, array $sources ): int {
	global $wpdb;

	$id = wp_insert_post(
		array(
			'post_type'   => 'wp_block',
			'post_title'  => wp_slash( escape_characters( $title, unstorable_characters( $wpdb->posts, 'post_title', $title ) ) ),
			'post_status' => $status,
		)
	);

	// The title is noted as WordPress stored it, to tell later whether someone has changed it.
	$title = get_post_field( 'post_title', $id, 'raw' );
	if ( $id && get_post_status( $id ) === $status && add_post_meta( $id, MOVED_SET_META, wp_slash( (string) wp_json_encode( compact( 'key', 'title', 'status', 'sources' ) ) ) ) ) {
		return $id;
	}
	if ( $id ) {
		wp_delete_post( $id, true );
	}
	throw Convert_Error::not_saved( __( 'WordPress or a plugin did not store the new pattern as it was sent.', 'pleat' ) ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows it as text.
}

/**
 * @return string|null Why Undo must leave the pattern, whose content is as it was made.
 */
function obstacle_to_deleting( WP_Post $pattern ): ?string {
	$set = moved_sets()[ $pattern->ID ] ?? null;
	if ( $set && array( $set['title'], $set['status'], '' ) !== array( $pattern->post_title, $pattern->post_status, $pattern->post_password ) ) {
		return __( 'It has been edited since, and undoing would lose those edits.', 'pleat' );
	}
	if ( array_filter( (array) get_post_meta( $pattern->ID, RULE_META, true ) ) ) {
		return __( 'It has been given pages to show on, so it is kept.', 'pleat' );
	}

	$use = first_use_of_pattern( $pattern );
	if ( null !== $use ) {
		/* translators: %s: the title of a post or widget. */
		return sprintf( __( '“%s” still shows it, so it is kept.', 'pleat' ), $use );
	}
	foreach ( $set['sources'] ?? array() as $source ) {
		if ( get_post_type( $source['id'] ) !== $source['type'] ) {
			return __( 'The old plugin’s posts have been deleted and this may be the only copy of the questions, so it is kept.', 'pleat' );
		}
	}
	return null;
}

/**
 * @throws Convert_Error If the pattern is still there.
 */
function delete_moved_set( int $id ): void {
	$obstacle = obstacle_to_deleting( reload_post( $id ) );
	if ( $obstacle ) {
		throw Convert_Error::skipped( $obstacle ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows it as text.
	}
	wp_delete_post( $id, true );
	if ( null !== item_content( "post-$id" ) ) {
		throw Convert_Error::not_saved( __( 'WordPress or a plugin did not delete it.', 'pleat' ) ); // phpcs:ignore WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows it as text.
	}
	update_old_bases();
}
