<?php
/**
 * What one word of a question says for each entry, as in src/view/search/term.ts.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Term {
	// BM25's k1: the count at which a piece has half of its full strength.
	private const HALF_STRENGTH = 4;

	// A dense word has few pieces, and says as much as a long one.
	private const DENSE_BOOST = 2;

	// A word is rare if this many entries have it at most.
	private const RARE = 2;

	/** As typed, or as it was probably meant. */
	public string $word;

	/** Whether it is a guess that has little in common with what was typed. */
	public bool $is_doubtful;

	/** How many words it stands for: more than one only in unspaced text. */
	public float $size;

	/** The sum of its pieces' weights: no entry can score more. */
	public float $weight;

	/** @var float[] This and the following are by the entry's number. */
	public array $scores;

	/** @var float[] How much of the word's weight each entry has. */
	public array $weights_had;

	/** @var array<int, float> The word's weight for each entry that has it, if the word is rare. */
	public array $rare_weights = array();

	/**
	 * @param string[] $spellings One word of the question, in each of its spellings.
	 */
	public function __construct( Corpus $corpus, array $spellings ) {
		$known   = array_values( array_filter( $spellings, fn( string $spelling ): bool => $corpus->has_word_with( " $spelling" ) ) )[0] ?? null;
		$guessed = null === $known ? guess( $corpus, $spellings[0] ) : null;
		$word    = $known ?? $guessed ?? $spellings[0];

		$boost  = is_dense( $word ) ? self::DENSE_BOOST : 1;
		$total  = 0;
		$scores = $corpus->zeros();
		$had    = $scores;
		foreach ( $corpus->look_up( pieces_of( $word ) ) as list( $weight, $counts ) ) {
			$weight *= $boost;
			$total  += $weight;
			foreach ( $counts as $entry => $count ) {
				$scores[ $entry ] += $weight * $count / ( $count + self::HALF_STRENGTH );
				$had[ $entry ]    += $weight;
			}
		}

		$this->word        = $word;
		$this->is_doubtful = null !== $guessed && ! has_most_of( pieces_of( $spellings[0] ), $guessed );
		$this->size        = is_unspaced( $word ) ? max( 1, length_of( $word ) / run_length( $word ) ) : 1;
		$this->weight      = $total;
		$this->scores      = $scores;
		$this->weights_had = $had;
		$this->find_rare_weights( $corpus );
	}

	/**
	 * Unspaced text counts run by run.
	 */
	private function find_rare_weights( Corpus $corpus ): void {
		$parts = is_unspaced( $this->word ) ? runs_of( $this->word ) : array( $this->piece_for_word( $corpus ) );
		foreach ( $parts as $part ) {
			if ( $corpus->frequency_of( $part ) <= self::RARE ) {
				foreach ( array_keys( $corpus->entries_with( $part ) ) as $entry ) {
					$this->rare_weights[ $entry ] = ( $this->rare_weights[ $entry ] ?? 0 ) + $this->weight / count( $parts );
				}
			}
		}
	}

	/**
	 * A word may be unfinished, or have an ending in the entries. One that is too long to turn up by
	 * chance may also be part of a compound. If that makes it common, the exact word may still be rare.
	 */
	private function piece_for_word( Corpus $corpus ): string {
		$length = length_of( $this->word );
		$loose  = $length < run_length( $this->word ) ? " $this->word" : $this->word;
		// A single letter starts too many words to be worth counting.
		return $length > 1 && $corpus->frequency_of( $loose ) <= self::RARE ? $loose : " $this->word ";
	}
}
