<?php
/**
 * Shared questions that an author has placed with the pattern block.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class By_Hand_Test extends Test_Case {
	/**
	 * Moves random runs of panels into patterns, and those into others.
	 */
	private function share_at_random( array $parts, Random $random ): array {
		for ( $round = $random->pick( 1, 2, 3 ); $round--; ) {
			$start  = $random->integer( 0, count( $parts ) - 1 );
			$length = $random->integer( 1, count( $parts ) - $start );
			array_splice( $parts, $start, $length, by_hand( set( blocks( ...array_slice( $parts, $start, $length ) ) ) ) );
		}
		return $parts;
	}

	public function test_a_page_and_its_excerpt_are_the_same_whichever_panels_are_shared(): void {
		$random = new Random( 24 );
		for ( $run = 0; $run < 25; $run++ ) {
			$flags   = array_map( fn() => $random->pick( true, false ), array_flip( array( 'numbered', 'keepOneOpen', 'openFirst', 'faqSchema' ) ) );
			$options = $flags + array(
				'mode'         => $random->pick( 'single', 'multiple' ),
				'headingLevel' => $random->pick( 0, 2, 4 ),
			);
			$kinds   = array( array(), array(), array( 'openByDefault' => true ), array( 'anchor' => 'pleat-a' ), array( 'topics' => array( 'T' ) ), array( 'disabled' => true ), HIDDEN );
			$panels  = array_map( fn() => panel( $random->pick( 'A', 'B', 'C' ), $random->pick( ...$kinds ) ), range( 0, $random->pick( 1, 4, 9 ) ) );
			$panels  = array( ...$panels, closed( 'Last' ) );
			$result  = function ( array $parts ) use ( $options ): array {
				$content = blocks( accordion( array(), closed( 'A' ) ), accordion( $options, radio_group(), ...$parts ) );
				return preg_replace( '/\s+/', '', array( render( $content )->source, get_the_excerpt( publish( $content ) ) ) );
			};

			$this->assertSame( $result( $panels ), $result( $this->share_at_random( $panels, $random ) ) );
		}
	}

	public function test_a_set_outside_an_accordion_shows_as_one(): void {
		$inner = set( blocks( closed( 'A' ), closed( 'B' ) ) );
		$outer = set( blocks( block( 'heading', array(), '<h2>More</h2>' ), by_hand( $inner ), by_hand( set( closed( 'C' ) ) ) ) );

		$this->assertSame( array( array( 'A', 'B' ) ), accordions_in( render( group( array(), by_hand( $inner ) ) ) ) );
		$this->assertSame( array( array( 'A', 'B', 'C' ) ), accordions_in( render( by_hand( $outer ) ) ) );
		$this->assertSame( array( array( 'Own' ), array( 'A', 'B' ) ), accordions_in( render( accordion( array(), closed( 'Own', by_hand( $inner ) ) ) ) ) );
	}

	public function test_a_pattern_that_only_contains_a_set_is_no_accordion_itself(): void {
		$page = render( by_hand( set( blocks( paragraph( 'Footer' ), by_hand( set( closed( 'A' ) ) ) ) ) ) );

		$this->assertSame( array( array( 'A' ) ), accordions_in( $page ) );
		$this->assertSame( array( 'Footer' ), $page->texts( '//body/p' ) );
	}

	public function test_related_questions_do_not_bring_the_pattern_that_they_are_in(): void {
		$pages = array( 'postTypes' => array( 'page' ) );
		$own   = by_hand( set( accordion( array(), closed( 'Own' ), related() ), $pages ) );
		set( closed( 'Other' ), $pages );
		$this->assertSame( array( array( 'Own', 'Other' ) ), accordions_in( visit( $own ) ) );

		add_to_template( $own );
		$this->assertSame( array( array( 'Own', 'Other' ) ), accordions_in( visit( '' ) ) );
	}

	public function test_a_hidden_set_stays_hidden(): void {
		$hidden = by_hand( set( closed( 'Secret' ) ), HIDDEN );

		$this->assertSame( '', trim( render( $hidden )->source ) );
		if ( is_wp_version_compatible( '6.9' ) ) {
			$this->assertSame( '', get_the_excerpt( publish( $hidden ) ) );
		}
	}

	public function test_an_accordion_whose_sets_are_unpublished_leaves_nothing_on_the_page(): void {
		$draft = by_hand( set( closed( 'Secret' ), array(), array( 'post_status' => 'draft' ) ) );
		$faq   = accordion( array(), block( 'pleat/search' ), toggle(), $draft );

		$this->assertDoesNotMatchRegularExpression( '/pleat[-\/]|Secret/', visit( $faq )->source );
		use_classic_theme( false );
		$this->assertDoesNotMatchRegularExpression( '/pleat-(search|filter|toggle)|Secret/', visit( blocks( $faq, accordion( array(), closed( 'A' ) ) ) )->source );
	}

	public function test_a_set_that_shows_twice_is_in_the_structured_data_once(): void {
		$faq  = accordion( array( 'faqSchema' => true ), by_hand( set( closed( 'A' ) ) ) );
		$page = visit( blocks( $faq, $faq ) );

		$this->assertSame( array( 'A' ), array_column( $page->json( '//script[@type="application/ld+json"]' )[0]['mainEntity'], 'name' ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}
}
