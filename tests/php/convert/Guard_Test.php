<?php
/**
 * What a write does when a plugin, the database or another request gets in its way.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use Pleat\Convert_Error;
use function Pleat\read_post_state;
use function Pleat\with_item_lock;

class Guard_Test extends Convert_Test_Case {
	public function test_the_new_revision_bears_the_day_of_the_change() {
		$id    = $this->add_post( self::BEFORE, array_fill_keys( array( 'post_modified', 'post_modified_gmt' ), '2020-01-02 03:04:05' ) );
		$start = current_time( 'mysql' );
		$this->assert_done( $this->convert( $id ) );

		$dates = array_column( wp_get_post_revisions( $this->number( $id ) ), 'post_modified', 'post_content' );
		$this->assertSame( array( self::AFTER, self::BEFORE ), array_keys( $dates ) );
		$this->assertSame( '2020-01-02 03:04:05', $dates[ self::BEFORE ] );
		$this->assertGreaterThanOrEqual( $start, $dates[ self::AFTER ] );
	}

	public function test_caches_hear_of_a_write_and_subscribers_do_not() {
		list( $post, $widget ) = array( $this->add_post(), $this->add_widget() );

		$heard = array();
		add_action(
			'save_post_page',
			function ( $id ) use ( &$heard ) {
				$heard[] = get_post( $id )->post_content;
			}
		);
		add_action(
			'update_option_widget_block',
			function () use ( &$heard, $widget ) {
				$heard[] = get_option( 'widget_block' )[ $this->number( $widget ) ]['content'];
			}
		);
		$published = did_action( 'publish_page' );

		$this->convert( $post );
		$this->convert( $widget );
		$this->assertSame( array( self::AFTER, self::AFTER ), $heard );
		$this->assertSame( $published, did_action( 'publish_page' ) );
	}

	public function test_a_plugin_that_saves_again_or_writes_meta_changes_nothing() {
		$id     = $this->add_post();
		$number = $this->number( $id );
		update_post_meta( $number, '_price', '9' );
		update_post_meta( $number, 'colour', 'red' );
		$meta = get_post_meta( $number );
		add_action(
			'save_post_page',
			function () use ( $number ) {
				delete_post_meta( $number, '_price' );
				update_post_meta( $number, 'colour', '' );
				add_post_meta( $number, 'saved', '1' );
				wp_update_post( array( 'ID' => $number ) + array( 'post_title' => 'Renamed' ) );
			}
		);

		$this->assert_done( $this->convert( $id ) );
		$this->assertSame( self::AFTER, $this->content( $id ) );
		$this->assertSame( $meta, get_post_meta( $number ) );
		$this->assertSame( 'Test', get_the_title( $number ) );

		update_post_meta( $number, 'colour', 'blue' );
		$this->assertSame( 'blue', get_post_meta( $number, 'colour', true ) );
	}

	public function side_effects(): array {
		return array(
			array( 'terms', fn( $id ) => wp_set_object_terms( $id, 'Auto', 'post_tag' ) ),
			array( 'terms', fn( $id ) => wp_delete_object_term_relationships( $id, 'category' ) ),
			array( 'status and schedule', 'wp_publish_post' ),
			array( 'schedule', fn( $id ) => wp_clear_scheduled_hook( 'publish_future_post', array( $id ) ) ),
			array( 'content', fn( $id ) => $GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_content' => 'Spoiled' ), array( 'ID' => $id ) ) ),
		);
	}

	/**
	 * @dataProvider side_effects
	 */
	public function test_any_other_change_is_put_back_and_named( string $name, callable $plugin ) {
		$number = publish( self::BEFORE, array( 'post_type' => 'post' ) + array( 'post_date' => '2037-01-01 00:00:00' ) );
		$before = read_post_state( $number );
		$this->assertNotFalse( $before['schedule'] );
		add_action( 'save_post_post', fn( $id ) => $plugin( $id ) );

		$this->assert_refused( "Another plugin changed its $name during", $this->convert( "post-$number" ) );
		$this->assertSame( $before, read_post_state( $number ) );
		$this->assertFalse( get_option( "pleat_copy_post-$number" ) );
	}

	/**
	 * @testWith [ "pre_post_update", "pleat_skipped" ]
	 *           [ "save_post_page", "pleat_not_saved" ]
	 */
	public function test_a_save_by_someone_else_in_the_middle_stands( string $moment, string $code ) {
		global $wpdb;

		$id   = $this->add_post();
		$edit = array(
			'post_content'      => strtoupper( self::BEFORE ),
			'post_modified_gmt' => '2037-01-01 00:00:00',
		);
		add_action( $moment, fn( $number ) => $wpdb->update( $wpdb->posts, $edit, array( 'ID' => $number ) ) );

		$this->assert_refused( 'Scan again', $this->convert( $id ), $code );
		$this->undo( $id );
		$this->assertSame( $edit['post_content'], $this->content( $id ) );
	}

	public function test_a_stale_cache_does_not_take_back_another_widget() {
		global $wpdb;

		list( $id, $other ) = array( $this->add_widget(), $this->add_widget( 'Old' ) );
		$wpdb->update( $wpdb->options, array( 'option_value' => str_replace( '"Old"', '"New"', maybe_serialize( get_option( 'widget_block' ) ) ) ), array( 'option_name' => 'widget_block' ) );

		$this->assert_done( $this->convert( $id, self::AFTER, array( 'hash' => hash( 'sha256', self::BEFORE ) ) ) );
		$this->assertSame( 'New', $this->content( $other ) );
	}

	/**
	 * @testWith [ "add_post" ]
	 *           [ "add_widget" ]
	 */
	public function test_an_item_is_not_touched_unless_its_copy_reads_back( string $add ) {
		$id = $this->$add();
		add_filter( 'query', fn( $sql ) => str_contains( $sql, 'pleat_copy_' ) ? str_replace( 'Maps', 'M?ps', $sql ) : $sql );

		$this->assert_refused( 'Undo copy', $this->convert( $id ), 'pleat_not_saved' );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
		$this->assertFalse( get_option( "pleat_copy_$id" ) );
	}

	/**
	 * @testWith [ "add_post" ]
	 *           [ "add_widget" ]
	 */
	public function test_an_item_that_does_not_read_back_is_put_back( string $add ) {
		$id = $this->$add();
		add_filter( 'query', fn( $sql ) => str_replace( 'pleat_panel', '?', $sql ) );

		$this->assert_refused( 'so it was put back', $this->convert( $id ), 'pleat_not_saved' );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
		$this->assertFalse( get_option( "pleat_copy_$id" ) );
	}

	public function test_a_post_that_cannot_be_put_back_can_be_undone_later() {
		$id    = $this->add_post();
		$spoil = fn( $sql ) => preg_replace( '/^(UPDATE \S+posts.*?)Maps/', '$1?', $sql );
		add_filter( 'query', $spoil );
		$this->assert_refused( 'could not be put back', $this->convert( $id ), 'pleat_not_put_back' );

		remove_filter( 'query', $spoil );
		$this->assert_done( $this->undo( $id ) );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
	}

	public function test_a_repeated_undo_does_not_take_back_the_change_before() {
		$id = $this->add_post();
		$this->convert( $id );
		$copy = $this->convert( $id, 'Left.', array( 'action' => 'leave' ) )->get_data()['copy'];

		$this->assert_done( $this->undo( $id, $copy ) );
		$this->assert_done( $this->undo( $id, $copy ) );
		$this->assertSame( self::AFTER, $this->content( $id ) );
	}

	public function test_an_undo_whose_copy_was_discarded_is_no_success() {
		$id   = $this->add_post();
		$copy = $this->convert( $id )->get_data()['copy'];
		rest( 'DELETE', "/pleat/v1/convert/copies/$id" );

		$this->assert_refused( 'Its copy was discarded', $this->undo( $id, $copy ) );
	}

	public function test_a_lock_keeps_others_out_until_it_is_released_or_old() {
		$try = function ( string $id ): string {
			try {
				with_item_lock( $id, '__return_null', 0 );
				return 'free';
			} catch ( Convert_Error $error ) {
				return 'taken';
			}
		};
		with_item_lock( 'widget-1', fn() => $this->assertSame( array( 'taken', 'free' ), array( $try( 'widget-2' ), $try( 'post-1' ) ) ) );
		$this->assertSame( 'free', $try( 'widget-2' ) );

		add_option( 'pleat_lock_post-1', ( time() - HOUR_IN_SECONDS ) . ' killed' );
		$this->assertSame( 'free', $try( 'post-1' ) );
	}

	/**
	 * @testWith [ "post" ]
	 *           [ "widget" ]
	 */
	public function test_copies_made_by_version_1_1_still_undo( string $kind ) {
		global $wpdb;

		$stored = wp_json_file_decode( __DIR__ . '/../../fixtures/stored/copies/copies.v1.json' )->$kind;
		$id     = $this->{"add_$kind"}( $stored->content );
		$wpdb->insert( $wpdb->options, array( 'option_name' => "pleat_copy_$id" ) + array( 'option_value' => $stored->option ) );

		foreach ( $stored->after_each_undo as $content ) {
			$this->assert_done( $this->undo( $id, rest( 'GET', '/pleat/v1/convert/copies' )->get_data()['items'][0] ) );
			$this->assertSame( $content, $this->content( $id ) );
		}
		$this->assertFalse( get_option( "pleat_copy_$id" ) );
	}
}
