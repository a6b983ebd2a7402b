<?php
/**
 * Shows a set that an author has placed with WordPress’s own pattern block.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $block A parsed `core/block`.
 */
function pattern_of_block( array $block ): ?WP_Post {
	$id      = $block['attrs']['ref'] ?? null;
	$pattern = is_numeric( $id ) && $id > 0 ? get_post( (int) $id ) : null;
	return $pattern && 'wp_block' === $pattern->post_type ? find_shared_questions( $pattern->ID ) : null;
}

/**
 * A set has panels that are in no accordion, or is made of other sets and their headings.
 *
 * @param array<array<string, mixed>> $blocks A pattern's parsed blocks.
 */
function is_set( array $blocks ): bool {
	if ( array_diff( array_filter( array_column( $blocks, 'blockName' ) ), array( 'core/block', 'core/heading', 'pleat/related-questions' ) ) ) {
		return has_bare_panel( $blocks );
	}
	$stored = stored_panels( array( 'innerBlocks' => $blocks ) );
	return $stored['count'] || $stored['related'];
}

/**
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function has_bare_panel( array $blocks ): bool {
	foreach ( $blocks as $block ) {
		if ( 'pleat/panel' === $block['blockName'] || ( 'pleat/accordion' !== $block['blockName'] && has_bare_panel( $block['innerBlocks'] ) ) ) {
			return true;
		}
	}
	return false;
}

/**
 * Gives a set that stands outside an accordion one of its own, and has a set's shortcodes run in a template.
 *
 * @param mixed $early What another plugin prints in the block's place, or null.
 * @param mixed $block The parsed block that is about to render.
 * @return mixed
 */
function pre_render_pattern_block( $early, $block ) {
	$pattern = null === $early && 'core/block' === ( $block['blockName'] ?? null ) && empty( $block['is_checked'] ) ? pattern_of_block( $block ) : null;
	if ( ! $pattern ) {
		return $early;
	}
	if ( Rendering_Patterns::has( $pattern->ID ) ) {
		return '';
	}

	$state = accordion_between_panels();
	if ( ! $state && is_set( parse_blocks( $pattern->post_content ) ) ) {
		return render_block( parsed_block( 'pleat/accordion', array(), array( $block ) ) );
	}
	// An author may repeat a pattern, with other overrides. What a rule brings along shows once.
	if ( $state && Rendering_Patterns::has_any_by_rule() && ! $state->add_set( $pattern->ID ) ) {
		return '';
	}

	// WordPress does not tell which patterns it is rendering, and Related Questions must not bring the one that it is in.
	$has_related = has_block( 'pleat/related-questions', $pattern );
	$block      += array( 'is_checked' => true );
	if ( ( $state || $has_related ) && ! content_depth() && ! Rendering_Patterns::has_any() ) {
		// A template has run its shortcodes before its blocks.
		return render_block( parsed_pattern( $pattern->ID, array( $block ) ) );
	}
	return $has_related ? Rendering_Patterns::render( $pattern->ID, false, fn(): string => render_block( $block ) ) : null;
}

/**
 * WordPress leaves patterns out of an excerpt, which would then change when a post's questions are shared.
 *
 * @param array<string, mixed> $block A parsed `core/block`.
 * @return array<string, mixed> An accordion of its panels, or the block itself if it is no set.
 */
function set_for_excerpt( array $block ): array {
	$pattern = pattern_of_block( $block );
	$blocks  = $pattern ? parse_blocks( $pattern->post_content ) : array();
	if ( ! $pattern || ! is_set( $blocks ) || ! empty( $block['attrs']['content'] ) ) {
		return $block;
	}

	$expand = fn(): string => serialize_block( with_title_blocks( parsed_block( 'pleat/accordion', (array) $block['attrs'], array_values( $blocks ) ) ) );
	return parse_blocks( Rendering_Patterns::render( $pattern->ID, false, $expand ) )[0] ?? $block;
}
