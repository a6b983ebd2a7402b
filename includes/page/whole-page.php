<?php
/**
 * Serves a field that is printed before its accordion has rendered, as in a header.
 *
 * The topics cannot be read from the stored post, which a membership plugin may
 * withhold. So the field waits for the whole page, where that can be had.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @return string[] None if the field will be written later, or never.
 */
function topics_further_down( ?string $target ): array {
	if ( null === $target || page()->set_aside || wait_for_whole_page() || doing_filter( 'the_content' ) ) {
		return array();
	}

	$rehearsal = page()->rehearsal ??= rehearse_post();
	$accordion = $rehearsal->accordion_named( $target );
	return $accordion ? $rehearsal->topics_in( $accordion ) : array();
}

/**
 * These hooks are added only on demand, since they have the page held back.
 *
 * @return bool Whether `finish_page()` will see the page.
 */
function wait_for_whole_page(): bool {
	// From 6.9, WordPress buffers a classic theme's page.
	if ( did_action( 'wp_template_enhancement_output_buffer_started' ) ) {
		add_filter( 'wp_template_enhancement_output_buffer', __NAMESPACE__ . '\finish_page' );
		return true;
	}
	// A block template renders first, and is printed between these two actions.
	if ( page()->is_block_template ) {
		add_action( 'wp_body_open', __NAMESPACE__ . '\hold_template', PHP_INT_MAX );
		return true;
	}
	return false;
}

function hold_template(): void {
	ob_start();
	$level = ob_get_level();

	$print = function () use ( $level ): void {
		if ( ob_get_level() === $level ) {
			echo finish_page( ob_get_clean() ); // phpcs:ignore WordPress.Security.EscapeOutput -- The template as WordPress printed it.
		}
	};
	add_action( 'wp_footer', $print, PHP_INT_MIN );
}

/**
 * @param mixed $html The page.
 * @return mixed
 */
function finish_page( $html ) {
	if ( ! is_string( $html ) ) {
		return $html;
	}
	page()->keep_only_in( $html, page()->ids->since( 1 ) );
	return finish_topic_lists( $html );
}

/**
 * Where the page goes out as it is written, the post is rendered ahead, through the filters that the visitor's copy gets.
 */
function rehearse_post(): Page {
	$query = $GLOBALS['wp_query'] ?? null;
	$post  = $query && $query->is_singular() && ! did_action( 'wp_footer' ) ? $query->get_queried_object() : null;
	if ( ! $post || ! ( false !== strpos( $post->post_content, 'pleat' ) || has_block( 'core/block', $post ) ) ) {
		return new Page();
	}

	// Many membership plugins act only in the loop.
	$in_the_loop        = $query->in_the_loop;
	$query->in_the_loop = true;
	Page::set_aside();
	try {
		apply_filters( 'the_content', get_the_content( null, false, $post ) );
		return page();
	} finally {
		Page::restore();
		$query->in_the_loop = $in_the_loop;
	}
}

/**
 * Drops what a theme or plugin rendered and never printed. That shows only if one buffer holds all of the page so far.
 */
function drop_unprinted(): void {
	$printed = 0 === ( ob_get_status()['chunk_size'] ?? null ) ? (string) ob_get_contents() : '';
	if ( false !== stripos( $printed, '</head>' ) ) {
		page()->keep_only_in( $printed, page()->ids->since( 1 ) );
	}
}
