<?php
/**
 * The pattern "FAQ from posts", and other Query Loops that repeat a panel.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_Block_Patterns_Registry;

class Panels_From_Posts_Test extends Test_Case {
	private const QUERY_OF_1_1 = array(
		'perPage'  => 20,
		'pages'    => 0,
		'offset'   => 0,
		'postType' => 'post',
		'order'    => 'asc',
		'orderBy'  => 'title',
		'sticky'   => 'ignore',
		'inherit'  => false,
	);

	protected function setUp(): void {
		parent::setUp();
		array_map( 'wp_trash_post', get_posts( array( 'fields' => 'ids' ) ) );
	}

	private function publish_answers( int $count ): array {
		$publish = fn( int $number ) => publish(
			'Yes.',
			array(
				'post_type'  => 'post',
				'post_title' => sprintf( 'Q%03d', $number ),
			)
		);
		return array_map( $publish, range( 1, $count ) );
	}

	private function pattern(): string {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( 'pleat/faq-from-posts' )['content'];
	}

	private function query( array $changes = array() ): array {
		return $changes + parse_blocks( $this->pattern() )[0]['innerBlocks'][1]['innerBlocks'][0]['attrs']['query'];
	}

	private function faq( array $query, string $after = '' ): string {
		$panel = panel( '', array( 'metadata' => array( 'bindings' => array( 'title' => array( 'source' => 'pleat/post-title' ) ) ) ), paragraph( 'Yes.' ) );
		return accordion( array(), block( 'query', array( 'query' => $query ), group( array(), block( 'post-template', array(), $panel ) ) . $after ) );
	}

	private function titles( Html $page ): array {
		return $page->texts( '//*[class(wp-block-pleat-panel__title)]' );
	}

	private function pagination(): string {
		return block( 'query-pagination', array(), block( 'query-pagination-next' ) );
	}

	public function test_the_pattern_shows_every_post_with_a_page_size_that_the_editor_can_fetch() {
		$this->publish_answers( 103 );
		$this->assertCount( 103, $this->titles( visit( $this->pattern() ) ) );
		$this->assertSame( 200, rest( 'GET', '/wp/v2/posts', array( 'per_page' => $this->query()['perPage'] ) )->get_status() );
	}

	public function test_the_list_stops_at_the_accordions_limit() {
		$sizes = array();
		add_action(
			'pre_get_posts',
			function ( $query ) use ( &$sizes ) {
				$sizes[] = $query->get( 'posts_per_page' );
			}
		);
		render( $this->pattern() );
		$this->assertContains( 2000, $sizes );
	}

	public function test_a_page_saved_from_the_pattern_of_1_1_shows_every_post_but_a_chosen_number_holds() {
		$this->publish_answers( 23 );
		$this->assertCount( 23, $this->titles( visit( $this->faq( self::QUERY_OF_1_1 ) ) ) );
		$this->assertCount( 5, $this->titles( visit( $this->faq( array( 'perPage' => 5 ) + self::QUERY_OF_1_1 ) ) ) );
		$this->assertCount( 20, $this->titles( visit( $this->faq( $this->query( array( 'perPage' => 20 ) ) ) ) ) );
		$this->assertCount( 20, $this->titles( visit( $this->faq( self::QUERY_OF_1_1, $this->pagination() ) ) ) );
	}

	public function test_a_whole_list_ignores_the_page_number_of_another_loop() {
		$this->publish_answers( 2 );
		$url = add_query_arg( 'query-page', 2, get_permalink( publish( $this->pattern() ) ) );
		$this->assertSame( array( 'Q001', 'Q002' ), $this->titles( visit_url( $url ) ) );
	}

	public function test_a_loop_that_repeats_no_panel_is_left_alone() {
		$this->publish_answers( 23 );
		$page = visit( accordion( array(), closed( 'News', query_loop( self::QUERY_OF_1_1, paragraph( 'Item' ) ) ) ) );
		$this->assertSame( 20, $page->count( '//p[.="Item"]' ) );
	}

	public function test_it_never_lists_the_post_that_it_stands_in() {
		stick_post( $this->publish_answers( 1 )[0] );
		foreach ( array( 'ignore', '', 'only' ) as $sticky ) {
			$faq = $this->faq( array( 'sticky' => $sticky ) + self::QUERY_OF_1_1 );
			foreach ( array( $faq, synced_pattern( $faq ) ) as $content ) {
				$id = publish( $content, array( 'post_type' => 'post' ) );
				stick_post( $id );
				$this->assertSame( array( 'Q001' ), $this->titles( visit_url( get_permalink( $id ) ) ) );
				$this->assertSame( array( 'Q001' ), $this->titles( new Html( rest( 'GET', "/wp/v2/posts/$id" )->data['content']['rendered'] ) ) );
				wp_trash_post( $id );
			}
		}
	}

	public function test_in_a_template_it_lists_the_viewed_post_too() {
		$id = $this->publish_answers( 2 )[0];
		add_to_template( '', $this->faq( self::QUERY_OF_1_1 ) );
		$this->assertSame( array( 'Q001', 'Q002' ), $this->titles( visit_url( get_permalink( $id ) ) ) );
	}

	public function test_it_shows_nothing_once_its_post_type_or_taxonomy_is_gone() {
		stick_post( $this->publish_answers( 1 )[0] );
		$queries = array(
			array( 'postType' => 'gone' ),
			array( 'postType' => 'wp_block' ),
			array( 'taxQuery' => array( 'gone' => array( 1 ) ) ),
			array( 'taxQuery' => array( 'include' => array( 'gone' => array( 1 ) ) ) ),
		);
		log_in_as( 'author' );
		foreach ( $queries as $changes ) {
			$query = $this->query( $changes + array( 'sticky' => '' ) );
			$this->assertSame( array(), $this->titles( visit( $this->faq( $query ) ) ) );
			$this->assertTrue( rest( 'POST', '/pleat/v1/loop-count', compact( 'query' ) )->data['hasLostSource'] );
		}
		$this->assertSame( array( 'Q001' ), $this->titles( visit( $this->faq( $this->query( array( 'taxQuery' => array( 'gone' => array() ) ) ) ) ) ) );
	}

	public function test_the_editor_is_told_as_many_posts_as_a_visitor_gets() {
		$own = $this->publish_answers( 8 )[7];
		publish(
			'',
			array(
				'post_type'   => 'post',
				'post_status' => 'private',
			)
		);
		foreach ( array( 1, 5, 7, 20, 100 ) as $per_page ) {
			foreach ( array( 0, 3, 9 ) as $offset ) {
				$query = $this->query( compact( 'offset' ) + array( 'perPage' => $per_page ) );
				wp_set_current_user( 1 );
				wp_update_post(
					array(
						'ID'           => $own,
						'post_content' => wp_slash( $this->faq( $query ) ),
					)
				);
				$count = rest( 'POST', '/pleat/v1/loop-count', compact( 'query' ) + array( 'postId' => $own ) )->data;

				wp_set_current_user( 0 );
				$this->assertSame( 7, $count['total'] );
				$this->assertCount( $count['shown'], $this->titles( visit_url( get_permalink( $own ) ) ) );
			}
		}
	}

	public function test_pagination_reaches_every_post_unless_its_pages_are_limited() {
		$this->publish_answers( 7 );
		log_in_as( 'contributor' );
		$shown = fn( int $pages ) => rest(
			'POST',
			'/pleat/v1/loop-count',
			array(
				'query'         => $this->query( compact( 'pages' ) + array( 'perPage' => 2 ) ),
				'hasPagination' => true,
			)
		)->data['shown'];
		$this->assertSame( array( 7, 4, 7 ), array_map( $shown, array( 0, 2, 4 ) ) );
	}

	public function test_only_those_who_edit_may_count_and_a_broken_query_is_refused() {
		$status = fn( $query ) => rest( 'POST', '/pleat/v1/loop-count', compact( 'query' ) )->get_status();
		$this->assertSame( 401, $status( $this->query() ) );
		log_in_as( 'subscriber' );
		$this->assertSame( 403, $status( $this->query() ) );

		log_in_as( 'author' );
		$keys = array( 'perPage', 'pages', 'offset', 'postType', 'order', 'orderBy', 'author', 'search', 'exclude', 'sticky', 'taxQuery', 'parents', 'format', 'categoryIds', 'tagIds' );
		foreach ( $keys as $key ) {
			foreach ( array( null, true, -1, 'x', array( array( 'x' ) ), array( 'include' => array( 'category' => 'x' ) ) ) as $value ) {
				$this->assertContains( $status( $this->query( array( $key => $value ) ) ), array( 200, 400 ), $key );
			}
		}
	}
}
