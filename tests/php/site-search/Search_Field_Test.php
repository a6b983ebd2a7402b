<?php
/**
 * The markup and assets of a Search whose scope is the site.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Search_Field_Test extends Index_Test_Case {
	private const ASSETS = '//*[starts-with(@id, "pleat-other-pages-")]/@id';

	public function test_it_is_a_search_of_the_page_until_the_option_is_on(): void {
		$site = visit( self::faq( 'site' ) );
		$page = visit( self::faq( 'page' ) );

		$this->assertSame( $page->values( '//*[@data-filters]//@*' ), $site->values( '//*[@data-filters]//@*' ) );
		$this->assertSame( 0, $site->count( self::ASSETS ) );
	}

	public function test_only_a_search_of_the_site_loads_its_script_and_style(): void {
		update_option( 'pleat_site_search', true );

		$this->assertSame( 2, visit( self::faq( 'site' ) )->count( self::ASSETS ) );
		$this->assertSame( 0, visit( self::faq( 'page' ) )->count( self::ASSETS ) );
		$this->assertSame( 0, visit( self::faq( 'world' ) )->count( self::ASSETS ) );
	}

	public function test_without_javascript_it_is_a_form_for_the_sites_search_in_the_pages_language(): void {
		update_option( 'pleat_site_search', true );
		add_filter( 'wpml_current_language', fn() => 'cy' );
		$page = visit( block( 'pleat/search', array( 'scope' => 'site' ) ) );
		$form = '//*[@data-filters][not(@data-needs-script)]/form[@role="search"]';

		$this->assertSame( array( home_url( '/' ) ), $page->values( "$form/@action" ) );
		$this->assertSame( array( 's', 'lang' ), $page->values( "$form/input[not(@form)]/@name" ) );
		$this->assertSame( array( 'cy' ), $page->values( "$form/input[@name='lang']/@value" ) );
	}

	public function test_it_asks_the_route_with_plain_permalinks_and_is_the_same_for_every_visitor(): void {
		update_option( 'pleat_site_search', true );
		$GLOBALS['wp_rewrite']->set_permalink_structure( '' );
		$post     = publish( self::faq( 'site' ) );
		$settings = visit_url( get_permalink( $post ) )->json( '//@data-other-pages' );

		wp_parse_str( wp_parse_url( $settings[0]['url'], PHP_URL_QUERY ), $parameters );
		$this->assertSame( '/pleat/v1/answers', $parameters['rest_route'] );
		$this->assertSame( "$post", $parameters['exclude'] );

		log_in_as( 'subscriber' );
		$this->assertSame( $settings, visit_url( get_permalink( $post ) )->json( '//@data-other-pages' ) );
	}

	private static function faq( string $scope ): string {
		return accordion( array(), block( 'pleat/search', compact( 'scope' ) ), closed( 'Bins' ) );
	}
}
