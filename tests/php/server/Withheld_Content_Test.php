<?php
/**
 * What a visitor may not see shows in no list of topics, structured data or title.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Withheld_Content_Test extends Test_Case {
	private function faq(): string {
		return accordion(
			array(
				'anchor'    => 'faq',
				'faqSchema' => true,
			),
			panel( 'Bonus', array( 'topics' => array( 'Salaries' ) ) ),
			panel( 'Leave', array( 'topics' => array( 'Holidays' ) ) )
		);
	}

	private function withhold_posts_in_the_loop(): void {
		add_filter( 'the_content', fn( $html ) => in_the_loop() ? 'Members only' : $html, 999 );
	}

	private function assert_withheld( Html $page ): void {
		$this->assertStringContainsString( 'Members only', $page->text() );
		$this->assertDoesNotMatchRegularExpression( '/Salaries|FAQPage/', $page->source );
	}

	/**
	 * @testWith [ "block" ]
	 *           [ "classic" ]
	 *           [ "unbuffered classic" ]
	 */
	public function test_a_field_in_the_header_lists_only_the_topics_that_the_visitor_gets( string $theme ) {
		$fields = blocks( radio_group( array( 'target' => 'faq' ) ), block( 'pleat/listbox', array( 'target' => 'faq' ) ) );
		if ( 'block' === $theme ) {
			add_to_template( $fields );
		} else {
			use_classic_theme( 'classic' === $theme );
			add_action( 'wp_body_open', fn() => the_widget( 'WP_Widget_Block', array( 'content' => $fields ) ) );
		}

		$page = visit( synced_pattern( $this->faq() ) );
		$this->assertSame( array( 'All', 'Salaries', 'Holidays' ), $page->radio_labels() );
		$this->assertSame( array( 'All', 'Salaries', 'Holidays' ), $page->texts( '//*[@data-filters="faq"]//option' ) );

		$this->withhold_posts_in_the_loop();
		$this->assert_withheld( visit( $this->faq() ) );
	}

	public function test_a_field_lists_no_topics_of_a_content_block_that_is_withheld() {
		add_to_template( radio_group( array( 'target' => 'faq' ) ) );
		add_filter( 'render_block_core/post-content', fn() => 'Members only' );
		$this->assert_withheld( visit( $this->faq() ) );
	}

	public function test_a_field_lists_no_topics_of_a_protected_post() {
		add_to_template( radio_group( array( 'target' => 'faq' ) ) );

		$page = visit( $this->faq(), array( 'post_password' => 'x' ) );
		$this->assertSame( 1, $page->count( '//input[@type="password"]' ) );
		$this->assertDoesNotMatchRegularExpression( '/Salaries|FAQPage/', $page->source );
	}

	public function test_a_plugins_own_render_of_a_withheld_post_gives_no_structured_data() {
		$this->withhold_posts_in_the_loop();
		add_action( 'wp_body_open', fn() => apply_filters( 'the_content', get_post()->post_content ) );
		$this->assert_withheld( visit( $this->faq() ) );
	}

	/**
	 * @testWith [ "contributor", [ "loose", "public", "own" ] ]
	 *           [ "editor", [ "loose", "public", "own", "private", "draft", "protected" ] ]
	 */
	public function test_a_title_shows_another_posts_image_only_if_its_author_may_see_that_post( string $role, array $expected ) {
		$post   = fn( array $fields ) => publish( '', $fields + array( 'post_type' => 'post' ) );
		$own    = $post(
			array(
				'post_status' => 'draft',
				'post_author' => log_in_as( $role ),
			)
		);
		$owners = array(
			'loose'     => 0,
			'public'    => $post( array() ),
			'own'       => $own,
			'private'   => $post( array( 'post_status' => 'private' ) ),
			'draft'     => $post( array( 'post_status' => 'draft' ) ),
			'protected' => $post( array( 'post_password' => 'x' ) ),
		);

		// What the reader may see makes no difference.
		log_in_as( 'administrator' );
		query_posts( array( 'p' => $own ) ); // phpcs:ignore WordPress.WP.DiscouragedFunctions -- This stands in for the main query.
		the_post();

		$shows_image = function ( int $owner ): bool {
			$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'picture.png', $owner );
			return str_contains(
				pleat_accordion(
					array(
						array(
							'title'   => 'A',
							'content' => 'B',
							'imageId' => $image,
						),
					)
				),
				'picture.png'
			);
		};
		$this->assertSame( $expected, array_keys( array_filter( $owners, $shows_image ) ) );
	}

	/**
	 * @testWith [ "fabric", [ "Own", "Silk & satin" ] ]
	 *           [ "category", [ "Own", "Uncategorized" ] ]
	 *           [ "internal", [ "Own" ] ]
	 *           [ "post_tag", [ "Own" ] ]
	 *           [ "gone", [ "Own" ] ]
	 *           [ "", [ "Own" ] ]
	 */
	public function test_panels_from_a_query_loop_take_topics_from_the_chosen_taxonomy_if_it_is_public( string $taxonomy, array $topics ) {
		$post = publish( 'Tweed', array( 'post_type' => 'post' ) );
		register_taxonomy( 'fabric', 'post' );
		register_taxonomy( 'internal', 'post', array( 'public' => false ) );
		wp_set_object_terms( $post, 'Silk & satin', 'fabric' );
		wp_set_object_terms( $post, 'Secret', 'internal' );

		$loop = query_loop( array( 'search' => 'Tweed' ), panel( 'A', array( 'topics' => array( 'Own' ) ) ) );
		$html = new Html( do_blocks( accordion( array( 'topicTaxonomy' => $taxonomy ), $loop ) ) );
		$this->assertSame( array( $topics ), $html->json( '//@data-topics' ) );
	}
}
