<?php
/**
 * Anchors that are used twice, and content that is rendered twice.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Repeated_Anchors_Test extends Test_Case {
	private function synced( string $content ): string {
		return block( 'block', array( 'ref' => publish( $content, array( 'post_type' => 'wp_block' ) ) ) );
	}

	private function visit_shipping(): Html {
		return visit( accordion( array(), panel( 'Shipping', array( 'anchor' => 'shipping' ) ) ) );
	}

	private function render_again(): string {
		return apply_filters( 'the_content', get_post()->post_content );
	}

	public function test_duplicated_anchors_and_a_pattern_used_twice_give_unique_ids_and_the_first_keeps_the_anchor(): void {
		$pattern = $this->synced( accordion( array( 'anchor' => 'faq' ), panel( 'Shared', array( 'anchor' => 'shared' ) ) ) );
		$page    = visit(
			blocks(
				accordion( array(), panel( 'First', array( 'anchor' => 'same' ) ), panel( 'Second', array( 'anchor' => 'same' ) ), closed( 'Taken' ) ),
				$pattern,
				$pattern,
				accordion( array(), panel( 'Later', array( 'anchor' => 'pleat-taken' ) ) )
			)
		);

		$this->assertSame( array(), $page->duplicate_ids() );
		$this->assertSame( array( 'First' ), $page->texts( '//*[@id="same"]//button' ) );
		$this->assertSame( array( 'shared', 'shared-2' ), $page->values( '//*[h3[.="Shared"]]/@id' ) );
		$this->assertSame( array( 'Later' ), $page->texts( '//*[@id="pleat-taken"]//button' ) );
	}

	public function test_in_a_pattern_used_twice_each_toggle_and_search_names_its_own_accordion(): void {
		$copy = $this->synced(
			blocks(
				toggle( array( 'targets' => array( 'faq' ) ) ),
				block( 'pleat/search', array( 'target' => 'faq' ) ),
				accordion( array( 'anchor' => 'faq' ), closed( 'One' ), closed( 'Two' ) )
			)
		);
		$page = visit( blocks( $copy, $copy ) );

		foreach ( array( '//*[class(wp-block-pleat-accordion)]/@id', '//@data-targets', '//@data-filters' ) as $query ) {
			$this->assertSame( array( 'faq', 'faq-2' ), $page->values( $query ), $query );
		}
	}

	public function test_a_panel_keeps_its_anchor_when_a_plugin_renders_it_early_in_the_head_or_for_an_excerpt(): void {
		use_classic_theme();
		add_action( 'wp', fn() => $this->render_again() );
		add_action( 'wp_head', fn() => $this->render_again() );
		add_action( 'loud_classic_before_content', fn() => get_the_excerpt() );

		$this->assertSame( array( 'Shipping' ), $this->visit_shipping()->texts( '//*[@id="shipping"]//button' ) );
	}

	public function test_ids_are_unique_when_both_renders_are_printed(): void {
		use_classic_theme();
		add_action( 'loud_classic_before_content', fn() => the_content() );
		$page = $this->visit_shipping();

		$this->assertSame( 2, $page->count( '//button[.="Shipping"]' ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}
}
