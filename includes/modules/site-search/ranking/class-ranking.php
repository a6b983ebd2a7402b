<?php
/**
 * Finds the entries that answer a question, best first, as src/view/search/rank.ts does.
 * That file gives the reasons for the numbers.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * It keeps only each entry's totals, so a query of many words needs no more memory than one word.
 */
final class Ranking {
	private const ALL_WORDS_BOOST = 1.5;
	private const RARE_BONUS      = 8;
	private const LEAST_EVIDENCE  = 1.2;
	private const NEAR_BEST       = 0.3;
	private const MOST_NEAR_BEST  = 10;
	private const FIRST_FEW       = 3;

	// A page shows its closest panels when it has no answer. The site's search shows nothing then, so it asks a little less.
	private const LEAST_EVIDENCE_ON_SITE = 1.05;

	// Part of a word is enough to narrow a page as one types, but as a whole query "rent" does not ask for "different".
	// Scripts with no capitals are left out: Arabic and Hebrew join prefixes to a word, and others have no spaces.
	private const SHORT_WORD = '/^[\p{Lu}0-9]{1,4}$/u';

	private Corpus $corpus;

	/** @var int[] The entries that have any of the query, best first. */
	private array $ordered;

	/** @var float[] This and the following are by the entry's number. */
	private array $scores;

	/** @var float[] */
	private array $scores_without_bonus;

	/** @var float[] How much of the question an entry has. */
	private array $evidence;

	/** @var float What that is measured by: it grows with the square root of the question's weight. */
	private float $evidence_unit;

	/** @var array<int, mixed> */
	private array $has_all_words;

	/** @var array<int, mixed> Of those, the entries in which each `SHORT_WORD` starts a word. */
	private array $starts_all_words;

	/** @var array<int, true> */
	private array $has_rare_word = array();

	/**
	 * @param string $query From `clean_query()`.
	 */
	public function __construct( Corpus $corpus, string $query ) {
		$folded       = spellings_of( $query );
		$words        = self::words_in( array_map( __NAMESPACE__ . '\words_of', $folded ) );
		$this->corpus = $corpus;
		$this->add_up( $words );
		$this->find_all_words( self::words_in( array_map( __NAMESPACE__ . '\typed_words_of', $folded ) ) );
		// A query of signs alone, such as "?", asks for nothing.
		$this->starts_all_words = $words ? $this->starts_all_words : array();

		foreach ( array_keys( $this->has_all_words ) as $entry ) {
			$this->scores[ $entry ] *= self::ALL_WORDS_BOOST;
		}
		$found   = array_filter( $this->scores ) + array_fill_keys( array_keys( $this->has_all_words ), 0.0 );
		$ordered = array_keys( $found );
		// The order of adding leaves noise in the last digits, which must not decide between equals.
		$rounded = array_map( fn( float $score ): float => floor( $score * 1e8 ), $found );
		array_multisort( $rounded, SORT_DESC, $ordered );
		$this->ordered = $ordered;
	}

	/**
	 * @return int[] What the Search block would count as results on a page with these entries.
	 */
	public function matches(): array {
		return $this->in_order( $this->has_all_words + $this->near_best( self::LEAST_EVIDENCE ) );
	}

	/**
	 * @return int[] What is good enough to stand above the site's search results.
	 */
	public function good_matches(): array {
		return $this->in_order( $this->starts_all_words + $this->near_best( self::LEAST_EVIDENCE_ON_SITE ) );
	}

	/**
	 * @return int[] Each entry that is a good match, or would be if better ones were taken away.
	 */
	public function possible_matches(): array {
		$possible = $this->starts_all_words;
		$answers  = array_filter( $this->ordered, fn( int $entry ): bool => $this->is_answer( $entry, self::LEAST_EVIDENCE_ON_SITE ) );
		if ( $answers ) {
			$bar       = self::NEAR_BEST * min( array_map( fn( int $entry ): float => $this->scores_without_bonus[ $entry ], $answers ) );
			$possible += $this->has_rare_word + array_filter( $this->scores, fn( float $score ): bool => $score >= $bar );
		}
		return $this->in_order( $possible );
	}

