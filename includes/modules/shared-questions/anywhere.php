<?php
/**
 * The options `pattern` and `related` of `[pleat_accordion]` and `pleat_accordion()`.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @param mixed $option A slug or an id, or several in an array or with commas.
 * @return string[]
 */
function named_patterns( $option ): array {
	$names = array_filter( is_array( $option ) ? $option : array( $option ), fn( $name ): bool => is_string( $name ) || is_int( $name ) );
	return array_values( array_diff( array_map( 'trim', explode( ',', implode( ',', $names ) ) ), array( '' ) ) );
}

/**
 * Renders the patterns' panels, then the caller's own, then the related ones.
 *
 * @param array{ pattern?: mixed, related?: mixed } $sources    The two options.
 * @param array<string, mixed>                      $attributes The accordion's, as far as the caller gave them.
 * @param array<int, string|array<string, mixed>>   $children   The caller's own HTML and parsed panels.
 */
function render_shared_accordion( array $sources, array $attributes, array $children ): string {
	$patterns = array();
	$hints    = '';
	foreach ( named_patterns( $sources['pattern'] ?? null ) as $name ) {
		$pattern = find_shared_questions( $name );
		if ( ! $pattern || ! preg_match( '~wp:pleat/|\[pleat_~', with_pattern_content( $pattern->post_content ) ) ) {
			$hints .= pattern_hint( $name );
		} elseif ( ! Rendering_Patterns::has( $pattern->ID ) ) {
			$patterns[ $pattern->ID ] ??= pattern_blocks( $pattern );
		}
	}

	$children = array_values( array_filter( $children, fn( $child ): bool => '' !== $child ) );
	if ( filter_var( $sources['related'] ?? false, FILTER_VALIDATE_BOOLEAN ) ) {
		$children[] = parsed_block( 'pleat/related-questions', array(), array() );
	}

	// A wrong value does not override what the pattern's accordion has.
	$attributes = sanitize_attributes( 'pleat/accordion', $attributes );
	$first      = array_values( $patterns )[0] ?? array();
	if ( 1 === count( $patterns ) && ! $children && ! is_set( $first ) ) {
		return $hints . render_block( parsed_pattern( (int) key( $patterns ), with_accordion_options( $first, $attributes ) ) );
	}

	// The first pattern's own accordion, if it has one, gives its settings and its controls.
	$own    = current( array_filter( $first, __NAMESPACE__ . '\can_unwrap_accordion' ) );
	$shared = array();
	foreach ( $patterns as $id => $blocks ) {
		$shared[] = parsed_pattern( $id, as_bare_panels( $blocks, ! $shared ) );
	}
	return $hints . render_block( parsed_block( 'pleat/accordion', array_replace_recursive( $own['attrs'] ?? array(), $attributes ), array_merge( $shared, $children ) ) );
}

/**
 * Gives the caller's options to the accordions in a pattern, but not to those in an answer.
 *
 * @param array<array<string, mixed>> $blocks  Parsed blocks.
 * @param array<string, mixed>        $options The first accordion takes the anchor out of these.
 * @return array<array<string, mixed>>
 */
function with_accordion_options( array $blocks, array &$options ): array {
	foreach ( $blocks as $index => $block ) {
		if ( 'pleat/accordion' === $block['blockName'] ) {
			$blocks[ $index ]['attrs'] = array_replace_recursive( (array) $block['attrs'], $options );
			unset( $options['anchor'] );
		} else {
			$blocks[ $index ]['innerBlocks'] = with_accordion_options( $block['innerBlocks'], $options );
		}
	}
	return $blocks;
}

/**
 * Tells those who can edit why a pattern does not show. It repeats only the name that was asked for.
 */
function pattern_hint( string $name ): string {
	if ( is_plain() || ! ( current_user_can( 'edit_posts' ) || ( get_post() && current_user_can( 'edit_post', get_the_ID() ) ) ) ) {
		return '';
	}

	$pattern = find_shared_questions( $name ) ?? find_pattern( $name, array( 'publish', 'future', 'draft', 'pending', 'private' ) );
	$url     = $pattern ? get_edit_post_link( $pattern, 'raw' ) : null;
	$link    = $url ? ' <a href="' . esc_url( $url ) . '">' . esc_html__( 'Edit the pattern', 'pleat' ) . '</a>' : '';

	return '<p class="pleat-hint" role="note" style="padding:.5em .75em;border:1px dashed">'
		. text( sprintf( pattern_problem( $pattern ), $name ) . ' ' . __( 'Visitors do not see this note.', 'pleat' ) ) . "$link</p>";
}

/**
 * @return string A sentence with a placeholder for the pattern's name.
 */
function pattern_problem( ?WP_Post $pattern ): string {
	if ( ! $pattern ) {
		/* translators: %s: A pattern's slug or id. */
		return __( 'The pattern “%s” was not found. It may be in the trash.', 'pleat' );
	}
	if ( 'publish' !== $pattern->post_status || '' !== $pattern->post_password ) {
		/* translators: %s: A pattern's slug or id. */
		return __( 'The pattern “%s” does not show, because it is unpublished, private or protected by a password.', 'pleat' );
	}
	/* translators: %s: A pattern's slug or id. */
	return __( 'The pattern “%s” has no questions.', 'pleat' );
}
