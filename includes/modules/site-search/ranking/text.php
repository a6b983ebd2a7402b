<?php
/**
 * Turns text in any language into words, and words into pieces, as src/view/search/text.ts does.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// In most languages, the words that say least are no longer than this.
const LONGEST_SMALL_WORD = 3;

// Another form of a word has more than this share of its pieces.
const ALIKE = 0.45;

/**
 * @return list<string> Each match of a pattern.
 */
function matches_of( string $pattern, string $text ): array {
	preg_match_all( $pattern, $text, $found );
	return $found[0] ?? array();
}

/**
 * The length that JavaScript gives a text: an emoji counts twice.
 */
function length_of( string $text ): int {
	return strlen( $text ) - preg_match_all( '/[\x80-\xbf]/', $text ) + preg_match_all( '/[\xf0-\xf7]/', $text );
}

/**
 * Chinese and Japanese, where one or two characters make a word.
 */
function is_dense( string $word ): bool {
	return (bool) preg_match( '/[\x{3040}-\x{9fff}]/u', $word );
}

/**
 * Those, and Thai, Lao, Burmese and Khmer: a "word" here may be a whole sentence.
 */
function is_unspaced( string $word ): bool {
	return is_dense( $word ) || preg_match( '/[\x{e00}-\x{eff}\x{1000}-\x{109f}\x{1780}-\x{17ff}]/u', $word );
}

/**
 * A change from Latin letters to dense ones also ends a word.
 *
 * @return list<string>
 */
function words_of( string $folded ): array {
	return matches_of( '/[\p{L}\p{N}\p{M}]+/u', replace_or_keep( '/[\x{3040}-\x{9fff}]+/u', ' $0 ', $folded ) );
}

/**
 * What stands between the spaces: words with their signs, such as C++ or E-4021.
 *
 * @return list<string>
 */
function typed_words_of( string $folded ): array {
	return matches_of( '/\S+/u', $folded );
}

/**
 * @return list<string> Each stretch of so many characters.
 */
function slices_of( string $text, int $size ): array {
	preg_match_all( "/(?=(.{{$size}}))/su", $text, $found );
	return $found[1];
}

/**
 * Two forms of a word share most of their pieces, so no stemmer is needed. A space stands for the word's start or end.
 *
 * @return list<string>
 */
function pieces_of( string $word ): array {
	$padded = is_unspaced( $word ) ? $word : " $word ";
	// A Chinese character means something by itself, and a kana does not.
	$pieces = matches_of( '/[\x{3400}-\x{9fff}]/u', $word );
	foreach ( is_dense( $word ) ? array( 2 ) : array( 3, 4, 5 ) as $size ) {
		$pieces = array_merge( $pieces, slices_of( $padded, $size ) );
	}
	return array_values( array_unique( $pieces ) );
}

/**
 * Whether a word has enough of another's pieces to be a form of it.
 *
 * @param string[] $pieces The other word's.
 */
function has_most_of( array $pieces, string $word ): bool {
	$shared = array_filter( $pieces, fn( string $piece ): bool => str_contains( " $word ", $piece ) );
	return count( $shared ) > count( $pieces ) * ALIKE;
}

/**
 * The length of a short word: two characters of Chinese or Japanese, or five of another script.
 */
function run_length( string $word ): int {
	return is_dense( $word ) ? 2 : 5;
}

/**
 * Each run of that length. Where no spaces show the words, these stand for them.
 *
 * @return list<string>
 */
function runs_of( string $word ): array {
	$runs = slices_of( $word, run_length( $word ) );
	return $runs ? $runs : array( $word );
}
