<?php
/**
 * Shortcodes, `pleat_accordion()` and other code that renders a block.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use DomainException;
use WP_Block_Supports;

class Callers_Test extends Test_Case {
	public function test_pleat_accordion_gives_the_blocks_markup_and_enqueues_its_assets() {
		$called = pleat_accordion(
			array(
				array(
					'title'   => 'One',
					'content' => 'Yes',
					'open'    => true,
				),
				array(
					'title'   => 'Two',
					'content' => 'No',
				),
			),
			array(
				'heading_level' => 2,
				'mode'          => 'single',
			)
		);
		$this->assertTrue( wp_script_is( 'pleat-view' ) );
		$this->assertTrue( wp_style_is( 'pleat-panel' ) );

		$stored = accordion(
			array(
				'headingLevel' => 2,
				'mode'         => 'single',
			),
			open( 'One', 'Yes' ),
			closed( 'Two', 'No' )
		);
		$tidy   = fn( string $html ) => preg_replace( '/(?<=>)\s+|\s+(?=<)/', '', $html );
		$this->assertSame( $tidy( render( $stored )->source ), $tidy( $called ) );
	}

	public function test_a_wrong_call_is_reported_and_shows_what_it_can() {
		$items = array(
			'Loose',
			array( 'content' => 'Untitled' ),
			array(
				'title'   => '</h3><script>x()</script>Safe',
				'content' => 'Text',
				'colour'  => 'red',
			),
		);
		$html  = new Html( pleat_accordion( $items, array( 'mode' => 'both' ) ) );

		$this->assertMatchesRegularExpression( '/^.*Each item.*\n.*Each item.*\n.*colour.*\n.*mode.*$/', implode( "\n", $this->take_notices() ) );
		$this->assertMatchesRegularExpression( '/Loose.*Untitled.*Safe.*Text/', $html->text() );
		$this->assertSame( 0, $html->count( '//script' ) );
	}

	public function test_shortcodes_survive_wpautop_curly_quotes_and_any_letter_case() {
		$lines = array(
			'Before',
			'',
			'[pleat_accordion MODE=“Single” HeadingLevel="2"]',
			'[pleat_panel Title=“Don’t you ship abroad?” open]',
			'About Abroad.',
			'',
			'Second <em>paragraph</em>.',
			'[/pleat_panel]',
			'',
			'Between',
			'',
			'[pleat_panel title="“Quoted” <b onclick=\'x()\'>title</b>" id=‘two’]About Two.[/pleat_panel]',
			'[/pleat_accordion]',
			'',
			'[pleat_panel title=Alone]About Alone.[/pleat_panel]',
		);
		$html  = render( implode( "\r\n", $lines ) );
		$this->assertTrue( $html->is_balanced() );
		$this->assertDoesNotMatchRegularExpression( '/<br|<p>\s*<\/p>|onclick/', $html->source );

		$page = visit( implode( "\r\n", $lines ) );
		$this->assertSame( array( 'Before', 'About Abroad.', 'Second paragraph.', 'Between', 'About Two.', 'About Alone.' ), $page->texts( '//*[class(entry-content)]//p' ) );
		$this->assertSame( array( 'Don’t you ship abroad?' ), $page->open_titles() );
		$this->assertSame( array( 'Don’t you ship abroad?', '“Quoted” title' ), $page->texts( '//*[@data-mode="single"]//h2/button' ) );
		$this->assertSame( array( '“Quoted” title About Two.' ), $page->texts( '//*[@id="two"]' ) );
		$this->assertSame( array( 'Alone' ), $page->texts( '//*[@data-mode="multiple"]//button' ) );
	}

	public function test_keywords_reach_the_script_from_a_block_a_shortcode_and_php_and_are_never_shown() {
		$keywords = array( 'money back', '"a" <b> [c] & d' );
		$post     = blocks(
			accordion( array(), panel( 'A', array( 'keywords' => array( ...$keywords, ' ', 'money back' ) ) ), closed( 'None' ) ),
			'[pleat_panel title="B" keywords="money back, refund"]Text[/pleat_panel]'
		);
		$item     = array(
			'title'    => 'C',
			'content'  => 'Text',
			'keywords' => $keywords,
		);
		$html     = new Html( render( $post )->source . pleat_accordion( array( $item ) ) );

		$this->assertSame( array( $keywords, array( 'money back', 'refund' ), $keywords ), $html->json( '//*[class(wp-block-pleat-panel)]/@data-keywords' ) );
		$this->assertStringNotContainsString( 'money', $html->text() );
	}

	public function test_a_byte_that_is_not_utf8_loses_no_title_id_topic_or_answer() {
		$item = array(
			'title'   => "Caf\xe9 hours",
			'content' => "Nine \xe0 five",
			'id'      => "caf\xe9",
			'topics'  => "Caf\xe9",
			'badge'   => "\xe9lite",
		);
		use_classic_theme();
		print_at( 'loud_classic_sidebar', fn() => pleat_accordion( array( $item ), array( 'faq_schema' => true ) ) );

		$page = visit( paragraph( 'Text' ) );
		$this->assertSame( array( 'Caf� hours �lite' ), $page->texts( '//*[@id="caf�"]//button' ) );
		$this->assertSame( array( '["Caf�"]' ), $page->values( '//*[@id="caf�"]/@data-topics' ) );
		$this->assertStringContainsString( '"text":"Nine � five"', $page->source );
	}

	public function test_the_block_renderer_of_the_rest_api_takes_a_panels_title() {
		log_in_as( 'administrator' );
		$response = rest(
			'POST',
			'/wp/v2/block-renderer/pleat/panel',
			array(
				'context'    => 'edit',
				'attributes' => array( 'title' => 'Over <em>REST</em>' ),
			)
		);
		$this->assertMatchesRegularExpression( '/<button.*Over <em>REST<\/em>/', $response->get_data()['rendered'] );
	}

	public function test_an_exception_in_a_block_leaves_nothing_half_open() {
		$throw = function () {
			throw new DomainException();
		};
		register_block_type( 'test/broken', array( 'render_callback' => $throw ) );
		try {
			do_blocks( accordion( array(), closed( 'A', read_more( array(), block( 'test/broken' ) ) ) ) );
			$this->fail( 'The exception did not reach the caller.' );
		} catch ( DomainException $exception ) {
			WP_Block_Supports::$block_to_render = null;
		}

		$next = accordion( array( 'openFirst' => true ), radio_group(), panel( 'Next', array( 'topics' => array( 'Fit' ) ) ) );
		$this->assertMatchesRegularExpression( '/value="Fit".*aria-expanded="true"/s', do_blocks( $next ) );
	}
}