	/**
	 * @param array<string[]> $words Each word's spellings.
	 */
	private function add_up( array $words ): void {
		$size          = 0;
		$asked         = 0;
		$scores        = $this->corpus->zeros();
		$evidence      = $scores;
		$rare_weights  = array();
		$rare_evidence = array();

		foreach ( $words as $spellings ) {
			$term        = new Term( $this->corpus, $spellings );
			$is_unspaced = is_unspaced( $term->word );
			$size       += $term->size;
			$asked      += $term->weight;
			// Neither an ending that two words share nor a doubtful guess is good evidence.
			foreach ( array_filter( $term->scores ) as $entry => $score ) {
				$scores[ $entry ]   += $score;
				$evidence[ $entry ] += $is_unspaced ? $score : $score * $term->weights_had[ $entry ] / $term->weight;
			}
			foreach ( $term->rare_weights as $entry => $weight ) {
				$rare_weights[ $entry ]  = ( $rare_weights[ $entry ] ?? 0 ) + $weight;
				$rare_evidence[ $entry ] = ( $rare_evidence[ $entry ] ?? 0 ) + ( $term->is_doubtful ? 0 : $weight );
				if ( length_of( $term->word ) > LONGEST_SMALL_WORD && $weight > $term->weight / 2 ) {
					$this->has_rare_word[ $entry ] = true;
				}
			}
		}

		$this->scores_without_bonus = $scores;
		foreach ( $rare_weights as $entry => $weight ) {
			$scores[ $entry ]   += $weight * self::RARE_BONUS / $size ** 2;
			$evidence[ $entry ] += $rare_evidence[ $entry ] * self::RARE_BONUS / $size ** 2;
		}
		$this->scores        = $scores;
		$this->evidence      = $evidence;
		$this->evidence_unit = sqrt( $asked * $this->corpus->weight_at( 1 ) );
	}

	private function is_answer( int $entry, float $least_evidence ): bool {
		return $this->evidence[ $entry ] > $least_evidence * $this->evidence_unit;
	}

	/**
	 * @return array<int, true> If the best entry has enough of the question, those that score near it.
	 */
	private function near_best( float $least_evidence ): array {
		$leaders = array_slice( $this->ordered, 0, self::MOST_NEAR_BEST );
		if ( ! $leaders || ! $this->is_answer( $leaders[0], $least_evidence ) ) {
			return array();
		}

		// The bar leaves the bonus out, or a rare word would hide what the other words find.
		$bar  = self::NEAR_BEST * max( array_map( fn( int $entry ): float => $this->scores_without_bonus[ $entry ], $leaders ) );
		$near = array();
		foreach ( $leaders as $place => $entry ) {
			if ( $this->scores[ $entry ] >= $bar || ( $place < self::FIRST_FEW && isset( $this->has_rare_word[ $entry ] ) ) ) {
				$near[ $entry ] = true;
			}
		}
		return $near;
	}

	/**
	 * @param array<int, mixed> $entries By their numbers.
	 * @return int[]
	 */
	private function in_order( array $entries ): array {
		return array_keys( array_intersect_key( array_flip( $this->ordered ), $entries ) );
	}

	/**
	 * @param array<string[]> $typed The words with their signs, each as a list of its spellings.
	 */
	private function find_all_words( array $typed ): void {
		$anywhere = $typed ? $this->corpus->zeros() : array();
		$at_start = $anywhere;

		// The longest words are the quickest to look up, and most often leave no entry.
		usort( $typed, fn( array $first, array $second ): int => strlen( $second[0] ) <=> strlen( $first[0] ) );
		foreach ( $typed as $spellings ) {
			if ( ! $anywhere ) {
				break;
			}
			$starting = array_replace( ...array_map( fn( string $word ): array => $this->corpus->entries_with( " $word" ), $spellings ) );
			// A letter or two is in most words, so looking inside them is slow, and seldom needed.
			if ( array_diff_key( $anywhere, $starting ) ) {
				$anywhere = array_intersect_key( $anywhere, array_replace( ...array_map( array( $this->corpus, 'entries_with_text' ), $spellings ) ) );
			}
			$at_start = array_intersect_key( $at_start, preg_match( self::SHORT_WORD, $spellings[0] ) ? $starting : $anywhere );
		}

		$this->has_all_words    = $anywhere;
		$this->starts_all_words = array_intersect_key( $at_start, $anywhere );
	}

	/**
	 * @param array<list<string>> $spellings The words of each spelling of a text.
	 * @return array<string[]> The different words, each as a list of its spellings.
	 */
	private static function words_in( array $spellings ): array {
		$words = array();
		foreach ( $spellings[0] as $at => $word ) {
			$words[ $word ] = array_unique( array( $word, $spellings[1][ $at ] ?? $word ) );
		}
		return $words;
	}
}
