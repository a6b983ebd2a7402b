<?php
/**
 * WooCommerce and Polylang, with stand-ins for both.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, WordPress.WP.GlobalVariablesOverride -- The tests act as those plugins.
class Shop_Test extends Test_Case {
	private const PRODUCTS = array( 'postTypes' => array( 'product' ) );

	private int $product;

	protected function setUp(): void {
		parent::setUp();
		register_post_type( 'product', array( 'public' => true ) );
		$this->product   = publish( '', array( 'post_type' => 'product' ) + array( 'post_title' => 'Boot' ) );
		$GLOBALS['post'] = get_post( $this->product );
	}

	private function tabs(): array {
		return apply_filters( 'woocommerce_product_tabs', array() );
	}

	private function output( callable $callback, ...$arguments ): Html {
		ob_start();
		$callback( ...$arguments );
		return new Html( ob_get_clean() );
	}

	private function tab(): Html {
		$tab = $this->tabs()['pleat_questions'];
		return $this->output( $tab['callback'], 'pleat_questions', $tab );
	}

	public function test_a_shop_without_rules_makes_no_query(): void {
		wp_load_alloptions();
		$this->assertSame( array(), queries_of( fn() => $this->tabs() ) );
	}

	public function test_only_a_product_with_questions_has_the_tab(): void {
		set( closed( 'Draft' ), self::PRODUCTS, array( 'post_status' => 'draft' ) );
		set( paragraph( 'No panel' ), self::PRODUCTS );
		set( blocks( closed( '', paragraph( '' ) ), closed( '', '' ) ), self::PRODUCTS );
		set( closed( 'Pages' ), array( 'postTypes' => array( 'page' ) ) );
		$this->assertSame( array(), $this->tabs() );

		set( closed( 'Shipping' ), self::PRODUCTS );
		$this->assertSame( array( 'Questions', 'Shipping' ), $this->tab()->texts( '//h2|//h3' ) );
		$this->assertSame( 0, $this->tab()->count( '//*[@data-faq]' ) );
		$this->assertTrue( wp_script_is( 'pleat-product-tab' ) );
	}

	public function test_the_accordion_form_of_product_details_has_its_own_heading(): void {
		set( closed( 'Shipping' ), self::PRODUCTS );
		$tab = $this->tabs()['pleat_questions'];

		$this->assertSame( array( 'Shipping' ), $this->output( $tab['callback'], 0, $tab )->texts( '//h2|//h4' ) );
	}

	public function test_a_filter_renames_styles_or_removes_the_tab(): void {
		set( closed( 'Shipping' ), self::PRODUCTS );
		add_filter( 'pleat_product_tab', fn( $tab, $product ) => array( 'title' => "About $product->post_title" ) + array( 'options' => array( 'open_first' => true ) ) + $tab, 10, 2 );

		$this->assertSame( array( 'About Boot' ), $this->tab()->texts( '//h2' ) );
		$this->assertSame( array( 'Shipping' ), $this->tab()->open_titles() );
		add_filter( 'pleat_product_tab', '__return_false' );
		$this->assertSame( array(), $this->tabs() );
	}

	public function test_the_edit_screen_lists_the_sets_and_starts_one_for_the_product(): void {
		set( closed( 'A' ), self::PRODUCTS, array( 'post_title' => 'Shipping' ) );
		$box = fn(): Html => $this->output( 'Pleat\print_product_box', get_post( $this->product ) );

		log_in_as( 'editor' );
		$own = \Pleat\own_set_of( get_post( $this->product ) );
		$this->assertSame( $own, \Pleat\own_set_of( get_post( $this->product ) ) );
		$this->assertSame( array( 'Questions about Boot', 'Shipping', 'Add questions for this product' ), $box()->texts( '//a[@target="_blank"]/text()' ) );
		$this->assertStringContainsString( "&product=$this->product&_wpnonce=", $box()->values( '//a[class(button)]/@href' )[0] );
		$this->assertSame( array( 'Not shown until it is public', '1 question' ), $box()->texts( '//li/span' ) );

		log_in_as( 'author' );
		$this->assertSame( 'Shipping1 question', $box()->text() );
		$_GET     = array( 'product' => $this->product );
		$_REQUEST = array( '_wpnonce' => wp_create_nonce( 'pleat_add_product_questions' ) );
		$this->expectExceptionMessage( 'not allowed' );
		do_action( 'admin_post_pleat_add_product_questions' );
	}

	public function test_a_translations_rule_names_the_translated_terms_and_posts(): void {
		require_once __DIR__ . '/polylang.php';
		add_filter( 'stand_in_translation', fn( $none, $id ) => 2 === $id ? $none : $id + 100, 10, 2 );
		$rule = self::PRODUCTS + array( 'terms' => array( 1, 2 ) ) + array( 'posts' => array( 3 ) );

		$this->assertSame( array( array( 'product' ), array( 101, 2 ), array( 103 ) ), array_values( apply_filters( 'pll_translate_post_meta', $rule, 'pleat_show_on', 'fr' ) ) );
	}

	public function test_a_post_gets_the_sets_of_its_language_and_those_with_none(): void {
		require_once __DIR__ . '/polylang.php';
		$languages = array( $this->product => 'fr' );
		foreach ( array( 'en', 'fr', false ) as $language ) {
			$languages[ set( closed( $language ? $language : 'none' ), self::PRODUCTS ) ] = $language;
		}
		add_filter( 'stand_in_language', fn( $none, $id ) => $languages[ $id ], 10, 2 );
		$this->assertSame( array( array( 'en', 'fr', 'none' ) ), accordions_in( $this->tab() ) );

		add_filter( 'stand_in_translated_types', fn() => array( 'wp_block', 'product' ) );
		$this->assertSame( array( array( 'fr', 'none' ) ), accordions_in( $this->tab() ) );

		add_filter( 'stand_in_translated_types', fn() => array( 'wp_block' ) );
		add_filter( 'stand_in_current_language', fn() => 'en' );
		$this->assertSame( array( array( 'en', 'none' ) ), accordions_in( $this->tab() ) );
	}
}
