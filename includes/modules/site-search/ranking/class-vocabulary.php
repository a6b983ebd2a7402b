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
 * as one text, with a pattern, which is several times as quick as `strpos()`.
 */
final class Vocabulary {
	/** Each line is a word between two spaces, a tab, and the word's number. */
	private string $lines;

	/** @var string[] By the word's number. */
	private array $uses;

	/**
	 * @param array<string> $uses By word.
	 * @return array{ string, string } Two strings, as they load much faster than an array.
	 */
	public static function pack( array $uses ): array {
		$lines = '';
		foreach ( array_keys( $uses ) as $number => $word ) {
			$lines .= " $word \t$number\n";
		}
		return array( $lines, implode( ' ', $uses ) );
	}

	/**
	 * @param array{ string, string } $packed From `pack()`.
	 */
	public function __construct( array $packed ) {
		$this->lines = $packed[0];
		$this->uses  = explode( ' ', $packed[1] );
	}

	/**
	 * @return array<int, list<string>> By the first of `ENTRY_FIELDS` that has each.
	 */
	public function words_starting_with( string $letter ): array {
		preg_match_all( '/ (' . preg_quote( $letter, '/' ) . '[^ ]*) \t([0-9]+)/', $this->lines, $found );
		$words = array( array(), array(), array() );
		foreach ( $found[2] as $at => $number ) {
			$words[ (int) $this->uses[ (int) $number ] % 3 ][] = $found[1][ $at ];
		}
		return $words;
	}

	/**
	 * The uses of every word that has the piece in it, as `word_list_of()` writes them.
	 */
	public function uses_of( string $piece ): string {
		$uses = '';
		foreach ( matches_of( '/' . preg_quote( $piece, '/' ) . '[^\t\n]*+\t\K[0-9]+/', $this->lines ) as $number ) {
			$uses .= $this->uses[ (int) $number ];
		}
		return $uses;
	}
}
