<?php
/**
 * What the index holds, and how it follows changes to posts.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use RuntimeException;

use function Pleat\build_index;
use function Pleat\index_numbers;
use function Pleat\references_table;
use function Pleat\restart_index;

class Index_Content_Test extends Index_Test_Case {
	protected function setUp(): void {
		parent::setUp();
		update_option( 'pleat_site_search', true );
		wp_set_current_user( 1 );
	}

	public function test_a_question_is_held_as_plain_text(): void {
		$attributes = array(
			'subtitle' => 'Fees &amp; fines',
			'badge'    => 'New',
			'topics'   => array( 'Bins', 'Q&amp;A' ),
			'keywords' => array( 'rubbish', 'trash' ),
		);
		$answer     = array(
			paragraph( 'Put <b>gl</b>ass &lt;b&gt; &amp;lt; out<br>by 7&nbsp;am 🗑️, 100% of it \\o/. [gallery ids="1"] [sic]' ),
			html( '<style>p{}</style><script>1<2</script><ul><li>One</li><li>Two</li></ul>' ),
			accordion( array(), panel( 'Inner', array( 'topics' => array( 'Glass' ) ) ) ),
		);
		publish( accordion( array(), panel( 'When are <em>bins</em> &amp; bags 🚮 taken?', $attributes, ...$answer ) ) );

		list( $outer, $inner ) = self::questions();
		$this->assertSame( 'When are bins & bags 🚮 taken?', $outer['title'] );
		$this->assertSame( 'Put glass <b> &lt; out by 7 am 🗑️, 100% of it \\o/. [sic] One Two', $outer['answer'] );
		$this->assertSame( 'Fees & fines New', $outer['details'] );
		$this->assertSame( array( 'rubbish', 'trash' ), $outer['keywords'] );
		$this->assertSame( array( 'Bins', 'Q&A', 'Glass' ), $inner['topics'] );
		$this->assertSame( 'About Inner.', $inner['answer'] );
	}

	public function test_shortcodes_are_read_even_across_blocks(): void {
		$shortcode = fn( string $text ): string => block( 'shortcode', array(), $text );
		publish( "[pleat_accordion]\n[pleat_panel title=“Curly quotes” topics=\"a, b\"]One[/pleat_panel]\n[[pleat_panel title=Escaped]x[/pleat_panel]][/pleat_accordion]<!-- [pleat_panel title=Comment]x[/pleat_panel] -->" );
		publish( blocks( $shortcode( '[pleat_accordion]' ), $shortcode( '[pleat_panel title=Two]' ), paragraph( 'Between' ), $shortcode( '[/pleat_panel]' ), $shortcode( '[/pleat_accordion]' ), paragraph( 'After' ) ) );

		$this->assertSame( array( 'Curly quotes', 'Two' ), self::titles() );
		$this->assertSame( array( 'One', 'Between' ), array_column( self::questions(), 'answer' ) );
		$this->assertSame( array( 'a', 'b' ), self::questions()[0]['topics'] );
	}

	public function test_an_accordion_can_opt_out(): void {
		publish(
			blocks(
				accordion( array( 'siteSearch' => false ), closed( 'Out', accordion( array(), closed( 'Nested' ) ) ) ),
				'[pleat_accordion site_search="false"][pleat_panel title="Shortcode"]x[/pleat_panel][/pleat_accordion]',
				accordion( array(), closed( 'In' ), closed( '' ), query_loop( array(), closed( 'Placeholder' ) ) )
			)
		);
		$this->assertSame( array( 'In' ), self::titles() );
	}

	public function test_what_wordpress_hides_is_left_out(): void {
		publish( accordion( array(), panel( 'Hidden', HIDDEN ), group( HIDDEN, closed( 'In a hidden group' ) ), closed( 'Shown', group( HIDDEN, paragraph( 'Secret' ) ) ) ) );

		$expected = is_wp_version_compatible( '6.9' ) ? array( '' ) : array( 'About Hidden.', 'About In a hidden group.', 'Secret' );
		$this->assertSame( $expected, array_column( self::questions(), 'answer' ) );
	}

	public function test_it_follows_a_post_through_its_life(): void {
		$id     = publish( closed( 'First' ), array( 'post_status' => 'draft' ) );
		$update = fn( array $fields ) => wp_update_post( array( 'ID' => $id ) + $fields );
		$steps  = array(
			'published'   => array( fn() => wp_publish_post( $id ), 'First' ),
			'edited'      => array( fn() => rest( 'POST', "/wp/v2/pages/$id", array( 'content' => closed( 'Second' ) ) ), 'Second' ),
			'autosaved'   => array( fn() => rest( 'POST', "/wp/v2/pages/$id/autosaves", array( 'content' => closed( 'Unsaved' ) ) ), 'Second' ),
			'protected'   => array( fn() => $update( array( 'post_password' => '0x' ) ), '' ),
			'unprotected' => array( fn() => $update( array( 'post_password' => '' ) ), 'Second' ),
			'private'     => array( fn() => $update( array( 'post_status' => 'private' ) ), '' ),
			'public'      => array( fn() => $update( array( 'post_status' => 'publish' ) ), 'Second' ),
			'trashed'     => array( fn() => wp_trash_post( $id ), '' ),
			'restored'    => array( fn() => wp_untrash_post( $id ) && wp_publish_post( $id ), 'Second' ),
			'emptied'     => array( fn() => $update( array( 'post_content' => paragraph( 'None' ) ) ), '' ),
			'refilled'    => array( fn() => $update( array( 'post_content' => closed( 'Third' ) ) ), 'Third' ),
			'deleted'     => array( fn() => wp_delete_post( $id, true ), '' ),
		);

		$this->assertSame( array(), self::titles() );
		foreach ( $steps as $name => list( $step, $title ) ) {
			$step();
			$this->assertSame( $title, implode( self::titles() ), $name );
		}
	}

	public function test_a_scheduled_post_comes_in_when_it_goes_live(): void {
		global $wpdb;

		$id = publish( closed( 'Soon' ), array( 'post_date' => '2099-01-01 00:00:00' ) );
		$this->assertSame( array(), self::titles() );

		$wpdb->update( $wpdb->posts, array( 'post_date_gmt' => '2020-01-01 00:00:00' ), array( 'ID' => $id ) );
		clean_post_cache( $id );
		do_action( 'publish_future_post', $id );
		$this->assertSame( array( 'Soon' ), self::titles() );
	}

	public function test_a_conversion_is_followed(): void {
		$id = publish( paragraph( 'Old' ) );
		\Pleat\write_post( $id, paragraph( 'Old' ), closed( 'Converted' ) );
		$this->assertSame( array( 'Converted' ), self::titles() );
	}

	public function test_an_answer_follows_the_patterns_in_it(): void {
		$inner = publish( paragraph( 'Nine' ), array( 'post_type' => 'wp_block' ) );
		publish( closed( 'Hours', synced_pattern( paragraph( 'From' ) . block( 'block', array( 'ref' => $inner ) ) ) ) );
		$this->assertSame( 'From Nine', self::questions()[0]['answer'] );

		wp_update_post(
			array(
				'ID'           => $inner,
				'post_content' => paragraph( 'Ten' ) . block(
					'block',
					array( 'ref' => $inner )
				),
			)
		);
		$this->assertSame( 'From Ten', self::questions()[0]['answer'] );

		wp_delete_post( $inner, true );
		$this->assertSame( 'From', self::questions()[0]['answer'] );
	}

	public function test_only_a_change_to_a_question_gives_it_a_new_date(): void {
		$old = '2020-01-01 00:00:00';
		$id  = publish( blocks( closed( 'Same' ), closed( 'Reworded' ), closed( 'Relinked', paragraph( '<a href="/a">Form</a>' ) ) ), array( 'post_date' => $old ) );

		$restyled = closed( 'Same', block( 'paragraph', array(), '<p class="wide">About Same.</p>' ) );
		$content  = blocks( closed( 'New' ), $restyled, closed( 'Reworded', paragraph( 'No.' ) ), closed( 'Relinked', paragraph( '<a href="/b">Form</a>' ) ) );
		wp_update_post(
			array(
				'ID'           => $id,
				'post_content' => $content,
			)
		);
		restart_index();
		build_index( 60 );

		$this->assertSame( array( 'Same' ), array_keys( array_column( self::questions(), 'changed_gmt', 'title' ), $old, true ) );
		$this->assertCount( 4, self::questions() );
	}

	public function test_a_failure_to_read_stops_no_save_and_prints_nothing(): void {
		$id = publish( closed( 'Before' ) );
		add_filter(
			'block_parser_class',
			function ( $parser ) {
				if ( doing_action( 'save_post' ) ) {
					throw new RuntimeException();
				}
				return $parser;
			}
		);

		$this->expectOutputString( '' );
		$this->assertSame(
			$id,
			wp_update_post(
				array(
					'ID'           => $id,
					'post_content' => closed( 'After' ),
				)
			)
		);
		$this->assertSame( array( $id ), self::unread() );

		remove_all_filters( 'block_parser_class' );
		wp_update_post( array( 'ID' => $id ) );
		$this->assertSame( array( array(), array( 'After' ) ), array( self::unread(), self::titles() ) );
	}

	public function test_a_database_layer_that_throws_stops_no_save(): void {
		$throw = function ( string $query ): string {
			if ( str_contains( $query, references_table() ) ) {
				throw new RuntimeException();
			}
			return $query;
		};
		add_filter( 'query', $throw );
		publish( closed( 'Late' ) );
		remove_filter( 'query', $throw );

		do_action( 'pleat_build_index' );
		$this->assertSame( array( 'Late' ), self::titles() );
	}

	public function test_a_post_that_would_use_up_the_memory_is_not_read(): void {
		// phpcs:disable WordPress.PHP.IniSet -- The limit is what is tested.
		$limit = ini_set( 'memory_limit', (string) ( memory_get_usage( true ) + 64 * MB_IN_BYTES ) );
		try {
			$id = publish( str_repeat( '[pleat_panel title=a]b[/pleat_panel]', 60000 ) );
		} finally {
			ini_set( 'memory_limit', $limit );
		}
		// phpcs:enable
		$this->assertSame( array( $id ), self::unread() );
	}

	public function test_any_attributes_and_very_long_texts_are_read(): void {
		$random = new Random( 1 );
		$names  = array( 'anchor', 'title', 'topics', 'keywords', 'subtitle', 'badge', 'metadata', 'ref', 'siteSearch', 'isShortcode' );
		$any    = fn(): array => $random->map( $names, fn() => $random->json( 2 ) );
		$long   = str_repeat( '😀&amp;', 20000 );
		for ( $count = 0; $count < 60; $count++ ) {
			publish( accordion( $any(), panel( 'x' . esc_html( $random->text( 20 ) ), $any(), block( 'block', $any() ) ) ) );
		}
		publish( closed( $long, paragraph( $long ) ) );

		$this->assertSame( array(), self::unread() );
		$this->assertStringEndsWith( '😀&…', array_slice( self::titles(), -1 )[0] );
	}

	private static function unread(): array {
		return index_numbers( "SELECT post_id FROM %i WHERE kind = 'unread'", references_table() );
	}
}
