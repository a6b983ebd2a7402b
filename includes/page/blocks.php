<?php
/**
 * Follows each block that may contain Pleat's blocks until its HTML is final.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

/**
 * No hook is given a block as it starts to render, but `pre_render_block` is given the parent of each inner block.
 *
 * @param mixed $early        The filtered value, which is passed through.
 * @param mixed $parsed_block The block that is about to render.
 * @param mixed $parent_block The block around the one that is about to render, if any.
 * @return mixed
 */
function start_parent_block( $early, $parsed_block = null, $parent_block = null ) {
	if ( $parent_block instanceof WP_Block ) {
		page()->block_stack()->push( $parent_block );
	}
	// Only a page with a pattern that holds Pleat's blocks pays for this hook. It comes last, as core's own discards the value.
	if ( 'core/block' === ( $parsed_block['blockName'] ?? null ) && false !== strpos( pattern_content( $parsed_block['attrs']['ref'] ?? 0 ), 'wp:pleat/' ) ) {
		load_module( 'shared-questions' );
		add_filter( 'pre_render_block', __NAMESPACE__ . '\pre_render_pattern_block', PHP_INT_MAX, 2 );
	}
	return $early;
}

/**
 * Runs before any other filter sees a block's HTML, and has `end_block()` run after them all.
 *
 * @param mixed $html         The block's HTML, which is passed through.
 * @param mixed $parsed_block Unused.
 * @param mixed $block        The block.
 * @return mixed
 */
function start_block_filters( $html, $parsed_block = null, $block = null ) {
	if ( $block instanceof WP_Block && is_string( $html ) && page()->block_stack()->keep_if_relevant( $block, $html ) ) {
		load_all();

		// WordPress runs the filter that is named for a block after `render_block`.
		if ( ! has_filter( "render_block_{$block->name}", __NAMESPACE__ . '\end_block' ) ) {
			add_filter( "render_block_{$block->name}", __NAMESPACE__ . '\end_block', PHP_INT_MAX, 3 );
		}
	}
	return $html;
}

/**
 * @param mixed $html         The block's final HTML.
 * @param mixed $parsed_block Unused.
 * @param mixed $block        The block.
 * @return mixed
 */
function end_block( $html, $parsed_block = null, $block = null ) {
	$page  = page();
	$entry = $block instanceof WP_Block ? $page->block_stack()->pop( $block ) : null;
	if ( ! $entry ) {
		return $html;
	}

	$name = (string) $entry['block']->name;
	release_ids_discarded_by_block( $name, $entry['first_claim'], $entry['html'], $html );
	if ( ! is_string( $html ) ) {
		return $html;
	}

	if ( 'core/block' === $name && $page->ids()->has_repeated_anchors() ) {
		// WordPress 6.8 does not tell the blocks of a synced pattern their parent, so its first claim may be unknown.
		$first_claim = $entry['first_claim'] ?? array_key_first( claims_in_html( $html ) );
		$html        = null === $first_claim ? $html : retarget_within_copy( $html, $first_claim );
	}

	$is_outermost_in_template = $page->block_stack()->is_empty() && null === WP_Block_Supports::$block_to_render && ! content_depth();
	if ( $is_outermost_in_template ) {
		$html = finish_html( $html );
		$page->questions()->read_template_block( $html );
	}
	return $html;
}

/**
 * A template runs its shortcodes first, and the Shortcode block would then add paragraphs to the finished HTML, even inside a script.
 *
 * @param mixed $html         The block's HTML.
 * @param mixed $parsed_block The block.
 * @return mixed
 */
function keep_rendered_shortcode( $html, $parsed_block ) {
	$rendered = (string) ( $parsed_block['innerHTML'] ?? '' );
	// Any other HTML is the work of a plugin, which may be hiding the block.
	return false !== strpos( $rendered, 'class="wp-block-pleat-' ) && wpautop( $rendered ) === $html ? $rendered : $html;
}
