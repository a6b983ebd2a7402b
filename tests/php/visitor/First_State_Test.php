<?php
/**
 * The state that panels arrive in, before any script runs.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class First_State_Test extends Test_Case {
	public static function regions(): array {
		return array(
			'six panels'           => array( 6, array(), true ),
			'seven panels'         => array( 7, array(), false ),
			'seven in single mode' => array( 7, array( 'mode' => 'single' ), true ),
			'always'               => array( 7, array( 'region' => 'always' ), true ),
			'never'                => array( 1, array( 'region' => 'never' ), false ),
		);
	}

	/**
	 * @dataProvider regions
	 */
	public function test_content_may_be_a_region_by_default_when_at_most_six_can_be_open( int $count, array $attributes, bool $may_be_region ): void {
		$page = render( accordion( $attributes, ...array_fill( 0, $count, closed( 'Question' ) ) ) );

		$this->assertSame( $may_be_region ? $count : 0, $page->count( '//@data-region' ) );
		$this->assertSame( 0, $page->count( '//*[@role="region"]' ) );
	}

	public function test_more_than_six_panels_from_posts_are_not_regions(): void {
		foreach ( array( 'A', 'B' ) as $title ) {
			publish(
				'',
				array(
					'post_type'  => 'post',
					'post_title' => "Pleated $title",
				)
			);
		}
		$render = fn( int $per_post ): string => render( accordion( array( 'openFirst' => true ), query_loop( array( 'search' => 'Pleated' ), str_repeat( closed( 'Q' ), $per_post ) ) ) )->source;

		$this->assertStringContainsString( 'role="region"', $render( 3 ) );
		$this->assertDoesNotMatchRegularExpression( '/region|labelledby/', $render( 4 ) );
	}

	public function test_open_first_passes_over_a_disabled_panel_and_level_zero_has_no_headings(): void {
		$page = render(
			accordion(
				array(
					'openFirst'    => true,
					'headingLevel' => 0,
				),
				panel( 'Off', array( 'disabled' => true ) ),
				closed( 'A' ),
				closed( 'B' )
			)
		);

		$this->assertSame( array( 'A' ), $page->open_titles() );
		$this->assertDoesNotMatchRegularExpression( '/<h\d|role="heading"/', $page->source );
	}

	public function test_an_untitled_panel_shows_its_content_with_no_button(): void {
		$page = render( accordion( array(), closed( '', paragraph( 'Always here.' ) ), closed( '<em>&nbsp;</em>', paragraph( 'And here.' ) ) ) );

		$this->assertSame( array( 'Always here.', 'And here.' ), $page->texts( '//p[not(ancestor::*[@hidden])]' ) );
		$this->assertSame( 0, $page->count( '//button|//h3' ) );
	}

	public function test_panels_in_columns_and_a_read_more_are_one_accordion(): void {
		$column  = fn( string $panel ): string => block( 'column', array(), "<div class=\"wp-block-column\">$panel</div>" );
		$columns = block( 'columns', array(), '<div class="wp-block-columns">' . $column( closed( 'A' ) ) . $column( open( 'B' ) ) . '</div>' );
		$page    = render(
			accordion(
				array(
					'numbered'     => true,
					'headingLevel' => 2,
					'mode'         => 'single',
					'openFirst'    => true,
				),
				$columns,
				read_more( array(), open( 'C' ) )
			)
		);

		$this->assertSame( array( '1 A', '2 B', '3 C' ), $page->texts( '//h2[class(wp-block-pleat-panel__heading)]' ) );
		$this->assertSame( array( '1 A' ), $page->open_titles() );
		$this->assertSame( 1, $page->count( '//*[class(wp-block-pleat-accordion)]' ) );
	}

	public function test_a_filter_turns_the_arrow_keys_off_for_the_whole_site(): void {
		add_filter( 'pleat_arrow_keys', '__return_false' );

		$this->assertSame( array( 'false' ), render( accordion( array(), closed( 'One' ) ) )->values( '//*[class(wp-block-pleat-accordion)]/@data-arrow-keys' ) );
	}

	public function test_a_shortcodes_frame_is_lazy_in_a_closed_panel_and_only_there(): void {
		add_shortcode( 'map', fn() => '<div><iframe title="Map" srcdoc=""></iframe></div>' );
		$map  = block( 'shortcode', array(), '[map]' );
		$page = visit( blocks( accordion( array(), closed( 'Map', $map ) ), $map ) );

		$this->assertSame( 2, $page->count( '//iframe' ) );
		$this->assertSame( array( 'lazy' ), $page->values( '(//iframe)[1]/@loading' ) );
		$this->assertSame( array(), $page->values( '(//iframe)[2]/@loading' ) );
	}

	public function test_pleats_shortcodes_leave_a_script_whole_and_give_an_excerpt(): void {
		$script = '<script>for(let i=0;i<2;i++){}</script>';
		$id     = publish( "[pleat_accordion][pleat_panel title=\"Why?\"]Because.{$script}[/pleat_panel][/pleat_accordion]" );
		$page   = rest( 'GET', "/wp/v2/pages/$id" )->get_data();

		$this->assertStringContainsString( $script, $page['content']['rendered'] );
		$this->assertStringStartsWith( '<p>Why? Because.</p>', $page['excerpt']['rendered'] );
	}
}
