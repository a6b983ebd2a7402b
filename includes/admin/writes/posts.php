<?php
/**
 * Changes a post's content and nothing else about it.
 *
 * `wp_update_post()` cannot do that: it saves every field and term again, publishes an
 * overdue post and renames others in the trash. So, like `wp_publish_post()`, this
 * writes one column and then fires the actions that caches and search indexes wait for.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- These are the hooks of a save in WordPress.

/**
 * @return string|null What `wp_insert_post()` would store for this content, or null if it would refuse.
 */
function apply_post_save_filters( int $post_id, string $content ): ?string {
	$given = wp_slash( array( 'post_content' => $content ) + (array) get_post( $post_id, ARRAY_A ) );
	$post  = sanitize_post( array_diff_key( $given, array( 'filter' => true ) ), 'db' );
	if ( apply_filters( 'wp_insert_post_empty_content', false, $post ) ) {
		return null;
	}
	$data = apply_filters( 'wp_insert_post_data', array_intersect_key( $post, read_post_row( $post_id ) ), $post, $given, true );
	return is_string( $data['post_content'] ?? null ) ? wp_unslash( $data['post_content'] ) : null;
}

function write_post( int $post_id, string $old, string $new ): void {
	// Plugins' writes to its meta are dropped. Putting meta back afterwards would also take back other requests' writes, such as a sale's.
	$keep_meta = fn( $result, $object_id ) => (int) $object_id === $post_id ? true : $result;

	with_filters(
		array(
			'add_post_metadata'    => $keep_meta,
			'update_post_metadata' => $keep_meta,
			'delete_post_metadata' => $keep_meta,
			// A limit on revisions must not push out the author's own.
			'wp_save_post_revision_revisions_before_deletion' => '__return_empty_array',
		),
		fn() => write_post_content( $post_id, $old, $new )
	);
}

function write_post_content( int $post_id, string $old, string $new ): void {
	global $wpdb;

	$post_before = reload_post( $post_id );
	$state       = read_post_state( $post_id );
	wp_save_post_revision( $post_id );
	do_action( 'pre_post_update', $post_id, array( 'post_content' => $new ) + read_post_row( $post_id ) );

	try {
		replace_value( $wpdb->posts, array( 'ID' => $post_id ), 'post_content', $old, $new );
	} finally {
		clean_post_cache( $post_id );
	}

	with_filters(
		array(
			// A plugin that saves the post again from one of the actions is turned down.
			'wp_insert_post_empty_content' => fn( $is_empty, array $post ) => (int) ( $post['ID'] ?? 0 ) === $post_id ? true : $is_empty,
			'wp_insert_post_data'          => fn( array $data ): array => date_revision_today( $data, $post_id ),
		),
		function () use ( $post_id, $post_before, $state, $new ): void {
			fire_post_save_actions( reload_post( $post_id ), $post_before );
			check_post_state( $post_id, $state, $new );
		}
	);
}

/**
 * @throws Convert_Error If the post is gone.
 */
function reload_post( int $post_id ): WP_Post {
	wp_cache_delete( $post_id, 'posts' );
	$post = get_post( $post_id );
	if ( ! $post ) {
		check_last_query();
		throw Convert_Error::gone();
	}
	return $post;
}

/**
 * `publish_post` and its kin are left out: they send pings and newsletters, and schedule the post anew.
 */
function fire_post_save_actions( WP_Post $post, WP_Post $post_before ): void {
	if ( 'publish' === $post->post_status ) {
		// Some page caches listen to this action alone.
		do_action( 'transition_post_status', 'publish', 'publish', $post );
	}
	do_action( "edit_post_{$post->post_type}", $post->ID, $post );
	do_action( 'edit_post', $post->ID, $post );
	do_action( 'post_updated', $post->ID, $post, $post_before );
	do_action( "save_post_{$post->post_type}", $post->ID, $post, true );
	do_action( 'save_post', $post->ID, $post, true );
	do_action( 'wp_insert_post', $post->ID, $post, true );
	wp_after_insert_post( $post, true, $post_before );
}

/**
 * WordPress dates a revision by its post's modified date, which a conversion keeps.
 *
 * @param array<string, mixed> $data The fields of any post that is being saved.
 * @return array<string, mixed>
 */
function date_revision_today( array $data, int $post_id ): array {
	if ( 'revision' === $data['post_type'] && (int) $data['post_parent'] === $post_id ) {
		foreach ( array( 'post_date', 'post_modified' ) as $field ) {
			$data[ $field ]         = current_time( 'mysql' );
			$data[ "{$field}_gmt" ] = current_time( 'mysql', true );
		}
	}
	return $data;
}
