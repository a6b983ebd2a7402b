<?php
/**
 * Which sets a post gets by rule.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Rules_Test extends Test_Case {
	private const PAGES = array( 'postTypes' => array( 'page' ) );

	private function named( string $title, array $rule ): int {
		return set( closed( $title ), $rule, array( 'post_title' => $title ) );
	}

	private function category( string $name, int $parent_id = 0 ): int {
		return wp_insert_term( $name, 'category', array( 'parent' => $parent_id ) )['term_id'];
	}

	private function post_in( int ...$categories ): int {
		return publish( accordion( array(), related() ), array( 'post_type' => 'post' ) + array( 'post_category' => $categories ) );
	}

	private function titles_on( int $post ): array {
		return accordions_in( visit_url( get_permalink( $post ) ) )[0] ?? array();
	}

	public function test_the_most_specific_set_comes_first_and_each_comes_once(): void {
		$shoes = $this->category( 'Shoes' );
		$boots = $this->category( 'Boots', $shoes );
		$post  = $this->post_in( $this->category( 'Wellies', $boots ) );
		$this->named( 'Type 10', array( 'postTypes' => array( 'post' ) ) );
		$this->named( 'Type 9', array( 'postTypes' => array( 'post' ) ) );
		$this->named( 'Shoes', array( 'terms' => array( $shoes ) ) );
		$this->named( 'Boots', array( 'terms' => array( $shoes, $boots ) ) );
		$this->named( 'Post', array( 'posts' => array( $post ) ) + array( 'postTypes' => array( 'post' ) ) );
		$this->named( 'Other', self::PAGES + array( 'terms' => array( $this->category( 'Hats' ) ) ) );

		$this->assertSame( array( 'Post', 'Boots', 'Shoes', 'Type 9', 'Type 10' ), $this->titles_on( $post ) );
	}

	public function test_the_queries_for_a_set_find_the_posts_that_it_shows_on(): void {
		\Pleat\load_module( 'shared-questions' );
		$random = new Random( 7 );
		$terms  = array( 0 );
		foreach ( range( 1, 8 ) as $name ) {
			$terms[] = $this->category( "Term $name", $random->pick( ...$terms ) );
		}
		$posts = array( publish( '' ), ...array_map( fn() => $this->post_in( $random->pick( ...$terms ) ), range( 1, 10 ) ) );

		foreach ( range( 1, 20 ) as $name ) {
			$rule  = array_map( fn( array $values ) => array( $random->pick( ...$values ) ), compact( 'terms', 'posts' ) + array( 'postTypes' => array( 'page', 'gone' ) ) );
			$set   = $this->named( "$name", $rule );
			$found = array_merge( ...array_map( fn( array $query ) => get_posts( $query + array( 'fields' => 'ids' ) + array( 'numberposts' => -1 ) ), \Pleat\queries_for_set( $set ) ) );

			$this->assertSame( array_intersect( $posts, $found ), array_filter( $posts, fn( int $id ) => in_array( $set, \Pleat\sets_for_post( get_post( $id ) ), true ) ) );
		}
	}

	public function test_a_rule_follows_changes_to_the_set_and_to_terms(): void {
		$shoes = $this->category( 'Shoes' );
		$boots = $this->category( 'Boots' );
		$post  = $this->post_in( $boots );
		$set   = $this->named( 'A', array( 'terms' => array( $shoes ) ) );
		$edit  = fn( array $fields ) => wp_update_post( array( 'ID' => $set ) + $fields );
		$steps = array(
			array( false, fn() => null ),
			array( true, fn() => wp_update_term( $boots, 'category', array( 'parent' => $shoes ) ) ),
			array( false, fn() => wp_trash_post( $set ) ),
			array( true, fn() => wp_untrash_post( $set ) && wp_publish_post( $set ) ),
			array( false, fn() => $edit( array( 'post_password' => 'word' ) ) ),
			array( true, fn() => $edit( array( 'post_password' => '' ) ) ),
			array( false, fn() => wp_delete_term( $shoes, 'category' ) ),
			array( true, fn() => update_post_meta( $set, 'pleat_show_on', array( 'posts' => array( "$post" ) ) ) ),
			array( false, fn() => wp_delete_post( $set, true ) ),
		);

		foreach ( $steps as $index => list( $shows, $change ) ) {
			$change();
			$this->assertSame( $shows ? array( $set ) : array(), \Pleat\sets_for_post( get_post( $post ) ), "Step $index" );
		}
		$this->assertFalse( \Pleat\has_rules() );
	}

	public function test_a_term_of_a_private_taxonomy_matches_nothing(): void {
		register_taxonomy( 'internal', 'post', array( 'public' => false ) );
		$post = $this->post_in();
		$this->named( 'A', array( 'terms' => array_map( 'intval', wp_set_object_terms( $post, 'Term', 'internal' ) ) ) );

		$this->assertSame( array(), $this->titles_on( $post ) );
	}

	public function test_a_set_shows_once_however_it_reaches_the_accordion(): void {
		$common = $this->named( 'Common', self::PAGES );
		$nested = set( closed( 'Nested' ) );
		set( blocks( closed( 'A' ), by_hand( $common ), by_hand( $nested ) ), self::PAGES, array( 'post_title' => 'A' ) );
		set( accordion( array(), block( 'pleat/search' ), closed( 'B' ), by_hand( $nested ) ), self::PAGES, array( 'post_title' => 'B' ) );

		$this->assertSame( array( array( 'A', 'Nested', 'B', 'Common' ) ), accordions_in( visit( accordion( array(), related(), by_hand( $common ), related() ) ) ) );
		$this->assertSame( array( array( 'Common', 'A', 'Nested', 'B' ) ), accordions_in( visit( "[pleat_accordion related pattern=$common]" ) ) );
	}

	public function test_an_accordion_that_a_plugin_hides_gives_no_panels(): void {
		add_filter( 'render_block', fn( $html, $block ) => empty( $block['attrs']['membersOnly'] ) ? $html : '', 10, 2 );
		set( accordion( array( 'membersOnly' => true ), closed( 'Secret' ) ), self::PAGES );
		set( accordion( HIDDEN, closed( 'Secret' ) ), self::PAGES );

		$this->assertStringNotContainsString( 'Secret', visit( accordion( array(), related() ) )->source );
	}

	public function test_with_no_set_nothing_is_left_on_the_page(): void {
		$faq = accordion( array( 'remember' => 'always' ), paragraph( 'Ask us' ), block( 'pleat/search' ), radio_group(), related() );

		$this->assertDoesNotMatchRegularExpression( '/pleat[-\/]|Ask us/', visit( blocks( $faq, html( '[pleat_accordion related]' ) ) )->source );
	}

	public function test_each_post_of_a_loop_gets_its_own_sets_and_an_archive_gets_none(): void {
		$category = $this->category( 'Shoes' );
		foreach ( array( 'A', 'B' ) as $title ) {
			$post = publish( '', array( 'post_type' => 'post' ) + array( 'post_title' => $title ) + array( 'post_category' => array( $category ) ) );
			$this->named( $title, array( 'posts' => array( $post ) ) );
		}
		$this->named( 'Shoes', array( 'terms' => array( $category ) ) );
		$faq = accordion( array(), related() );

		$this->assertSame( array( array( 'A', 'Shoes' ), array( 'B', 'Shoes' ) ), accordions_in( visit( query_loop( array(), $faq ) ) ) );
		add_to_template( $faq, $faq );
		$this->assertSame( array(), accordions_in( visit_url( get_category_link( $category ) ) ) );
	}

	public function test_five_hundred_sets_cost_two_queries_where_they_are_used_and_none_elsewhere(): void {
		$terms = array( $this->category( 'Shoes' ) );
		array_push( $terms, $this->category( 'Boots', $terms[0] ), $this->category( 'Hats' ) );
		$post  = $this->post_in( $terms[1] );
		$plain = publish( paragraph( 'No accordion.' ), array( 'post_type' => 'post' ) + array( 'post_category' => array( $terms[1] ) ) );
		$count = function ( int $id ): int {
			$url = get_permalink( $id );
			visit_url( $url );
			wp_cache_flush();
			return count( queries_of( fn() => visit_url( $url ) ) );
		};
		// The theme's own template makes queries that differ from post to post.
		wp_set_object_terms( publish( block( 'post-content' ), array( 'post_type' => 'wp_template' ) + array( 'post_name' => 'single' ) ), get_stylesheet(), 'wp_theme' );
		$before = $count( $plain );

		foreach ( range( 1, 500 ) as $index ) {
			$this->named( "Set $index", array( 'terms' => array( $terms[ $index % 50 ] ?? $terms[2] ) ) );
		}

		$this->assertCount( 20, $this->titles_on( $post ) );
		$this->assertSame( $before, $count( $plain ) );
		$this->assertSame( $before + 2, $count( $post ) );
	}

	public function test_the_editor_learns_the_sets_of_a_post_that_the_user_may_edit(): void {
		$page  = publish( '' );
		$route = "/pleat/v1/related-questions/$page";
		$this->named( 'Q &amp; A', self::PAGES );

		log_in_as( 'author' );
		$this->assertSame( 403, rest( 'GET', $route )->get_status() );
		log_in_as( 'editor' );
		$this->assertSame( array( 'Q & A' => 1 ), array_column( rest( 'GET', $route )->get_data(), 'count', 'title' ) );
	}

	/**
	 * @testWith ["https://old.test/?p=1", []]
	 *           [null, [903]]
	 */
	public function test_an_imported_rule_names_the_imported_terms_and_posts( ?string $guid, array $unexplained ): void {
		// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, WordPress.Arrays.ArrayDeclarationSpacing -- This stands in for the importer.
		do_action( 'import_start' );
		apply_filters( 'wp_import_categories', array( array( 'term_id' => 900, 'category_nicename' => 'shoes' ) ) );
		$term = $this->category( 'Shoes' );
		$set  = $this->named( 'A', array( 'terms' => array( 900 ), 'posts' => array( 901, 902, 903 ) ) );
		do_action( 'wp_import_insert_post', $set, 1, array(), array( 'post_id' => 1, 'post_type' => 'wp_block', 'guid' => $guid ?? home_url( '/?p=1' ) ) );
		do_action( 'wp_import_insert_post', 51, 901, array(), array( 'post_id' => 901, 'post_type' => 'page' ) );
		apply_filters( 'wp_import_existing_post', 52, array( 'post_id' => 902 ) );
		do_action( 'import_end' );
		// phpcs:enable

		$this->assertSame( array( array(), array( $term ), array( 51, 52, ...$unexplained ) ), array_values( get_post_meta( $set, 'pleat_show_on', true ) ) );
	}
}
