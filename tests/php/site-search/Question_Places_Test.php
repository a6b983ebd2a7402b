<?php
/**
 * Which page a question links to, and by which id.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\locate_question;
use function Pleat\places_of;
use function Pleat\places_of_each;
use function Pleat\question_links;
use function Pleat\questions_table;

class Question_Places_Test extends Index_Test_Case {
	private const RELATED = '<!-- wp:pleat/accordion --><!-- wp:pleat/related-questions /--><!-- /wp:pleat/accordion -->';

	protected function setUp(): void {
		parent::setUp();
		update_option( 'pleat_site_search', true );
	}

	public function test_a_shared_question_is_held_once_and_prefers_a_page_that_was_given_it_by_hand(): void {
		$set   = set( closed( 'Shipping' ), array( 'postTypes' => array( 'post' ) ) );
		$outer = set( by_hand( $set ) );
		publish( paragraph( 'The rule matches, and nothing shows it.' ), array( 'post_type' => 'post' ) );

		$by_rule      = publish( self::RELATED, array( 'post_type' => 'post' ) );
		$by_shortcode = publish( '[pleat_accordion related]', array( 'post_type' => 'post' ) );
		$in_pattern   = publish( synced_pattern( self::RELATED ), array( 'post_type' => 'post' ) );
		$by_slug      = publish( '[pleat_accordion pattern="missing, ' . get_post( $set )->post_name . '"]', array( 'post_type' => 'post' ) );
		$by_block     = publish( accordion( array(), by_hand( $set ) ) );
		$nested       = publish( "[pleat_accordion pattern=$outer]" );

		$this->assertSame( array( 'Shipping' ), self::titles() );
		$this->assertSame(
			array( "$by_block hand", "$by_slug hand", "$nested hand", "$by_rule rule", "$by_shortcode rule", "$in_pattern rule" ),
			self::places( $set )
		);

		update_post_meta( $set, 'pleat_show_on', array( 'posts' => array( $by_shortcode ) ) );
		wp_trash_post( $outer );
		wp_trash_post( $by_block );
		$this->assertSame( array( "$by_slug hand", "$by_shortcode rule" ), self::places( $set ) );
	}

	public function test_the_page_for_posts_is_no_place_as_it_does_not_show_its_content(): void {
		$set  = set( closed( 'Shipping' ) );
		$blog = publish( accordion( array(), closed( 'Own' ), by_hand( $set ) ) );
		$faq  = publish( by_hand( $set ) );
		update_option( 'page_for_posts', $blog );
		$this->assertSame( array( "$blog own" ), self::places( $blog ) );

		update_option( 'show_on_front', 'page' );
		$this->assertSame( array(), self::places( $blog ) );
		$this->assertSame( array( "$faq hand" ), self::places( $set ) );
	}

	public function test_a_rule_counts_where_the_template_shows_related_questions(): void {
		$set  = set( closed( 'Shipping' ), array( 'postTypes' => array( 'post', 'page' ) ) );
		$post = publish( paragraph( 'Text' ), array( 'post_type' => 'post' ) );
		wp_delete_post( 1, true );
		$this->assertSame( array(), self::places( $set ) );

		$template = publish(
			synced_pattern( self::RELATED ),
			array(
				'post_type' => 'wp_template',
				'post_name' => 'single',
			)
		);
		wp_set_object_terms( $template, get_stylesheet(), 'wp_theme' );
		clean_post_cache( $template );

		$this->assertSame( array( "$post template" ), self::places( $set ) );
		$this->assertSame( array( 1 => get_permalink( $post ) . '#pleat-shipping' ), question_links( $set, get_post( $post ) ) );
	}

	public function test_a_pattern_has_no_place_where_visitors_do_not_get_it(): void {
		$set  = set( closed( 'Shipping' ) );
		$use  = by_hand( $set );
		$loop = set( $use );
		wp_update_post(
			array(
				'ID'           => $set,
				'post_content' => closed( 'Shipping' ) . by_hand( $loop ),
			)
		);

		publish( $use, array( 'post_status' => 'private' ) );
		publish( $use, array( 'post_password' => 'secret' ) );
		publish( accordion( array( 'siteSearch' => false ), $use ) );
		publish( "[pleat_accordion pattern=$set site_search=no]" );
		$filtered = publish( $use );
		$hidden   = publish( $use );
		add_filter( 'pleat_index_post', fn( bool $is_included, $post ): bool => $post->ID !== $filtered, 10, 2 );
		add_action( 'pre_get_posts', fn( $query ) => $query->set( 'post__not_in', array( $hidden ) ) );

		$this->assertSame( array(), self::places( $set ) );
	}

	public function test_editing_a_set_writes_no_rows_for_the_posts_that_show_it(): void {
		$set = set( closed( 'Shipping' ) );
		for ( $count = 0; $count < 30; $count++ ) {
			publish( accordion( array(), closed( 'Own' ), by_hand( $set ) ) );
		}

		$writes = 0;
		add_filter(
			'query',
			function ( string $query ) use ( &$writes ): string {
				$writes += (int) str_starts_with( $query, 'REPLACE INTO `' . questions_table() );
				return $query;
			}
		);
		wp_update_post(
			array(
				'ID'           => $set,
				'post_content' => closed( 'Delivery' ),
			)
		);

		$this->assertSame( array( 1, 'Delivery' ), array( $writes, self::titles()[0] ) );
	}

	public function test_a_link_goes_to_the_right_side_of_a_page_break(): void {
		$page = get_post( publish( blocks( closed( 'Fees' ), block( 'nextpage', array(), '<!--nextpage-->' ), closed( 'Fees' ), closed( 'Größe' ) ) ) );
		$urls = array_values( question_links( $page->ID, $page ) );
		$link = get_permalink( $page );

		$this->assertSame( array( "$link#pleat-fees", "{$link}2/#pleat-fees", "{$link}2/#pleat-gr%C3%B6%C3%9Fe" ), $urls );
	}

	/**
	 * Titles and anchors come from short lists, so that they clash. Each answer has a word of its own to find it by.
	 *
	 * @dataProvider seeds
	 */
	public function test_each_anchor_is_the_id_that_the_rendered_page_gives( int $seed ): void {
		$maker = new Generated_Page( $seed );
		$page  = get_post( $maker->publish() );

		$GLOBALS['post'] = $page; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- It stands in for the loop.
		$html            = render( $page->post_content );
		$questions       = self::questions();
		$places          = places_of_each( array_column( $questions, 'post_id' ) );

		$words = array();
		foreach ( $questions as $question ) {
			$word    = strtok( $question['answer'], ' ' );
			$words[] = $word;
			$ids     = $html->values( "//p[.='$word']/ancestor::*[class(wp-block-pleat-panel)][1]/@id" );

			// A set may show more than once, or not at all.
			$this->assertContains( locate_question( $question, $page )['anchor'] ?? null, $ids ? $ids : array( null ), "$word is at " . implode( ', ', $ids ) . " in:\n" . $maker->contents() );
			$this->assertSame( (bool) $ids, (bool) $places[ $question['post_id'] ], "The places of $word in:\n" . $maker->contents() );
		}
		$this->assertSame( array(), array_diff( $html->texts( '//p[starts-with(.,"word")]' ), $words ), 'Each panel on the page is in the index.' );
	}

	public function seeds(): array {
		return array_chunk( array( ...range( 1, 30 ), 129, 203 ), 1 );
	}

	private static function places( int $id ): array {
		return array_map( fn( array $place ): string => implode( ' ', $place ), places_of( $id, 10 ) );
	}
}
