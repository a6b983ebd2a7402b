<?php
/**
 * Finds the topics for a field that is printed before its accordion has rendered, as in a header.
 *
 * They cannot be read from the stored post, because a membership plugin may withhold
 * its panels. So the field waits for a buffer of the whole page, where there can be one.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @return string[] The topics. There are none if the field will be written later, or never.
 */
function topics_of_later_accordion( ?string $target ): array {
	if ( null === $target || page()->real_page() || wait_for_whole_page() || doing_filter( 'the_content' ) ) {
		return array();
	}

	$prerendered = page()->prerendered( __NAMESPACE__ . '\prerender_post_for_topics' );
	$accordion   = $prerendered->accordions()->find( $target );
	return $accordion ? $prerendered->topics()->in_accordion( $accordion ) : array();
}

/**
 * Arranges for `finish_whole_page()` to get the page, and tells whether it will.
 * These hooks delay the output, so they are added only when a field needs them.
 */
function wait_for_whole_page(): bool {
	// From 6.9, WordPress buffers a classic theme's page.
	if ( did_action( 'wp_template_enhancement_output_buffer_started' ) ) {
		add_filter( 'wp_template_enhancement_output_buffer', __NAMESPACE__ . '\finish_whole_page' );
		return true;
	}
	// A block template renders first, and is then printed between `wp_body_open` and `wp_footer`.
	if ( page()->is_block_template() ) {
		add_action( 'wp_body_open', __NAMESPACE__ . '\buffer_block_template', PHP_INT_MAX );
		return true;
	}
	return false;
}

function buffer_block_template(): void {
	ob_start();
	$level = ob_get_level();

	$print = function () use ( $level ): void {
		if ( ob_get_level() === $level ) {
			echo finish_whole_page( ob_get_clean() ); // phpcs:ignore WordPress.Security.EscapeOutput -- This is the template as WordPress printed it.
		}
	};
	add_action( 'wp_footer', $print, PHP_INT_MIN );
}

/**
 * @param mixed $html The buffered page.
 * @return mixed
 */
function finish_whole_page( $html ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}
	release_ids_missing_from( $html, page()->ids()->since( 1 ) );
	return page()->topic_lists()->finish( $html );
}

/**
 * Where the page is not buffered, the viewed post is rendered once more, through the same filters as the visitor's copy.
 */
function prerender_post_for_topics(): Page {
	$query = $GLOBALS['wp_query'] ?? null;
	$post  = $query && $query->is_singular() && ! did_action( 'wp_footer' ) ? $query->get_queried_object() : null;
	if ( ! $post instanceof WP_Post || ! ( false !== strpos( $post->post_content, 'pleat' ) || has_block( 'core/block', $post ) ) ) {
		return new Page();
	}

	// Many membership plugins act only in the loop.
	$in_the_loop        = $query->in_the_loop;
	$query->in_the_loop = true;
	Page::start_scratch();
	try {
		apply_filters( 'the_content', get_the_content( null, false, $post ) ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The hook is WordPress's own.
		return page();
	} finally {
		Page::end_scratch();
		$query->in_the_loop = $in_the_loop;
	}
}
