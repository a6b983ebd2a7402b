<?php
/**
 * Finds the words that have a piece in them.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Only whole words are stored, as pieces are many times as many. They are searched
 * as one text, with a pattern, which is several times as quick as `strpos()`. The `u` flag
 * makes it thirty times as quick again for Thai or Hindi, whose letters all start with the same bytes.
 */
final class Vocabulary {
	/** Each line is a word between two spaces, a tab, and where the word's uses start. */
	private string $lines;

	/** Each word's uses, followed by a space. */
	private string $uses;

	/**
	 * @param array<string> $uses By word.
	 * @return array{ string, string } Two strings, as they load much faster than an array.
	 */
	public static function pack( array $uses ): array {
		$lines = '';
		$all   = '';
		foreach ( $uses as $word => $fields ) {
			$lines .= " $word \t" . strlen( $all ) . "\n";
			$all   .= "$fields ";
		}
		return array( $lines, $all );
	}

	/**
	 * @param array{ string, string } $packed From `pack()`.
	 */
	public function __construct( array $packed ) {
		list( $this->lines, $this->uses ) = $packed;
	}

	/**
	 * @return array<int, list<string>> By the first of `ENTRY_FIELDS` that has each.
	 */
	public function words_starting_with( string $letter ): array {
		preg_match_all( '/ (' . preg_quote( $letter, '/' ) . '[^ ]*) \t([0-9]+)/u', $this->lines, $found );
		$words = array( array(), array(), array() );
		foreach ( $found[2] as $at => $start ) {
			$first_field = (int) substr( $this->uses, (int) $start, 10 );

			$words[ $first_field % 3 ][] = $found[1][ $at ];
		}
		return $words;
	}

	/**
	 * The uses of every word that has the piece in it, as `word_list_of()` writes them.
	 */
	public function uses_of( string $piece ): string {
		$uses = '';
		foreach ( matches_of( '/' . preg_quote( $piece, '/' ) . '[^\t\n]*+\t\K[0-9]+/u', $this->lines ) as $start ) {
			$start = (int) $start;
			$uses .= substr( $this->uses, $start, strpos( $this->uses, ' ', $start ) - $start );
		}
		return $uses;
	}
}
