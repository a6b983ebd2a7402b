<?php
/**
 * What an accordion does differently when its panels come from patterns.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Notes a pattern or Related Questions for `stored_panels()`, and returns the blocks to look through in its place.
 *
 * @param array<string, mixed> $block  The parsed block.
 * @param array{ count: int, anchors: array<string|null>, open: bool, in_columns: bool, sets: int[], related: bool, is_shared: bool } $stored What has been found so far.
 * @return array<array<string, mixed>>
 */
function note_shared_block( array $block, array &$stored ): array {
	if ( 'pleat/related-questions' === $block['blockName'] ) {
		$stored['is_shared'] = true;
		if ( isset( $block['pattern'] ) ) {
			$stored['sets'][] = (int) $block['pattern'];
		} else {
			$stored['related'] = true;
		}
		return $block['innerBlocks'];
	}

	$pattern             = pattern_of_block( $block );
	$stored['is_shared'] = $stored['is_shared'] || ! $pattern || false !== strpos( $pattern->post_content, 'wp:pleat/' );
	if ( ! $pattern || in_array( $pattern->ID, $stored['sets'], true ) ) {
		return array();
	}
	$stored['sets'][] = $pattern->ID;
	return parse_blocks( $pattern->post_content );
}

/**
 * With no panel left, nothing stays of the accordion: no heading, no Search field, and no script or style of theirs.
 *
 * @param callable(): string $render_children Renders the panels and whatever is between them.
 */
function render_shared_children( Accordion_State $state, callable $render_children ): string {
	$queues   = array( wp_scripts()->queue, wp_styles()->queue );
	$children = page()->accordions()->render( $state, $render_children );
	if ( false !== strpos( $children, PANEL_CLASS ) ) {
		return $children;
	}

	list( wp_scripts()->queue, wp_styles()->queue ) = $queues;
	// The next block would print the tags that are waiting.
	waiting_asset_tags();
	return '';
}
