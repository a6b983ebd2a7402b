<?php
/**
 * Writes HTML in which users’ text stays text.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

// A panel's attributes that no block support reads. The id that core makes of `anchor` is not used.
const UNSTYLED_ATTRIBUTES = array( 'anchor', 'titleFromComment', 'openByDefault', 'disabled', 'subtitle', 'badge', 'imageId', 'topics', 'keywords', 'iconName', 'linkLabel', 'linkUrl' );

/**
 * Escapes plain text, also against the shortcodes that run after blocks.
 */
function text( ?string $text ): string {
	return null === $text ? '' : str_replace( '[', '&#91;', esc_html( trim( $text ) ) );
}

/**
 * Plain text as its author typed it. WordPress stores term names, and what an Author saves, with entities.
 */
function typed_text( ?string $text ): string {
	return trim( html_entity_decode( (string) $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
}

/**
 * Reverses `typed_text()`, so that text which looks like an entity is not decoded twice.
 */
function stored_text( string $typed ): string {
	return str_replace( '&', '&amp;', $typed );
}

/**
 * @param array<string, string|int|bool|null> $attributes True is an empty attribute; false and null are left out.
 */
function html_attributes( array $attributes ): string {
	$html = '';
	foreach ( $attributes as $name => $value ) {
		if ( null !== $value && false !== $value ) {
			$escaped = true === $value ? '' : htmlspecialchars( (string) $value, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
			$html   .= " $name=\"$escaped\"";
		}
	}
	return str_replace( '[', '&#091;', $html );
}

/**
 * A block's root attributes: what its block supports give, then its own.
 *
 * @param array<string, string|int|bool|null> $attributes As for `html_attributes()`.
 */
function root_attributes( array $attributes ): string {
	// Supports see only a block's type and attributes, and most panels are styled like the one before.
	static $last_input = null;
	static $root       = '';

	$merged = array_flip( array( 'class', 'style' ) );
	$own    = array_filter( array_intersect_key( $attributes, $merged ) );
	$block  = WP_Block_Supports::$block_to_render;
	$input  = array( $block['blockName'] ?? null, array_diff_key( (array) ( $block['attrs'] ?? array() ), array_flip( UNSTYLED_ATTRIBUTES ) ), $own );
	if ( $input !== $last_input ) {
		$last_input = $input;
		$root       = with_style( get_block_wrapper_attributes( array_diff_key( $own, array( 'style' => true ) ) ), $own['style'] ?? '' );
		// From 7.0 core adds the anchor as written; Pleat's own id is the unique one.
		$root = replace_or_keep( '/(^| )id="[^"]*"/', '', $root );
	}
	return " $root" . html_attributes( array_diff_key( $attributes, $merged ) );
}

/**
 * Adds declarations that Pleat has checked. Core's own check would drop a colour such as `rgba(…)`.
 *
 * @param string $attributes As `get_block_wrapper_attributes()` writes them.
 */
function with_style( string $attributes, string $style ): string {
	if ( '' === $style ) {
		return $attributes;
	}

	$tag = new \WP_HTML_Tag_Processor( "<div $attributes>" );
	$tag->next_tag();
	$tag->set_attribute( 'style', trim( rtrim( (string) $tag->get_attribute( 'style' ), '; ' ) . ";$style", ';' ) );
	return trim( substr( $tag->get_updated_html(), strlen( '<div' ), -1 ) );
}
