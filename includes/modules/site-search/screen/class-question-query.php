<?php
/**
 * Finds the questions that the screen's view, search and filters ask for.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Question_Query {
	private const ARGUMENTS = array( 'view', 's', 'on_page', 'topic', 'orderby', 'order' );

	private Listed_Posts $listed;

	/** @var array<string, string> */
	private array $arguments = array();

	/**
	 * @param array<mixed> $request The arguments in the address, without slashes.
	 */
	public function __construct( Listed_Posts $listed, array $request ) {
		$this->listed = $listed;
		foreach ( self::ARGUMENTS as $name ) {
			$this->arguments[ $name ] = is_string( $request[ $name ] ?? null ) ? on_one_line( valid_utf8( $request[ $name ] ) ) : '';
		}
	}

	/**
	 * @return array<string, string> Each is empty if it was not given.
	 */
	public function arguments(): array {
		return $this->arguments;
	}

	/**
	 * @return int[] The ids of all the questions that match, in order.
	 */
	public function ids(): array {
		$conditions = array_merge( array( $this->view_sql( $this->arguments['view'] ), $this->page_sql(), $this->topic_sql() ), $this->search_sql() );
		$direction  = 'desc' === strtolower( $this->arguments['order'] ) ? 'DESC' : 'ASC';
		$orders     = array(
			'page'    => "LOWER( p.post_title ) $direction, q.post_id, q.position",
			'topics'  => "q.topics = '', LOWER( q.topics ) $direction, q.post_id, q.position",
			'changed' => "q.changed_gmt $direction, q.post_id, q.position",
		);
		$order      = $orders[ $this->arguments['orderby'] ] ?? "LOWER( q.title ) $direction, q.post_id, q.position";

		return index_numbers( 'SELECT q.id FROM %i q JOIN %i p ON p.ID = q.post_id WHERE ' . implode( ' AND ', $conditions ) . " ORDER BY $order", questions_table(), $GLOBALS['wpdb']->posts );
	}

	/**
	 * The number of questions in a view, whatever the search and the filters.
	 */
	public function count( string $view ): int {
		return index_numbers( 'SELECT COUNT(*) FROM %i q WHERE ' . $this->view_sql( $view ), questions_table() )[0];
	}

	/**
	 * @return array<string|int, string> Those of all the listed questions, each with itself as its key.
	 */
	public function topics(): array {
		$rows   = index_rows( 'SELECT DISTINCT topics FROM %i q WHERE ' . $this->view_sql( '' ), questions_table() );
		$topics = array();
		foreach ( explode( "\n", from_column( implode( "\n", array_column( $rows, 'topics' ) ) ) ) as $topic ) {
			$topics[ $topic ] = $topic;
		}

		unset( $topics[''] );
		natcasesort( $topics );
		return $topics;
	}

	private function view_sql( string $view ): string {
		global $wpdb;

		$is_listed = 'post_id NOT IN (' . id_list( $this->listed->unlisted() ) . ')';
		$views     = array(
			'conflicting' => 'q.title_hash IN ( SELECT title_hash FROM ' . questions_table() . " WHERE $is_listed GROUP BY title_hash HAVING COUNT( DISTINCT answer_hash ) > 1 )",
			'unanswered'  => "q.answer_hash = ''",
			'old'         => $wpdb->prepare( 'q.changed_gmt < %s', gmdate( 'Y-m-d H:i:s', time() - 365 * DAY_IN_SECONDS ) ),
		);
		return "q.$is_listed AND " . ( $views[ $view ] ?? '1 = 1' );
	}

	/**
	 * A page has its own questions and the shared ones that it shows.
	 */
	private function page_sql(): string {
		$id = (int) $this->arguments['on_page'];
		if ( ! $id ) {
			return '1 = 1';
		}

		$post = get_post( $id );
		$ids  = $post && is_post_publicly_viewable( $post ) && current_user_can( 'read_post', $id ) && ! in_array( $id, $this->listed->unlisted(), true ) ? array_keys( anchors_on( $post ) ) : array();
		return 'q.post_id IN (' . id_list( array( $id, ...$ids ) ) . ')';
	}

	private function topic_sql(): string {
		global $wpdb;

		$topic = to_column( $this->arguments['topic'] );
		return '' === $topic ? '1 = 1' : $wpdb->prepare( 'CONCAT( %s, q.topics, %s ) LIKE %s', "\n", "\n", "%\n" . $wpdb->esc_like( $topic ) . "\n%" );
	}

	/**
	 * @return string[] A condition for each word.
	 */
	private function search_sql(): array {
		global $wpdb;

		$words = array_diff( explode( ' ', to_column( mb_substr( $this->arguments['s'], 0, 200, 'UTF-8' ) ) ), array( '' ) );
		$like  = fn( string $word ): string => $wpdb->prepare( "CONCAT( q.title, ' ', q.details, ' ', q.keywords, ' ', q.topics, ' ', q.answer ) LIKE %s", '%' . $wpdb->esc_like( $word ) . '%' );
		return array_map( $like, array_unique( $words ) );
	}
}
