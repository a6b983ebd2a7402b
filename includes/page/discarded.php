<?php
/**
 * Notices when a block's output is thrown away, and drops what it claimed.
 *
 * WordPress renders a hidden block and then discards the result, as do the
 * plugins that show a block to members only. The next block must find the
 * anchors and the open place free, so this cannot wait for the end.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

// Each open block has its HTML searched. Deeper ones are left to those around them, which keeps the cost linear.
const MAX_OPEN_BLOCKS = 40;

/**
 * Notes where a block's claims start, unless that is known.
 */
function open_block( WP_Block $block ): void {
	$page = page();
	if ( count( $page->open_blocks ) < MAX_OPEN_BLOCKS ) {
		$page->open_blocks[ spl_object_id( $block ) ] ??= array(
			'block'       => $block,
			'first_claim' => $page->ids->next_claim,
		);
	}
}

/**
 * No hook is handed a block as it starts, but this one is handed its parent.
 *
 * @param mixed $early        Passed through.
 * @param mixed $parsed_block Unused.
 * @param mixed $parent_block The block around it, if any.
 * @return mixed
 */
function open_parent_block( $early, $parsed_block = null, $parent_block = null ) {
	if ( $parent_block instanceof WP_Block ) {
		open_block( $parent_block );
	}
	return $early;
}

/**
 * Runs before any other filter has seen a block's HTML, and has `close_block()` run after them all.
 *
 * @param mixed $html         Passed through.
 * @param mixed $parsed_block The block as parsed.
 * @param mixed $block        Its instance.
 * @return mixed
 */
function watch_block_filters( $html, $parsed_block = null, $block = null ) {
	if ( ! $block instanceof WP_Block || ! is_string( $html ) ) {
		return $html;
	}

	$page = page();
	$key  = spl_object_id( $block );
	if ( ! isset( $page->open_blocks[ $key ] ) ) {
		// A template part has no inner blocks. Only its HTML tells what it holds.
		if ( 1 === $page->ids->next_claim || ! empty( $parsed_block['innerBlocks'] ) || false === strpos( $html, 'wp-block-pleat-' ) ) {
			return $html;
		}
		$page->open_blocks[ $key ] = array(
			'block'       => $block,
			'first_claim' => null,
		);
	} elseif ( $page->open_blocks[ $key ]['first_claim'] === $page->ids->next_claim ) {
		unset( $page->open_blocks[ $key ] );
		return $html;
	}

	$page->open_blocks[ $key ]['html'] = $html;
	if ( ! has_filter( "render_block_{$block->name}", __NAMESPACE__ . '\close_block' ) ) {
		add_filter( "render_block_{$block->name}", __NAMESPACE__ . '\close_block', PHP_INT_MAX, 3 );
	}
	return $html;
}

/**
 * @param mixed $html         The block's final HTML.
 * @param mixed $parsed_block Unused.
 * @param mixed $block        Its instance.
 * @return mixed
 */
function close_block( $html, $parsed_block = null, $block = null ) {
	$page   = page();
	$opened = $block instanceof WP_Block ? $page->open_blocks[ spl_object_id( $block ) ] ?? null : null;
	if ( ! isset( $opened['html'] ) ) {
		return $html;
	}
	// Any that were opened after it have been cut short.
	do {
		$last = array_pop( $page->open_blocks );
	} while ( $last['block'] !== $block );

	$first = $opened['first_claim'];
	// Another plugin's block may have left out its inner blocks before any filter ran.
	$is_whole = $html === $opened['html'] && '' !== $html && ( null === $first || 0 === strpos( (string) $block->name, 'pleat/' ) );
	if ( ! $is_whole ) {
		$page->keep_only_in( is_string( $html ) ? $html : '', null === $first ? claims_in_html( $opened['html'] ) : $page->ids->since( $first ) );
	}
	if ( ! is_string( $html ) ) {
		return $html;
	}

	if ( 'core/block' === $block->name && null !== $first ) {
		$html = follow_own_copies( $html, $first );
	}
	$is_outermost = ! $page->open_blocks && null === WP_Block_Supports::$block_to_render && ! content_depth();
	return $is_outermost ? finish_block( $html ) : $html;
}
