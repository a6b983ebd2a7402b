<?php
/**
 * Output that is thrown away keeps no id, open panel, topic or question from what is printed.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Discarded_Output_Test extends Test_Case {
	private const IDS = '//*[class(wp-block-pleat-accordion) or class(wp-block-pleat-panel)]/@id';

	/**
	 * These hooks stand in for membership plugins.
	 */
	protected function setUp(): void {
		parent::setUp();
		add_shortcode( 'members', '__return_empty_string' );
		add_filter( 'render_block', fn( $html, $block ) => isset( $block['attrs']['members'] ) ? '<p>Log in.</p>' : $html, 99, 2 );
		add_filter( 'render_block_core/group', fn( $html, $block ) => isset( $block['attrs']['expired'] ) ? '' : $html, 99, 2 );
		register_block_type( 'test/members', array( 'render_callback' => '__return_empty_string' ) );
	}

	public function ways_to_discard(): array {
		return array(
			'a hidden Group'                      => array( fn( $content ) => group( HIDDEN, $content ) ),
			'a filter on every block'             => array( fn( $content ) => group( array( 'members' => true ), group( array(), $content ) ) ),
			'a filter on Groups'                  => array( fn( $content ) => group( array( 'expired' => true ), $content ) ),
			'a block that leaves out its content' => array( fn( $content ) => block( 'test/members', array(), $content ) ),
			'a shortcode'                         => array( fn( $content ) => "[members]{$content}[/members]" ),
		);
	}

	private function faq( string $topic, array $attributes = array() ): string {
		return accordion(
			$attributes + array( 'anchor' => 'faq' ),
			panel(
				'Shipping',
				array(
					'anchor' => 'ship',
					'topics' => array( $topic ),
				)
			),
			closed( 'Returns' )
		);
	}

	private function story( string ...$content ): string {
		return read_more(
			array(
				'group'         => 'a',
				'openByDefault' => true,
			),
			...$content
		);
	}

	/**
	 * @dataProvider ways_to_discard
	 */
	public function test_a_discarded_faq_leaves_its_anchors_to_the_next_and_offers_no_topics( callable $discard ) {
		$field = radio_group( array( 'target' => 'faq' ) );
		$html  = render( blocks( $field, $discard( $this->faq( 'Secret' ) ), $this->faq( 'Public' ), $field, toggle( array( 'targets' => array( 'ship' ) ) ) ) );

		$this->assertSame( array( 'faq', 'ship', 'pleat-returns' ), $html->values( self::IDS ) );
		$this->assertSame( array( 'All', 'Public', 'All', 'Public' ), $html->radio_labels() );
		$this->assertSame( 3, $html->count( '//*[@data-filters="faq" or @data-targets="ship"]' ) );
		$this->assertDoesNotMatchRegularExpression( '/Secret|pleat-topics/', $html->source );
	}

	/**
	 * @dataProvider ways_to_discard
	 */
	public function test_the_next_panel_opens_in_place_of_a_discarded_one( callable $discard ) {
		$html = render(
			blocks(
				accordion(
					array( 'openFirst' => true ),
					radio_group(),
					$discard( panel( 'Gone', array( 'topics' => array( 'Secret' ) ) ) ),
					panel( 'First', array( 'topics' => array( 'Public' ) ) ),
					closed( 'Second' )
				),
				accordion( array( 'keepOneOpen' => true ), $discard( open( 'Gone' ) ), panel( 'Disabled', array( 'disabled' => true ) ), closed( 'Kept' ) ),
				accordion( array( 'mode' => 'single' ), $discard( open( 'Gone' ) ), closed( 'Not asked' ), open( 'Asked' ) )
			)
		);
		$this->assertSame( array( 'First', 'Kept', 'Asked' ), $html->open_titles() );
		$this->assertSame( array( 'About First.', 'About Kept.', 'About Asked.' ), $html->texts( '//*[@role="region"][not(@hidden)]' ) );
		$this->assertSame( array( 'true' ), $html->values( '//button[.="Kept"]/@aria-disabled' ) );
		$this->assertSame( array( 'All', 'Public' ), $html->radio_labels() );
	}

	public function test_hidden_blocks_reserve_no_anchor_and_keep_no_read_more_of_their_group_closed() {
		$html = render(
			blocks(
				group( HIDDEN, $this->story( paragraph( 'Gone' ) ), accordion( array(), panel( 'Old', array( 'anchor' => 'pleat-new' ) ) ) ),
				$this->story(),
				$this->story( paragraph( 'First' ) ),
				$this->story( paragraph( 'Second' ) ),
				accordion( array(), closed( 'New' ) )
			)
		);
		$this->assertSame( array( 'First' ), $html->texts( '//*[@data-state="open"]//p' ) );
		$this->assertSame( array( 'About New.' ), $html->texts( '//*[@id="pleat-new"]//p' ) );
	}

	public function test_a_hidden_synced_pattern_template_part_or_shortcode_in_a_template_leaves_nothing() {
		$secret    = $this->faq( 'Secret', array( 'faqSchema' => true ) );
		$shortcode = block( 'shortcode', array(), '[pleat_accordion faq_schema][pleat_panel title=Secret]Text[/pleat_panel][/pleat_accordion]' );
		replace_template_part( 'sidebar', $secret );
		add_to_template( block( 'template-part', HIDDEN + array( 'slug' => 'sidebar' ) ) . group( HIDDEN, $shortcode ) );

		$page = visit( blocks( synced_pattern( $secret, HIDDEN ), radio_group( array( 'target' => 'faq' ) ), $this->faq( 'Public' ) ) );
		$this->assertSame( array( 'faq', 'ship', 'pleat-returns' ), $page->values( self::IDS ) );
		$this->assertDoesNotMatchRegularExpression( '/Secret|FAQPage/', $page->source );
	}

	public function ways_to_render_a_post(): array {
		return array(
			'the_content' => array( fn( $content ) => apply_filters( 'the_content', $content ) ),
			'do_blocks()' => array( 'do_blocks' ),
		);
	}

	/**
	 * The script gives the anchors back, which tests/e2e/server/places.spec.ts checks.
	 *
	 * @dataProvider ways_to_render_a_post
	 */
	public function test_a_post_that_a_plugin_renders_and_discards_keeps_its_open_read_more_and_its_topics( callable $render ) {
		use_classic_theme();
		add_action( 'wp_body_open', fn() => $render( get_post()->post_content ) );

		$page = visit( blocks( $this->story( paragraph( 'Our story.' ) ), radio_group( array( 'target' => 'faq' ) ), $this->faq( 'Public' ) ) );
		$this->assertSame( array( 'Our story.' ), $page->texts( '//main//p[not(ancestor::*[@hidden])]' ) );
		$this->assertSame( array( 'All', 'Public' ), $page->radio_labels() );
		$this->assertSame( array( 'faq', 'ship', 'pleat-returns' ), $page->values( '//@data-anchor' ) );
	}

	public function test_an_faq_that_is_rendered_and_never_printed_gives_no_structured_data() {
		use_classic_theme();
		add_action( 'wp_body_open', fn() => do_blocks( accordion( array( 'faqSchema' => true ), closed( 'Secret' ) ) ) );

		$page = visit( accordion( array( 'faqSchema' => true ), closed( 'Printed' ) ) );
		$this->assertMatchesRegularExpression( '/FAQPage.*Printed/', $page->source );
		$this->assertStringNotContainsString( 'Secret', $page->source );
	}

	public function test_each_copy_of_a_pattern_lists_its_own_topics_and_a_toggle_keeps_to_its_copy() {
		$controls = blocks( radio_group( array( 'target' => 'faq' ) ), toggle( array( 'targets' => array( 'faq' ) ) ) );
		$copy     = fn( string $topic ) => synced_pattern( blocks( $controls, $this->faq( $topic ) ) );
		$html     = render( blocks( '[members]' . $copy( 'Secret' ) . '[/members]', $copy( 'One' ), $copy( 'Two' ) ) );

		$this->assertSame( array( 'All', 'One', 'All', 'Two' ), $html->radio_labels() );
		$this->assertSame(
			array( 'faq', 'faq', 'faq', 'faq-3', 'faq-3', 'faq-3' ),
			$html->values( '//@data-filters | //@data-targets | //*[class(wp-block-pleat-accordion)]/@id' )
		);
	}

	public function test_a_plugin_that_rewrites_the_markup_takes_nothing_away() {
		add_filter( 'render_block_core/group', fn( $html ) => preg_replace( '/ id="([^"]*)"(?!-->)/', " id='$1'", str_replace( 'ö', '&ouml;', $html ) ) );
		$twice = accordion( array( 'openFirst' => true ), radio_group(), panel( 'Größe', array( 'topics' => array( 'Fit' ) ) ), panel( 'Q', array( 'anchor' => 'q&a' ) ) );

		$page = visit( blocks( group( array(), $twice ), $twice ) );
		$this->assertSame( array(), $page->duplicate_ids() );
		$this->assertSame( array( 'Größe', 'Größe' ), $page->open_titles() );
		$this->assertSame( array( 'All', 'Fit', 'All', 'Fit' ), $page->radio_labels() );
	}
}
