<?php
/**
 * Reads the rules that say where sets show.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A post type, term or post that does not exist stays in the rule, as its plugin may only be off for a while.
 *
 * @param mixed $value Any value.
 * @return array{ postTypes: string[], terms: int[], posts: int[] }
 */
function sanitize_rule( $value ): array {
	$rule = array_fill_keys( array( 'postTypes', 'terms', 'posts' ), array() );
	foreach ( is_array( $value ) || is_object( $value ) ? array_intersect_key( (array) $value, $rule ) : array() as $part => $items ) {
		$valid = array();
		foreach ( (array) $items as $item ) {
			if ( 'postTypes' === $part && is_string( $item ) ) {
				$valid[] = sanitize_key( $item );
			} elseif ( 'postTypes' !== $part && is_numeric( $item ) ) {
				$valid[] = max( 0, (int) $item );
			}
		}
		$rule[ $part ] = array_values( array_unique( array_filter( $valid ) ) );
	}

	/** @var array{ postTypes: string[], terms: int[], posts: int[] } $rule */
	return $rule;
}

/**
 * @return array{ postTypes: string[], terms: int[], posts: int[] }
 */
function rule_of( int $set_id ): array {
	return sanitize_rule( get_post_meta( $set_id, RULE_META, true ) );
}

/**
 * Every pattern that has a rule, in one query. Pleat keeps no copy that could go out of date:
 * the cache lapses whenever WordPress changes a post or its meta.
 *
 * @return array<int, array{ rule: array{ postTypes: string[], terms: int[], posts: int[] }, title: string, status: string, is_public: bool }> By id.
 */
function sets_with_rules(): array {
	global $wpdb;

	$version = wp_cache_get_last_changed( 'posts' );
	$cached  = wp_cache_get( 'rules', 'pleat' );
	if ( is_array( $cached ) && $cached['version'] === $version ) {
		return $cached['sets'];
	}

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery.DirectQuery -- `WP_Query` would take two queries, and load the content of every set.
	$rows = $wpdb->get_results(
		$wpdb->prepare(
			"SELECT ID, post_title, post_status, post_password, meta_key, meta_value
			FROM $wpdb->posts JOIN $wpdb->postmeta ON post_id = ID
			WHERE post_type = 'wp_block' AND meta_key = %s ORDER BY meta_id",
			RULE_META
		)
	);

	$sets = array();
	foreach ( $rows as $row ) {
		// The database ignores case and accents, so it also finds custom fields that anyone may add.
		if ( RULE_META === $row->meta_key ) {
			$sets[ (int) $row->ID ] ??= array(
				'rule'      => sanitize_rule( maybe_unserialize( $row->meta_value ) ),
				'title'     => (string) $row->post_title,
				'status'    => (string) $row->post_status,
				'is_public' => 'publish' === $row->post_status && '' === $row->post_password,
			);
		}
	}
	$sets = array_filter( $sets, fn( array $set ): bool => (bool) array_filter( $set['rule'] ) );

	wp_cache_set( 'rules', compact( 'version', 'sets' ), 'pleat' );
	return $sets;
}

/**
 * Unpublished sets count too, so that a change of status needs no update.
 */
function update_has_rules(): void {
	if ( sets_with_rules() ) {
		update_option( HAS_RULES_OPTION, '1', true );
	} elseif ( has_rules() ) {
		delete_option( HAS_RULES_OPTION );
	}
}
