<?php
/**
 * The topics of a panel, by which visitors filter an accordion.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * A panel's own topics and, in a Query Loop, its post's categories.
 *
 * @param array<string, mixed> $attributes The panel's.
 * @return string[] Plain text.
 */
function topics_of( array $attributes, WP_Block $block, Group $group ): array {
	$topics  = $attributes['topics'] ?? array();
	$post_id = (int) ( $block->context['postId'] ?? 0 );

	if ( $post_id && ( $post_id !== $group->post_id || shows_post_title( $block ) ) ) {
		$topics = array_merge( $topics, wp_list_pluck( get_the_category( $post_id ), 'name' ) );
	}

	$topics = array_map( __NAMESPACE__ . '\typed_text', $topics );
	return array_values( array_unique( array_filter( $topics, 'strlen' ) ) );
}

/**
 * @param string[] $topics From `topics_of()`.
 */
function topics_json( array $topics ): ?string {
	return $topics ? (string) wp_json_encode( $topics, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES ) : null;
}
