<?php
/**
 * What the editor's “Show on” offers. WordPress's own search route knows no drafts,
 * and no post type or taxonomy that is not in the REST API.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_REST_Request;
use WP_Term;

defined( 'ABSPATH' ) || exit;

// The editor shows one fewer, and so can tell that there are more: src/authoring/sharing/choices.tsx.
const CHOICES_LIMIT = 21;

function register_choices_route(): void {
	register_rest_route(
		'pleat/v1',
		'/show-on-choices',
		array(
			'methods'             => 'POST',
			'callback'            => __NAMESPACE__ . '\rule_choices',
			'permission_callback' => fn(): bool => current_user_can( RULE_CAPABILITY ),
			'args'                => array(
				'kind'    => array(
					'type'     => 'string',
					'enum'     => array( 'postTypes', 'terms', 'posts' ),
					'required' => true,
				),
				'search'  => array(
					'type'      => 'string',
					'maxLength' => 200,
					'default'   => '',
				),
				'include' => array(
					'type'    => 'array',
					'items'   => array( 'type' => 'integer' ),
					'default' => array(),
				),
			),
		)
	);
}

/**
 * @return array<int, array{ id: int|string, name: string, detail: string }> All of it is plain text.
 */
function rule_choices( WP_REST_Request $request ): array {
	$search = trim( $request['search'] );
	if ( 'terms' === $request['kind'] ) {
		return array_map( __NAMESPACE__ . '\term_choice', find_terms_for_rule( $search, $request['include'] ) );
	}
	if ( 'posts' === $request['kind'] ) {
		return array_map( __NAMESPACE__ . '\post_choice', find_posts_for_rule( $search, $request['include'] ) );
	}

	$choice = fn( string $type ): array => array(
		'id'     => $type,
		'name'   => get_post_type_object( $type )->labels->all_items ?? $type,
		'detail' => '',
	);
	return array_map( $choice, post_types_for_rule() );
}

/**
 * @return string[]
 */
function post_types_for_rule(): array {
	return array_values( array_diff( viewable_post_types(), array( 'attachment' ) ) );
}

/**
 * @param int[] $ids If given, these are looked up instead.
 * @return WP_Term[]
 */
function find_terms_for_rule( string $search, array $ids ): array {
	$query = array(
		'taxonomy'               => array_values( array_filter( get_taxonomies(), fn( string $name ): bool => is_public_taxonomy( $name ) && 'language' !== $name ) ),
		'hide_empty'             => false,
		'update_term_meta_cache' => false,
		// Polylang would look in one language only.
		'lang'                   => '',
	);
	$find  = function ( array $narrowing ) use ( $query ): array {
		$terms = get_terms( $narrowing + $query );
		return is_array( $terms ) ? array_filter( $terms, fn( $term ): bool => $term instanceof WP_Term ) : array();
	};
	if ( $ids ) {
		return array_values( $find( array( 'include' => $ids ) ) );
	}

	// Names are stored with entities. An exact one comes first, or “Tea” could be lost among the steam and teak.
	$name  = htmlspecialchars( $search, ENT_NOQUOTES, 'UTF-8', false );
	$limit = array( 'number' => CHOICES_LIMIT );
	$terms = array_merge( $find( array( 'name' => $name ) + $limit ), $find( array( 'name__like' => $name ) + $limit ) );
	return array_slice( array_column( $terms, null, 'term_id' ), 0, CHOICES_LIMIT );
}

/**
 * @param int[] $ids If given, these are looked up instead.
 * @return WP_Post[] Those that this user may read.
 */
function find_posts_for_rule( string $search, array $ids ): array {
	$query = array(
		'post_type'              => post_types_for_rule(),
		'post_status'            => array( 'publish', 'future', 'draft', 'pending', 'private' ),
		'numberposts'            => $ids ? count( $ids ) : CHOICES_LIMIT,
		'update_post_meta_cache' => false,
		'update_post_term_cache' => false,
		'lang'                   => '',
	);
	$words = array(
		's'              => wp_slash( $search ),
		'search_columns' => array( 'post_title' ),
		'orderby'        => 'relevance',
	);
	$posts = $ids
		? get_posts( array( 'post__in' => $ids ) + $query )
		: array_merge( get_posts( array( 'title' => wp_slash( $search ) ) + $query ), get_posts( $words + $query ) );

	$readable = array_filter( $posts, fn( $post ): bool => $post instanceof WP_Post && current_user_can( 'read_post', $post->ID ) );
	return array_slice( array_column( $readable, null, 'ID' ), 0, $query['numberposts'] );
}

/**
 * @return array{ id: int, name: string, detail: string }
 */
function term_choice( WP_Term $term ): array {
	$taxonomy = get_taxonomy( $term->taxonomy );
	$parents  = array_map(
		fn( int $id ) => get_term_field( 'name', $id, $term->taxonomy, 'raw' ),
		array_reverse( get_ancestors( $term->term_id, $term->taxonomy, 'taxonomy' ) )
	);
	return array(
		'id'     => $term->term_id,
		'name'   => plain_text( $term->name ),
		'detail' => plain_text( implode( ' › ', array( $taxonomy ? $taxonomy->label : $term->taxonomy, ...array_filter( $parents, 'is_string' ) ) ) ),
	);
}

/**
 * @return array{ id: int, name: string, detail: string }
 */
function post_choice( WP_Post $post ): array {
	$type = get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type;
	// The slug tells published posts of one title apart.
	$state = 'publish' === $post->post_status ? rawurldecode( $post->post_name ) : get_post_status_object( $post->post_status )->label ?? $post->post_status;
	return array(
		'id'     => $post->ID,
		'name'   => plain_text( $post->post_title ),
		'detail' => "$type · $state",
	);
}
