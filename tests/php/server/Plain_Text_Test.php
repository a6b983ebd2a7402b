<?php
/**
 * Subtitles, labels and topics reach visitors as they were typed, whoever saves them.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Plain_Text_Test extends Test_Case {
	public function texts() {
		$texts = array(
			array( 'Use <order id> here', 'Use <order id> here' ),
			array( 'Q&A <b>', 'Q&A <b>' ),
			array( '1 < 2 > 0 <! x', '1 < 2 > 0 <! x' ),
			array( '<script>x()</script>', '<script>x()</script>' ),
			array( 'Q&amp;A &copy;', 'Q&A ©' ),
			array( 'Type &amp;lt; or &amp;amp;amp;', 'Type &lt; or &amp;amp;' ),
		);
		foreach ( array( 'author', 'administrator' ) as $role ) {
			foreach ( $texts as $text ) {
				yield "$role: $text[0]" => array( $role, ...$text );
			}
		}
	}

	/**
	 * @dataProvider texts
	 */
	public function test_text_shows_as_it_was_typed( $role, $stored, $shown ) {
		log_in_as( $role );
		$option  = block( 'pleat/option', array_fill_keys( array( 'label', 'description' ), $stored ) );
		$panel   = array_fill_keys( array( 'subtitle', 'badge', 'linkLabel' ), $stored ) + array(
			'linkUrl'  => 'https://example.com/',
			'topics'   => array( $stored ),
			'keywords' => array( $stored ),
		);
		$content = blocks(
			group( array(), accordion( array(), block( 'pleat/radio-group' ), panel( 'Title', $panel ) ) ),
			read_more( array( 'moreLabel' => $stored ), paragraph( 'More.' ) ),
			toggle( array( 'label' => $stored ) ),
			block( 'pleat/radio-group', array( 'label' => $stored ), $option ),
			block( 'pleat/listbox', array(), $option )
		);
		$page    = render( rest( 'POST', '/wp/v2/posts', array( 'content' => $content ) )->get_data()['content']['raw'] );

		foreach ( array( 'panel__subtitle', 'panel__badge', 'panel__link', 'option__description', 'toggle__button' ) as $part ) {
			$this->assertSame( array( $shown ), $page->texts( "//*[class(wp-block-pleat-$part)]" ), $part );
		}
		$this->assertSame( array( 'All', $shown, $shown ), $page->texts( '//*[class(wp-block-pleat-option__label)]' ) );
		$this->assertSame( array( '', $shown, $shown ), $page->values( '//input[@type="radio"]/@value' ) );
		$this->assertSame( array( $shown, $shown ), $page->values( '//@data-closed-label' ) );
		$this->assertContains( $shown, $page->texts( '//legend' ) );
		$this->assertContains( $shown, $page->texts( '//option' ) );
		$this->assertSame( array( array( $shown ), array( $shown ) ), array_map( 'json_decode', $page->values( '//@data-topics | //@data-keywords' ) ) );
		$this->assertSame( 0, $page->count( '//script | //b' ) );
	}

	public function test_everything_else_is_filtered_as_before() {
		$code    = 'a<script>x()</script>';
		$content = blocks( panel( $code, array( 'foreign' => $code ) + array( 'badge' => '<' ) ), block( 'search', array( 'label' => $code ) ) );

		$this->assertStringNotContainsString( 'script', wp_kses_post( $content ) );
	}
}
