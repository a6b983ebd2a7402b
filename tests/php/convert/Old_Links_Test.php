<?php
/**
 * Links to Ultimate FAQ's questions, after they have been converted.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Old_Links_Test extends Moved_Sets_Test_Case {
	/**
	 * @return string|null Where a visitor who is logged out is sent, without the site's address.
	 */
	private function follow( string $path ): ?string {
		$target = null;
		add_filter(
			'wp_redirect',
			function ( $url ) use ( &$target ) {
				$target = str_replace( home_url(), '', $url );
				return false;
			}
		);
		add_filter( 'template_include', '__return_false' );
		wp_set_current_user( 0 );
		visit_url( home_url( str_replace( 'ID', $this->question, $path ) ) );
		wp_set_current_user( 1 );
		remove_all_filters( 'wp_redirect' );
		return $target;
	}

	private function page( string $slug, string $content, array $fields = array() ): int {
		return publish( $content, array( 'post_name' => $slug ) + $fields );
	}

	public function test_each_kind_of_link_leads_to_the_panel() {
		$set = $this->add_set();
		$this->page( 'faq', $this->showing( $set ) );
		$this->page( 'help', $this->showing( $set ) );
		$this->page( 'about', 'No questions.' );

		$expected = array(
			'/help/?Display_FAQ=ID'   => '/help/#faq-when',
			'/help/single-faq/when/'  => '/help/#faq-when',
			'/about/?Display_FAQ=ID'  => '/faq/#faq-when',
			'/single-faq/when/'       => '/faq/#faq-when',
			'/ufaqs/when/'            => '/faq/#faq-when',
			'/ufaq/when/'             => '/faq/#faq-when',
			'/?ufaq=when'             => '/faq/#faq-when',
			'/?post_type=ufaq&p=ID'   => '/faq/#faq-when',
			'/ufaqs/other/'           => null,
			'/help/?Display_FAQ=9999' => null,
			'/help/?Display_FAQ[]=ID' => null,
			'/help/'                  => null,
		);
		foreach ( $expected as $path => $target ) {
			$this->assertSame( $target, $this->follow( $path ), $path );
		}
	}

	public function test_a_link_finds_a_panel_that_is_nested_on_a_later_page_and_outlives_the_old_post() {
		$outer = synced_pattern( $this->showing( $this->add_set() ) );
		$this->page( 'faq', "First<!--nextpage-->$outer" );
		wp_delete_post( $this->question, true );

		$this->assertSame( '/faq/?page=2#faq-when', $this->follow( '/ufaqs/when/' ) );
	}

	public function test_the_plugin_s_own_base_is_used_and_a_real_page_there_wins() {
		update_option( 'ewd-ufaq-settings', array( 'slug-base' => 'faq' ) );
		$parent = $this->page( 'faq', $this->showing( $this->add_set() ) );
		$this->assertSame( '/faq/#faq-when', $this->follow( '/faq/when/' ) );

		$this->page( 'when', 'A page.', array( 'post_parent' => $parent ) );
		$this->assertNull( $this->follow( '/faq/when/' ) );
	}

	public function test_no_link_leads_to_what_the_visitor_may_not_see() {
		$set = $this->add_set();
		$this->page( 'draft', $this->showing( $set ), array( 'post_status' => 'draft' ) );
		$this->page( 'private', $this->showing( $set ), array( 'post_status' => 'private' ) );
		$this->page( 'protected', $this->showing( $set ), array( 'post_password' => 'secret' ) );
		$this->page( 'hidden', group( array( 'metadata' => array( 'blockVisibility' => false ) ), $this->showing( $set ) ) );
		$members = $this->page( 'members', $this->showing( $set ) );
		add_filter( 'the_content', fn( $content ) => get_the_ID() === $members ? 'Log in.' : $content, 99 );

		foreach ( array( '/ufaqs/when/', '/private/single-faq/when/', '/draft/single-faq/when/', '/protected/?Display_FAQ=ID' ) as $path ) {
			$this->assertNull( $this->follow( $path ), $path );
		}

		$this->page( 'faq', $this->showing( $set ) );
		$this->assertSame( '/faq/#faq-when', $this->follow( '/ufaqs/when/' ) );
		wp_update_post(
			array(
				'ID'          => $set,
				'post_status' => 'draft',
			)
		);
		$this->assertNull( $this->follow( '/ufaqs/when/' ) );
	}

	public function test_an_active_plugin_keeps_the_links_that_it_still_answers() {
		$this->page( 'faq', $this->showing( $this->add_set() ) );
		$this->page( 'old', '[ultimate-faqs]' );
		register_post_type( 'ufaq', array( 'public' => true ) );

		$this->assertSame( '/faq/#faq-when', $this->follow( '/faq/?Display_FAQ=ID' ) );
		$this->assertNull( $this->follow( '/old/?Display_FAQ=ID' ) );
		$this->assertNull( $this->follow( '/?ufaq=when' ) );
	}

	public function test_a_site_that_converted_nothing_runs_no_query() {
		$_SERVER['REQUEST_URI'] = '/?Display_FAQ=1';
		wp_cache_flush();
		wp_load_alloptions();

		$before = get_num_queries();
		\Pleat\check_for_old_faq_link();
		$this->assertSame( $before, get_num_queries() );
	}
}
