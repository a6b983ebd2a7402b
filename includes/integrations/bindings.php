<?php
/**
 * Block bindings for the panel’s title.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const POST_TITLE_SOURCE = 'pleat/post-title';

/**
 * Core's own post source has dates and links, but no title.
 */
function register_post_title_source(): void {
	register_block_bindings_source(
		POST_TITLE_SOURCE,
		array(
			'label'              => __( 'Post title', 'pleat' ),
			'uses_context'       => array( 'postId', 'postType' ),
			'get_value_callback' => fn( array $arguments, WP_Block $block ): ?string => post_title( $block ),
		)
	);
}

/**
 * @param string[] $attributes Those that can be bound. WordPress asks from 6.9.
 * @return string[]
 */
function allow_title_binding( array $attributes ): array {
	return array_merge( $attributes, array( 'title' ) );
}

function shows_post_title( WP_Block $block ): bool {
	return POST_TITLE_SOURCE === ( $block->parsed_block['attrs']['metadata']['bindings']['title']['source'] ?? null );
}

function post_title( WP_Block $block ): ?string {
	$post = empty( $block->context['postId'] ) ? null : get_post( $block->context['postId'] );
	if ( ! $post || ! ( is_post_publicly_viewable( $post ) || 'publish' === $post->post_status || current_user_can( 'read_post', $post->ID ) ) ) {
		return null;
	}
	return get_the_title( $post );
}

/**
 * The title that a binding gives. Pleat's own source is read here too, so that it works on 6.8.
 *
 * @param array<string, mixed> $bound The attributes as core passes them to a renderer.
 * @return mixed
 */
function bound_title( array $bound, WP_Block $block ) {
	return $bound['title'] ?? ( shows_post_title( $block ) ? post_title( $block ) : null );
}
