<?php
/**
 * The option `pattern` of the shortcode and of `pleat_accordion()`.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Anywhere_Test extends Test_Case {
	private function shipping( array $fields = array() ): int {
		return set( blocks( closed( 'Cost' ), closed( 'Time' ) ), array(), $fields + array( 'post_name' => 'shipping' ) );
	}

	public function test_a_set_is_found_by_slug_or_id_and_takes_the_usual_options(): void {
		$id    = $this->shipping();
		$block = render( accordion( array( 'numbered' => true ), by_hand( $id ) ) );
		$bare  = fn( string $html ): string => preg_replace( '/\s+/', '', $html );

		foreach ( array( 'pattern="shipping"', "pattern=$id", 'PATTERN=“Shipping”', "pattern='shipping, $id'" ) as $option ) {
			$this->assertSame( $bare( $block->source ), $bare( render( html( "[pleat_accordion $option numbered]" ) )->source ), $option );
		}
	}

	public function test_patterns_come_before_the_callers_own_panels_which_stay_as_they_are(): void {
		add_shortcode( 'note', fn() => 'Ran' );
		$patterns = array( $this->shipping(), set( accordion( array(), block( 'pleat/search' ), closed( 'Returns' ) ) ) );
		$item     = array(
			'title'   => 'Own',
			'content' => '[note]',
		);
		$page     = new Html( pleat_accordion( array( $item ), array( 'pattern' => $patterns ) ) );

		$this->assertSame( array( array( 'Cost', 'Time', 'Returns', 'Own' ) ), accordions_in( $page ) );
		$this->assertStringContainsString( '[note]', $page->text() );
	}

	public function test_options_override_those_of_a_whole_accordion(): void {
		$own = array(
			'mode'         => 'single',
			'headingLevel' => 2,
		);
		$faq = accordion( $own, block( 'pleat/search' ), closed( 'A', accordion( array(), closed( 'Inner' ) ) ) );

		foreach ( array( array( $faq, '' ), array( group( array(), paragraph( 'Intro' ), $faq ), '' ), array( $faq, '[pleat_panel title="B"]b[/pleat_panel]' ) ) as list( $stored, $body ) ) {
			$page = render( '[pleat_accordion pattern=' . set( $stored ) . " heading_level=4 mode=wrong]{$body}[/pleat_accordion]" );

			$this->assertSame( array( 'single', 'multiple' ), $page->values( '//@data-mode' ) );
			$this->assertSame( $body ? array( 'A', 'B' ) : array( 'A' ), $page->texts( '//h4' ) );
			$this->assertSame( 1, $page->count( '//input[@type="search"]' ) );
		}
	}

	public function test_a_shortcode_with_no_closing_tag_does_not_take_a_later_accordion(): void {
		$this->shipping();
		$page = render( "[pleat_accordion pattern=shipping]\n\nBetween\n\n[pleat_accordion][pleat_panel title=Own]Text[/pleat_panel][/pleat_accordion]" );

		$this->assertSame( array( array( 'Cost', 'Time' ), array( 'Own' ) ), accordions_in( $page ) );
		$this->assertSame( array( 'Between' ), $page->texts( '//body/p' ) );
	}

	/**
	 * @testWith [{"post_status": "draft"}]
	 *           [{"post_status": "private"}]
	 *           [{"post_status": "pending"}]
	 *           [{"post_status": "trash"}]
	 *           [{"post_password": "word"}]
	 *           [{"post_type": "page"}]
	 *           [{"post_content": "No questions."}]
	 */
	public function test_a_pattern_that_cannot_show_gives_only_a_hint_to_those_who_can_edit( array $fields ): void {
		$id = $this->shipping( $fields );
		foreach ( array( $id, 'shipping', 'missing', '0' ) as $name ) {
			$shortcode = "[pleat_accordion pattern=$name]";

			log_in_as( 'subscriber' );
			$this->assertSame( '', do_shortcode( $shortcode ) );

			log_in_as( 'editor' );
			$page = render( $shortcode );
			$this->assertStringContainsString( "“{$name}”", $page->texts( '//*[@role="note"]' )[0] );
			$this->assertStringNotContainsString( 'Cost', $page->source );
			$this->assertSame( '', get_the_excerpt( publish( $shortcode ) ) );
		}
	}

	public function test_answers_work_as_in_a_post_wherever_they_show(): void {
		add_shortcode( 'note', fn() => '<div class="note">Ran</div>' );
		wp_embed_register_handler( 'film', '~https://film\.test/1~', fn() => '<iframe title="Film"></iframe>' );
		$answer = array( paragraph( '"Quoted" [[note]]' ), block( 'shortcode', array(), '[note]' ), html( 'https://film.test/1' ), html( '[pleat_panel title=Inner]i[/pleat_panel]' ) );
		$id     = set( blocks( closed( 'A', ...$answer ), closed( 'B' ) ), array( 'postTypes' => array( 'page' ) ) );
		$tag    = fn() => pleat_accordion( array(), array( 'pattern' => $id ) );

		$pages = array( visit( "[pleat_accordion pattern=$id]" ), visit( accordion( array(), related() ) ), new Html( $tag() ), new Html( do_blocks( by_hand( $id ) ) ) );
		add_to_template( accordion( array(), related() ) );
		$pages[] = visit( '' );

		foreach ( $pages as $page ) {
			$this->assertSame( array( array( 'A', 'B' ), array( 'Inner' ) ), accordions_in( $page ) );
			$this->assertSame( array( 'Ran' ), $page->texts( '//div[class(note)]' ) );
			$this->assertSame( array( 'lazy' ), $page->values( '//iframe[@title="Film"]/@loading' ) );
			$this->assertStringContainsString( '“Quoted” [note]', $page->text() );
		}
	}

	public function test_a_shortcode_block_in_a_template_adds_no_paragraphs_to_answers(): void {
		$script = "<script>first();\n\nsecond();</script>";
		add_to_template( block( 'shortcode', array(), '[pleat_accordion pattern=' . set( closed( 'A', html( $script ) ) ) . ']' ) );

		$this->assertStringContainsString( $script, visit( '' )->source );
	}

	public function test_what_a_membership_shortcode_withholds_is_not_open_or_in_the_structured_data(): void {
		add_shortcode( 'members', '__return_empty_string' );
		$panels = blocks( html( '[members]' ), closed( 'Secret' ), html( '[/members]' ), closed( 'Public', paragraph( 'Shown [members]Secret[/members]' ) ) );
		use_classic_theme();

		foreach ( array( $panels, accordion( array(), $panels ) ) as $stored ) {
			remove_all_actions( 'loud_classic_sidebar' );
			$id = set( $stored );
			print_at( 'loud_classic_sidebar', fn() => do_shortcode( "[pleat_accordion pattern=$id open_first faq_schema]" ) );
			$page = visit( '' );

			$this->assertStringNotContainsString( 'Secret', $page->source );
			$this->assertSame( array( 'Public' ), $page->open_titles() );
			$this->assertCount( 1, $page->json( '//script[@type="application/ld+json"]' )[0]['mainEntity'] );
		}
	}

	public function test_a_pattern_that_holds_itself_ends(): void {
		$id   = set( '', array( 'postTypes' => array( 'page' ) ) );
		$ways = array( by_hand( $id ), html( "[pleat_accordion pattern=$id]" ), accordion( array(), related() ), html( '[pleat_accordion related]' ), related() );

		foreach ( $ways as $inner ) {
			wp_update_post( wp_slash( array( 'ID' => $id ) + array( 'post_content' => blocks( closed( 'A', paragraph( 'Text' ), $inner ), $inner ) ) ) );
			foreach ( $ways as $outer ) {
				$count = visit( $outer )->count( '//*[class(wp-block-pleat-panel)]' );

				// A post's shortcodes run after WordPress's own block has ended, so the pattern may show inside itself, once for each mention.
				$this->assertContains( $count, $outer === $ways[0] && str_contains( $inner, '[pleat_' ) ? array( 1, 2, 3 ) : array( 1 ), "$inner in $outer" );
				$this->assertLessThan( 100, strlen( get_the_excerpt( publish( $outer ) ) ) );
			}
		}
	}
}
