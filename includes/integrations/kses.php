<?php
/**
 * Keeps plain-text attributes whole for users who lack `unfiltered_html`.
 *
 * WordPress filters every string in a block's comment as HTML, so a subtitle
 * such as "Use <order id> here" would lose two words.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Writes each `<` in Pleat's attributes as an entity, before WordPress filters them.
 *
 * @param mixed $content What is about to be filtered.
 * @return mixed
 */
function escape_attributes_before_kses( $content ) {
	if ( ! is_string( $content ) || false === strpos( $content, '<!-- wp:pleat/' ) ) {
		return $content;
	}

	$blocks  = parse_blocks( $content );
	$escaped = with_escaped_attributes( $blocks );
	return $escaped === $blocks ? $content : serialize_blocks( $escaped );
}

/**
 * Only registered strings and lists of strings are escaped. A title in the comment is HTML.
 *
 * @param array<mixed> $blocks Parsed blocks.
 * @return array<mixed>
 */
function with_escaped_attributes( array $blocks ): array {
	foreach ( $blocks as $index => $block ) {
		$type    = (string) $block['blockName'];
		$schemas = 0 === strpos( $type, 'pleat/' ) ? schemas_of( $type ) : array();
		foreach ( array_intersect_key( (array) $block['attrs'], $schemas ) as $name => $value ) {
			if ( 'string' === ( $schemas[ $name ]['items']['type'] ?? $schemas[ $name ]['type'] ?? null ) ) {
				$blocks[ $index ]['attrs'][ $name ] = map_deep( $value, fn( $text ) => is_string( $text ) ? str_replace( '<', '&lt;', $text ) : $text );
			}
		}
		$blocks[ $index ]['innerBlocks'] = with_escaped_attributes( $block['innerBlocks'] );
	}
	return $blocks;
}
