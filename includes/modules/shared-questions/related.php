<?php
/**
 * Renders Related Questions, which becomes the panels of every set whose rule matches the post.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Post;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_related_questions( array $unchecked, string $content, WP_Block $block ): string {
	if ( isset( $block->parsed_block['pattern'] ) ) {
		return render_pattern( $block );
	}
	if ( is_hidden_block( attributes_of( $block ) ) ) {
		return '';
	}

	$state = accordion_between_panels();
	if ( ! $state ) {
		return render_block( parsed_block( 'pleat/accordion', array(), array( $block->parsed_block ) ) );
	}

	$html = '';
	foreach ( related_sets( post_for_rules( $block ) ) as $set ) {
		if ( $state->add_set( $set->ID ) ) {
			$html .= render_child( new WP_Block( parsed_pattern( $set->ID, as_bare_panels( pattern_blocks( $set ) ), true ), $block->context ), $block );
		}
	}
	return $html;
}

/**
 * On an archive WordPress's current post is the first of the list, even outside the loop. The page is not about that one.
 */
function post_for_rules( ?WP_Block $block = null ): ?WP_Post {
	$is_list    = isset( $GLOBALS['wp_query'] ) && ( is_archive() || is_home() || is_search() || is_404() );
	$is_in_post = is_in_any_loop() || page()->content_stack()->current_posts();
	$post       = $is_list && ! $is_in_post ? get_queried_object() : get_post( $block->context['postId'] ?? null );
	return $post instanceof WP_Post ? $post : null;
}

/**
 * @return WP_Post[] The sets to show for a post.
 */
function related_sets( ?WP_Post $post ): array {
	// If sets could ask for the related sets again, each would show all the others, in every order.
	if ( ! $post || post_password_required( $post ) || Rendering_Patterns::has_any_by_rule() || doing_filter( 'get_the_excerpt' ) ) {
		return array();
	}

	$ids = sets_for_post( $post );
	if ( $ids ) {
		// In a list, each post could want other sets, and make a query for them.
		$is_in_list = is_in_any_loop() && ! is_singular_view_of( $post );
		_prime_post_caches( $is_in_list ? array_keys( sets_with_rules() ) : $ids, false, false );
	}
	return array_filter( array_map( __NAMESPACE__ . '\find_shared_questions', $ids ), fn( ?WP_Post $set ): bool => $set && ! is_blank_set( $set ) );
}

/**
 * A set that is published before anything is written in it has only empty panels.
 */
function is_blank_set( WP_Post $set ): bool {
	return '' === preg_replace( '~<!-- /?wp:(pleat/panel|paragraph) /?-->|</?(h3|p)>|\s+~', '', $set->post_content );
}

/**
 * `in_the_loop()` knows only the main query's.
 */
function is_in_any_loop(): bool {
	return did_action( 'loop_start' ) > did_action( 'loop_end' );
}

function is_singular_view_of( WP_Post $post ): bool {
	return isset( $GLOBALS['wp_query'] ) && is_singular() && get_queried_object_id() === $post->ID;
}

/**
 * @param WP_Post[] $sets Patterns.
 * @return array<string, mixed> A parsed block that holds what they store, for `stored_panels()`.
 */
function stored_blocks_of( array $sets ): array {
	return array( 'innerBlocks' => array_merge( ...array_map( fn( WP_Post $set ): array => as_bare_panels( parse_blocks( $set->post_content ) ), array_values( $sets ) ) ) );
}

/**
 * Adds what an accordion must know ahead about the panels that Related Questions will give it.
 *
 * @param array<string, mixed> $stored From `stored_panels()`.
 * @return array<string, mixed>
 */
function with_related_panels( array $stored ): array {
	$sets    = array_filter( related_sets( post_for_rules() ), fn( WP_Post $set ): bool => ! in_array( $set->ID, $stored['sets'], true ) );
	$related = stored_panels( stored_blocks_of( $sets ) );

	$stored['count']     += $related['count'];
	$stored['anchors']    = array_merge( $stored['anchors'], $related['anchors'] );
	$stored['open']       = $stored['open'] || $related['open'];
	$stored['in_columns'] = $stored['in_columns'] || $related['in_columns'];
	return $stored;
}

/**
 * Renders `[pleat_accordion related]` for any post.
 *
 * @param array<string, mixed> $attributes The accordion's.
 */
function related_accordion( WP_Post $post, array $attributes = array() ): string {
	$related = parsed_block( 'pleat/related-questions', array(), array() );
	$current = $GLOBALS['post'] ?? null;

	// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Blocks and shortcodes know their post only from this.
	$GLOBALS['post'] = $post;
	try {
		return render_block( parsed_block( 'pleat/accordion', $attributes, array( $related ) ) );
	} finally {
		$GLOBALS['post'] = $current;
	}
	// phpcs:enable
}

/**
 * The editor asks the server which sets a post gets, so that rules are matched in one place.
 */
function register_related_route(): void {
	register_rest_route(
		'pleat/v1',
		'/related-questions/(?P<post>\d+)',
		array(
			'methods'             => 'GET',
			'callback'            => function ( WP_REST_Request $request ): array {
				$post = get_post( (int) $request['post'] );
				$sets = array_filter( array_map( 'get_post', $post ? sets_for_post( $post ) : array() ) );
				return array_map( __NAMESPACE__ . '\describe_set', array_values( $sets ) );
			},
			'permission_callback' => fn( WP_REST_Request $request ): bool => current_user_can( 'edit_post', (int) $request['post'] ),
		)
	);
}

/**
 * @return array{ id: int, title: string, count: int, editUrl: string|null } The title is plain text.
 */
function describe_set( WP_Post $set ): array {
	return array(
		'id'      => $set->ID,
		'title'   => '' === $set->post_title ? __( '(no title)', 'pleat' ) : plain_text( $set->post_title ),
		'count'   => stored_panels( stored_blocks_of( array( $set ) ) )['count'],
		'editUrl' => get_edit_post_link( $set, 'raw' ),
	);
}
