<?php
/**
 * Gives a Radio Group or Listbox the topics of its accordion.
 *
 * The field usually renders before the panels, whose topics may come from a
 * Query Loop or a pattern. So it leaves a gap, which is filled once both are in
 * the same piece of output. The page arrives complete, and nothing moves.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

const GAP_END = '<!--/pleat-topics-->';

/**
 * The gaps that are still open, by the comment that starts each.
 *
 * @return array<string, array{ target: string|null, render: callable }>
 */
function &topic_gaps(): array {
	static $gaps = array();
	return $gaps;
}

/**
 * @param string|null                $target The accordion's anchor, or null for the enclosing one.
 * @param callable(string[]): string $render Writes the field for these topics.
 */
function with_topics( ?string $target, callable $render ): string {
	$accordion = rendered_accordion( $target );
	if ( null !== $accordion ) {
		return $render( topics_in_html( $accordion ) );
	}

	$opener                 = '<!--' . wp_unique_prefixed_id( 'pleat-topics-' ) . '-->';
	topic_gaps()[ $opener ] = compact( 'target', 'render' );
	if ( null === $target ) {
		return $opener . GAP_END;
	}

	watch_for_later_accordions();
	// A field in a header or sidebar may be printed before the post has rendered.
	return $opener . $render( topics_stored_in_post( $target ) ) . GAP_END;
}

function rendered_accordion( ?string $id ): ?string {
	return null === $id ? null : page_ids()['accordions'][ $id ] ?? null;
}

/**
 * Fills the gaps of an accordion's own fields, and keeps it for those aimed at it.
 *
 * @param mixed $html The rendered accordion.
 * @return mixed
 */
function offer_topics( $html ) {
	$root = new WP_HTML_Tag_Processor( is_string( $html ) ? $html : '' );
	if ( ! $root->next_tag( array( 'class_name' => 'wp-block-pleat-accordion' ) ) ) {
		return $html;
	}

	if ( is_string( $root->get_attribute( 'id' ) ) ) {
		page_ids()['accordions'][ $root->get_attribute( 'id' ) ] = $html;
	}
	// A nested accordion has filled its own by now.
	return fill_topic_gaps( $html, $html );
}

/**
 * Fills the gaps whose accordion has rendered.
 *
 * @param mixed       $html      A block or a post.
 * @param string|null $enclosing The accordion of fields that have no target.
 * @return mixed
 */
function fill_topic_gaps( $html, ?string $enclosing = null ) {
	foreach ( is_string( $html ) ? topic_gaps() : array() as $opener => $gap ) {
		$accordion = null === $gap['target'] ? $enclosing : rendered_accordion( $gap['target'] );
		$start     = null === $accordion ? false : strpos( $html, $opener );
		$end       = false === $start ? false : strpos( $html, GAP_END, $start );

		if ( false !== $end ) {
			$html = substr_replace( $html, $gap['render']( topics_in_html( $accordion ) ), $start, $end + strlen( GAP_END ) - $start );
			unset( topic_gaps()[ $opener ] );
		}
	}
	return $html;
}

/**
 * @return string[] In the order of their first use.
 */
function topics_in_html( string $html ): array {
	$topics = array();
	$tags   = new WP_HTML_Tag_Processor( false === strpos( $html, 'data-topics' ) ? '' : $html );
	while ( $tags->next_tag( array( 'class_name' => PANEL_CLASS ) ) ) {
		$topics[] = array_filter( (array) json_decode( (string) $tags->get_attribute( 'data-topics' ), true ), 'is_string' );
	}
	return array_values( array_unique( array_merge( array(), ...$topics ) ) );
}

/**
 * @return string[] The topics stored in the accordion with this anchor, in the post being viewed.
 */
function topics_stored_in_post( string $anchor ): array {
	$post = isset( $GLOBALS['wp_query'] ) && is_singular() ? get_queried_object() : null;
	if ( ! $post || doing_filter( 'the_content' ) || post_password_required( $post ) ) {
		return array();
	}

	$topics = array_map( __NAMESPACE__ . '\typed_text', stored_topics( parse_blocks( $post->post_content ), $anchor ) );
	return array_values( array_unique( array_filter( $topics, 'strlen' ) ) );
}

/**
 * @param array<int, array<string, mixed>> $blocks Parsed blocks.
 * @param string|null                      $anchor The accordion to look for; null once inside it.
 * @return string[]
 */
function stored_topics( array $blocks, ?string $anchor ): array {
	$topics = array();
	foreach ( $blocks as $block ) {
		$attributes = sanitize_attributes( (string) $block['blockName'], (array) $block['attrs'] );
		if ( is_hidden_block( $attributes ) ) {
			continue;
		}

		$is_target = 'pleat/accordion' === $block['blockName'] && id_from_anchor( $attributes['anchor'] ?? null ) === $anchor;
		$topics[]  = null === $anchor && 'pleat/panel' === $block['blockName'] ? $attributes['topics'] ?? array() : array();
		$topics[]  = stored_topics( $block['innerBlocks'], $is_target ? null : $anchor );
	}
	return array_merge( array(), ...$topics );
}
