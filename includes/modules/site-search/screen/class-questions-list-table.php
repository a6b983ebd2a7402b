<?php
/**
 * The table of Tools > Questions.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_List_Table;

defined( 'ABSPATH' ) || exit;

final class Questions_List_Table extends WP_List_Table {
	// A longer menu is of no use. The link in each row still narrows the list to its page.
	private const MAX_MENU_LENGTH = 1000;

	private Listed_Posts $listed;

	private Question_Query $query;

	/** @var array<string, int> The number of questions in each view. */
	private array $counts = array();

	/** @var array<string|int, string> */
	private array $topics = array();

	public function __construct( Listed_Posts $listed, Question_Query $query ) {
		parent::__construct( array( 'plural' => 'pleat-questions-table' ) );
		$this->listed = $listed;
		$this->query  = $query;
	}

	/**
	 * Every query is made here, where one that fails can still be reported.
	 */
	public function prepare_items(): void {
		$ids      = $this->query->ids();
		$per_page = $this->get_items_per_page( 'pleat_questions_per_page' );
		$this->set_pagination_args(
			array(
				'total_items' => count( $ids ),
				'per_page'    => $per_page,
			)
		);

		$this->items  = get_questions( array_slice( $ids, ( $this->get_pagenum() - 1 ) * $per_page, $per_page ) );
		$this->topics = $this->query->topics();
		array_map( array( $this->listed, 'place_of' ), array_column( $this->items, 'post_id' ) );
		foreach ( array_keys( self::view_labels() ) as $view ) {
			$this->counts[ $view ] = $this->query->count( $view );
		}
	}

	/**
	 * @return array<string, string>
	 */
	private static function view_labels(): array {
		return array(
			'all'         => _x( 'All', 'questions', 'pleat' ),
			'conflicting' => __( 'Asked twice with different answers', 'pleat' ),
			'unanswered'  => __( 'No answer', 'pleat' ),
			'old'         => __( 'Not changed for a year', 'pleat' ),
		);
	}

	/**
	 * @return array<string, string>
	 */
	protected function get_views(): array {
		$current = isset( $this->counts[ $this->query->arguments()['view'] ] ) ? $this->query->arguments()['view'] : 'all';
		$links   = array();
		foreach ( self::view_labels() as $view => $label ) {
			$links[ $view ] = array(
				'url'     => questions_screen_url( array( 'view' => 'all' === $view ? '' : $view ) ),
				'label'   => esc_html( $label ) . ' <span class="count">(' . number_format_i18n( $this->counts[ $view ] ) . ')</span>',
				'current' => $view === $current,
			);
		}
		return $this->get_views_links( $links ); // @phpstan-ignore argument.type (WordPress documents one link, and takes a list of them.)
	}

	/**
	 * @return array<string, string>
	 */
	public function get_columns(): array {
		return array(
			'title'   => _x( 'Question', 'column header', 'pleat' ),
			'page'    => _x( 'Page', 'column header', 'pleat' ),
			'topics'  => __( 'Topics', 'pleat' ),
			'changed' => __( 'Last change', 'pleat' ),
		);
	}

	/**
	 * @return array<string, array<int, string|bool>>
	 */
	protected function get_sortable_columns(): array {
		return array(
			'title'   => array( 'title', false, '', __( 'Table ordered by question.', 'pleat' ), 'asc' ),
			'page'    => array( 'page', false, '', __( 'Table ordered by page.', 'pleat' ) ),
			'topics'  => array( 'topics', false, '', __( 'Table ordered by topics.', 'pleat' ) ),
			'changed' => array( 'changed', true, '', __( 'Table ordered by last change.', 'pleat' ) ),
		);
	}

	public function no_items(): void {
		echo $this->counts['all']
			? esc_html__( 'No questions found.', 'pleat' )
			: esc_html__( 'No questions yet. Each panel of a published page or post is listed here.', 'pleat' );
	}

	/**
	 * @param string $which `top` or `bottom`.
	 */
	protected function extra_tablenav( $which ): void {
		if ( 'top' !== $which || ! $this->counts['all'] ) {
			return;
		}

		/* translators: %s: The name of a set of shared questions. */
		$pages = $this->listed->posts() + array_map( fn( string $name ): string => sprintf( __( 'Shared: %s', 'pleat' ), $name ), $this->listed->patterns() );
		natcasesort( $pages );

		echo '<div class="alignleft actions">';
		$this->print_menu( 'on_page', __( 'Filter by page', 'pleat' ), __( 'All pages', 'pleat' ), $pages );
		$this->print_menu( 'topic', __( 'Filter by topic', 'pleat' ), __( 'All topics', 'pleat' ), $this->topics );
		submit_button( __( 'Filter', 'pleat' ), '', '', false, array( 'id' => 'post-query-submit' ) );
		echo '</div>';
	}

	/**
	 * @param array<string|int, string> $choices Labels by value.
	 */
	private function print_menu( string $name, string $label, string $all, array $choices ): void {
		$chosen  = $this->query->arguments()[ $name ];
		$choices = array( '' => $all ) + array_slice( $choices, 0, self::MAX_MENU_LENGTH, true ) + array_intersect_key( $choices, array( $chosen => true ) );

		printf( '<label class="screen-reader-text" for="pleat-%1$s">%2$s</label><select name="%1$s" id="pleat-%1$s">', esc_attr( $name ), esc_html( $label ) );
		foreach ( $choices as $value => $text ) {
			printf( '<option value="%s"%s>%s</option>', esc_attr( stored_text( (string) $value ) ), selected( $value, $chosen, false ), esc_html( stored_text( $text ) ) );
		}
		echo '</select>';
	}

	/**
	 * @param array<string, mixed> $question From `get_questions()`.
	 */
	protected function column_title( array $question ): string {
		$edit  = $this->edit_url( $question );
		$title = self::escape( $question['title'] );
		// Two answers may differ only far into their text.
		$answer = shortened( $question['answer'], 'conflicting' === $this->query->arguments()['view'] ? 1000 : 160 );

		return '<strong>' . ( $edit ? '<a class="row-title" href="' . esc_url( $edit ) . "\">$title</a>" : $title ) . '</strong>'
			. '<div class="pleat-questions__answer">' . self::escape( $answer ) . '</div>';
	}

	/**
	 * @param array<string, mixed> $question From `get_questions()`.
	 */
	protected function column_page( array $question ): string {
		$place = $this->listed->place_of( $question['post_id'] );
		$set   = $this->listed->patterns()[ $question['post_id'] ] ?? null;
		$page  = $place ? $this->filter_link( 'on_page', (string) $place['id'], $place['title'] ) : esc_html__( 'Not shown on any page', 'pleat' );

		/* translators: %s: The name of a set of shared questions. */
		return null === $set ? $page : "$page<br>" . sprintf( esc_html__( 'Shared: %s', 'pleat' ), $this->filter_link( 'on_page', (string) $question['post_id'], $set ) );
	}

	/**
	 * @param array<string, mixed> $question From `get_questions()`.
	 */
	protected function column_topics( array $question ): string {
		$links = array_map( fn( string $topic ): string => $this->filter_link( 'topic', $topic, $topic ), $question['topics'] );
		return $links ? implode( wp_get_list_item_separator(), $links ) : '<span aria-hidden="true">—</span><span class="screen-reader-text">' . esc_html__( 'No topics', 'pleat' ) . '</span>';
	}

	/**
	 * @param array<string, mixed> $question From `get_questions()`.
	 */
	protected function column_changed( array $question ): string {
		return esc_html( (string) wp_date( get_option( 'date_format' ), (int) strtotime( "{$question['changed_gmt']} UTC" ) ) );
	}

	/**
	 * @param array<string, mixed> $item        From `get_questions()`.
	 * @param string               $column_name The column that is being written.
	 * @param string               $primary     The column that has the actions.
	 */
	protected function handle_row_actions( $item, $column_name, $primary ): string {
		if ( $column_name !== $primary ) {
			return '';
		}

		$link = fn( ?string $url, string $text, string $label ): ?string => $url ? sprintf( '<a href="%s" aria-label="%s">%s</a>', esc_url( $url ), self::escape( sprintf( $label, $item['title'] ) ), esc_html( $text ) ) : null;
		$view = $this->listed->place_of( $item['post_id'] )['links'][ $item['position'] ] ?? null;

		$actions = array(
			/* translators: %s: A question. */
			'edit' => $link( $this->edit_url( $item ), __( 'Edit', 'pleat' ), __( 'Edit “%s”', 'pleat' ) ),
			/* translators: %s: A question. */
			'view' => $link( $view, __( 'View', 'pleat' ), __( 'View “%s”', 'pleat' ) ),
		);
		return array_filter( $actions ) ? $this->row_actions( array_filter( $actions ) ) : parent::handle_row_actions( $item, $column_name, $primary );
	}

	/**
	 * @param array<string, mixed> $question From `get_questions()`.
	 */
	private function edit_url( array $question ): ?string {
		$url = get_edit_post_link( $question['post_id'], 'raw' );
		return $url ? add_query_arg( 'pleat-panel', $question['position'], $url ) : null;
	}

	private function filter_link( string $name, string $value, string $text ): string {
		return '<a href="' . esc_url( questions_screen_url( array( $name => $value ) ) ) . '">' . self::escape( $text ) . '</a>';
	}

	/**
	 * `esc_html()` alone would let the browser decode text that looks like an entity.
	 */
	private static function escape( string $text ): string {
		return esc_html( stored_text( $text ) );
	}
}
