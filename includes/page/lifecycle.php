<?php
/**
 * Tells when a page starts, and when a post's or widget's content starts and ends.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

const CONTENT_FILTERS = array( 'the_content', 'widget_block_content' );

function page(): Page {
	return Page::$current ??= new Page();
}

/**
 * Nothing that was rendered before the template is on the page.
 *
 * @param mixed $template Passed through.
 * @return mixed
 */
function start_page( $template ) {
	Page::$current = new Page();

	page()->is_block_template = is_string( $template ) && 'template-canvas.php' === basename( $template );
	return $template;
}

/**
 * How many runs of a content filter are under way, one inside another.
 */
function content_depth(): int {
	return count( array_intersect( $GLOBALS['wp_current_filter'], CONTENT_FILTERS ) );
}

/**
 * Going by depth leaves out any run that an exception has cut short.
 *
 * @return array<int, array<string, mixed>> As in `Page::$contents`.
 */
function contents_around( int $depth ): array {
	return array_filter( page()->contents, fn( int $own ): bool => $own < $depth, ARRAY_FILTER_USE_KEY );
}

/**
 * @param mixed $content As stored. Passed through.
 * @return mixed
 */
function start_content( $content ) {
	$depth   = content_depth();
	$is_post = 'the_content' === current_filter();

	// Outside a page, as in the REST API, each post is a document of its own.
	if ( $is_post && 1 === $depth && ! did_filter( 'template_include' ) && ! did_action( 'wp_head' ) && null === WP_Block_Supports::$block_to_render ) {
		Page::$current = new Page();
	}

	// Only an anchor with the prefix can be the same as an id made from a title.
	preg_match_all( '/"anchor":"(pleat-[^"]++)"/', is_string( $content ) ? $content : '', $anchors );
	array_map( __NAMESPACE__ . '\reserve_anchor', $anchors[1] ?? array() );

	$page  = page();
	$post  = $is_post ? (int) get_the_ID() : null;
	$outer = contents_around( $depth );
	// A shortcode may put a piece of its own post through the filter, which is no repeat.
	$same_post = array_filter( $outer, fn( array $run ): bool => $run['post'] === $post );

	$is_viewed = $is_post && isset( $GLOBALS['wp_query'] ) && is_singular() && get_queried_object_id() === $post;
	if ( $is_viewed && in_the_loop() ) {
		$page->has_rendered_in_loop = true;
	}

	$page->contents           = $outer;
	$page->contents[ $depth ] = array(
		'post'           => $post,
		'first_claim'    => $page->ids->next_claim,
		'repeats_before' => $same_post ? reset( $same_post )['repeats_before'] : $page->ids->next_claim,
		'is_spare'       => $is_viewed && ! in_the_loop() && get_post()->post_content === $content,
	);
	return $content;
}

/**
 * By now shortcodes and membership plugins have had their say.
 *
 * @param mixed $html The content as rendered.
 * @return mixed
 */
function end_content( $html ) {
	$page    = page();
	$depth   = content_depth();
	$content = $page->contents[ $depth ] ?? null;
	if ( ! $content ) {
		return $html;
	}

	$page->keep_only_in( is_string( $html ) ? $html : '', $page->ids->since( $content['first_claim'] ) );
	if ( is_string( $html ) ) {
		$html = 1 === $depth ? finish_content( $html, $content['first_claim'] ) : follow_own_copies( $html, $content['first_claim'] );
	}

	$page->contents = contents_around( $depth );
	return $html;
}
