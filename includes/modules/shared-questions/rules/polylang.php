<?php
/**
 * Keeps each set to the posts of its language, where Polylang translates patterns.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * A set with no language is for all of them. A post with none, as where products are not translated, is in the visitor's.
 *
 * @param int[] $set_ids The sets whose rule matches the post.
 * @return int[]
 */
function in_language_of( WP_Post $post, array $set_ids ): array {
	$has_api = function_exists( 'pll_is_translated_post_type' ) && function_exists( 'pll_get_post_language' ) && function_exists( 'pll_current_language' );
	if ( ! $set_ids || ! $has_api || ! pll_is_translated_post_type( 'wp_block' ) ) {
		return $set_ids;
	}

	$language = pll_is_translated_post_type( $post->post_type ) ? pll_get_post_language( $post->ID ) : false;
	$language = $language ? $language : pll_current_language();

	// Languages are terms, and would be fetched for one set at a time.
	update_object_term_cache( $set_ids, 'wp_block' );
	return array_values( array_filter( $set_ids, fn( int $id ): bool => ! $language || in_array( pll_get_post_language( $id ), array( $language, false ), true ) ) );
}

/**
 * Polylang copies a pattern's meta to its translation, whoever makes that.
 *
 * @param mixed $keys The keys of the meta to copy.
 * @return mixed
 */
function check_rule_copy( $keys ) {
	return is_array( $keys ) && ! current_user_can( RULE_CAPABILITY ) ? array_diff( $keys, array( RULE_META ) ) : $keys;
}

/**
 * The copy of a rule names the translations of its terms and posts, where they have one.
 *
 * @param mixed $value    The meta that Polylang copies.
 * @param mixed $key      Its key.
 * @param mixed $language The slug of the translation's language.
 * @return mixed
 */
function translate_rule( $value, $key, $language ) {
	if ( RULE_META !== $key || ! function_exists( 'pll_get_term' ) || ! function_exists( 'pll_get_post' ) ) {
		return $value;
	}

	$rule = sanitize_rule( $value );
	foreach ( $rule['terms'] as $index => $id ) {
		$translation             = pll_get_term( $id, $language );
		$rule['terms'][ $index ] = $translation ? $translation : $id;
	}
	foreach ( $rule['posts'] as $index => $id ) {
		$translation             = pll_get_post( $id, $language );
		$rule['posts'][ $index ] = $translation ? $translation : $id;
	}
	return $rule;
}

/**
 * Polylang gives a new pattern the default language, which would keep it off a post in another.
 */
function copy_language( WP_Post $post, int $set_id ): void {
	$language = function_exists( 'pll_get_post_language' ) ? pll_get_post_language( $post->ID ) : false;
	if ( $language && function_exists( 'pll_set_post_language' ) ) {
		pll_set_post_language( $set_id, $language );
	}
}
