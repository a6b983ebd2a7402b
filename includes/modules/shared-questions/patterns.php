<?php
/**
 * Finds a pattern, and renders it as a post would.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Post;

defined( 'ABSPATH' ) || exit;

// A set that gives its panels to another accordion leaves these behind.
const CONTROL_BLOCKS = array( 'pleat/search', 'pleat/radio-group', 'pleat/listbox', 'pleat/toggle' );

/**
 * @param int|string $slug_or_id The pattern's.
 * @return WP_Post|null Null unless a visitor may see it.
 */
function find_shared_questions( $slug_or_id ): ?WP_Post {
	$pattern = find_pattern( (string) $slug_or_id, array( 'publish' ) );
	return $pattern && '' === $pattern->post_password ? $pattern : null;
}

/**
 * @param string[] $statuses Those that it may have.
 */
function find_pattern( string $slug_or_id, array $statuses ): ?WP_Post {
	$post = preg_match( '/^[1-9]\d*$/', $slug_or_id ) ? get_post( (int) $slug_or_id ) : null;
	if ( $post && 'wp_block' === $post->post_type ) {
		return in_array( $post->post_status, $statuses, true ) ? $post : null;
	}

	$slug  = sanitize_title( $slug_or_id );
	$query = array(
		'post_type'              => 'wp_block',
		'post_name__in'          => array( $slug ),
		'post_status'            => $statuses,
		'numberposts'            => 1,
		'update_post_meta_cache' => false,
		'update_post_term_cache' => false,
		// Polylang would look in the page's language only.
		'lang'                   => '',
	);
	return '' === $slug ? null : get_posts( $query )[0] ?? null;
}

/**
 * @return array<array<string, mixed>> The pattern's parsed blocks, with its embeds.
 */
function pattern_blocks( WP_Post $pattern ): array {
	global $wp_embed;

	return parse_blocks( $wp_embed->autoembed( $wp_embed->run_shortcode( $pattern->post_content ) ) );
}

/**
 * Replaces each accordion among a pattern's blocks with its panels, for another accordion to hold.
 *
 * @param array<array<string, mixed>> $blocks        Parsed blocks.
 * @param bool                        $with_controls Whether its Search and other controls come along.
 * @return array<array<string, mixed>>
 */
function as_bare_panels( array $blocks, bool $with_controls = false ): array {
	$bare = array();
	foreach ( $blocks as $block ) {
		if ( ! can_unwrap_accordion( $block ) ) {
			$bare[] = $block;
			continue;
		}
		foreach ( $block['innerBlocks'] as $child ) {
			if ( $with_controls || ! in_array( $child['blockName'], CONTROL_BLOCKS, true ) ) {
				$bare[] = $child;
			}
		}
	}
	return $bare;
}

/**
 * An accordion stays whole if WordPress or another plugin may be hiding it, since its panels alone would show.
 *
 * @param array<string, mixed> $block A parsed block.
 */
function can_unwrap_accordion( array $block ): bool {
	if ( 'pleat/accordion' !== $block['blockName'] || isset( $block['attrs']['metadata']['blockVisibility'] ) ) {
		return false;
	}

	$from_supports = array( 'align', 'backgroundColor', 'borderColor', 'className', 'fontFamily', 'fontSize', 'gradient', 'lock', 'metadata', 'style', 'textColor' );
	return ! array_diff_key( (array) $block['attrs'], ( require MANIFEST )['accordion']['attributes'], array_flip( $from_supports ) );
}

/**
 * A block that shows a pattern for a shortcode or a rule. It is a Related Questions block
 * with keys that stored content cannot have. WordPress's own pattern block runs no
 * shortcodes, cannot take other options, and makes a query for each pattern's meta.
 *
 * @param array<array<string, mixed>> $blocks What to show of the pattern.
 * @return array<string, mixed> A parsed block.
 */
function parsed_pattern( int $id, array $blocks, bool $is_by_rule = false ): array {
	return parsed_block( 'pleat/related-questions', array(), array_values( $blocks ) ) + array(
		'pattern'    => $id,
		'is_by_rule' => $is_by_rule,
	);
}

/**
 * @param WP_Block $block Made from `parsed_pattern()`.
 */
function render_pattern( WP_Block $block ): string {
	$first_claim = page()->ids()->next_claim();
	$render      = function () use ( $block ): string {
		$html   = render_children( $block );
		$state  = accordion_between_panels();
		$filter = fn(): string => filter_like_post_content( $html );
		// The shortcodes are in answers, so a panel that one of them prints does not join the accordion.
		return $state ? $state->render_panel_content( $filter ) : $filter();
	};

	$html = Rendering_Patterns::render( $block->parsed_block['pattern'], $block->parsed_block['is_by_rule'], $render );
	// A membership plugin's shortcode may have taken panels out.
	release_ids_missing_from( $html, page()->ids()->since( $first_claim ) );
	return retarget_within_copy( $html, $first_claim );
}

/**
 * Does what WordPress does to a post after its blocks. `the_content` itself would add share buttons and the like.
 */
function filter_like_post_content( string $html ): string {
	$html = has_filter( 'the_content', 'wptexturize' ) ? wptexturize( $html ) : $html;
	if ( false !== strpos( $html, '[' ) ) {
		$html = page()->lazy_media()->after_shortcodes( do_shortcode( shortcode_unautop( protect_escaped_shortcodes( $html ) ) ) );
	}
	// A post or widget around the pattern has this still to come.
	$html = content_depth() ? $html : wp_filter_content_tags( $html );
	return convert_smilies( $html );
}

/**
 * Running shortcodes turns `[[name]]` into `[name]`, which the post around the pattern would then run.
 */
function protect_escaped_shortcodes( string $html ): string {
	$protect = fn( array $found ): string => '[' === $found[1] && ']' === $found[6] ? str_replace( '[', '&#091;', substr( $found[0], 1, -1 ) ) : $found[0];
	return false !== strpos( $html, '[[' ) ? preg_replace_callback( '/' . get_shortcode_regex() . '/', $protect, $html ) ?? $html : $html;
}

/**
 * Returns the accordion that a panel would join if it rendered now.
 */
function accordion_between_panels(): ?Accordion_State {
	$state = page()->accordions()->current();
	return $state && ! $state->is_in_panel() ? $state : null;
}
