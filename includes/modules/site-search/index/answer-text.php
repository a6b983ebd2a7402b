<?php
/**
 * Makes plain text of a stored answer.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

function text_of_html( string $html ): string {
	$inline = implode( '|', INLINE_TAGS );
	$text   = replace_or_keep(
		array( '~<!--.*?-->|<(script|style|template)\b.*?</\1\s*>~is', "~</?(?:$inline)(?:\s[^>]*+)?/?>~i", '~</?[a-z][^>]*+>~i' ),
		array( '', '', ' ' ),
		valid_utf8( $html )
	);
	return on_one_line( typed_text( $text ) );
}

function on_one_line( string $text ): string {
	return trim( replace_or_keep( '/[\s\x{a0}\x00-\x1f]+/u', ' ', $text ) );
}

function shortened( string $text, int $length ): string {
	$start = strlen( $text ) > $length ? mb_substr( $text, 0, $length, 'UTF-8' ) : $text;
	return $start === $text ? $text : "{$start}…";
}

/**
 * The words that a visitor reads. What a shortcode encloses stays, and what it would print is unknown.
 */
function answer_text( string $html ): string {
	$names = implode( '|', array_map( fn( $name ): string => preg_quote( (string) $name, '~' ), array_keys( $GLOBALS['shortcode_tags'] ) ) );
	return text_of_html( str_contains( $html, '[' ) ? replace_or_keep( "~\[/?(?:$names)(?![\w-])[^\]]*+\]~", ' ', $html ) : $html );
}

/**
 * Two answers are the same if their words, shortcodes, links and media are. Other markup
 * does not count, as the editor rewrites that whenever it saves the post.
 *
 * @return string Empty if the answer holds none of these.
 */
function answer_hash( string $html ): string {
	preg_match_all( '~\s(?:href|src)=["\']?+\K[^"\'\s>]++|<(?:svg|form|canvas|object|script|iframe)\b~i', $html, $media );
	$content = text_of_html( $html ) . typed_text( implode( ' ', $media[0] ) );
	return '' === $content ? '' : md5( $content );
}

/**
 * Two titles ask the same if they differ only in case, spaces, emoji, quotation marks and the punctuation of a sentence.
 */
function title_hash( string $title ): string {
	$title = function_exists( 'mb_strtolower' ) ? mb_strtolower( $title, 'UTF-8' ) : strtolower( $title );
	$words = replace_or_keep( '/[\s\p{Pi}\p{Pf}\p{Pd}\p{So}\x{fe0f}\x{200d}\'"„?!¿¡？！؟。…]|[.,:;](?!\d)/u', '', $title );
	return md5( '' === $words ? $title : $words );
}
