<?php
/**
 * The posts and patterns whose questions the current user gets to see.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @phpstan-type Place array{ id: int, title: string, links: array<int, string> }
 */
final class Listed_Posts {
	/** @var array<int, string> The title of each post that the user may read, as plain text, by its ID. */
	private array $posts = array();

	/** @var array<int, string> The same for patterns that are in use. */
	private array $patterns = array();

	/** @var int[] The others that are in the index. */
	private array $unlisted;

	/** @var array<int, Place|null> */
	private array $places = array();

	public function __construct() {
		$ids   = index_numbers( 'SELECT post_id FROM %i UNION SELECT post_id FROM %i', questions_table(), references_table() );
		$query = array(
			'post_type'              => array( 'wp_block', ...viewable_post_types() ),
			'update_post_term_cache' => false,
		);

		$patterns = array();
		$slugs    = array();
		foreach ( array_chunk( $ids, 200 ) as $chunk ) {
			foreach ( array_filter( public_posts( array( 'post__in' => $chunk ) + $query ), array( self::class, 'is_readable' ) ) as $id => $post ) {
				if ( 'wp_block' === $post->post_type ) {
					$patterns[ $id ]           = self::title_of( $post );
					$slugs[ $post->post_name ] = $id;
				} else {
					$this->posts[ $id ] = self::title_of( $post );
				}
			}
			release_cached_posts();
		}

		$this->find_used_patterns( $patterns, $slugs );
		$this->unlisted = array_values( array_diff( $ids, array_keys( $this->posts + $this->patterns ) ) );
	}

	/**
	 * @return array<int, string> Titles by ID.
	 */
	public function posts(): array {
		return $this->posts;
	}

	/**
	 * @return array<int, string> Titles by ID.
	 */
	public function patterns(): array {
		return $this->patterns;
	}

	/**
	 * @return int[]
	 */
	public function unlisted(): array {
		return $this->unlisted;
	}

	/**
	 * @param int $id A post or pattern that stores questions.
	 * @return Place|null The page to view them on, and the link to each by its position. Null for a set whose rule shows it nowhere.
	 */
	public function place_of( int $id ): ?array {
		if ( ! array_key_exists( $id, $this->places ) ) {
			$ids  = isset( $this->patterns[ $id ] ) ? array_column( places_of( $id ), 'post_id' ) : array( $id );
			$page = current( array_filter( array_filter( array_map( 'get_post', $ids ) ), array( self::class, 'is_readable' ) ) );

			$this->places[ $id ] = $page ? array(
				'id'    => $page->ID,
				'title' => self::title_of( $page ),
				'links' => question_links( $id, $page ),
			) : null;
		}
		return $this->places[ $id ];
	}

	/**
	 * A pattern is in use if it has a rule, or a listed post or pattern shows it.
	 *
	 * @param array<int, string> $patterns Titles by ID.
	 * @param array<string, int> $slugs    IDs by slug.
	 */
	private function find_used_patterns( array $patterns, array $slugs ): void {
		$shown_by = array();
		foreach ( index_rows( 'SELECT post_id, pattern FROM %i WHERE kind = %s', references_table(), USES_PATTERN ) as $row ) {
			$shown_by[ (int) $row['post_id'] ][] = is_numeric( $row['pattern'] ) ? (int) $row['pattern'] : $slugs[ $row['pattern'] ] ?? 0;
		}

		$queue = array_merge( has_rules() ? array_keys( sets_with_rules() ) : array(), ...array_intersect_key( $shown_by, $this->posts ) );
		while ( $queue ) {
			$id = array_pop( $queue );
			if ( isset( $patterns[ $id ] ) && ! isset( $this->patterns[ $id ] ) ) {
				$this->patterns[ $id ] = $patterns[ $id ];
				array_push( $queue, ...$shown_by[ $id ] ?? array() );
			}
		}
	}

	private static function is_readable( WP_Post $post ): bool {
		return current_user_can( 'read_post', $post->ID );
	}

	private static function title_of( WP_Post $post ): string {
		$title = on_one_line( plain_text( $post->post_title ) );
		return '' === $title ? __( '(no title)', 'pleat' ) : $title;
	}
}
