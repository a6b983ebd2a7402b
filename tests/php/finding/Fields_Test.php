<?php
/**
 * What the server sends for Search, Radio Group and Listbox.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Fields_Test extends Test_Case {
	private function fabrics(): string {
		return blocks(
			panel( 'Batiste', array( 'topics' => array( 'Linen' ) ) ),
			panel( 'Tweed', array( 'topics' => array( 'Wool' ) ) ),
			panel( 'Linsey', array( 'topics' => array( 'Wool', 'Linen' ) ) ),
			closed( 'Nylon' )
		);
	}

	private function choice( string $name, string $label, string $option ): string {
		return block( "pleat/$name", array( 'label' => $label ), block( 'pleat/option', array( 'label' => $option ) ) );
	}

	private function topics_of( Html $page, string $label ): array {
		return $page->texts( "//*[@role='radiogroup'][normalize-space(legend)='$label']//label" );
	}

	public function test_topics_are_listed_wherever_the_field_is() {
		$aimed = fn( string $label, string $target = 'fabrics' ) => radio_group( compact( 'label', 'target' ) );
		use_classic_theme();
		print_at( 'wp_body_open', fn() => do_blocks( $aimed( 'Header' ) ) );
		print_at( 'loud_classic_sidebar', fn() => do_blocks( $aimed( 'Sidebar' ) ) );

		$page = visit(
			blocks(
				$aimed( 'Before' ),
				$aimed( 'Shortcode', 'short' ),
				$aimed( 'Lost', 'nowhere' ),
				group(
					array(),
					group( array(), $aimed( 'Grouped' ) ),
					accordion( array( 'anchor' => 'fabrics' ), $this->fabrics(), radio_group( array( 'label' => 'Last' ) ) )
				),
				$aimed( 'After' ),
				accordion( array(), radio_group( array( 'label' => 'No topics' ) ), closed( 'Plain' ) ),
				'[pleat_accordion id="short"][pleat_panel title="Satin" topics="Silk"]Shiny.[/pleat_panel][/pleat_accordion]'
			)
		);
		foreach ( array( 'Header', 'Before', 'Grouped', 'Last', 'After', 'Sidebar' ) as $label ) {
			$this->assertSame( array( 'All', 'Linen', 'Wool' ), $this->topics_of( $page, $label ), $label );
		}
		$this->assertSame( array( 'All', 'Silk' ), $this->topics_of( $page, 'Shortcode' ) );
		$this->assertSame( 7, $page->count( '//*[@role="radiogroup"][.//input]' ) );
		$this->assertSame( 2, $page->count( '//*[@data-filters="fabrics"][.//legend[.="Header" or .="Sidebar"]]' ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}

	public function test_a_feed_gets_the_questions_and_the_options_of_a_form_and_no_filter() {
		$GLOBALS['wp_query']->is_feed = true;

		$feed = render( blocks( accordion( array(), block( 'pleat/search' ), radio_group(), $this->fabrics() ), $this->choice( 'listbox', 'Size', 'Small' ) ) )->source;
		$this->assertStringContainsString( '<h3>Tweed</h3>', $feed );
		$this->assertStringContainsString( '<li>Small</li>', $feed );
		$this->assertDoesNotMatchRegularExpression( '/<input|<select|pleat-topics/', $feed );
	}

	public function test_a_choice_in_a_panel_filters_nothing_and_loads_no_filter() {
		$page = visit( accordion( array(), open( 'Survey', $this->choice( 'radio-group', 'Fibre', 'Wool' ) ), $this->fabrics() ) );
		$this->assertSame( array( 'Wool' ), $page->radio_labels() );
		$this->assertSame( 0, $page->count( '//@data-filters' ) );
		$this->assertSame( array( 'pleat-view-js' ), $page->values( '//script/@id[starts-with(.,"pleat-")]' ) );
	}

	public function test_a_search_in_a_panel_of_its_accordion_is_left_out() {
		$search = fn( string $label, string $target = '' ) => block( 'pleat/search', compact( 'label', 'target' ) );

		$page = render(
			blocks(
				$search( 'Aimed <b>', '#second' ),
				accordion( array(), open( 'Red', $search( 'Aimless' ) ) ),
				accordion( array( 'anchor' => 'second' ), open( 'Wool', $search( 'Aimless', 'second' ) ) )
			)
		);
		$this->assertSame( array( 'Aimed <b>' ), $page->texts( '//label' ) );
		$this->assertSame( array( 'second' ), $page->values( '//@data-filters' ) );
	}

	public function test_the_script_for_details_loads_only_where_a_field_filters_panels_that_have_them() {
		$loads   = fn( string $content ) => visit( $content )->count( '//script[@id="pleat-search-details-js"]' );
		$search  = block( 'pleat/search', array( 'target' => 'faq' ) );
		$plain   = accordion( array( 'anchor' => 'faq' ), closed( 'Care' ) );
		$details = accordion( array( 'anchor' => 'faq' ), closed( 'Care', html( '<details>Never bleach.</details>' ) ) );

		$this->assertSame( 0, $loads( $details ) );
		$this->assertSame( 0, $loads( $search . $plain ) );
		$this->assertSame( 1, $loads( $search . $details ) );
		add_to_template( '', $search );
		$this->assertSame( 1, $loads( $details ) );
	}

	public function test_the_variants_of_other_scripts_load_only_for_panels_that_use_them() {
		$loads = fn( string $text ) => visit( accordion( array(), block( 'pleat/search' ), closed( 'Care', paragraph( $text ) ) ) )->count( '//script[@id="pleat-search-scripts-js"]' );

		foreach ( array( 'שלום', 'کیف', 'हिन्दी', 'বাংলা', 'മലയാളം', 'แมว', 'かな', 'カナ', 'ｶﾅ', '&#1603;' ) as $text ) {
			$this->assertSame( 1, $loads( $text ), $text );
		}
		foreach ( array( 'It’s “Öl” — 5 €', 'Привет', 'Γειά', 'Việt', '返品', '배송' ) as $text ) {
			$this->assertSame( 0, $loads( $text ), $text );
		}
	}

	public function test_two_equal_radio_groups_with_no_name_get_a_name_each() {
		$page = render( str_repeat( $this->choice( 'radio-group', 'Size', 'Small' ), 2 ) );
		$this->assertCount( 2, array_unique( $page->values( '//input/@name' ) ) );
		$this->assertSame( array(), $page->duplicate_ids() );
	}
}
