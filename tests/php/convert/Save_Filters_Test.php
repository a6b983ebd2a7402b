<?php
/**
 * Content is stored to the byte if saving would only respell it, and refused otherwise.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use function Pleat\escape_characters;
use function Pleat\is_same_markup;

class Save_Filters_Test extends Convert_Test_Case {
	public function respelled_content(): array {
		return array(
			'an ampersand in an attribute' => array( '<!-- wp:pleat/panel {"subtitle":"Q\u0026A"} /-->' ),
			'an address in an attribute'   => array( '<!-- wp:pleat/panel {"linkUrl":"/?a=1&section=2"} /-->' ),
			'signs in an attribute'        => array( '<!-- wp:pleat/panel {"badge":"\u003e 5 & 1 \u003c 2"} /-->' ),
			'brackets in a subtitle'       => array( '<!-- wp:pleat/panel {"subtitle":"Use \u003corder id\u003e"} /-->' ),
			'HTML in an attribute'         => array( '<!-- wp:acme/note {"list":[{"text":"a\u003cbr/\u003eb"}]} /-->' ),
			'an empty object'              => array( '<!-- wp:paragraph {"style":{}} --><p>A</p><!-- /wp:paragraph -->' ),
			'no attributes'                => array( '<!-- wp:core/spacer {} --><!-- /wp:core/spacer -->' ),
			'other JSON'                   => array( '<!-- wp:acme/map   { "zoom": 1.0, "path": "C:\\\\a\/\u00e9" }  /-->' ),
			'other HTML'                   => array( "<P CLASS=x style='color:red;'>R&D &#150; 2 > 1<br/></P>" ),
		);
	}

	/**
	 * @dataProvider respelled_content
	 */
	public function test_what_kses_only_respells_is_stored_to_the_byte( string $content ) {
		$this->assertNotSame( $content, wp_kses_post( $content ) );
		$ids = array( $this->add_post(), $this->add_widget() );
		$this->deny( 'unfiltered_html' );

		foreach ( $ids as $id ) {
			$this->assert_done( $this->convert( $id, $content ) );
			$this->assertSame( $content, $this->content( $id ) );
		}
	}

	public function filtered_content(): array {
		return array(
			'a script'                 => array( '<script>go()</script>' ),
			'a handler'                => array( '<a onclick="go()">A</a>' ),
			'an address that runs'     => array( '<a href="javascript&#58go()">A</a>' ),
			'a frame in an attribute'  => array( '<!-- wp:acme/note {"list":[{"text":"\u003ciframe\u003e"}]} /-->' ),
			'a tag as a key'           => array( '<!-- wp:acme/note {"\u003ciframe\u003e":1} /-->' ),
			'a script in broken JSON'  => array( '<!-- wp:acme/note {--><script>go()</script>} /-->' ),
			'a tag that does not end'  => array( 'A <img src=x onerror=go() ' ),
			'a style that is not safe' => array( '<p style="behavior:url(a)">A</p>' ),
		);
	}

	/**
	 * @dataProvider filtered_content
	 */
	public function test_what_kses_would_remove_is_refused( string $content ) {
		$ids = array( $this->add_post(), $this->add_widget() );
		$this->deny( 'unfiltered_html' );

		foreach ( $ids as $id ) {
			$this->assert_refused( 'HTML that your account may not save', $this->convert( $id, $content ) );
			$this->assertSame( self::BEFORE, $this->content( $id ) );
		}
	}

	/**
	 * WordPress has stripped it since 7.0, so the right answer is whatever an ordinary save does.
	 */
	public function test_custom_css_is_stored_only_if_an_ordinary_save_would_store_it() {
		$styled = block( 'spacer', array( 'style' => array( 'css' => 'color:red' ) ) );
		$id     = $this->add_post();
		$this->deny( 'edit_css' );
		$is_kept = get_post( wp_insert_post( array( 'post_content' => $styled ) ) )->post_content === $styled;

		$this->assertSame( ! $is_kept, $this->convert( $id, $styled, array( 'dryRun' => true ) )->is_error() );
		$this->assertSame( ! $is_kept, $this->convert( $id, $styled )->is_error() );
		$this->assertSame( $is_kept ? $styled : self::BEFORE, $this->content( $id ) );
	}

	/**
	 * @testWith [ "add_post", "content_save_pre" ]
	 *           [ "add_post", "wp_insert_post_data" ]
	 *           [ "add_widget", "widget_update_callback" ]
	 *           [ "add_widget", "pre_update_option_widget_block" ]
	 */
	public function test_a_plugins_filter_refuses_what_it_would_change_and_never_blocks_an_undo( string $add, string $hook ) {
		$id = $this->$add();
		add_filter( $hook, fn( $value ) => map_deep( $value, fn( $text ) => is_string( $text ) ? str_replace( array( 'darn', 'su_spoiler' ), '***', $text ) : $text ) );

		$this->assert_refused( 'a plugin filters something in it', $this->convert( $id, 'Oh darn.' ) );
		$this->assert_done( $this->convert( $id ) );
		$this->assert_done( $this->undo( $id ) );
		$this->assertSame( self::BEFORE, $this->content( $id ) );
	}

	public function test_an_escaped_character_reads_as_itself_and_as_no_other() {
		// The step is odd, so that the sample has every pattern of low bits.
		for ( $point = 0xA1; $point < 0x1FFF0; $point += 97 ) {
			if ( $point >= 0xD7FF && $point <= 0xDFFF ) {
				continue;
			}
			$character = mb_chr( $point );
			$markup    = "<!-- wp:acme/note {\"text\":\"$character\"} --><p title=\"$character\">$character</p><!-- /wp:acme/note -->";
			$escaped   = escape_characters( $markup, array( $character ) );

			$this->assertTrue( mb_check_encoding( $escaped, 'ASCII' ) );
			$this->assertSame( $character, parse_blocks( $escaped )[0]['attrs']['text'] );
			$this->assertStringContainsString( '&#x' . dechex( $point ) . ';</p>', $escaped );
			$this->assertTrue( is_same_markup( $markup, $escaped ), $escaped );
			$this->assertFalse( is_same_markup( str_replace( $character, mb_chr( $point + 1 ), $markup ), $escaped ) );
		}
	}
}
