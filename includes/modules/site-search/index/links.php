<?php
/**
 * Finds a question on one of the pages that show it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Remembers a value until the request ends or a post changes.
 *
 * @template T
 * @param callable(): T $find Gives the value.
 * @return T
 */
function remember_for_request( string $name, callable $find ) {
	wp_cache_add_non_persistent_groups( 'pleat_request' );
	$key   = $name . wp_cache_get_last_changed( 'posts' );
	$value = wp_cache_get( $key, 'pleat_request' );
	if ( false === $value ) {
		$value = $find();
		wp_cache_set( $key, $value, 'pleat_request' );
	}
	return $value;
}

/**
 * @return array<int, array<int, array{ anchor: string, page: int }>> As from `Page_Anchors::found()`.
 */
function anchors_on( WP_Post $post ): array {
	$read = function () use ( $post ): array {
		try {
			return ( new Page_Anchors( $post, has_rules() && template_shows_related( $post ) ) )->found();
		} catch ( Index_Error $error ) {
			return array();
		}
	};
	return remember_for_request( "anchors $post->ID ", $read );
}

/**
 * @param array{ post_id: int, position: int } $question A question of the index.
 * @return array{ anchor: string, page: int }|null Null if the post does not show it. The page counts page breaks, from 1.
 */
function locate_question( array $question, WP_Post $post ): ?array {
	return anchors_on( $post )[ $question['post_id'] ][ $question['position'] ] ?? null;
}

/**
 * @param int $source_id The post or pattern that stores some questions.
 * @return array<int, string> The link to each one on this post, by its position.
 */
function question_links( int $source_id, WP_Post $post ): array {
	$urls  = array();
	$links = array();
	foreach ( anchors_on( $post )[ $source_id ] ?? array() as $position => $found ) {
		$urls[ $found['page'] ] ??= page_url( $post, $found['page'] );
		$links[ $position ]       = $urls[ $found['page'] ] . '#' . rawurlencode( $found['anchor'] );
	}
	return $links;
}

/**
 * WordPress only makes such an address for the current post, and inside a tag.
 */
function page_url( WP_Post $post, int $page ): string {
	$url = (string) get_permalink( $post );
	if ( 1 === $page ) {
		return $url;
	}
	if ( ! get_option( 'permalink_structure' ) || str_contains( $url, '?' ) ) {
		return add_query_arg( 'page', $page, $url );
	}

	$is_front = 'page' === get_option( 'show_on_front' ) && (int) get_option( 'page_on_front' ) === $post->ID;
	return trailingslashit( $url ) . user_trailingslashit( ( $is_front ? $GLOBALS['wp_rewrite']->pagination_base . '/' : '' ) . $page, 'single_paged' );
}

/**
 * Whether a post shows the sets that match it outside its content: in WooCommerce's tab, or in its block template.
 */
function template_shows_related( WP_Post $post ): bool {
	if ( class_exists( 'WooCommerce' ) && product_tab( $post ) ) {
		return true;
	}

	$templates = current_theme_supports( 'block-templates' ) ? remember_for_request( 'templates ', __NAMESPACE__ . '\templates_with_related' ) : array();
	if ( ! array_filter( $templates ) ) {
		return false;
	}

	$slug      = urldecode( $post->post_name );
	$hierarchy = array_merge(
		(int) get_option( 'page_on_front' ) === $post->ID ? array( 'front-page' ) : array(),
		array( (string) get_page_template_slug( $post ) ),
		'page' === $post->post_type ? array( "page-$slug", "page-$post->ID", 'page' ) : array( "single-$post->post_type-$slug", "single-$post->post_type", 'single' ),
		array( 'singular', 'index' )
	);
	return $templates[ (string) current( array_intersect( $hierarchy, array_keys( $templates ) ) ) ] ?? false;
}

/**
 * @return array<string, bool> Whether each block template has Related Questions, by its slug.
 */
function templates_with_related(): array {
	$parts = array_column( get_block_templates( array(), 'wp_template_part' ), 'content', 'slug' );
	$has   = function ( string $content, int $depth = 0 ) use ( &$has, $parts ): bool {
		if ( preg_match( '~<!-- wp:pleat/related-questions|\[pleat_accordion[^\]]*\srelated~', $content ) ) {
			return true;
		}

		// The depth ends a part or pattern that holds itself.
		preg_match_all( '~<!-- wp:(template-part|block) (\{.*?\}) /-->~', $depth < 3 ? $content : '', $included, PREG_SET_ORDER );
		foreach ( $included as list( , $name, $json ) ) {
			$attributes = array_filter( (array) json_decode( $json, true ), 'is_scalar' );
			$inner      = 'block' === $name ? pattern_content( $attributes['ref'] ?? null ) : $parts[ (string) ( $attributes['slug'] ?? '' ) ] ?? '';
			if ( $has( $inner, $depth + 1 ) ) {
				return true;
			}
		}
		return false;
	};
	return array_map( $has, array_column( get_block_templates(), 'content', 'slug' ) );
}
