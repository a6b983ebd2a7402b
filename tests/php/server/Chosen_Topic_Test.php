<?php
/**
 * An accordion that keeps one panel open, with a topic chosen at first.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Chosen_Topic_Test extends Test_Case {
	private const KEEPS_ONE = array(
		'keepOneOpen' => true,
		'anchor'      => 'faq',
	);

	private function about( string $topic, string $title, array $attributes = array() ): string {
		return panel( $title, $attributes + array( 'topics' => array( $topic ) ) );
	}

	private function choosing( string $value, string ...$options ): string {
		$options = array_map( fn( string $label ) => block( 'pleat/option', compact( 'label' ) ), $options );
		return block( 'pleat/radio-group', compact( 'value' ) + array( 'target' => 'faq' ), blocks( ...$options ) );
	}

	private function faq( array $attributes = array(), string $field = '' ): string {
		return accordion( $attributes + self::KEEPS_ONE, $field, $this->about( 'X', 'A' ), $this->about( 'Y', 'B' ), $this->about( 'Y', 'C' ) );
	}

	public function test_the_topics_first_panel_is_open_wherever_the_field_is() {
		foreach ( array( $this->choosing( 'Y' ), $this->choosing( 'Y', 'X', 'Y' ) ) as $field ) {
			foreach ( array( $this->faq( array(), $field ), $field . $this->faq(), $this->faq() . $field ) as $content ) {
				$this->assertSame( array( 'B' ), visit( $content )->open_titles() );
			}
		}
		add_to_template( $this->choosing( 'Y' ) );
		$this->assertSame( array( 'B' ), visit( $this->faq() )->open_titles() );
	}

	public function test_an_accordion_in_the_template_has_its_panel_open_though_the_post_is_finished_first() {
		add_to_template( group( array(), $this->faq( array(), $this->choosing( 'Y' ) ), block( 'post-content' ) ) );
		$this->assertSame( array( 'B' ), visit( paragraph( 'Text' ) )->open_titles() );
	}

	public function test_a_topic_that_is_not_really_chosen_changes_nothing() {
		foreach ( array( $this->choosing( 'Z' ), $this->choosing( 'Y', 'X' ), group( HIDDEN, $this->choosing( 'Y' ) ) ) as $field ) {
			add_filter( 'render_block_core/group', '__return_empty_string' );
			$this->assertSame( array( 'A' ), render( $field . $this->faq() )->open_titles() );
		}
		$this->assertSame( array(), render( $this->faq( array( 'keepOneOpen' => false ), $this->choosing( 'Y' ) ) )->open_titles() );
	}

	public function test_a_panel_shows_for_a_nested_panels_topic_but_not_for_its_neighbours() {
		$nested = closed( 'A', accordion( array(), $this->about( 'Y', 'Inner' ) ) );
		$beside = blocks( closed( 'A' ), $this->about( 'Y', '' ) );
		$render = fn( string $first ) => render( accordion( self::KEEPS_ONE, $this->choosing( 'Y' ), $first, $this->about( 'Y', 'B' ) ) )->open_titles();
		$this->assertSame( array( 'A' ), $render( $nested ) );
		$this->assertSame( array( 'B' ), $render( $beside ) );
	}

	public function test_each_copy_of_a_synced_pattern_opens_its_own_panel() {
		$copy = synced_pattern( $this->choosing( 'Y' ) . $this->faq() );
		$this->assertSame( array( 'B', 'B' ), visit( $copy . $copy )->open_titles() );
	}

	public function test_whatever_the_settings_a_panel_of_the_topic_is_open_and_the_markup_agrees_with_itself() {
		add_filter( 'render_block_pleat/panel', fn( $html ) => false === strpos( $html, 'Withheld' ) ? $html : '' );
		// Each bit of the number turns one setting on.
		for ( $case = 0; $case < 256; $case++ ) {
			$has      = fn( int $bit ): bool => (bool) ( $case >> $bit & 1 );
			$settings = array(
				'mode'          => $has( 0 ) ? 'single' : 'multiple',
				'openFirst'     => $has( 1 ),
				'openFromWidth' => $has( 2 ) ? 800 : 0,
			);
			$page     = render(
				accordion(
					$settings + self::KEEPS_ONE,
					$this->choosing( 'Y' ),
					$this->about( 'X', 'X1', array( 'disabled' => $has( 3 ) ) + array( 'openByDefault' => $has( 4 ) ) ),
					$this->about( 'Y', $has( 5 ) ? 'Withheld' : 'Y1', array( 'disabled' => $has( 6 ) ) ),
					$this->about( 'Y', 'Y2' ),
					$this->about( 'Y', 'Y3', array( 'openByDefault' => $has( 7 ) ) )
				)
			);

			$open = $page->open_titles();
			$this->assertNotEmpty( preg_grep( '/^Y/', $open ), "Case $case" );
			$this->assertTrue( ! $has( 0 ) || 1 === count( $open ), "Case $case" );
			$this->assertSame( $open, $page->texts( '//*[class(wp-block-pleat-panel)][*[class(wp-block-pleat-panel__content)][not(@hidden)]]/h3' ), "Case $case" );
			$this->assertSame( $open, $page->texts( '//*[class(wp-block-pleat-panel)][*[@role="region"]]/h3' ), "Case $case" );
			$this->assertSame( 0, $page->count( '//*[@data-state="closed"][not(@data-disabled)]/h3/button[@aria-disabled]' ), "Case $case" );
			$this->assertSame( 0, $page->count( '//*[@data-state="open"][@data-open-from]' ), "Case $case" );
		}
	}
}
