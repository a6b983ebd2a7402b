<?php
/**
 * Reading what FAQ plugins store, and making and undoing the patterns that it becomes.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Moved_Sets_Test extends Moved_Sets_Test_Case {
	private function read(): array {
		return json_decode( wp_json_encode( rest( 'GET', '/pleat/v1/convert/faq-plugins' )->get_data() ), true );
	}

	private function patterns(): array {
		global $wpdb;

		return array_map( 'intval', $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_type = 'wp_block'" ) );
	}

	public function test_questions_terms_and_settings_are_read_with_the_plugins_gone() {
		register_taxonomy( 'ufaq-category', 'ufaq' );
		wp_set_object_terms( $this->question, 'Shipping', 'ufaq-category' );
		unregister_taxonomy( 'ufaq-category' );
		update_post_meta( $this->question, 'ufaq_order', 4 );
		wp_trash_post( publish( 'Old', array( 'post_type' => 'ufaq' ) ) );
		publish( 'Other', array( 'post_type' => 'helpie_faq' ) );
		$page = publish( 'Ask us.' );
		update_option( 'ewd-ufaq-settings', array( 'faq-page' => $page ) );

		$product = publish( '', array( 'post_excerpt' => '[ultimate-faqs]' ) );
		update_post_meta( $page, '_layout', '[sp_easyaccordion id=1]' );

		$data = $this->read();
		$this->assertSame( array( "post-$page", "post-$product" ), array_column( $data['inOtherFields'], 'id' ) );
		$this->assertSame( array( 'When?' ), array_column( $data['posts'], 'title' ) );
		$this->assertSame( array( 'ufaq_order' => '4' ), $data['posts'][0]['meta'] );
		$this->assertSame( array( $data['posts'][0]['terms'][0] => 'Shipping' ), array_column( $data['terms'], 'name', 'id' ) );
		$this->assertSame( array( "post-$page", 'Ask us.' ), array( $data['faqPage']['id'], $data['faqPage']['content'] ) );
		$this->assertSame( array( 'Helpie FAQ' => 1 ), array_column( $data['otherPlugins'], 'count', 'name' ) );
	}

	public function test_a_question_that_a_plugin_keeps_from_visitors_is_protected() {
		$question = fn( string $title ): int => publish(
			'For members.',
			array(
				'post_type'  => 'ufaq',
				'post_title' => $title,
			)
		);
		$replaced = $question( 'Replaced' );
		$unlisted = $question( 'Unlisted' );
		$restyled = $question( 'Replaced for everyone' );
		add_filter( 'the_content', fn( $html ) => get_the_ID() === $restyled ? 'A plugin’s own layout.' : $html );
		add_filter( 'the_content', fn( $html ) => get_the_ID() === $replaced && ! is_user_logged_in() ? 'Log in.' : $html );
		add_filter( 'posts_where', fn( $where ) => is_user_logged_in() ? $where : "$where AND ID != $unlisted" );

		$this->assertSame(
			array(
				'Replaced'              => true,
				'Replaced for everyone' => false,
				'Unlisted'              => true,
				'When?'                 => false,
			),
			array_column( $this->read()['posts'], 'isProtected', 'title' )
		);
		$this->assertTrue( current_user_can( 'manage_options' ) );
	}

	public function test_stored_meta_makes_no_object_and_damage_is_reported() {
		global $wpdb;

		$id     = publish( '', array( 'post_type' => 'sp_easy_accordion' ) );
		$stored = array(
			'sp_eap_upload_options'    => 'a:1:{s:1:"a";s:99:"shortened";}',
			'sp_eap_shortcode_options' => 'a:1:{s:1:"a";O:8:"DateTime":0:{}}',
		);
		foreach ( $stored as $key => $value ) {
			$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) VALUES ( %d, %s, %s )", $id, $key, $value ) );
		}

		$meta = rest( 'GET', '/pleat/v1/convert/faq-plugins' )->get_data()['posts'][0]['meta'];
		$this->assertNull( $meta['sp_eap_upload_options'] );
		$this->assertInstanceOf( '__PHP_Incomplete_Class', $meta['sp_eap_shortcode_options']['a'] );
	}

	public function test_only_an_administrator_who_may_save_the_html_makes_a_pattern() {
		$this->deny( 'unfiltered_html' );
		$this->assert_refused( 'may not save', $this->save_set( array( 'content' => html( '<iframe></iframe>' ) ) ) );
		$this->assert_done( $this->save_set( array( 'dryRun' => true ) ) );

		log_in_as( 'editor' );
		$this->assertSame( array( 403, 403 ), array( $this->save_set()->get_status(), rest( 'GET', '/pleat/v1/convert/faq-plugins' )->get_status() ) );
		$this->assertSame( array(), $this->patterns() );
	}

	public function test_a_set_is_stored_once_and_undo_leaves_nothing() {
		$id = $this->add_set();
		$this->assertSame( $id, $this->add_set( array( 'content' => 'Later' ) ) );
		$this->assertSame( $this->panels(), $this->content( "post-$id" ) );
		$this->assertSame( 'Shipping \\ <b>"fast"</b>', get_post( $id )->post_title );
		$this->assertSame( array( 'ufaq-3' => true ), array_column( $this->read()['movedSets'], 'isPublished', 'key' ) );

		$copy = rest( 'GET', '/pleat/v1/convert/copies' )->get_data()['items'][0];
		$this->assertSame( 'ufaq-3', $copy['setKey'] );
		$this->assert_done( $this->undo( "post-$id", array( 'restores' => $copy['restores'] ) ) );
		$this->assertSame( array(), $this->patterns() );
		$this->assertSame( array( false, false ), array( get_option( 'pleat_old_faq_bases' ), get_option( "pleat_copy_post-$id" ) ) );
		$this->assertSame( 'Soon.', get_post( $this->question )->post_content );
	}

	public function test_a_draft_stays_one_even_if_a_plugin_would_publish_it() {
		$this->assertSame( 'draft', get_post_status( $this->add_set( array( 'status' => 'draft' ) ) ) );

		add_filter( 'wp_insert_post_data', fn( $data ) => array( 'post_status' => 'publish' ) + $data );
		$other = array(
			'key'    => 'other',
			'status' => 'draft',
		);
		$this->assert_refused( 'did not store', $this->save_set( $other ), 'pleat_not_saved' );
		$this->assertCount( 1, $this->patterns() );
	}

	public function test_a_refused_write_leaves_no_pattern() {
		add_filter( 'content_save_pre', fn( $content ) => str_replace( 'When', 'Then', $content ) );
		$this->assert_refused( 'filters', $this->save_set() );
		$this->assertSame( array(), $this->patterns() );
	}

	public function test_a_pattern_that_a_killed_request_left_empty_is_filled() {
		\Pleat\load_module( 'faq-plugins' );
		$id = \Pleat\insert_empty_set( 'ufaq-3', 'Shipping', 'publish', array() );

		$this->assertSame( array(), $this->read()['movedSets'] );
		$this->assertSame( $id, $this->add_set() );
		$this->assertSame( $this->panels(), $this->content( "post-$id" ) );
	}

	public function reasons_to_keep(): array {
		$edit = fn( array $fields ) => fn( $id ) => wp_update_post( array( 'ID' => $id ) + $fields );
		return array(
			'edited'               => array( 'edited since', $edit( array( 'post_content' => 'New' ) ) ),
			'renamed'              => array( 'edited since', $edit( array( 'post_title' => 'New' ) ) ),
			'given a rule'         => array( 'show on', fn( $id ) => update_post_meta( $id, 'pleat_show_on', array( 'postTypes' => array( 'page' ) ) ) ),
			'on a trashed page'    => array( 'still shows', fn( $id ) => wp_trash_post( publish( $this->showing( $id ) ) ) ),
			'in a list'            => array( 'still shows', fn( $id ) => publish( "[pleat_accordion pattern='other, $id']" ) ),
			'by its slug'          => array( 'still shows', fn( $id ) => publish( '[pleat_accordion pattern=' . get_post( $id )->post_name . ']' ) ),
			'in a builder'         => array( 'still shows', fn( $id ) => update_post_meta( publish( '' ), '_layout', wp_slash( "{\"text\":\"[pleat_accordion pattern=\\\"$id\\\"]\"}" ) ) ),
			'in a widget'          => array( 'still shows', fn( $id ) => update_option( 'widget_text', array( 2 => array( 'text' => "[pleat_accordion pattern=$id]" ) ) ) ),
			'the only copy by now' => array( 'only copy', fn( $id, $question ) => wp_delete_post( $question, true ) ),
		);
	}

	/**
	 * @dataProvider reasons_to_keep
	 */
	public function test_undo_keeps_a_pattern_that_is( string $cause, callable $change ) {
		$id = $this->add_set();
		$change( $id, $this->question );

		$this->assert_refused( $cause, $this->undo( "post-$id" ) );
		$this->assertSame( array( $id ), $this->patterns() );
	}

	public function test_a_longer_id_or_another_number_is_no_use_of_a_pattern() {
		$id = $this->add_set();
		publish( $this->showing( $id * 10 ) . "[pleat_accordion pattern=\"{$id}0\" duration=\"$id\" /]" );

		$this->assert_done( $this->undo( "post-$id" ) );
	}

	public function test_ultimate_faq_stops_adding_its_list_while_the_page_is_converted() {
		$page    = $this->add_post( '' );
		$setting = fn() => apply_filters( 'ewd-ufaq-settings-faq-page', $this->number( $page ) ); // phpcs:ignore WordPress.NamingConventions -- It is that plugin's filter.

		$this->convert( $page, '[pleat_accordion pattern="1" anchor="ewd-ufaq-faq-list" /]' );
		$this->assertNull( $setting() );
		$this->assert_done( $this->undo( $page ) );
		$this->assertSame( $this->number( $page ), $setting() );
	}

	public function test_a_text_widget_is_converted_as_classic_text_and_restored() {
		$widgets = array(
			2 => array(
				'title' => 'Help',
				'text'  => self::BEFORE,
			),
		);
		update_option( 'widget_text', $widgets );

		$item = $this->scan()['text-2'];
		$this->assertTrue( $item['isClassic'] );
		$this->assert_done( $this->convert( 'text-2', self::AFTER, array( 'hash' => $item['hash'] ) ) );
		$this->assertSame( self::AFTER, get_option( 'widget_text' )[2]['text'] );
		$this->assert_done( $this->undo( 'text-2' ) );
		$this->assertSame( $widgets, get_option( 'widget_text' ) );
	}
}
