<?php
/**
 * How the index is started, built, repaired and removed.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\build_index;
use function Pleat\has_index;
use function Pleat\index_progress;
use function Pleat\index_query;
use function Pleat\is_index_built;
use function Pleat\is_site_search_on;
use function Pleat\missing_tables;
use function Pleat\questions_table;
use function Pleat\resume_index;
use function Pleat\with_index;

class Index_Building_Test extends Index_Test_Case {
	protected const USES_TRANSACTION = false;

	public function test_a_site_that_never_used_it_has_no_table_and_asks_nothing(): void {
		$queries = '';
		add_filter(
			'query',
			function ( string $query ) use ( &$queries ): string {
				$queries .= $query;
				return $query;
			}
		);
		resume_index();
		$id = publish( closed( 'Bins' ) );
		visit_url( home_url( '?s=bins' ) );
		wp_delete_post( $id, true );

		$this->assertDoesNotMatchRegularExpression( '/pleat_(questions|references|index|site_search)/', $queries );
		add_option( 'pleat_site_search', false );
		$this->assertCount( 2, missing_tables() );
	}

	/**
	 * @dataProvider ways_to_turn_it_on
	 */
	public function test_the_option_alone_indexes_a_small_site_at_once( callable $turn_on ): void {
		publish( closed( 'Bins' ) );
		$turn_on();

		$this->assertSame( array( 'Bins' ), self::titles() );
		$this->assertSame( array( true, true, false ), array( is_site_search_on(), is_index_built(), wp_next_scheduled( 'pleat_build_index' ) ) );
	}

	public function ways_to_turn_it_on(): array {
		return array(
			'first set'          => array( fn() => update_option( 'pleat_site_search', true ) ),
			'changed'            => array( fn() => add_option( 'pleat_site_search', 'false' ) && update_option( 'pleat_site_search', '1' ) ),
			'not autoloaded'     => array( fn() => update_option( 'pleat_site_search', true, false ) ),
			'filtered'           => array( fn() => add_filter( 'pre_option_pleat_site_search', '__return_true' ) && resume_index() ),
			'set with Pleat off' => array( fn() => remove_all_actions( 'add_option_pleat_site_search' ) && add_option( 'pleat_site_search', 1 ) && resume_index() ),
		);
	}

	public function test_batches_carry_on_where_the_last_one_stopped(): void {
		array_map( fn( string $title ) => publish( closed( $title ) ), array( 'A', 'B', 'C' ) );
		publish( paragraph( 'Nothing to read' ) );

		build_index( 0 );
		build_index( 0 );
		$this->assertSame( array( 'A', 'B' ), self::titles() );
		$this->assertSame( array( 2, 3 ), array_values( index_progress() ) );

		wp_clear_scheduled_hook( 'pleat_build_index' );
		resume_index();
		$this->assertIsInt( wp_next_scheduled( 'pleat_build_index' ), 'An event that was lost is scheduled again.' );

		do_action( 'pleat_build_index' );
		$this->assertSame( array( 'A', 'B', 'C' ), self::titles() );
		$this->assertSame( array( 3, 3 ), array_values( index_progress() ) );
	}

	public function test_a_rebuild_that_starts_during_a_batch_is_not_lost(): void {
		array_map( fn( string $title ) => publish( closed( $title ) ), array( 'A', 'B' ) );
		add_filter(
			'block_parser_class',
			function ( $parser ) {
				wp_cache_flush();
				\Pleat\restart_index();
				return $parser;
			}
		);
		build_index( 60 );

		$this->assertSame( array( false, 0 ), array( is_index_built(), index_progress()['done'] ) );
	}

	public function test_a_missing_table_comes_back_after_a_save_or_a_search(): void {
		publish( closed( 'A' ) );
		update_option( 'pleat_site_search', true );

		self::drop_tables();
		$this->expectOutputString( '' );
		publish( closed( 'B' ) );
		do_action( 'pleat_build_index' );
		$this->assertSame( array( 'A', 'B' ), self::titles() );

		index_query( 'DROP TABLE %i', questions_table() );
		$this->assertSame( array( 'A', 'B' ), with_index( fn() => self::titles() ) );
		$this->assertCount( 2, $this->take_notices(), 'One query failed each time.' );
	}

	public function test_a_database_that_refuses_new_tables_breaks_nothing(): void {
		add_filter( 'query', fn( string $query ): string => str_replace( 'CREATE TABLE', 'REFUSED', $query ) );
		$this->expectOutputString( '' );

		update_option( 'pleat_site_search', true );
		$this->assertSame( 'publish', get_post_status( publish( closed( 'A' ) ) ) );
		$this->assertNull( with_index( fn() => self::titles() ) );
		$this->assertNotEmpty( $this->take_notices() );
	}

	public function test_emoji_fit_in_a_table_of_three_bytes_a_character(): void {
		add_filter( 'query', fn( string $query ): string => preg_replace( '/^(CREATE TABLE.*\)) DEFAULT CHARACTER SET.*$/s', '$1 DEFAULT CHARACTER SET utf8', $query ) );
		update_option( 'pleat_site_search', true );
		publish( closed( 'Bins 🚮 &#x1f5d1; 𠮷' ) );

		$this->assertSame( array( 'Bins 🚮 🗑 𠮷' ), self::titles() );
	}

	public function test_edits_that_were_made_with_pleat_off_are_caught_up_with(): void {
		global $wpdb;

		list( $edited, $deleted, $drafted ) = array_map( fn( string $title ) => publish( closed( $title ) ), array( 'A', 'B', 'C' ) );
		update_option( 'pleat_site_search', true );
		\Pleat\restart_index();

		$plugin = plugin_basename( \Pleat\PLUGIN_FILE );
		do_action( "deactivate_$plugin", false );
		$this->assertFalse( wp_next_scheduled( 'pleat_build_index' ) );
		$wpdb->update( $wpdb->posts, array( 'post_content' => closed( 'Edited' ) ), array( 'ID' => $edited ) );
		$wpdb->update( $wpdb->posts, array( 'post_status' => 'draft' ), array( 'ID' => $drafted ) );
		$wpdb->delete( $wpdb->posts, array( 'ID' => $deleted ) );

		do_action( "activate_$plugin", false );
		$this->assertTrue( has_index() );
		$this->assertSame( array( 'Edited' ), with_index( fn() => self::titles() ) );
	}
}
