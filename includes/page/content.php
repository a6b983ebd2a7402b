<?php
/**
 * Follows the content of a post or widget through its filter.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

/**
 * Tells how many calls of a content filter are under way, one inside another.
 */
function content_depth(): int {
	return count( array_intersect( $GLOBALS['wp_current_filter'], array( 'the_content', 'widget_block_content' ) ) );
}

/**
 * Adds the stored text of the synced patterns in some content, and of those in them, to search it for Pleat's blocks.
 *
 * @param array<int, true> $seen The ids of the patterns that have been added.
 */
function with_pattern_content( string $content, array &$seen = array() ): string {
	preg_match_all( '/<!-- wp:(?:core\/)?block \{[^>]*?"ref":"?(\d++)/', $content, $found );
	foreach ( $found[1] as $id ) {
		$content .= pattern_content( $id, $seen );
	}
	return $content;
}

/**
 * @param mixed            $id   The `ref` of a synced pattern's block.
 * @param array<int, true> $seen The ids of the patterns that have been added.
 */
function pattern_content( $id, array &$seen = array() ): string {
	$pattern = is_numeric( $id ) && $id > 0 && ! isset( $seen[ (int) $id ] ) ? get_post( (int) $id ) : null;
	if ( ! $pattern || 'wp_block' !== $pattern->post_type || 'publish' !== $pattern->post_status ) {
		return '';
	}
	$seen[ $pattern->ID ] = true;
	return with_pattern_content( $pattern->post_content, $seen );
}

/**
 * @param mixed $content The stored content, which is passed through.
 * @return mixed
 */
function start_content( $content ) {
	$depth   = content_depth();
	$is_post = 'the_content' === current_filter();

	// Where there is no page, as in the REST API, each post is a document of its own.
	if ( $is_post && 1 === $depth && ! did_filter( 'template_include' ) && ! did_action( 'wp_head' ) && null === WP_Block_Supports::$block_to_render ) {
		Page::start();
	}

	foreach ( anchors_like_title_ids( is_string( $content ) ? $content : '' ) as $anchor ) {
		load_all();
		reserve_anchor( $anchor );
	}

	page()->content_stack()->start( $depth, $is_post ? (int) get_the_ID() : null, $content );
	return $content;
}

/**
 * Only an anchor with this prefix can be the same as an id that is made from a title.
 *
 * @return string[]
 */
function anchors_like_title_ids( string $content ): array {
	preg_match_all( '/"anchor":"(pleat-[^"]++)"/', with_pattern_content( $content ), $anchors );
	return $anchors[1];
}

/**
 * Makes the media lazy that shortcodes have printed in closed content. This cannot wait for
 * the end, because WordPress picks the image to load first just after the shortcodes have run.
 *
 * @param mixed $html The content of a post or widget.
 * @return mixed
 */
function defer_shortcode_media( $html ) {
	if ( ! is_string( $html ) || ! page()->ids()->has_claims() ) {
		return $html;
	}

	load_all();
	return page()->lazy_media()->after_shortcodes( $html );
}

/**
 * Runs last, when shortcodes and membership plugins have made their changes.
 *
 * @param mixed $html The rendered content.
 * @return mixed
 */
function end_content( $html ) {
	$page        = page();
	$depth       = content_depth();
	$first_claim = $page->content_stack()->first_claim( $depth );
	if ( null === $first_claim ) {
		return $html;
	}

	// Panels that come from a plugin's cache have made no claim, and may still have questions.
	if ( $page->ids()->has_claims() || ( is_string( $html ) && false !== strpos( $html, ' data-faq' ) ) ) {
		load_all();
		release_ids_missing_from( is_string( $html ) ? $html : '', $page->ids()->since( $first_claim ) );
		if ( is_string( $html ) && 1 === $depth ) {
			$html = finish_html( $html, $first_claim );
			collect_questions( $html );
		} elseif ( is_string( $html ) ) {
			$html = retarget_within_copy( $html, $first_claim );
		}
	}

	$page->content_stack()->end( $depth );
	return $html;
}
