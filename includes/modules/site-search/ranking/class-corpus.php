<?php
/**
 * The texts to search, and how much a piece of a word counts in each (BM25F), as in src/view/search/corpus.ts.
 *
 * @package Pleat
 */

namespace Pleat;

use Generator;

defined( 'ABSPATH' ) || exit;

/**
 * It joins the word lists of several parts, and numbers their entries in a row.
 */
final class Corpus {
	private const TITLE_BOOST   = 9;
	private const LENGTH_EFFECT = 0.75;

	/** @var Vocabulary[] By part. */
	private array $words = array();

	/** @var Vocabulary[] By part. */
	private array $signed = array();

	/** @var int[][] The entry that a field belongs to, by part and field. */
	private array $field_entries = array();

	/** @var float[][] How much one appearance of a word counts, by part and field. */
	private array $field_counts = array();

	/** @var float[] The average length of each of `ENTRY_FIELDS`. */
	private array $averages;

	/** @var array<int> By piece. */
	private array $frequencies = array();

	/** @var float[] One for each entry. */
	private array $zeros;

	private ?Corpus $whole;

	/**
	 * @param list<array{ words: array{ string, string }, signed: array{ string, string }, lengths: int[] }> $parts From `word_list_of()`.
	 * @param Corpus|null $whole A larger corpus that says which words are known and how rare, so that these entries score as they would there.
	 */
	public function __construct( array $parts, ?Corpus $whole = null ) {
		$lengths = array_merge( ...array_column( $parts, 'lengths' ) );
		$totals  = array( 0, 0, 0 );
		foreach ( $lengths as $field => $length ) {
			$totals[ $field % 3 ] += $length;
		}
		$size           = intdiv( count( $lengths ), 3 );
		$this->whole    = $whole;
		$this->zeros    = array_fill( 0, $size, 0.0 );
		$this->averages = $whole->averages ?? array_map( fn( int $total ): float => max( 1, $total ) / max( 1, $size ), $totals );

		$entry = -1;
		foreach ( $parts as $part ) {
			$entries = array();
			$counts  = array();
			foreach ( $part['lengths'] as $field => $length ) {
				$name      = ENTRY_FIELDS[ $field % 3 ];
				$relative  = 'keywords' === $name ? 1 : $length / $this->averages[ $field % 3 ];
				$entries[] = 'title' === $name ? ++$entry : $entry;
				$counts[]  = ( 'content' === $name ? 1 : self::TITLE_BOOST ) / ( 1 - self::LENGTH_EFFECT + self::LENGTH_EFFECT * $relative );
			}
			$this->words[]         = new Vocabulary( $part['words'] );
			$this->signed[]        = new Vocabulary( $part['signed'] );
			$this->field_entries[] = $entries;
			$this->field_counts[]  = $counts;
		}
	}

	/**
	 * @return float[] A zero for each entry, to add scores to.
	 */
	public function zeros(): array {
		return $this->zeros;
	}

	/**
	 * @return list<string> Those of titles come first.
	 */
	public function words_starting_with( string $letter ): array {
		$parts = array_map( fn( Vocabulary $part ): array => $part->words_starting_with( $letter ), ( $this->whole ?? $this )->words );
		return array_merge( ...array_column( $parts, 0 ), ...array_column( $parts, 1 ), ...array_column( $parts, 2 ) );
	}

	public function has_word_with( string $piece ): bool {
		foreach ( ( $this->whole ?? $this )->words as $part ) {
			if ( '' !== $part->uses_of( $piece ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * Many pieces of a word are in just the same words, and those are counted once, with the sum of their weights.
	 * Nothing large is kept, or a long query to a large site would fill the memory.
	 *
	 * @param string[] $pieces Of one word.
	 * @return Generator<array{ float, array<int, float> }> A weight, and a count for each entry that has those pieces.
	 */
	public function look_up( array $pieces ): Generator {
		$groups = array();
		foreach ( $pieces as $piece ) {
			$groups[ self::uses_in( $this->words, $piece ) ][] = $piece;
		}
		foreach ( $groups as $uses => $group ) {
			$counts = $this->counts_of( $uses );
			$weight = 0;
			foreach ( $group as $piece ) {
				$this->frequencies[ $piece ] = count( $counts );
				$weight                     += $this->weight_at( $this->frequency_of( $piece ) );
			}
			yield array( $weight, $counts );
		}
	}

	/**
	 * The number of entries that have a piece.
	 */
	public function frequency_of( string $piece ): int {
		$corpus                          = $this->whole ?? $this;
		$corpus->frequencies[ $piece ] ??= count( $corpus->entries_with( $piece ) );
		return $corpus->frequencies[ $piece ];
	}

	/**
	 * The inverse document frequency. A piece that no entry has weighs no more than the rarest that one has.
	 */
	public function weight_at( int $frequency ): float {
		return log( ( count( ( $this->whole ?? $this )->zeros ) + 1 ) / ( max( 1, $frequency ) + 0.5 ) );
	}

	/**
	 * @return array<int, float> The keys are the entries that have the piece in a word.
	 */
	public function entries_with( string $piece ): array {
		return $this->counts_of( self::uses_in( $this->words, $piece ) );
	}

	/**
	 * @param string $typed Folded, with any signs.
	 * @return array<int, float> The keys are the entries that have it anywhere in their text.
	 */
	public function entries_with_text( string $typed ): array {
		return $this->entries_with( $typed ) + $this->counts_of( self::uses_in( $this->signed, $typed ) );
	}

	/**
	 * @param Vocabulary[] $vocabularies By part.
	 * @return string The piece's uses in each part, with a space between two parts.
	 */
	private static function uses_in( array $vocabularies, string $piece ): string {
		return implode( ' ', array_map( fn( Vocabulary $part ): string => $part->uses_of( $piece ), $vocabularies ) );
	}

	/**
	 * @param string $uses From `uses_in()`.
	 * @return array<int, float> How much they count, for each entry that has any.
	 */
	private function counts_of( string $uses ): array {
		$counts = $this->zeros;
		foreach ( array_filter( explode( ' ', $uses ) ) as $part => $fields ) {
			$entries      = $this->field_entries[ $part ];
			$field_counts = $this->field_counts[ $part ];
			foreach ( array_count_values( explode( ',', rtrim( $fields, ',' ) ) ) as $field => $times ) {
				$counts[ $entries[ $field ] ] += $times * $field_counts[ $field ];
			}
		}
		return array_filter( $counts );
	}
}
