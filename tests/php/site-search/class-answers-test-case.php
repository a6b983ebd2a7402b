<?php
/**
 * The base of the tests of answers in the site's search.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

abstract class Answers_Test_Case extends Index_Test_Case {
	protected const BLOCK = '//*[class(wp-block-pleat-answers)]';

	protected const PANELS = self::BLOCK . '/*[class(wp-block-pleat-accordion)]/*[class(wp-block-pleat-panel)]';

	protected function setUp(): void {
		parent::setUp();
		update_option( 'pleat_site_search', true );
	}

	/**
	 * Publishes a page with one accordion.
	 */
	protected static function faq( string ...$panels ): int {
		return publish( accordion( array(), ...$panels ) );
	}

	protected static function question( string $title, string $answer = 'Ask at the town hall.' ): string {
		return closed( $title, paragraph( $answer ) );
	}

	/**
	 * @return string[] Panels that match none of the tests' searches.
	 */
	protected static function other_questions( int $count ): array {
		return array_map( fn( int $number ): string => self::question( "Office $number" ), range( 1, $count ) );
	}

	protected static function search( string $query, array $parameters = array() ): Html {
		return visit_url( home_url( '/?' . http_build_query( array( 's' => $query ) + $parameters ) ) );
	}

	protected static function shown_titles( Html $page ): array {
		return $page->texts( self::PANELS . '/*/button//*[class(wp-block-pleat-panel__title)]' );
	}

	protected static function shown_links( Html $page ): array {
		return $page->values( self::PANELS . '//*[class(wp-block-pleat-answers__source)]/a/@href' );
	}

	/**
	 * Asks the route, in a request of its own.
	 */
	protected static function links( $query, array $parameters = array() ): array {
		$before = new Snapshot();
		$links  = rest( 'GET', '/pleat/v1/answers', array( 'search' => $query ) + $parameters )->get_data();
		$before->restore();
		return $links;
	}

	/**
	 * Holds the block and the route to the same questions.
	 */
	protected function assert_finds( array $titles, string $query ): void {
		$page = self::search( $query );
		$this->assertSame( array_slice( $titles, 0, 3 ), self::shown_titles( $page ), 'The block' );
		$this->assertSame( $titles ? 1 : 0, $page->count( self::BLOCK ) );
		$this->assertSame( $titles, array_column( self::links( $query ), 'title' ), 'The route' );
	}

	/**
	 * Changes a post without WordPress or the index hearing of it.
	 */
	protected static function change_behind_the_index( int $id, array $fields ): void {
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, $fields, array( 'ID' => $id ) );
		wp_cache_flush();
	}
}
