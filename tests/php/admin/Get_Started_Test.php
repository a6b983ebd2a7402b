<?php
/**
 * The "Get started" link in the plugin's row.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use RuntimeException;

class Get_Started_Test extends Test_Case {
	private function links(): array {
		return apply_filters( 'plugin_action_links_' . plugin_basename( \Pleat\PLUGIN_FILE ), array() );
	}

	/**
	 * Returns the address that the request is sent on to, or the reason why it is not.
	 */
	private function follow( string $nonce ): string {
		$_REQUEST['_wpnonce'] = $nonce;
		add_filter(
			'wp_redirect',
			function ( $url ) {
				throw new RuntimeException( $url );
			}
		);
		try {
			do_action( 'admin_post_pleat_get_started' );
		} catch ( RuntimeException $stop ) {
			return $stop->getMessage();
		}
	}

	private function drafts(): array {
		return get_posts(
			array(
				'post_type'   => 'page',
				'post_status' => 'draft',
				'title'       => 'Frequently asked questions',
			)
		);
	}

	public function test_the_link_opens_a_new_draft_page_with_a_working_faq() {
		log_in_as( 'editor' );
		preg_match( '/_wpnonce=(\w+)/', $this->links()['get-started'], $found );
		$address = $this->follow( $found[1] );

		$drafts = $this->drafts();
		$this->assertCount( 1, $drafts );
		$this->assertSame( admin_url( "post.php?post={$drafts[0]->ID}&action=edit" ), $address );
		$this->assertSame( 3, render( $drafts[0]->post_content )->count( '//h2/button[@aria-expanded="false"]' ) );
	}

	public function test_a_wrong_nonce_makes_no_page() {
		log_in_as( 'administrator' );
		$this->assertStringContainsString( 'expired', $this->follow( 'wrong' ) );
		$this->assertSame( array(), $this->drafts() );
	}

	public function test_someone_who_cannot_create_pages_gets_no_link_and_no_page() {
		log_in_as( 'author' );
		$this->assertSame( array(), $this->links() );
		$this->assertStringContainsString( 'not allowed', $this->follow( wp_create_nonce( 'pleat_get_started' ) ) );
		$this->assertSame( array(), $this->drafts() );
	}
}
