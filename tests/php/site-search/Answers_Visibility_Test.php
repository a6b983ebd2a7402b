<?php
/**
 * The index only finds: what shows is what the visitor would get on the page now.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Answers_Visibility_Test extends Answers_Test_Case {
	private const PERMIT = 'How do I get a parking permit?';

	private static function add_members_shortcode(): void {
		add_shortcode( 'members', fn( $options, $content ) => is_user_logged_in() ? do_shortcode( $content ) : '' );
	}

	/**
	 * @testWith [ { "post_status": "draft" } ]
	 *           [ { "post_status": "private" } ]
	 *           [ { "post_status": "future" } ]
	 *           [ { "post_status": "trash" } ]
	 *           [ { "post_password": "x" } ]
	 *           [ { "post_content": "Gone" } ]
	 *           [ { "post_type": "unregistered" } ]
	 */
	public function test_a_stale_index_shows_nothing_even_to_an_editor( array $change ): void {
		$own     = self::faq( self::question( self::PERMIT ) );
		$pattern = publish( self::question( 'What does a parking permit cost?' ), array( 'post_type' => 'wp_block' ) );
		self::faq( block( 'block', array( 'ref' => $pattern ) ) );
		log_in_as( 'editor' );
		$this->assertCount( 2, self::links( 'parking permit' ) );

		self::change_behind_the_index( $own, $change );
		self::change_behind_the_index( $pattern, $change );
		$this->assert_finds( array(), 'parking permit' );
	}

	public function test_the_answer_is_the_one_on_the_page_now(): void {
		$id = self::faq( self::question( self::PERMIT, 'It costs 40 pounds.' ) );
		self::change_behind_the_index( $id, array( 'post_content' => accordion( array(), self::question( self::PERMIT, 'It is free.' ) ) ) );

		$this->assertSame( array( 'It is free.' ), self::search( 'get my parking permits' )->texts( self::PANELS . '//p[not(a)]' ) );
	}

	public static function ways_to_hide_a_panel(): array {
		$panel   = self::question( self::PERMIT );
		$screens = array( 'metadata' => array( 'blockVisibility' => array( 'viewport' => array_fill_keys( array( 'mobile', 'tablet', 'desktop' ), false ) ) ) );
		return array(
			'a hidden panel'          => array( panel( self::PERMIT, HIDDEN ) ),
			'a hidden group'          => array( group( HIDDEN, accordion( array(), $panel ) ) ),
			'a disabled panel'        => array( panel( self::PERMIT, array( 'disabled' => true ) ) ),
			'a disabled accordion'    => array( accordion( array( 'disabled' => true ), $panel ) ),
			'inside a disabled panel' => array( panel( 'Locked', array( 'disabled' => true ), accordion( array(), open( self::PERMIT ) ) ) ),
			'an opted-out accordion'  => array( accordion( array( 'siteSearch' => false ), $panel ) ),
			'a shortcode around it'   => array( blocks( paragraph( '[members]' ), accordion( array(), $panel ), paragraph( '[/members]' ) ) ),
			'a block for members'     => array( group( array( 'className' => 'members' ), accordion( array(), $panel ) ) ),
		) + ( is_wp_version_compatible( '7.0' ) ? array( 'hidden on every screen' => array( group( $screens, accordion( array(), $panel ) ) ) ) : array() );
	}

	/**
	 * @dataProvider ways_to_hide_a_panel
	 */
	public function test_a_hidden_panel_shows_neither_by_itself_nor_inside_an_answer( string $hidden ): void {
		self::add_members_shortcode();
		add_filter( 'render_block_core/group', fn( $html, $block ) => 'members' === ( $block['attrs']['className'] ?? '' ) ? '' : $html, 10, 2 );
		$id = self::faq( self::question( self::PERMIT ), self::question( 'Where can I swim?' ) );

		self::change_behind_the_index( $id, array( 'post_content' => $hidden ) );
		$this->assert_finds( array(), 'parking permit' );

		self::change_behind_the_index( $id, array( 'post_content' => accordion( array(), closed( 'Where can I swim?', paragraph( 'In the lido.' ), $hidden ) ) ) );
		$answer = self::search( 'where can we swim' )->texts( self::BLOCK )[0];
		$this->assertStringContainsString( 'In the lido.', $answer );
		$this->assertDoesNotMatchRegularExpression( '/permit|Locked/', $answer );
	}

	public function test_a_disabled_panel_that_is_open_shows(): void {
		self::faq(
			panel(
				self::PERMIT,
				array(
					'disabled'      => true,
					'openByDefault' => true,
				)
			)
		);
		$this->assert_finds( array( self::PERMIT ), 'parking permit' );
	}

	public function test_a_pattern_shows_only_once_it_is_used(): void {
		$use = synced_pattern( self::question( self::PERMIT ) );
		$this->assert_finds( array(), 'parking permit' );

		$page = self::faq( $use );
		$this->assertSame( array( get_permalink( $page ) . '#pleat-how-do-i-get-a-parking-permit' ), self::shown_links( self::search( 'parking permit' ) ) );
	}

	/**
	 * Each closure adds the hooks with which a kind of plugin withholds a post from visitors who are not logged in.
	 */
	public static function membership_plugins(): array {
		$is_locked = fn( int $id ): bool => get_the_ID() === $id && ! is_user_logged_in();
		$withhold  = fn( int $id, callable $acts, int $priority = 10 ) => add_filter( 'the_content', fn( $html ) => $acts() && $is_locked( $id ) ? 'Members only' : $html, $priority );
		$drop      = fn( array $posts, int $id ): array => is_user_logged_in() ? $posts : array_values( wp_list_filter( $posts, array( 'ID' => $id ), 'NOT' ) );

		return array(
			'before the blocks'       => array( fn( int $id ) => $withhold( $id, '__return_true', 5 ) ),
			'last of all'             => array( fn( int $id ) => $withhold( $id, '__return_true', PHP_INT_MAX ) ),
			'in the main loop'        => array( fn( int $id ) => $withhold( $id, fn() => is_singular() && is_main_query() && in_the_loop() ) ),
			'on the queried page'     => array( fn( int $id ) => $withhold( $id, fn() => is_page( $id ) && get_queried_object_id() === $id ) ),
			'once a loop starts'      => array( fn( int $id ) => add_action( 'loop_start', fn() => $withhold( $id, '__return_true' ) ) ),
			'in the Content block'    => array( fn( int $id ) => add_filter( 'render_block_core/post-content', fn( $html ) => $is_locked( $id ) ? '' : $html ) ),
			'from every query'        => array( fn( int $id ) => add_filter( 'posts_where', fn( $where ) => is_user_logged_in() ? $where : "$where AND ID <> $id" ) ),
			'from the main query'     => array( fn( int $id ) => add_filter( 'the_posts', fn( $posts, $query ) => $query->is_main_query() ? $drop( $posts, $id ) : $posts, 10, 2 ) ),
			'from the page\'s query'  => array( fn( int $id ) => add_filter( 'posts_where', fn( $where, $query ) => $query->get( 'page_id' ) === $id && ! is_user_logged_in() ? "$where AND 0 = 1" : $where, 10, 2 ) ),
			'from searches'           => array( fn( int $id ) => add_action( 'pre_get_posts', fn( $query ) => $query->is_search() && ! is_user_logged_in() && $query->set( 'post__not_in', array( $id ) ) ) ),
			// phpcs:ignore WordPress.Security.SafeRedirect -- It stands in for another plugin.
			'redirect in the content' => array( fn( int $id ) => $withhold( $id, fn() => is_singular() && $is_locked( $id ) && ! wp_redirect( wp_login_url() ) ) ),
			'wp_die in the content'   => array( fn( int $id ) => $withhold( $id, fn() => is_singular() && $is_locked( $id ) && wp_die( 'Members only' ) ) ),
		);
	}

	/**
	 * @dataProvider membership_plugins
	 */
	public function test_a_withheld_page_shows_only_to_members( callable $withhold ): void {
		$withhold( self::faq( self::question( self::PERMIT ) ) );
		$this->assert_finds( array(), 'parking permit' );

		log_in_as( 'subscriber' );
		$this->assert_finds( array( self::PERMIT ), 'parking permit' );
	}

	public function test_a_page_that_fails_is_reported_and_spoils_no_other_answer(): void {
		add_shortcode( 'cart', fn() => intdiv( 1, 0 ) );
		self::faq( self::question( 'Parking permit', '[cart]' ) );
		self::faq( self::question( self::PERMIT ) );

		$this->assert_finds( array( self::PERMIT ), 'parking permits' );
		$this->assertStringContainsString( 'Division by zero', implode( $this->take_notices() ) );
	}

	public function test_withheld_words_find_nothing(): void {
		self::add_members_shortcode();
		self::faq( self::question( 'Is there a discount?', 'Yes. [members]The code is marmalade.[/members]' ) );
		$this->assert_finds( array(), 'marmalade' );
		$this->assertStringNotContainsString( 'marmalade', self::search( 'discount' )->source );

		log_in_as( 'subscriber' );
		$this->assert_finds( array( 'Is there a discount?' ), 'marmalade' );
	}

	public function test_withheld_words_do_not_crowd_out_a_better_answer(): void {
		self::add_members_shortcode();
		$secret = fn( int $number ): string => self::question( "Notice $number", 'A permit. [members]Parking permit zones. Parking permit zones.[/members]' );
		self::faq( self::question( 'Where do I leave my car?', 'With a permit, in any of the parking zones of the town centre or by the river.' ), ...array_map( $secret, range( 1, 40 ) ) );

		$this->assertSame( 'Where do I leave my car?', self::shown_titles( self::search( 'parking permit zones' ) )[0] );
	}

	public function test_a_shared_question_links_to_the_first_page_that_shows_it(): void {
		$use    = synced_pattern( self::question( self::PERMIT ) );
		$locked = array( self::faq( $use ), self::faq( $use ) );
		$public = self::faq( $use );
		add_filter( 'the_content', fn( $html ) => in_array( get_the_ID(), $locked, true ) ? '' : $html );

		$this->assertSame( array( get_permalink( $public ) . '#pleat-how-do-i-get-a-parking-permit' ), array_column( self::links( 'parking permit' ), 'url' ) );
	}

	public function test_a_rules_question_shows_only_where_the_post_or_its_template_shows_it(): void {
		$set = publish( self::question( self::PERMIT ), array( 'post_type' => 'wp_block' ) );
		$id  = publish( 'News', array( 'post_type' => 'post' ) );
		update_post_meta( $set, 'pleat_show_on', array( 'posts' => array( $id ) ) );
		$related  = fn( array $attributes ): string => accordion( $attributes, block( 'pleat/related-questions' ) );
		$link     = array( get_permalink( $id ) . '#pleat-how-do-i-get-a-parking-permit' );
		$template = function ( string $content ): void {
			$before = new Snapshot();
			wp_set_current_user( 1 );
			rest( 'POST', '/wp/v2/templates/twentytwentyfive//single', array( 'content' => block( 'template-part', array( 'slug' => 'header' ) ) . block( 'post-content' ) . $content ) );
			$before->restore();
		};
		$this->assert_finds( array(), 'parking permit' );

		$template( $related( array() ) );
		$this->assert_finds( array( self::PERMIT ), 'parking permit' );
		$this->assertSame( $link, self::shown_links( self::search( 'parking permit' ) ) );

		foreach ( array( HIDDEN, array( 'disabled' => true ), array( 'siteSearch' => false ) ) as $attributes ) {
			$template( $related( $attributes ) );
			$this->assert_finds( array(), 'parking permit' );
		}

		wp_update_post(
			array(
				'ID'           => $id,
				'post_content' => '[pleat_accordion related]',
			)
		);
		$this->assertSame( $link, self::shown_links( self::search( 'parking permit' ) ) );
	}

	public function test_a_search_renders_a_bounded_number_of_pages(): void {
		array_map( fn( int $number ) => self::faq( self::question( "Parking permit $number" ) ), range( 1, 35 ) );
		$renders = 0;
		add_filter(
			'the_content',
			function () use ( &$renders ): string {
				++$renders;
				return '';
			}
		);

		$this->assertSame( array(), self::links( 'parking permit' ) );
		$this->assertSame( 30, $renders );
	}

	public function test_post_types_that_the_search_leaves_out_and_posts_that_the_filter_does_stay_out(): void {
		$id = publish( accordion( array(), self::question( self::PERMIT ) ), array( 'post_type' => 'post' ) );
		$this->assert_finds( array( self::PERMIT ), 'parking permit' );

		get_post_type_object( 'post' )->exclude_from_search = true;
		$this->assert_finds( array(), 'parking permit' );

		get_post_type_object( 'post' )->exclude_from_search = false;
		add_filter( 'pleat_index_post', fn( $is_included, $post ) => $id !== $post->ID, 10, 2 );
		$this->assert_finds( array(), 'parking permit' );
	}

	/**
	 * Panels that are not candidates are skipped for speed. This holds the result to that of the whole page.
	 */
	public function test_on_generated_pages_a_question_shows_exactly_when_and_where_its_page_shows_it(): void {
		self::add_members_shortcode();
		$teasers = array(
			null,
			null,
			null,
			fn( string $html ): string => force_balance_tags( substr( $html, 0, 4000 ) ),
			fn( string $html ): string => force_balance_tags( implode( '</p>', array_slice( explode( '</p>', $html ), 0, 18 ) ) . '</p>' ),
			fn( string $html ): string => force_balance_tags( explode( '<!--paywall-->', $html )[0] ),
		);
		$others  = array(
			self::question( 'Opens', '[members]' ),
			self::question( 'Closes', '[/members]' ),
			self::question( 'Wall', '<!--paywall-->' ),
			panel( 'Same anchor', array( 'anchor' => 'permit' ) ),
			panel( 'Takes the id', array( 'anchor' => 'pleat-how-do-i-get-a-parking-permit' ) ),
			accordion( array( 'siteSearch' => false ), closed( self::PERMIT, paragraph( 'Opted out.' ) ) ),
		);

		$outcomes = array();
		foreach ( range( 1, 60 ) as $seed ) {
			$random = new Random( $seed );
			$teaser = $random->pick( ...$teasers );
			$panels = self::other_questions( 24 );
			$wanted = panel( self::PERMIT, $random->pick( array(), array( 'anchor' => 'permit' ) ), paragraph( 'Online.' ) );
			foreach ( array( $wanted, $random->pick( ...$others ), $random->pick( ...$others ), $random->pick( ...$others ) ) as $panel ) {
				array_splice( $panels, $random->integer( 0, count( $panels ) ), 0, $panel );
			}

			if ( $teaser ) {
				add_filter( 'the_content', $teaser, 50 );
			}
			$id      = $random->pick( true, false ) ? self::faq( ...$panels ) : self::faq( synced_pattern( blocks( ...$panels ) ) );
			$anchors = render( get_post( $id )->post_content )->values( '//*[class(wp-block-pleat-panel)][*/*/p="Online."]/@id' );
			$this->assertSame( array_map( fn( $anchor ) => get_permalink( $id ) . "#$anchor", $anchors ), array_column( self::links( 'parking permit' ), 'url' ), "Seed $seed" );

			$outcomes[ count( $anchors ) ] = true;
			wp_delete_post( $id, true );
			remove_all_filters( 'the_content', 50 );
		}
		$this->assertCount( 2, $outcomes, 'Some pages show it and some do not.' );
	}

	/**
	 * @testWith [ "the_content", "%s" ]
	 *           [ "render_block_pleat/accordion", "%s" ]
	 *           [ "", "[teaser]%s[/teaser]" ]
	 *           [ "", "<!-- wp:members/teaser -->%s<!-- /wp:members/teaser -->" ]
	 */
	public function test_a_long_teaser_shows_only_the_questions_in_it( string $filter, string $wrapper ): void {
		$teaser = fn( string $html ): string => force_balance_tags( implode( '<h3', array_slice( explode( '<h3', $html ), 0, 60 ) ) );
		if ( $filter ) {
			add_filter( $filter, $teaser, 50 );
		}
		add_shortcode( 'teaser', fn( $options, $content ) => $teaser( $content ) );
		register_block_type( 'members/teaser', array( 'render_callback' => fn( $attributes, $content ) => $teaser( $content ) ) );
		$panels = array( self::question( 'Where can I swim?' ), ...self::other_questions( 100 ), self::question( self::PERMIT ) );
		publish( sprintf( $wrapper, accordion( array(), ...$panels ) ) );

		$this->assert_finds( array(), 'parking permit' );
		$this->assert_finds( array( 'Where can I swim?' ), 'swim' );
	}

	/**
	 * @testWith [ "blocks" ]
	 *           [ "pattern" ]
	 *           [ "shortcodes" ]
	 */
	public function test_most_panels_of_a_long_page_are_not_rendered( string $kind ): void {
		$panels = blocks( ...array_merge( self::other_questions( 100 ), array( self::question( self::PERMIT ) ) ) );
		$ways   = array(
			'blocks'     => fn() => self::faq( $panels ),
			'pattern'    => fn() => self::faq( synced_pattern( $panels ) ),
			'shortcodes' => fn() => publish( '[pleat_accordion]' . str_repeat( '[pleat_panel title="Office"]Here.[/pleat_panel]', 100 ) . '[pleat_panel title="Parking permit"]Online.[/pleat_panel][/pleat_accordion]' ),
		);
		$ways[ $kind ]();
		// The tests' own filter for WordPress 6.8 would count as another plugin's.
		remove_filter( 'render_block', array( Test_Case::class, 'drop_hidden_block' ) );
		$before = did_filter( 'render_block_pleat/panel' );

		$this->assertCount( 1, rest( 'GET', '/pleat/v1/answers', array( 'search' => 'parking permit' ) )->get_data() );
		$this->assertLessThan( 12, did_filter( 'render_block_pleat/panel' ) - $before );
	}
}
