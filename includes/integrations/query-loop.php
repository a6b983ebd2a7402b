<?php
/**
 * Decides which posts a Query Loop shows when it repeats a panel, as in "FAQ from posts".
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Query;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

// The editor and the REST API allow no more "Items per page" than this. src/blocks/accordion/loop-hint.tsx has it too.
const MAX_ITEMS_PER_PAGE = 100;

/**
 * @param mixed $args  The arguments for `WP_Query`.
 * @param mixed $block The Post Template, or another block of the loop.
 * @return mixed
 */
function filter_panel_loop( $args, $block = null ) {
	$loop = page()->block_stack()->innermost( 'core/query' );
	if ( ! is_array( $args ) || ! $block instanceof WP_Block || ! $loop || ! page()->is_in_accordion() ) {
		return $args;
	}

	load_all();
	if ( ! stored_panels( $loop->parsed_block )['count'] ) {
		return $args;
	}

	$query = (array) ( $block->context['query'] ?? array() );
	return panel_loop_args( $args, $query, has_pagination( $loop->parsed_block ), page()->content_stack()->current_posts() );
}

/**
 * @param array<string, mixed> $args      The arguments that WordPress made for `WP_Query`.
 * @param array<mixed>         $query     The Query Loop's `query` attribute.
 * @param int[]                $own_posts The posts that the loop stands in.
 * @return array<string, mixed>
 */
function panel_loop_args( array $args, array $query, bool $has_pagination, array $own_posts ): array {
	if ( ! $has_pagination && asks_for_every_post( $query ) ) {
		$args['posts_per_page'] = MAX_PANELS; // phpcs:ignore WordPress.WP.PostsPerPage -- The author has asked for every post.
		$args['offset']         = absint( $query['offset'] ?? 0 );
	}

	$args['post__not_in'] = array_merge( (array) ( $args['post__not_in'] ?? array() ), $own_posts );

	// `WP_Query` ignores `post__not_in` beside `post__in`, and takes an empty `post__in` to mean every post.
	if ( ! empty( $args['post__in'] ) ) {
		$args['post__in'] = array_merge( array_diff( (array) $args['post__in'], $own_posts ), array( 0 ) );
	}
	if ( has_lost_source( $args, $query ) ) {
		$args['post__in']            = array( 0 );
		$args['ignore_sticky_posts'] = true;
	}
	return $args;
}

/**
 * A Query Loop has no setting for "all", so its highest "Items per page" stands for that.
 *
 * @param array<mixed> $query The Query Loop's `query` attribute.
 */
function asks_for_every_post( array $query ): bool {
	$per_page = absint( $query['perPage'] ?? 0 );
	// Up to version 1.1 the pattern asked for 20. Its loops have no `exclude`, which WordPress's own and today's pattern always have.
	$is_old_pattern = 20 === $per_page && isset( $query['sticky'] ) && ! isset( $query['exclude'] );
	return $per_page >= MAX_ITEMS_PER_PAGE || $is_old_pattern;
}

/**
 * WordPress lists blog posts in place of a post type that is gone, and ignores a filter by a taxonomy that is gone.
 *
 * @param array<string, mixed> $args  The arguments that WordPress made for `WP_Query`.
 * @param array<mixed>         $query The Query Loop's `query` attribute.
 */
function has_lost_source( array $args, array $query ): bool {
	if ( ! empty( $query['postType'] ) && ! is_post_type_viewable( $query['postType'] ) && 'post' === ( $args['post_type'] ?? null ) ) {
		return true;
	}

	// Older versions of WordPress store the terms directly in `taxQuery`.
	$filters = (array) ( $query['taxQuery'] ?? array() );
	$terms   = (array) ( $filters['include'] ?? array() ) + array_diff_key( $filters, array_flip( array( 'include', 'exclude' ) ) );
	foreach ( array_keys( array_filter( $terms ) ) as $taxonomy ) {
		if ( ! is_taxonomy_viewable( (string) $taxonomy ) ) {
			return true;
		}
	}
	return false;
}

