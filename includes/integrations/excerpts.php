<?php
/**
 * Feeds and excerpts, which get plain headings and content.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Whether the output goes where Pleat's script and styles do not.
 */
function is_plain(): bool {
	return ( isset( $GLOBALS['wp_query'] ) && is_feed() ) || doing_filter( 'get_the_excerpt' );
}

/**
 * A panel's title, badge and subtitle with no button.
 *
 * @param array<string, mixed> $attributes The panel's, with a clean `title` and the `headingLevel`.
 */
function plain_panel( array $attributes ): string {
	$tag      = $attributes['headingLevel'] && '' !== $attributes['title'] ? "h{$attributes['headingLevel']}" : 'p';
	$title    = trim( $attributes['title'] . ' ' . text( $attributes['badge'] ) );
	$subtitle = text( $attributes['subtitle'] );
	$link     = title_link( $attributes );

	return ( '' === $title ? '' : "<$tag>$title</$tag>\n" ) . ( '' === $subtitle ? '' : "<p>$subtitle</p>\n" ) . ( '' === $link ? '' : "<p>$link</p>\n" );
}

/**
 * @param string[] $blocks Those whose inner blocks count for an excerpt.
 * @return string[]
 */
function allow_in_excerpts( array $blocks ): array {
	return array_merge( $blocks, array( 'pleat/accordion', 'pleat/panel', 'pleat/read-more' ) );
}

/**
 * @param string[] $shortcodes Those that are about to be stripped, content and all.
 * @return string[]
 */
function keep_shortcodes_in_excerpts( array $shortcodes ): array {
	return doing_filter( 'get_the_excerpt' ) ? array_diff( $shortcodes, array( 'pleat_accordion', 'pleat_panel', 'pleat_read_more' ) ) : $shortcodes;
}

/**
 * An excerpt takes only the inner blocks of a wrapper, so for its sake a
 * panel's heading becomes one. This is the last filter before they are picked.
 *
 * @param mixed $pages A post's content, page by page.
 * @return mixed
 */
function add_titles_to_excerpt( $pages ) {
	if ( ! doing_filter( 'get_the_excerpt' ) || ! is_array( $pages ) ) {
		return $pages;
	}

	return array_map(
		fn( string $page ): string => has_block( 'pleat/panel', $page ) || has_block( 'pleat/accordion', $page )
			? serialize_blocks( array_map( on_demand( 'with_title_blocks' ), parse_blocks( $page ) ) )
			: $page,
		$pages
	);
}

/**
 * @param array<string, mixed> $block A parsed block.
 * @return array<string, mixed>
 */
function with_title_blocks( array $block ): array {
	if ( 'core/block' === $block['blockName'] ) {
		load_module( 'shared-questions' );
		return set_for_excerpt( $block );
	}
	$block['innerBlocks'] = array_map( __NAMESPACE__ . '\with_title_blocks', $block['innerBlocks'] );

	if ( 'pleat/panel' === $block['blockName'] ) {
		$stored = split_title( $block['innerContent'] );
		$html   = "\n<p>" . sanitize_title_html( $stored['title'] ?? '' ) . "</p>\n" . implode( '', $stored['chunks'] );
		array_unshift( $block['innerBlocks'], parsed_block( 'core/html', array(), array( $html ) ) );
		$block['innerContent'] = array_fill( 0, count( $block['innerBlocks'] ), null );
	}
	return $block;
}
