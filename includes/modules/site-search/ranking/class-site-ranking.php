<?php
/**
 * Ranks the site's questions for one query.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * The index has questions and words that a visitor may not see. So it only gives candidates,
 * and what shows is decided by the text that the visitor gets.
 */
final class Site_Ranking {
	// Enough for a members' page or another language to take the first places.
	private const MOST_CANDIDATES = 200;

	private string $query;
	private Corpus $corpus;

	/** @var int[] Each entry's id in the index. */
	private array $ids;

	/**
	 * @param string $query From `clean_query()`.
	 * @throws Index_Error If the index cannot be read.
	 */
	public function __construct( string $query ) {
		$lists        = '' === $query ? array() : site_word_lists();
		$this->query  = $query;
		$this->corpus = new Corpus( $lists );
		$this->ids    = array_merge( ...array_column( $lists, 'ids' ) );
	}

	/**
	 * @return int[] The ids of the questions that may match well, best first.
	 */
	public function candidates(): array {
		$entries = $this->ids ? ( new Ranking( $this->corpus, $this->query ) )->possible_matches() : array();
		return array_map( fn( int $entry ): int => $this->ids[ $entry ], array_slice( $entries, 0, self::MOST_CANDIDATES ) );
	}

	/**
	 * The index says only which words are known, and how rare they are.
	 *
	 * @template Key of array-key
	 * @param array<Key, array{ title: string, keywords: string, content: string }> $entries Plain text, as the visitor gets it.
	 * @return Key[] Those that match well, best first.
	 */
	public function good_matches( array $entries ): array {
		if ( ! $this->ids ) {
			return array();
		}
		$keys    = array_keys( $entries );
		$ranking = new Ranking( new Corpus( array( word_list_of( array_values( $entries ) ) ), $this->corpus ), $this->query );
		return array_map( fn( int $entry ) => $keys[ $entry ], $ranking->good_matches() );
	}
}
