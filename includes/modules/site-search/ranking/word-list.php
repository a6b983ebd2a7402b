<?php
/**
 * Lists the words of some entries and where each is used, in a form that is quick to store, load and search.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const ENTRY_FIELDS = array( 'title', 'keywords', 'content' );

/**
 * The fields of all entries are numbered in a row, so the second entry's title is 3.
 * A word's uses are those numbers, each followed by a comma, as often as the word appears there.
 *
 * @param list<array{ title: string, keywords: string, content: string }> $entries Plain text.
 * @return array{ words: array{ string, string }, signed: array{ string, string }, lengths: int[] }
 *         A packed `Vocabulary` of the words, one of those that have signs, and the length of each field.
 */
function word_list_of( array $entries ): array {
	$uses        = array();
	$signed_uses = array();
	$lengths     = array_fill( 0, 3 * count( $entries ), 0 );

	foreach ( ENTRY_FIELDS as $place => $name ) {
		foreach ( $entries as $number => $entry ) {
			$field     = $number * 3 + $place;
			$spellings = spellings_of( $entry[ $name ] );
			$words     = words_of( $spellings[0] );
			// A word that both spellings write alike counts once.
			$words = array_merge( $words, array_diff_assoc( words_of( $spellings[1] ?? '' ), $words ) );

			$lengths[ $field ] = length_of( $entry[ $name ] );
			foreach ( $words as $word ) {
				$uses[ $word ] ??= '';
				$uses[ $word ]  .= "$field,";
			}
			foreach ( array_diff( typed_words_of( implode( ' ', $spellings ) ), $words ) as $word ) {
				$signed_uses[ $word ] ??= '';
				$signed_uses[ $word ]  .= "$field,";
			}
		}
	}

	return array(
		'words'   => Vocabulary::pack( $uses ),
		'signed'  => Vocabulary::pack( $signed_uses ),
		'lengths' => $lengths,
	);
}
