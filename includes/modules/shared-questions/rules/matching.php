<?php
/**
 * Finds the sets whose rule matches a post, and the posts that a rule matches.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * @return int[] The published, unprotected sets for a post, the most specific first.
 */
function sets_for_post( WP_Post $post ): array {
	return matching_sets( $post, array_filter( sets_with_rules(), fn( array $set ): bool => $set['is_public'] ) );
}

/**
 * A set that names the post comes first, then those that name its terms, then those that name its type. Titles decide a tie.
 *
 * @param array<int, array{ rule: array{ postTypes: string[], terms: int[], posts: int[] }, title: string }> $sets From `sets_with_rules()`.
 * @return int[]
 */
function matching_sets( WP_Post $post, array $sets ): array {
	$term_ranks = null;
	$ranks      = array();

	foreach ( $sets as $id => list( 'rule' => $rule ) ) {
		$by_term = $rule['terms'] ? array_intersect_key( $term_ranks ??= rank_terms( $post ), array_flip( $rule['terms'] ) ) : array();
		if ( in_array( $post->ID, $rule['posts'], true ) ) {
			$ranks[ $id ] = PHP_INT_MAX;
		} elseif ( $by_term ) {
			$ranks[ $id ] = max( $by_term );
		} elseif ( in_array( $post->post_type, $rule['postTypes'], true ) ) {
			$ranks[ $id ] = 0;
		}
	}

	$ids = in_language_of( $post, array_keys( $ranks ) );
	usort(
		$ids,
		function ( int $first, int $second ) use ( $ranks, $sets ): int {
			$by_title = strnatcasecmp( $sets[ $first ]['title'], $sets[ $second ]['title'] );
			return array( $ranks[ $second ], $by_title, $first ) <=> array( $ranks[ $first ], 0, $second );
		}
	);
	return $ids;
}

/**
 * A deeper term is more specific. At the same depth, so is one that the post has itself.
 *
 * @return array<int, int> A rank above 0 for each of the post's public terms and their ancestors, by id.
 */
function rank_terms( WP_Post $post ): array {
	$ranks = array();
	foreach ( array_filter( get_object_taxonomies( $post ), __NAMESPACE__ . '\is_public_taxonomy' ) as $taxonomy ) {
		$terms = get_the_terms( $post, $taxonomy );
		foreach ( is_array( $terms ) ? $terms : array() as $term ) {
			foreach ( term_path( $term ) as $depth => $id ) {
				$ranks[ $id ] = max( $ranks[ $id ] ?? 0, 2 * $depth + ( $id === $term->term_id ? 2 : 1 ) );
			}
		}
	}
	return $ranks;
}

function is_public_taxonomy( string $name ): bool {
	$taxonomy = get_taxonomy( $name );
	return $taxonomy && ( $taxonomy->public || $taxonomy->publicly_queryable );
}

/**
 * `get_ancestors()` makes a query for each level, while WordPress has the whole hierarchy in an autoloaded option.
 *
 * @return int[] The ids from the term's topmost ancestor down to itself.
 */
function term_path( WP_Term $term ): array {
	$parents = array();
	foreach ( $term->parent ? _get_term_hierarchy( $term->taxonomy ) : array() as $parent_id => $children ) {
		$parents += array_fill_keys( $children, $parent_id );
	}

	$path = array();
	for ( $id = $term->term_id; $id && ! isset( $path[ $id ] ); $id = $parents[ $id ] ?? 0 ) {
		$path[ $id ] = true;
	}
	return array_reverse( array_keys( $path ) );
}

/**
 * One `WP_Query` cannot ask for posts by id or by term or by type. These know nothing of languages: `sets_for_post()` has the last word.
 *
 * @return array<array<string, mixed>> The arguments of a query for each part of the set's rule, the most specific first.
 */
function queries_for_set( int $set_id ): array {
	$rule       = sets_with_rules()[ $set_id ]['rule'] ?? sanitize_rule( null );
	$all_types  = viewable_post_types();
	$post_types = array_values( array_intersect( $rule['postTypes'], $all_types ) );

	$tax_query = array();
	foreach ( array_map( 'get_term', $rule['terms'] ) as $term ) {
		if ( $term instanceof WP_Term && is_public_taxonomy( $term->taxonomy ) ) {
			$tax_query[ $term->taxonomy ]['taxonomy'] = $term->taxonomy;
			$tax_query[ $term->taxonomy ]['terms'][]  = $term->term_id;
		}
	}

	$queries = array(
		$rule['posts'] ? array( 'post__in' => $rule['posts'] ) : null,
		$tax_query ? array( 'tax_query' => array( 'relation' => 'OR' ) + array_values( $tax_query ) ) : null, // phpcs:ignore WordPress.DB.SlowDBQuery -- The rule is about terms.
		$post_types ? array( 'post_type' => $post_types ) : null,
	);
	$common  = array(
		'post_type'           => $all_types,
		'ignore_sticky_posts' => true,
	);
	return array_map( fn( array $query ): array => $query + $common, array_values( array_filter( $queries ) ) );
}
