<?php
/**
 * Works out which posts show the questions that a post or pattern stores.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_Query;

defined( 'ABSPATH' ) || exit;

const MAX_POSTS_PER_QUERY = 500;

function is_left_out( WP_Post $post ): bool {
	/**
	 * Filters whether the questions of a post or synced pattern are in the site's search and on the Questions screen.
	 *
	 * @param bool    $is_included True by default.
	 * @param WP_Post $post        The post or pattern.
	 */
	return ! apply_filters( 'pleat_index_post', true, $post );
}

/**
 * Asks `WP_Query`, so that language and access plugins have their say.
 *
 * @param array<string, mixed> $query Arguments that narrow it down.
 * @return array<int, WP_Post> Published posts with no password, by ID.
 */
function public_posts( array $query ): array {
	if ( array() === ( $query['post__in'] ?? null ) ) {
		return array();
	}

	$query = array(
		'post_status'         => 'publish',
		'has_password'        => false,
		'ignore_sticky_posts' => true,
		'no_found_rows'       => true,
	) + $query + array(
		'post_type' => viewable_post_types(),
		// A list of IDs is its own limit. Some themes give every query a number of posts, which would cut it short.
		'nopaging'  => ! isset( $query['posts_per_page'] ),
		// This is the cheapest order for the database.
		'orderby'   => 'ID',
	);

	$found = new WP_Query( $query );
	$posts = array_column( (array) $found->posts, null, 'ID' );
	if ( isset( $query['post__in'] ) ) {
		// Polylang puts a translation in the place of a post that was asked for. And beside
		// `post__in`, WordPress ignores `post__not_in`, which is how access plugins hide posts.
		$posts = wp_array_slice_assoc( $posts, array_diff( $query['post__in'], wp_parse_id_list( $found->get( 'post__not_in' ) ) ) );
	}
	// The page for posts shows those in place of its own content.
	if ( 'page' === get_option( 'show_on_front' ) ) {
		unset( $posts[ (int) get_option( 'page_for_posts' ) ] );
	}
	return array_filter( $posts, fn( WP_Post $post ): bool => ! is_left_out( $post ) );
}

/**
 * @param int[]                $ids   In the order of preference.
 * @param int                  $limit It stops once it has so many.
 * @param array<string, mixed> $query More arguments for `WP_Query`.
 * @return array<int, WP_Post> By ID.
 */
function first_public_posts( array $ids, int $limit, array $query ): array {
	$posts = array();
	// Few are needed, and nearly always the first will do.
	for ( $size = $limit; $ids; $size = min( 4 * $size, MAX_POSTS_PER_QUERY ) ) {
		$posts += public_posts( array( 'post__in' => array_splice( $ids, 0, $size ) ) + $query );
		if ( count( $posts ) >= $limit ) {
			break;
		}
	}
	return array_slice( $posts, 0, $limit, true );
}

/**
 * @param int[]                $post_ids Posts and patterns that store questions.
 * @param array<string, mixed> $query    More arguments for `WP_Query`.
 * @return array<int, array<array{ post_id: int, via: string }>> The places of each, as from `places_of()`.
 */
function places_of_each( array $post_ids, int $limit = 5, array $query = array() ): array {
	$post_ids = array_values( array_unique( $post_ids ) );
	$own      = public_posts( array( 'post__in' => $post_ids ) + $query );
	$places   = array();
	_prime_post_caches( $post_ids, false, false );

	foreach ( $post_ids as $id ) {
		$pattern = 'wp_block' === get_post_type( $id ) ? find_shared_questions( $id ) : null;
		$vias    = $pattern && ! is_left_out( $pattern ) ? places_of_pattern( $pattern, $limit, $query ) : array_fill_keys( isset( $own[ $id ] ) ? array( $id ) : array(), 'own' );

		$places[ $id ] = array_map( fn( int $post_id, string $via ): array => compact( 'post_id', 'via' ), array_keys( $vias ), $vias );
	}
	return $places;
}

