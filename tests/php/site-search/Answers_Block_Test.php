<?php
/**
 * What the Answers block prints.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Answers_Block_Test extends Answers_Test_Case {
	public function test_the_best_three_are_an_accordion_under_a_heading_with_the_first_open(): void {
		$id = publish(
			accordion(
				array(),
				self::question( 'When are food bins collected?' ),
				panel( 'When are <em>bins</em> collected?', array( 'anchor' => 'bins' ), paragraph( 'On <strong>Mondays</strong>.' ) ),
				self::question( 'When are garden bins collected?' ),
				self::question( 'When are glass bins collected?' )
			),
			array( 'post_title' => 'Waste & <i>recycling</i>' )
		);

		$page = self::search( 'when are bins collected' );
		$this->assertSame( array( 'Answers' ), $page->texts( self::BLOCK . '/h2' ) );
		$this->assertSame( 3, $page->count( self::PANELS . '/h3/button[@aria-controls]' ) );
		$this->assertSame( array( 'When are bins collected?' ), $page->texts( self::PANELS . '/h3/button[@aria-expanded="true"]' ) );
		$this->assertSame( array( 'bins', 'Mondays' ), $page->texts( self::PANELS . '//em | ' . self::PANELS . '//strong' ) );
		$this->assertSame( get_permalink( $id ) . '#bins', self::shown_links( $page )[0] );
		$this->assertSame( 'See this answer on “Waste & recycling”', $page->texts( self::PANELS . '//a' )[0] );
	}

	public function test_the_same_question_and_answer_on_two_pages_shows_once(): void {
		self::faq( self::question( 'When are bins collected?', 'On Mondays.' ) );
		self::faq( self::question( 'When are Bins collected', 'On  mondays' ) );
		$this->assertCount( 1, self::shown_titles( self::search( 'bins collected' ) ) );
		$this->assertCount( 1, self::links( 'bins collected' ) );
	}

	public function test_each_different_answer_to_one_question_shows_with_its_page(): void {
		$apply = fn( string $answer ): string => self::question( 'How do I apply?', $answer );
		$roads = publish( accordion( array(), $apply( 'By post or online.' ), $apply( 'Online.' ) ), array( 'post_title' => 'Roads & paths' ) );
		$homes = publish( accordion( array(), $apply( 'In person.' ) ), array( 'post_title' => 'Homes' ) );
		$links = array( get_permalink( $roads ) . '#pleat-how-do-i-apply', get_permalink( $roads ) . '#pleat-how-do-i-apply-2', get_permalink( $homes ) . '#pleat-how-do-i-apply' );
		$page  = self::search( 'how do I apply' );

		$this->assertEqualsCanonicalizing( $links, self::shown_links( $page ) );
		$this->assertEqualsCanonicalizing( $links, array_column( self::links( 'how do I apply' ), 'url' ) );
		$this->assertEqualsCanonicalizing( array( 'Roads & paths', 'Roads & paths', 'Homes' ), $page->texts( self::PANELS . '//*[class(wp-block-pleat-panel__subtitle)]' ) );
	}

	public function test_the_themes_nothing_found_gets_a_heading_only_below_answers(): void {
		self::faq( self::question( 'When are bins collected?' ) );
		$heading = '//h2[class(pleat-other-results)][following-sibling::*[1][class(wp-block-query-no-results)]]';

		$this->assertSame( array( 'Other results' ), self::search( 'bins colected' )->texts( $heading ) );
		$this->assertSame( 0, self::search( 'bins' )->count( '//*[class(pleat-other-results)]' ) );
		$this->assertSame( array(), self::search( 'xylophone' )->texts( $heading ) );
	}

	public function test_it_prints_nothing_with_no_good_match_on_later_pages_in_feeds_or_with_the_option_off(): void {
		update_option( 'posts_per_page', 1 );
		self::faq( self::question( 'When are bins collected?' ) );
		publish( 'More on bins.' );
		add_to_template( block( 'pleat/answers' ) );
		$this->assertSame( 1, self::search( 'bins' )->count( self::BLOCK ) );

		$this->assertSame( 0, self::search( 'xylophone' )->count( self::BLOCK ) );
		$this->assertSame( 0, self::search( '' )->count( self::BLOCK ) );
		$this->assertSame( 0, self::search( 'bins', array( 'paged' => 2 ) )->count( self::BLOCK ) );
		$this->assertSame( 0, visit_url( home_url( '/' ) )->count( self::BLOCK ) );

		query_posts( 's=bins&feed=rss2' ); // phpcs:ignore WordPress.WP.DiscouragedFunctions -- This stands in for the main query.
		$this->assertSame( '', do_blocks( block( 'pleat/answers' ) ) );

		update_option( 'pleat_site_search', false );
		$this->assertSame( 0, self::search( 'bins' )->count( self::BLOCK ) );
	}

	public function test_a_query_that_is_too_long_for_wordpress_counts_with_its_start(): void {
		self::faq( self::question( 'When are bins collected?' ) );
		$this->assert_finds( array( 'When are bins collected?' ), str_repeat( 'bins ', 400 ) );
	}

	public function test_the_stored_fixture_renders_with_its_own_heading(): void {
		self::faq( self::question( 'When are bins collected?' ) );
		add_to_template( implode( array_reverse( file( __DIR__ . '/../../fixtures/stored/answers.v1.html' ) ) ) );

		$page = self::search( 'bins' );
		$this->assertSame( array( 'Quick answers' ), $page->texts( self::BLOCK . '[@id="quick"][class(alignwide)]/h3' ) );
		$this->assertSame( 1, $page->count( self::PANELS . '/h4' ) );
	}

	public function test_links_in_an_answer_lead_where_they_did(): void {
		$links = array( '#fees', '#days', 'form/', '?print=1', '/contact/', 'mailto:bins@example.com' );
		$html  = implode( array_map( fn( string $link ): string => "<a href=\"$link\">Link</a>", $links ) ) . '<h4 id="days">Days</h4>';
		$url   = get_permalink( self::faq( closed( 'When are bins collected?', html( $html ) ) ) );

		$page = self::search( 'bins' );
		$this->assertSame(
			array( "$url#fees", '#' . $page->values( self::PANELS . '//h4/@id' )[0], "{$url}form/", "$url?print=1", '/contact/', 'mailto:bins@example.com' ),
			$page->values( self::PANELS . '//a[.="Link"]/@href' )
		);
	}

	/**
	 * Twenty Twenty-Five prints each result's whole content.
	 */
	public function test_the_ids_and_structured_data_of_the_results_are_as_without_the_block(): void {
		$faq    = array( 'faqSchema' => true );
		$nested = accordion( $faq, self::question( 'And on holidays?' ) );
		publish( accordion( $faq, closed( 'When are bins collected?', html( '<h4 id="days">Days</h4>' ), $nested ) ) );
		$read = fn( Html $page ): array => array( $page->values( '//main//*[class(wp-block-query)]//@id' ), $page->json( '//script[@type="application/ld+json"]' ) );

		$page = self::search( 'bins' );
		$this->assertSame( array(), $page->duplicate_ids() );
		$this->assertCount( 2, $page->values( self::BLOCK . '//@aria-controls' ) );
		$this->assertSame( array(), array_diff( $page->values( self::BLOCK . '//@aria-controls' ), $page->values( self::BLOCK . '//@id' ) ) );
		$this->assertStringNotContainsString( 'FAQPage', self::search( 'when is my bin collected' )->source );

		update_option( 'pleat_site_search', false );
		$this->assertSame( $read( self::search( 'bins' ) ), $read( $page ) );
	}

	public function test_an_answer_brings_its_styles_and_scripts_and_the_rest_of_its_page_does_not(): void {
		$table = block( 'table', array(), '<figure class="wp-block-table"><table><tr><td>Monday</td></tr></table></figure>' );
		self::faq( block( 'pleat/search' ), closed( 'When are bins collected?', $table ) );
		self::faq( closed( 'Where can I swim?', read_more( array(), paragraph( 'In the lido.' ) ) ) );

		$bins = self::search( 'when is my bin collected' )->source;
		$this->assertMatchesRegularExpression( '/wp-block-table(-inline)?-css/', $bins );
		$this->assertStringContainsString( 'pleat-view-js', $bins );
		$this->assertStringNotContainsString( 'pleat-filter', $bins );
		$this->assertStringContainsString( 'pleat-read-more-js', self::search( 'where can we swim' )->source );
	}

	public function test_an_answer_late_on_a_long_page_keeps_the_panels_inside_it(): void {
		$nested = accordion( array(), self::question( 'And on holidays?', 'A day later.' ) );
		self::faq( ...array_merge( self::other_questions( 20 ), array( closed( 'When are bins collected?', $nested ) ) ) );

		$this->assertStringContainsString( 'A day later.', self::search( 'bins' )->texts( self::BLOCK )[0] );
	}

	public function test_a_link_leads_to_the_right_part_of_a_page_with_breaks_and_to_a_shortcodes_panel(): void {
		$id = publish( "Intro\n\n<!--nextpage-->\n\n[pleat_accordion][pleat_panel title=\"Où sont les poubelles ?\"]Ici.[/pleat_panel][/pleat_accordion]" );

		$this->assertSame( array( get_permalink( $id ) . '2/#pleat-o%C3%B9-sont-les-poubelles' ), self::shown_links( self::search( 'poubelles' ) ) );
	}

	public function test_a_question_needs_words_or_a_picture_for_an_answer(): void {
		self::faq( self::question( 'Which bins are green?', '' ), closed( 'Which bins are blue?', html( '<img src="/blue.png" alt="">' ) ) );
		$this->assert_finds( array( 'Which bins are blue?' ), 'bins' );
	}

	public function test_keywords_and_subtitles_find_a_question(): void {
		self::faq( panel( 'Waste', array( 'keywords' => array( 'rubbish' ) ) ), panel( 'Pools', array( 'subtitle' => 'Lido &amp; baths' ) ) );
		$this->assert_finds( array( 'Waste' ), 'rubbish' );
		$this->assertSame( array( 'Lido & baths' ), self::search( 'lido' )->texts( self::PANELS . '/p' ) );
	}
}
