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
	$escaped = array_map( __NAMESPACE__ . '\with_escaped_attributes', $blocks );
	return $escaped === $blocks ? $content : serialize_blocks( $escaped );
}

/**
 * Only registered strings and lists of strings are escaped. A title in the comment is HTML.
 *
 * @param array{ blockName: ?string, attrs: array<mixed>, innerBlocks: array<array<mixed>>, innerHTML: string, innerContent: array<mixed> } $block A parsed block.
 * @return array{ blockName: ?string, attrs: array<mixed>, innerBlocks: array<array<mixed>>, innerHTML: string, innerContent: array<mixed> }
 */
function with_escaped_attributes( array $block ): array {
	$type    = (string) $block['blockName'];
	$schemas = 0 === strpos( $type, 'pleat/' ) ? schemas_of( $type ) : array();
	foreach ( array_intersect_key( (array) $block['attrs'], $schemas ) as $name => $value ) {
		if ( 'string' === ( $schemas[ $name ]['items']['type'] ?? $schemas[ $name ]['type'] ?? null ) ) {
			$block['attrs'][ $name ] = map_deep( $value, fn( $text ) => is_string( $text ) ? str_replace( '<', '&lt;', $text ) : $text );
		}
	}
	$block['innerBlocks'] = array_map( __NAMESPACE__ . '\with_escaped_attributes', $block['innerBlocks'] );
	return $block;
}