/**
 * The posts that show a post's or pattern's questions, the best to link to first.
 *
 * @param array<string, mixed> $query More arguments for `WP_Query`.
 * @return array<array{ post_id: int, via: string }> A post has them as its `own`, was given them by `hand`,
 *                                                   gets them by `rule` in its content, or from its `template`.
 */
function places_of( int $post_id, int $limit = 5, array $query = array() ): array {
	return places_of_each( array( $post_id ), $limit, $query )[ $post_id ];
}

/**
 * @param array<string, mixed> $query More arguments for `WP_Query`.
 * @return array<int, string> How each post comes to show the pattern, by its ID.
 */
function places_of_pattern( WP_Post $pattern, int $limit, array $query ): array {
	$users  = through_patterns( posts_with_reference( USES_PATTERN, $pattern ) );
	$places = array_fill_keys( array_keys( first_public_posts( $users['posts'], $limit, $query ) ), 'hand' );

	// A set that another set holds also shows where the rule of that one matches.
	foreach ( has_rules() ? array( $pattern->ID, ...$users['patterns'] ) : array() as $set_id ) {
		$places += count( $places ) < $limit ? places_by_rule( $set_id, $limit, $query ) : array();
	}
	return array_slice( $places, 0, $limit, true );
}

/**
 * @param array<string, mixed> $more More arguments for `WP_Query`.
 * @return array<int, string> `rule` or `template`, by the ID of the post.
 */
function places_by_rule( int $set_id, int $limit, array $more ): array {
	$queries = array_map( fn( array $query ): array => $query + $more, queries_for_set( $set_id ) );
	$users   = $queries ? through_patterns( posts_with_reference( USES_RELATED ) )['posts'] : array();
	$gets_it = fn( WP_Post $post ): bool => in_array( $set_id, sets_for_post( $post ), true );
	$in_post = array();
	$outside = array();

	foreach ( $queries as $query ) {
		$ids      = isset( $query['post__in'] ) ? array_intersect( $users, $query['post__in'] ) : $users;
		$in_post += array_filter( first_public_posts( $ids, $limit, $query ), $gets_it );
	}
	foreach ( count( $in_post ) < $limit ? $queries : array() as $query ) {
		$oldest   = array(
			'posts_per_page' => 10,
			'orderby'        => 'ID',
			'order'          => 'ASC',
		);
		$outside += array_filter( public_posts( $oldest + $query ), fn( WP_Post $post ): bool => template_shows_related( $post ) && $gets_it( $post ) );
	}
	return array_fill_keys( array_keys( $in_post ), 'rule' ) + array_fill_keys( array_keys( $outside ), 'template' );
}

/**
 * Pages come first, since a site's FAQ is more likely a page than a product, and then the oldest.
 *
 * @return array<int, string> The type of each post, by its ID.
 */
function posts_with_reference( string $kind, ?WP_Post $pattern = null ): array {
	$rows = index_rows(
		"SELECT p.ID, p.post_type FROM %i r JOIN %i p ON p.ID = r.post_id WHERE r.kind = %s AND r.pattern IN ( %s, %s ) ORDER BY p.post_type <> 'page', p.ID",
		references_table(),
		$GLOBALS['wpdb']->posts,
		$kind,
		$pattern->ID ?? '',
		$pattern->post_name ?? ''
	);

	$types = array();
	foreach ( $rows as $row ) {
		$types[ (int) $row['ID'] ] = $row['post_type'];
	}
	return $types;
}

/**
 * Follows the patterns among some posts up to the posts that show them.
 *
 * @param array<int, string> $types The type of each post, by its ID.
 * @return array{ posts: int[], patterns: int[] }
 */
function through_patterns( array $types ): array {
	$patterns = array();
	do {
		$next     = array_diff( array_keys( $types, 'wp_block', true ), $patterns );
		$patterns = array_merge( $patterns, $next );
		foreach ( array_filter( array_map( __NAMESPACE__ . '\find_shared_questions', $next ) ) as $pattern ) {
			$types += posts_with_reference( USES_PATTERN, $pattern );
		}
	} while ( $next );

	return array(
		'posts'    => array_keys( array_diff( $types, array( 'wp_block' ) ) ),
		'patterns' => $patterns,
	);
}
