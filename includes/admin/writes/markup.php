<?php
/**
 * Tells markup that is only spelled differently from markup that says something else.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a browser and the block parser would read both alike. WordPress's filters
 * respell what they allow, as in `<br />` for `<br/>` and `&amp;` for `&`.
 */
function is_same_markup( string $one, string $other ): bool {
	return $one === $other || markup_tokens( $one ) === markup_tokens( $other );
}

/**
 * @return array<int, mixed> Each tag, text and comment, without its spelling.
 */
function markup_tokens( string $html ): array {
	$tokens = array();
	// In `?page=1&section=2` the author means an ampersand, although a browser may read the entity `&sect`.
	$reader = new WP_HTML_Tag_Processor( preg_replace( '/&(?=[a-z]\w*+(?!;))/i', '&amp;', $html ) ?? $html );

	while ( $reader->next_token() ) {
		$attributes = array();
		foreach ( $reader->get_attribute_names_with_prefix( '' ) ?? array() as $name ) {
			$value               = $reader->get_attribute( $name );
			$value               = is_string( $value ) ? $value : '';
			$attributes[ $name ] = 'style' === $name ? array_values( array_filter( array_map( 'trim', explode( ';', $value ) ) ) ) : $value;
		}
		$text  = $reader->get_modifiable_text();
		$block = '#comment' === $reader->get_token_name() ? block_comment_tokens( $text ) : null;
		array_push( $tokens, ...$block ?? array( array( $reader->get_token_name(), $reader->is_tag_closer(), $attributes, $text ) ) );
	}
	// Text after a tag that never ends is no token, but could become one on the page.
	return $reader->paused_at_incomplete_token() ? array( $html ) : $tokens;
}

/**
 * @return array<int, mixed>|null The block's start, its end, or both. Null for any other comment.
 */
function block_comment_tokens( string $comment ): ?array {
	if ( ! preg_match( '#^\s+(?<closer>/)?wp:(?:core/)?(?<name>[a-z][\w/-]*)\s+(?<json>\{.*\}\s+)?(?<void>/)?\z#s', $comment, $match, PREG_UNMATCHED_AS_NULL ) ) {
		return null;
	}
	$attributes = json_decode( $match['json'] ?? '{}', true );
	if ( ! is_array( $attributes ) ) {
		return null;
	}

	// In Pleat's own attributes, `<` is plain text and means the same as `&lt;`.
	$block = array(
		'blockName'   => $match['name'],
		'attrs'       => $attributes,
		'innerBlocks' => array(),
	);
	$start = array( 'block', $match['name'], attribute_tokens( with_escaped_attributes( array( $block ) )[0]['attrs'] ) );
	$end   = array( '/block', $match['name'] );
	if ( $match['closer'] ) {
		return array( $end );
	}
	return $match['void'] ? array( $start, $end ) : array( $start );
}

/**
 * WordPress filters each text in a block's attributes as HTML, and writes `1.0` as `1`.
 *
 * @param mixed $value Any value from a block's comment.
 * @return mixed
 */
function attribute_tokens( $value ) {
	if ( is_array( $value ) ) {
		return array_map( __FUNCTION__, $value );
	}
	if ( is_string( $value ) ) {
		return markup_tokens( $value );
	}
	return is_int( $value ) ? (float) $value : $value;
}

/**
 * Writes these characters in ASCII: as JSON escapes in a block's comment, and as entities elsewhere.
 *
 * @param string[] $characters Each is one character of UTF-8.
 */
function escape_characters( string $markup, array $characters ): string {
	$escapes  = array();
	$entities = array();
	foreach ( $characters as $character ) {
		$escapes[ $character ]  = trim( (string) wp_json_encode( $character ), '"' );
		$entities[ $character ] = sprintf( '&#x%x;', code_point( $character ) );
	}
	$markup = preg_replace_callback( '/<!--\s+wp:.*?-->/s', fn( array $comment ): string => strtr( $comment[0], $escapes ), $markup ) ?? $markup;
	return strtr( $markup, $entities );
}

/**
 * This does what `mb_ord()` does for a character outside ASCII, as WordPress does not require mbstring.
 */
function code_point( string $character ): int {
	$point = ord( $character[0] ) & ( 0xFF >> ( strlen( $character ) + 1 ) );
	foreach ( str_split( substr( $character, 1 ) ) as $byte ) {
		$point = ( $point << 6 ) | ( ord( $byte ) & 0x3F );
	}
	return $point;
}
