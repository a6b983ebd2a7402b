<?php
/**
 * What the Tools screen's routes find, whom they serve, and when they skip an item.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Routes_Test extends Convert_Test_Case {
	public function test_patterns_templates_custom_types_and_widgets_are_found_converted_and_restored() {
		register_post_type( 'acme_help', array( 'public' => true ) );
		$this->add_post( self::BEFORE, array( 'post_status' => 'trash' ) );
		$ids = array_map( fn( $type ) => $this->add_post( self::BEFORE, array( 'post_type' => $type ) ), array( 'wp_block', 'wp_template', 'wp_template_part', 'acme_help' ) );
		array_push( $ids, $this->add_widget() );

		$found = $this->scan();
		$this->assertSame( $ids, array_keys( $found ) );
		foreach ( $found as $id => $item ) {
			$this->assertSame( self::BEFORE, $item['content'] );
			$this->assert_done( $this->convert( $id, self::AFTER, array( 'hash' => $item['hash'] ) ) );
			$this->assertSame( self::AFTER, $this->content( $id ) );
			$this->assert_done( $this->undo( $id ) );
			$this->assertSame( self::BEFORE, $this->content( $id ) );
		}
	}

	public function test_a_page_builders_layout_is_named_and_its_content_is_not_sent() {
		$this->add_post( '[et_pb_section][et_pb_accordion][/et_pb_accordion][/et_pb_section]' );
		$elementor = $this->number( $this->add_post() );
		update_post_meta( $elementor, '_elementor_edit_mode', 'builder' );
		update_post_meta( $elementor, '_elementor_data', '[{"widgetType":"accordion"}]' );

		$found = $this->scan();
		$this->assertSame( array( 'Divi', 'Elementor' ), array_column( $found, 'builder' ) );
		$this->assertSame( array(), array_column( $found, 'content' ) );
	}

	public function test_a_post_that_has_changed_since_the_scan_is_skipped() {
		$id = $this->add_post( self::BEFORE . 'More.' );
		$this->assert_refused( 'It has changed since the scan', $this->convert( $id, self::AFTER, array( 'hash' => hash( 'sha256', self::BEFORE ) ) ) );
		$this->assertSame( self::BEFORE . 'More.', $this->content( $id ) );
	}

	public function test_a_post_that_someone_is_editing_is_skipped() {
		$id    = $this->add_post();
		$maria = log_in_as( 'editor' );
		wp_update_user(
			array(
				'ID'           => $maria,
				'display_name' => 'Maria',
			)
		);
		wp_set_post_lock( $this->number( $id ) );
		wp_set_current_user( 1 );

		$this->assert_refused( 'Maria is editing it.', $this->convert( $id ) );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
	}

	public function test_undo_leaves_a_post_that_was_edited_since() {
		$id = $this->add_post();
		$this->convert( $id );
		wp_update_post(
			array(
				'ID'           => $this->number( $id ),
				'post_content' => 'Edited.',
			)
		);

		$this->assert_refused( 'It has been edited since', $this->undo( $id ) );
		$this->assertSame( 'Edited.', $this->content( $id ) );
	}

	public function test_without_unfiltered_html_a_post_that_would_lose_something_is_left_and_others_keep_their_bytes() {
		$harmless = html( '<p style="color:red;">Fish & chips<br/><img src="/a.png" alt=""/></p>' );
		$frame    = html( '<iframe src="/map"></iframe>' );
		$plain    = $this->add_post( $harmless . self::BEFORE, array( 'post_title' => 'Plain <i>one</i> & all' ) );
		$framed   = $this->add_post( $frame . self::BEFORE );
		$original = (array) get_post( $this->number( $plain ) );
		$this->deny( 'unfiltered_html' );

		$this->assert_refused( 'It has HTML that your account may not save', $this->convert( $framed, $frame . self::AFTER ) );
		$this->assertSame( $frame . self::BEFORE, $this->content( $framed ) );

		$this->assert_done( $this->convert( $plain, $harmless . self::AFTER ) );
		$this->assertSame( $harmless . self::AFTER, $this->content( $plain ) );
		$this->assert_done( $this->undo( $plain ) );
		$this->assertSame( $original, (array) get_post( $this->number( $plain ) ) );
	}

	public function test_copies_stay_out_of_rest_and_go_when_discarded_or_with_their_post() {
		list( $kept, $deleted ) = array( $this->add_post(), $this->add_post() );
		$this->convert( $kept );
		$this->convert( $deleted );

		foreach ( array( '/wp/v2/pages/' . $this->number( $kept ), '/wp/v2/settings', '/pleat/v1/convert/copies' ) as $route ) {
			$response = rest( 'GET', $route, array( 'context' => 'edit' ) );
			$this->assert_done( $response );
			$this->assertStringNotContainsString( 'su_spoiler', wp_json_encode( $response->get_data() ) );
		}

		wp_delete_post( $this->number( $deleted ), true );
		$this->assertNotFalse( get_option( "pleat_copy_$kept" ) );
		$this->assertFalse( get_option( "pleat_copy_$deleted" ) );

		$this->assert_done( rest( 'DELETE', "/pleat/v1/convert/copies/$kept" ) );
		$this->assert_done( rest( 'DELETE', "/pleat/v1/convert/copies/$deleted" ) );
		$this->assertFalse( get_option( "pleat_copy_$kept" ) );
		$this->assertSame( self::AFTER, $this->content( $kept ) );
	}

	/**
	 * @testWith [ "manage_options", [ 403, 403, 403, 403, 403 ] ]
	 *           [ "edit_post", [ 200, 200, 403, 403, 403 ] ]
	 */
	public function test_the_routes_need_the_right_to_manage_options_and_to_edit_that_post( string $denied, array $statuses ) {
		$id = $this->add_post();
		$this->deny( $denied );

		$responses = array(
			rest( 'POST', '/pleat/v1/convert/scan', array( 'signs' => array( 'none' ) ) ),
			rest( 'GET', '/pleat/v1/convert/copies' ),
			$this->convert( $id ),
			$this->undo( $id ),
			rest( 'DELETE', "/pleat/v1/convert/copies/$id" ),
		);
		$this->assertSame( $statuses, array_map( fn( $response ) => $response->get_status(), $responses ) );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
	}
}
