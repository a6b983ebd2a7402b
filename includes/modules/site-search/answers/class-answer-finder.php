<?php
/**
 * Turns what the index finds into what this visitor would get on the page now.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Walks down the candidates until it has enough. Nothing from the index is ever shown: it only says where to look.
 *
 * @phpstan-type Candidate array{ post_id: int, position: int, title: string, details: string, answer: string, keywords: string[] }
 */
final class Answer_Finder {
	// A search renders pages no more often than this, however many of them withhold their answers.
	private const MAX_RENDERS = 30;

	// A shared question is looked for on so many of its pages.
	private const MAX_PLACES = 5;

	private int $excluded_post;

	/** @var array<string, mixed> */
	private array $query_args;

	private int $render_count = 0;

	/** @var array<string, Answer[]> What each page has given for this batch. */
	private array $pages = array();

	/** @var array<string, Answer> What shows of the candidates so far, by `Answer::key()`. */
	private array $answers = array();

	/** @var array<string, true> The keys of those that show with all their words. */
	private array $complete = array();

	/**
	 * @param int                  $excluded_post A post to leave out, or 0.
	 * @param array<string, mixed> $query_args    More arguments for `WP_Query`.
	 */
	public function __construct( int $excluded_post = 0, array $query_args = array() ) {
		$this->excluded_post = $excluded_post;
		$this->query_args    = $query_args + array(
			// With `s`, plugins that hide posts from searches take this for one.
			's'                      => '',
			'update_post_term_cache' => false,
		);
	}

	/**
	 * @param mixed $query What the visitor typed.
	 * @return Answer[] The best first. A question that has the same answer on two pages is there once.
	 */
	public function find( $query, int $limit ): array {
		$query = clean_query( $query );
		return '' === $query ? array() : with_index( fn(): array => $this->walk( rank_questions( $query ), $limit ) ) ?? array();
	}

	/**
	 * The first few candidates nearly always do, so they are read in growing batches. A page renders once for each batch.
	 *
	 * @return Answer[]
	 */
	private function walk( Site_Ranking $ranking, int $limit ): array {
		$ids  = $ranking->candidates();
		$size = 2 * $limit;
		while ( $ids && ! $this->is_done( $limit ) ) {
			$this->look_for( get_questions( array_splice( $ids, 0, $size ) ), $limit );
			$size *= 5;
		}

		$best = $ranking->good_matches( array_map( fn( Answer $answer ): array => $answer->words(), $this->answers ) );
		return array_map( fn( $key ): Answer => $this->answers[ $key ], array_slice( $best, 0, $limit ) );
	}

	private function is_done( int $limit ): bool {
		return count( $this->complete ) >= $limit || $this->render_count >= self::MAX_RENDERS;
	}

	/**
	 * An answer that has lost words may owe its rank to them, so it does not count towards the limit.
	 *
	 * @param list<Candidate> $candidates The best first.
	 */
	private function look_for( array $candidates, int $limit ): void {
		$this->pages = array();
		$places      = places_of_each( array_column( $candidates, 'post_id' ), self::MAX_PLACES, $this->query_args );
		$wanted      = array_flip( array_map( fn( array $candidate ): string => self::title_id( $candidate ), $candidates ) );

		foreach ( $candidates as $candidate ) {
			$is_needless = $this->is_done( $limit ) || $this->is_on_excluded_post( $candidate );
			$answer      = $is_needless ? null : $this->closest_answer( $candidate, $places[ $candidate['post_id'] ], $wanted );
			if ( $answer ) {
				$this->answers[ $answer->key() ] ??= $answer;
				if ( 0 === self::difference( $answer, $candidate )['lost'] ) {
					$this->complete[ $answer->key() ] = true;
				}
			}
		}
	}

	/**
	 * Tries each place until one shows all of the candidate. A page may have several panels with its title.
	 *
	 * @param Candidate                                 $candidate The question to look for.
	 * @param array<array{ post_id: int, via: string }> $places    From `places_of_each()`.
	 * @param array<string, mixed>                      $wanted    The keys are the ids that the batch's titles would give.
	 */
	private function closest_answer( array $candidate, array $places, array $wanted ): ?Answer {
		$title_id = self::title_id( $candidate );
		$closest  = null;
		$least    = null;
		foreach ( $places as $place ) {
			foreach ( $this->answers_at( $place, $candidate, $wanted ) as $answer ) {
				$difference = $title_id === $answer->title_id() ? self::difference( $answer, $candidate ) : null;
				if ( $difference && ( ! $least || $difference < $least ) ) {
					$closest = $answer;
					$least   = $difference;
				}
			}
			if ( 0 === ( $least['lost'] ?? null ) || $this->render_count >= self::MAX_RENDERS ) {
				break;
			}
		}
		return $closest;
	}

	/**
	 * @param array{ post_id: int, via: string } $place     From `places_of_each()`.
	 * @param Candidate                          $candidate The question to look for.
	 * @param array<string, mixed>               $wanted    The keys are the ids that the batch's titles would give.
	 * @return Answer[] The page's answers to the whole batch.
	 */
	private function answers_at( array $place, array $candidate, array $wanted ): array {
		$post = get_post( $place['post_id'] );
		if ( ! $post || $post->ID === $this->excluded_post || ! self::is_searchable( $post ) ) {
			return array();
		}

		$page_number = str_contains( $post->post_content, '<!--nextpage-->' ) ? locate_question( $candidate, $post )['page'] ?? 1 : 1;
		$has_related = 'template' === $place['via'];
		$key         = "$post->ID $page_number $has_related";
		if ( ! isset( $this->pages[ $key ] ) ) {
			++$this->render_count;
			$this->pages[ $key ] = visible_answers( $post, $wanted, $page_number, $has_related );
		}
		return $this->pages[ $key ];
	}

	/**
	 * A shared question that the excluded post shows is left out wherever else it is.
	 *
	 * @param Candidate $candidate A question of the index.
	 */
	private function is_on_excluded_post( array $candidate ): bool {
		$post = $this->excluded_post ? get_post( $this->excluded_post ) : null;
		return $post && self::is_searchable( $post ) && 'wp_block' === get_post_type( $candidate['post_id'] ) && locate_question( $candidate, $post );
	}

	/**
	 * The status is checked again, since a plugin may add private posts to every query of a user who can read them.
	 */
	private static function is_searchable( WP_Post $post ): bool {
		return 'publish' === $post->post_status
			&& '' === $post->post_password
			&& is_post_type_viewable( $post->post_type )
			&& in_array( $post->post_type, get_post_types( array( 'exclude_from_search' => false ) ), true );
	}

	/**
	 * @param Candidate $candidate A question of the index.
	 */
	private static function title_id( array $candidate ): string {
		return id_from_title( htmlspecialchars( $candidate['title'] ) );
	}

	/**
	 * @param Candidate $candidate The question as the index holds it.
	 * @return array{ lost: int, added: int } Numbers of words. PHP compares two of these by the first, then the second.
	 */
	private static function difference( Answer $answer, array $candidate ): array {
		$stored = words_of( fold( implode( ' ', array( $candidate['title'], $candidate['details'], $candidate['answer'], ...$candidate['keywords'] ) ) ) );
		$shown  = words_of( fold( implode( ' ', $answer->words() ) ) );
		return array(
			'lost'  => count( array_diff( $stored, $shown ) ),
			'added' => count( array_diff( $shown, $stored ) ),
		);
	}
}
