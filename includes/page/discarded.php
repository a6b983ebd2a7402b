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
	if ( ( $page->open_blocks[ $key ]['first_claim'] ?? $page->ids->next_claim ) === $page->ids->next_claim ) {
		unset( $page->open_blocks[ $key ] );
		// It may hold claims all the same: a template part has no inner blocks, and a template's shortcodes run first.
		if ( 1 === $page->ids->next_claim || count( $page->open_blocks ) >= MAX_OPEN_BLOCKS || false === strpos( $html, 'wp-block-pleat-' ) ) {
			return $html;
		}
		$page->open_blocks[ $key ] = array(
			'block'       => $block,
			'first_claim' => null,
		);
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

	$page->keep_only_in( is_string( $html ) ? $html : '', claims_at_risk( $opened, $html ) );
	if ( ! is_string( $html ) ) {
		return $html;
	}

	if ( 'core/block' === $block->name && $page->repeated_anchors ) {
		// In 6.8 a pattern's blocks are not told their parent.
		$first = $opened['first_claim'] ?? array_key_first( claims_in_html( $html ) );
		$html  = null === $first ? $html : follow_own_copies( $html, $first );
	}
	$is_outermost = ! $page->open_blocks && null === WP_Block_Supports::$block_to_render && ! content_depth();
	return $is_outermost ? finish_block( $html ) : $html;
}

/**
 * @param array{ block: WP_Block, first_claim: int|null, html: string } $opened The block, and its HTML before the filters.
 * @param mixed                                                         $html   Its HTML after them.
 * @return array<int, string> The ids that it may have lost, by claim.
 */
function claims_at_risk( array $opened, $html ): array {
	$first      = $opened['first_claim'];
	$is_changed = $html !== $opened['html'];
	// Another plugin's block may leave out its inner blocks before any filter runs. Pleat's give all or nothing.
	if ( ! $is_changed && '' !== $html && 0 === strpos( (string) $opened['block']->name, 'pleat/' ) ) {
		return array();
	}

	$made_inside = null === $first ? array() : page()->ids->since( $first );
	$may_be_more = $is_changed && ( null === $first || ! page()->contents );
	return $may_be_more ? $made_inside + claims_in_html( $opened['html'] ) : $made_inside;
}
