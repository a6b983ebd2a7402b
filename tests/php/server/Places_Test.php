<?php
/**
 * Wherever WordPress renders blocks.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Places_Test extends Test_Case {
	public function test_a_template_a_template_part_and_the_post_share_no_id() {
		$holding = fn( string $title ) => accordion( array(), closed( $title ), closed( 'Same' ) );
		add_to_template( '', $holding( 'Template' ) );
		replace_template_part( 'footer', $holding( 'Part' ) );

		$page = visit( accordion( array(), closed( 'Same' ) ) );
		$this->assertSame( array( 'Same', 'Part', 'Same', 'Template', 'Same' ), $page->texts( '//h3/button' ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}

	public function test_a_theme_that_does_not_move_styles_up_gets_each_once_in_the_body_before_its_first_use() {
		use_classic_theme( false );
		print_at( 'loud_classic_sidebar', fn() => do_shortcode( '[pleat_panel title="C"]D[/pleat_panel]' ) );
		$one = accordion( array(), closed( 'A', accordion( array(), closed( 'B' ) ) ) );

		$page  = visit( blocks( group( HIDDEN, $one ), str_repeat( $one, 100 ) ) );
		$sheet = 'link[contains(@href,"/panel.css")]';
		$this->assertSame( 1, $page->count( "//main//$sheet" ) );
		$this->assertSame( 1, $page->count( "//*[class(entry-content)]/*[1]/$sheet" ) );
		$this->assertSame( array( 'C' ), $page->texts( '//aside//button' ) );
		$this->assertSame( 0, $page->count( "//aside//$sheet" ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}

	public function test_rest_excerpts_feeds_and_search_each_get_what_suits_them() {
		$content = blocks(
			group(
				array(),
				accordion(
					array( 'headingLevel' => 2 ),
					toggle(),
					panel( 'Tweed <em>ships</em>?', array( 'anchor' => 'ships' ), paragraph( 'Yes.' ), accordion( array(), closed( 'Inner' ) ) ),
					panel( 'Secret', HIDDEN )
				)
			),
			read_more( array(), paragraph( 'The end.' ) )
		);
		publish( $content, array( 'post_type' => 'post' ) );
		publish( $content, array( 'post_type' => 'post' ) );

		$feed = visit_url( home_url( '?feed=rss2&s=Tweed' ) )->source;
		$this->assertMatchesRegularExpression( '#<h2>Tweed <em>ships</em>\?</h2>.*Yes\..*<h3>Inner</h3>.*The end\.#s', $feed );
		$this->assertDoesNotMatchRegularExpression( '/<button|hidden|pleat-/', $feed );

		$found = rest( 'GET', '/wp/v2/posts', array( 'search' => 'Tweed' ) )->get_data();
		$this->assertCount( 2, $found );
		// Before 6.9, WordPress cannot hide a block.
		$unhidden = is_wp_version_compatible( '6.9' ) ? '' : ' Secret About Secret.';
		foreach ( $found as $post ) {
			$this->assertMatchesRegularExpression( '/id="ships".*<h2.*aria-expanded="false"/s', $post['content']['rendered'] );
			$this->assertSame( "<p>Tweed ships? Yes. Inner About Inner.$unhidden The end.</p>", trim( $post['excerpt']['rendered'] ) );
		}
	}

	public function test_a_synced_pattern_renders_with_its_overridden_title_and_paragraph() {
		$bindings    = array( '__default' => array( 'source' => 'core/pattern-overrides' ) );
		$overridable = fn( string $name ) => array(
			'metadata' => array(
				'name'     => $name,
				'bindings' => $bindings,
			),
		);
		$pattern     = accordion( array(), panel( 'Question', $overridable( 'q' ), block( 'paragraph', $overridable( 'a' ), '<p>Answer</p>' ) ) );
		$overrides   = array(
			'q' => array( 'title' => 'Own <em>title</em><a href="#">!</a>' ),
			'a' => array( 'content' => 'Own answer' ),
		);

		$copy = array( 'ref' => publish( $pattern, array( 'post_type' => 'wp_block' ) ) );
		$html = render( blocks( block( 'block', $copy + array( 'content' => $overrides ) ), block( 'block', $copy ) ) );

		// Before 6.9, only core's blocks can be overridden.
		$title = is_wp_version_compatible( '6.9' ) ? 'Own <em>title</em>!' : 'Question';
		$this->assertMatchesRegularExpression( "#>$title<.*Own answer.*>Question<.*>Answer<#s", $html->source );
	}
}