/**
 * @param array<string, mixed> $block A parsed Query Loop, or a block in it.
 */
function has_pagination( array $block ): bool {
	foreach ( $block['innerBlocks'] ?? array() as $child ) {
		if ( 'core/query' === $child['blockName'] || is_hidden_block( (array) $child['attrs'] ) ) {
			continue;
		}
		if ( 'core/query-pagination' === $child['blockName'] || has_pagination( $child ) ) {
			return true;
		}
	}
	return false;
}

/**
 * The editor asks the server how many posts a loop shows, so that the rules above exist only once.
 */
function register_loop_count_route(): void {
	$type = fn( string ...$types ): array => array( 'type' => array( ...$types, 'null' ) );
	$ids  = $type( 'array' ) + array( 'items' => $type( 'integer' ) );

	register_rest_route(
		'pleat/v1',
		'/loop-count',
		array(
			'methods'             => 'POST',
			'callback'            => fn( WP_REST_Request $request ): array => count_loop_posts( $request['query'], $request['hasPagination'], $request['postId'] ),
			'permission_callback' => __NAMESPACE__ . '\can_use_block_editor',
			'args'                => array(
				'query'         => array(
					'type'       => 'object',
					'required'   => true,
					'properties' => array(
						'postType'    => $type( 'string' ),
						'order'       => $type( 'string' ),
						'orderBy'     => $type( 'string' ),
						'search'      => $type( 'string' ),
						'exclude'     => $ids,
						'parents'     => $ids,
						'categoryIds' => $ids,
						'tagIds'      => $ids,
						'format'      => $type( 'array' ) + array( 'items' => $type( 'string' ) ),
						'taxQuery'    => $type( 'object' ) + array(
							'properties'           => array_fill_keys( array( 'include', 'exclude' ), $type( 'object' ) + array( 'additionalProperties' => $ids ) ),
							'additionalProperties' => $ids,
						),
					),
				),
				'hasPagination' => array(
					'type'    => 'boolean',
					'default' => false,
				),
				'postId'        => array(
					'type'    => 'integer',
					'default' => 0,
				),
			),
		)
	);
}

function can_use_block_editor(): bool {
	foreach ( get_post_types( array( 'show_in_rest' => true ), 'objects' ) as $post_type ) {
		if ( current_user_can( $post_type->cap->edit_posts ) ) {
			return true;
		}
	}
	return false;
}

/**
 * @param array<mixed> $query   The Query Loop's `query` attribute.
 * @param int          $post_id The post that the loop stands in.
 * @return array{ total: int, shown: int, hasLostSource: bool } How many published posts match, and how many of them a visitor can reach.
 */
function count_loop_posts( array $query, bool $has_pagination, int $post_id ): array {
	$block = new WP_Block( parsed_block( 'core/post-template', array(), array() ), array( 'query' => $query ) );
	$args  = panel_loop_args( build_query_vars_from_query_block( $block, 1 ), $query, $has_pagination, array( $post_id ) );
	$found = new WP_Query(
		array(
			'post_status'    => 'publish',
			'fields'         => 'ids',
			'posts_per_page' => 1,
			'offset'         => 0,
			'no_found_rows'  => false,
		) + $args
	);

	// A `pages` of 0 sets no limit on the pagination.
	$pages    = $has_pagination ? absint( $query['pages'] ?? 0 ) : 1;
	$per_page = (int) ( $args['posts_per_page'] ?? get_option( 'posts_per_page' ) );
	$left     = max( 0, $found->found_posts - (int) ( $args['offset'] ?? 0 ) );

	return array(
		'total'         => $found->found_posts,
		'shown'         => $pages && $per_page > 0 ? min( $left, $pages * $per_page ) : $left,
		'hasLostSource' => has_lost_source( $args, $query ),
	);
}
