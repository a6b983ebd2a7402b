<?php
/**
 * How the server ranks the site's questions.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use Pleat\Corpus;
use Pleat\Ranking;

use function Pleat\clean_query;
use function Pleat\get_questions;
use function Pleat\rank_questions;
use function Pleat\word_list_of;

class Ranking_Test extends Index_Test_Case {
	/**
	 * @dataProvider rankings
	 */
	public function test_it_ranks_as_the_browser_does( string $file, array $expected ): void {
		$corpus = new Corpus( array( word_list_of( self::entries_in( $file ) ) ) );

		$actual = array();
		foreach ( array_keys( $expected ) as $query ) {
			$actual[ $query ] = implode( ' ', ( new Ranking( $corpus, clean_query( $query ) ) )->matches() );
		}
		$this->assertSame( $expected, $actual, 'tests/unit/search/server.spec.ts writes these results.' );
	}

	public function rankings(): iterable {
		foreach ( self::fixture( 'rankings.json' ) as $file => $expected ) {
			yield $file => array( $file, $expected );
		}
	}

	public function test_entries_rank_the_same_in_several_parts_and_when_scored_again(): void {
		$entries = self::entries_in( 'questions/shop-en.json' );
		$whole   = new Corpus( array( word_list_of( $entries ) ) );
		$parts   = new Corpus( array_map( 'Pleat\word_list_of', array_chunk( $entries, 7 ) ) );

		foreach ( array_column( self::fixture( 'questions/shop-en.json' )['queries'], 'text' ) as $query ) {
			$ranking  = new Ranking( $whole, $query );
			$possible = $ranking->possible_matches();
			$again    = new Corpus( array( word_list_of( array_map( fn( int $entry ): array => $entries[ $entry ], $possible ) ) ), $whole );

			$this->assertSame( $ranking->good_matches(), ( new Ranking( $parts, $query ) )->good_matches(), $query );
			$this->assertSame( $ranking->good_matches(), array_map( fn( int $at ): int => $possible[ $at ], ( new Ranking( $again, $query ) )->good_matches() ), $query );
		}
	}

	public function test_it_follows_edits_and_reads_the_answers_only_after_one(): void {
		update_option( 'pleat_site_search', true );
		$post = publish( closed( 'When are bins emptied? 🗑️', paragraph( 'On Mondays &amp; Fridays.' ) ) );
		publish( closed( 'Where can I park?' ) );
		$this->assertSame( array( 'When are bins emptied? 🗑️' ), self::candidates( 'mondays' ) );

		$queries = array();
		add_filter(
			'query',
			function ( string $query ) use ( &$queries ): string {
				$queries[] = $query;
				return $query;
			}
		);
		wp_cache_flush();
		$this->assertCount( 1, rank_questions( 'mondays & 🗑' )->candidates() );
		$this->assertSame( array(), preg_grep( '/answer|^(INSERT|UPDATE)/', $queries ) );

		wp_update_post(
			array(
				'ID'           => $post,
				'post_content' => closed( 'Bins', paragraph( 'On Thursdays.' ) ),
			)
		);
		$this->assertSame( array(), self::candidates( 'mondays' ) );
		$this->assertSame( array( 'Bins' ), self::candidates( 'thursday' ) );

		wp_delete_post( $post, true );
		$this->assertSame( array(), self::candidates( 'thursday' ) );
	}

	public function test_a_site_with_thousands_of_questions_finds_one_in_each_post(): void {
		update_option( 'pleat_site_search', true );
		foreach ( range( 0, 3 ) as $post ) {
			publish( implode( array_map( fn( int $number ): string => closed( "Error X$post$number" ), range( 1000, 1500 ) ) ) );
		}

		foreach ( range( 0, 3 ) as $post ) {
			$this->assertSame( "Error X{$post}1234", self::candidates( "x{$post}1234" )[0] );
		}
		$this->assertCount( 200, rank_questions( 'error' )->candidates() );
	}

	public function test_a_damaged_word_list_is_made_again(): void {
		publish( closed( 'Parking' ) );
		update_option( 'pleat_site_search', true );
		$this->assertIsArray( get_option( 'pleat_search_words_0' ) );
		$this->assertArrayNotHasKey( 'pleat_search_words_0', wp_load_alloptions() );

		update_option( 'pleat_search_words_0', 'a:5:{' );
		$this->assertSame( array( 'Parking' ), self::candidates( 'parking' ) );
	}

	public function test_only_the_text_that_the_visitor_gets_decides_what_is_good(): void {
		update_option( 'pleat_site_search', true );
		publish( closed( 'The gate', paragraph( 'Ask at the desk. The code is swordfish.' ) ) . closed( 'Parking' ) . closed( 'Bins' ) );
		$ranking = rank_questions( 'swordfish' );

		$this->assertCount( 1, $ranking->candidates() );
		$this->assertSame( array(), $ranking->good_matches( array( 'gate' => self::entry( 'The gate', 'Ask at the desk.' ) ) ) );
		$this->assertSame( array( 'gate' ), $ranking->good_matches( array( 'gate' => self::entry( 'The gate', 'The code is swordfish.' ) ) ) );
		$this->assertSame( array(), $ranking->good_matches( array() ) );
	}

	public function test_a_short_word_must_start_a_word_and_signs_alone_find_nothing(): void {
		update_option( 'pleat_site_search', true );
		publish( closed( 'Where is my application?', paragraph( 'It is 100% different.' ) ) . closed( 'Rents' ) . closed( 'مدة الشحن' ) );

		$this->assertSame( array( 'Rents' ), self::candidates( 'ren' ) );
		$this->assertSame( array( 'مدة الشحن' ), self::candidates( 'شحن' ) );
		foreach ( array( 'cat', '%', '?', '_', '"', "' OR 1=1 --", '.*', '\\', "\0", "\xff\xfe", '' ) as $query ) {
			$this->assertSame( array(), self::candidates( $query ), $query );
		}
	}

	public function test_the_query_is_always_text_of_at_most_200_characters(): void {
		$this->assertSame( '', clean_query( array( 'bins' ) ) );
		$this->assertSame( '', clean_query( null ) );
		$this->assertSame( '0', clean_query( 0 ) );
		$this->assertSame( "bins \u{fffd}", clean_query( " bins \xff\n" ) );
		foreach ( array( 'a', 'é', '水', '😀' ) as $character ) {
			$this->assertSame( str_repeat( $character, 200 ), clean_query( str_repeat( $character, 100000 ) ) );
		}
	}

	private static function candidates( string $query ): array {
		return array_column( get_questions( rank_questions( $query )->candidates() ), 'title' );
	}

	private static function entry( string $title, string $content, string $keywords = '' ): array {
		return compact( 'title', 'keywords', 'content' );
	}

	private static function entries_in( string $file ): array {
		return array_map( fn( array $panel ): array => self::entry( $panel['title'], $panel['text'], $panel['keywords'] ?? '' ), self::fixture( $file )['panels'] );
	}

	private static function fixture( string $file ): array {
		return wp_json_file_decode( dirname( __DIR__, 2 ) . "/fixtures/$file", array( 'associative' => true ) );
	}
}
