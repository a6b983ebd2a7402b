<?php
/**
 * Guesses which of the entries' words was meant by a word that none of them has, as src/view/search/guess.ts does.
 *
 * Words have only letters, digits and marks, so they are safe in a pattern.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// Shorter words are too often one slip away from another word.
const SHORTEST_TO_GUESS = 4;

const SHORTEST_STEM = 3;

/**
 * A code such as E4021 is never taken for another.
 */
function guess( Corpus $corpus, string $word ): ?string {
	$letters = slices_of( $word, 1 );
	if ( count( $letters ) < SHORTEST_TO_GUESS || preg_match( '/[0-9]/', $word ) || is_unspaced( $word ) ) {
		return null;
	}
	$known = $corpus->words_starting_with( $letters[0] );
	return one_slip_from( $letters, $known ) ?? other_form_of( $letters, $known ) ?? without_prefix( $corpus, $letters );
}

/**
 * The first known word in which one letter is missing, added or wrong, or two are swapped.
 *
 * @param string[] $letters The typed word's.
 * @param string[] $known   The words that start as it does.
 */
function one_slip_from( array $letters, array $known ): ?string {
	$length = count( $letters );
	foreach ( (array) preg_grep( '/^.{' . ( $length - 1 ) . ',' . ( $length + 1 ) . '}$/u', $known ) as $other ) {
		if ( is_one_slip_apart( $letters, $other ) ) {
			return $other;
		}
	}
	return null;
}

/**
 * @param string[] $letters The typed word's.
 */
function is_one_slip_apart( array $letters, string $other ): bool {
	while ( $letters && str_starts_with( $other, $letters[0] ) ) {
		$other = substr( $other, strlen( array_shift( $letters ) ) );
	}
	$first      = array_shift( $letters ) ?? '';
	$rest       = implode( '', $letters );
	$other_rest = replace_or_keep( '/^./u', '', $other );
	$second     = array_shift( $letters ) ?? '';
	return $rest === $other || $first . $rest === $other_rest || $rest === $other_rest || $second . $first . implode( '', $letters ) === $other;
}

/**
 * The known word with the longest stem in common. The stem is at least half of the typed word, and two letters
 * longer than the known word's ending: "paying" is read as "pay", but "guitar" is not read as "guide".
 *
 * @param string[] $letters The typed word's.
 * @param string[] $known   The words that start as it does.
 */
function other_form_of( array $letters, array $known ): ?string {
	$shortest = max( SHORTEST_STEM, count( $letters ) / 2 );
	for ( $length = count( $letters ) - 1; $length >= $shortest; $length-- ) {
		$stem    = implode( '', array_slice( $letters, 0, $length ) );
		$ending  = $length - 2;
		$lengths = array_map( __NAMESPACE__ . '\length_of', (array) preg_grep( "/^$stem.{0,$ending}$/u", $known ) );
		if ( $lengths ) {
			return $known[ array_search( min( $lengths ), $lengths, true ) ];
		}
	}
	return null;
}

/**
 * A known word that is most of this one, behind a prefix such as the Arabic article.
 *
 * @param string[] $letters The typed word's.
 */
function without_prefix( Corpus $corpus, array $letters ): ?string {
	$length = count( $letters );
	for ( $start = 1; $start < $length / 2 && $length - $start >= SHORTEST_TO_GUESS; $start++ ) {
		$rest = implode( '', array_slice( $letters, $start ) );
		if ( $corpus->has_word_with( " $rest " ) ) {
			return $rest;
		}
	}
	return null;
}
