<?php
/**
 * Reads stored content as blocks without rendering it, so that no other plugin's code runs inside a save.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// Parsing takes about this many bytes for each block, and for each byte of content.
const MEMORY_PER_BLOCK = 3000;
const MEMORY_PER_BYTE  = 10;

/**
 * Parses content, with Pleat's shortcodes as blocks that have the attribute `isShortcode`,
 * and each pattern that one of them names as a pattern block with `named` for its `ref`.
 * Each panel gets a `position`. src/questions-screen/select-panel.ts counts them in the same way.
 *
 * @param int $panel_count The number of panels before this content, and afterwards including it.
 * @return array<array<string, mixed>>
 * @throws Index_Error If parsing could use up the memory, which PHP lets no code recover from.
 */
function stored_blocks( string $content, int &$panel_count = 0 ): array {
	$limit  = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
	$needed = MEMORY_PER_BYTE * strlen( $content ) + MEMORY_PER_BLOCK * ( substr_count( $content, '<!-- wp:' ) + substr_count( $content, '[pleat_' ) );
	if ( $limit > 0 && memory_get_usage() + $needed > $limit ) {
		throw new Index_Error( 'The content is too large to read.' );
	}

	$blocks = parse_blocks( shortcodes_as_blocks( $content ) );
	number_panels( $blocks, $panel_count );
	return $blocks;
}

/**
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 */
function number_panels( array &$blocks, int &$panel_count ): void {
	foreach ( $blocks as &$block ) {
		if ( 'pleat/panel' === $block['blockName'] ) {
			$block['position'] = ++$panel_count;
		}
		number_panels( $block['innerBlocks'], $panel_count );
	}
}

/**
 * @throws Index_Error If the search for shortcodes gives up.
 */
function shortcodes_as_blocks( string $content ): string {
	if ( ! str_contains( $content, '[pleat_' ) ) {
		return $content;
	}

	// Shortcodes in comments do not run, and a block's attributes are in one.
	$pattern = '/<!--.*?-->(*SKIP)(*FAIL)|' . get_shortcode_regex( array( 'pleat_accordion', 'pleat_panel', 'pleat_read_more' ) ) . '/s';
	$result  = preg_replace_callback( $pattern, __NAMESPACE__ . '\shortcode_as_block', $content );
	if ( null === $result ) {
		throw new Index_Error( 'The shortcodes cannot be read.' );
	}
	return $result;
}

/**
 * @param string[] $shortcode The groups of `get_shortcode_regex()`.
 */
function shortcode_as_block( array $shortcode ): string {
	list( $whole, $before, $tag, $text, , $inner, $after ) = $shortcode;
	if ( '[' === $before && ']' === $after ) {
		return $whole;
	}

	$name    = 'pleat/' . strtr( substr( $tag, strlen( 'pleat_' ) ), '_', '-' );
	$options = shortcode_options( shortcode_parse_atts( $text ) );
	$shared  = 'pleat/accordion' === $name ? array_change_key_case( shared_options( $options ) ) : array();

	if ( $shared && encloses_later_accordion( $inner ) ) {
		return $before . shortcodes_as_blocks( "[$tag $text /]{$inner}[/$tag]" ) . $after;
	}

	$attributes = match_attributes( $name, $options )['known'];
	$inner      = with_shared_blocks( without_cut_delimiters( shortcodes_as_blocks( $inner ) ), $shared );
	$block      = 'pleat/panel' === $name ? parsed_panel( $attributes, $inner ) : parsed_block( $name, $attributes, array( $inner ) );

	return $before . get_comment_delimited_block_content( $name, array( 'isShortcode' => true ) + $block['attrs'], $block['innerHTML'] ) . $after;
}

/**
 * @param array<string, mixed> $shared A shortcode's options `pattern` and `related`.
 */
function with_shared_blocks( string $inner, array $shared ): string {
	$pattern = fn( string $name ): string => get_comment_delimited_block_content( 'core/block', array( 'named' => $name ), '' );
	$related = filter_var( $shared['related'] ?? false, FILTER_VALIDATE_BOOLEAN ) ? '<!-- wp:pleat/related-questions /-->' : '';
	return implode( '', array_map( $pattern, array_unique( named_patterns( $shared['pattern'] ?? null ) ) ) ) . $inner . $related;
}

/**
 * A shortcode may open in one block and close in a later one. It then holds the end of
 * the first and the start of the last, and without those two the blocks nest again.
 */
function without_cut_delimiters( string $inner ): string {
	preg_match_all( '~<!--\s+(/?)wp:.*?(/?)-->~s', $inner, $delimiters, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
	$first = reset( $delimiters );
	$last  = end( $delimiters );
	if ( ! $first || ! $last || '' === $first[1][0] || '' !== $last[1][0] . $last[2][0] ) {
		return $inner;
	}

	foreach ( array( $last[0], $first[0] ) as list( $delimiter, $start ) ) {
		$inner = substr_replace( $inner, '', $start, strlen( $delimiter ) );
	}
	return $inner;
}

/**
 * Whether a block shows what it stores. The panels of a Query Loop show other posts.
 *
 * @param array<string, mixed> $block A parsed block.
 */
function shows_stored_content( array $block ): bool {
	return ! is_hidden_block( (array) $block['attrs'] ) && 'core/post-template' !== $block['blockName'];
}

/**
 * @param array<string, mixed> $block A parsed block.
 */
function is_opted_out( array $block ): bool {
	return 'pleat/accordion' === $block['blockName'] && false === ( sanitize_attributes( 'pleat/accordion', (array) $block['attrs'] )['siteSearch'] ?? true );
}

/**
 * @param array<string, mixed> $block A parsed block.
 * @return string|null The ID or slug of the pattern that it stands for.
 */
function pattern_reference( array $block ): ?string {
	$reference = 'core/block' === $block['blockName'] ? $block['attrs']['ref'] ?? $block['attrs']['named'] ?? null : null;
	return is_scalar( $reference ) ? (string) ( is_numeric( $reference ) ? (int) $reference : sanitize_title( (string) $reference ) ) : null;
}

/**
 * Reads a panel as `render_panel()` does.
 *
 * @param array<string, mixed> $block A parsed panel.
 * @return array<string, mixed> Its attributes, with the `title` as HTML and its `chunks` without that.
 */
function stored_panel( array $block ): array {
	$stored = split_title( $block['innerContent'] );
	$panel  = with_defaults( 'pleat/panel', (array) $block['attrs'] );
	$title  = $stored['title'] ?? $block['attrs']['title'] ?? '';

	$panel['title']    = sanitize_title_html( is_scalar( $title ) ? (string) $title : '' );
	$panel['anchor'] ??= $stored['id'];
	$panel['topics']   = distinct_texts( $panel['topics'] ?? array() );
	$panel['chunks']   = $stored['chunks'];
	return $panel;
}
