<?php
/**
 * The route for "On other pages". Answers_Visibility_Test holds it to the block's rules.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\answers_route_url;

class Answers_Route_Test extends Answers_Test_Case {
	public function test_it_gives_plain_titles_and_a_link(): void {
		$id = publish( accordion( array(), panel( 'Bins &amp; <em>boxes</em> &lt;b&gt;', array( 'anchor' => 'bins' ) ) ), array( 'post_title' => 'Q &amp; A' ) );

		$link = array(
			'title' => 'Bins & boxes <b>',
			'url'   => get_permalink( $id ) . '#bins',
			'page'  => 'Q & A',
		);
		$this->assertSame( array( $link ), self::links( 'bins' ) );
	}

	public function test_it_gives_five_at_most_and_none_from_the_current_page(): void {
		$shared  = synced_pattern( self::question( 'Bins 0' ) );
		$current = self::faq( self::question( 'Bins' ), $shared );
		self::faq( $shared, ...array_map( fn( int $number ): string => self::question( "Bins $number" ), range( 1, 7 ) ) );

		$this->assertContains( 'Bins', array_column( self::links( 'bins' ), 'title' ) );
		$this->assertSame( array( 'Bins 1', 'Bins 2', 'Bins 3', 'Bins 4', 'Bins 5' ), array_column( self::links( 'bins', array( 'exclude' => $current ) ), 'title' ) );
	}

	public function test_it_keeps_to_the_language_of_the_page(): void {
		$english = self::faq( self::question( 'Taxi ranks' ) );
		$french  = self::faq( self::question( 'Stations de taxi' ) );
		add_filter( 'wpml_current_language', fn() => 'fr' );
		add_filter( 'posts_where', fn( $where, $query ) => 'fr' === $query->get( 'lang' ) ? "$where AND ID <> $english" : $where, 10, 2 );

		query_posts( array( 'page_id' => $french ) ); // phpcs:ignore WordPress.WP.DiscouragedFunctions -- This stands in for the main query.
		$this->assertSame( rest_url( "pleat/v1/answers?exclude=$french&lang=fr" ), answers_route_url() );
		$this->assertSame( array( 'Stations de taxi' ), array_column( self::links( 'taxi', array( 'lang' => 'fr' ) ), 'title' ) );
	}

	public function test_any_query_is_text_and_is_cut_at_200_characters(): void {
		self::faq( self::question( 'Bins' ) );
		foreach ( array( '', array( 'x' ), "\xff", "'; DROP TABLE x; --", '%', '<script>', '(((', str_repeat( 'z', 200 ) . ' bins' ) as $query ) {
			$this->assertSame( array(), self::links( $query ) );
		}
		$this->assertCount( 1, self::links( 'bins ' . str_repeat( ' ', 300 ) . 'xylophone quartz' ) );
	}

	/**
	 * @testWith [ "/wp-json/pleat/v1/answers?search=bins", false ]
	 *           [ "/?rest_route=%2Fpleat%2Fv1%2Fanswers", false ]
	 *           [ "/wp-json/wc/v3/products", true ]
	 */
	public function test_content_control_is_asked_to_restrict_this_route_and_no_other( string $address, bool $is_excluded ): void {
		$_SERVER['REQUEST_URI'] = $address;
		// phpcs:ignore WordPress.NamingConventions -- The hook is that plugin's.
		$this->assertSame( $is_excluded, apply_filters( 'content_control/request_is_excluded_rest_endpoint', true ) );
	}

	public function test_it_is_read_only_and_for_no_shared_cache(): void {
		$this->assertSame( 'private, no-cache', rest( 'GET', '/pleat/v1/answers' )->get_headers()['Cache-Control'] );
		$this->assertSame( 404, rest( 'POST', '/pleat/v1/answers' )->get_status() );
	}

	public function test_it_is_absent_while_the_option_is_off(): void {
		update_option( 'pleat_site_search', false );
		$this->assertSame( 404, rest( 'GET', '/pleat/v1/answers' )->get_status() );
	}
}
