<?php
/**
 * The other tests rely on the base case to keep them apart.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Isolation_Test extends Test_Case {
	/**
	 * @testWith [ "first" ]
	 *           [ "second" ]
	 */
	public function test_a_test_finds_nothing_of_the_one_before() {
		$this->assertSame( 0, get_current_user_id() );
		$this->assertFalse( get_option( 'left_behind' ) );
		$this->assertFalse( has_filter( 'left_behind' ) );
		$this->assertFalse( wp_script_is( 'pleat-view' ) );
		$this->assertTrue( wp_is_block_theme() );
		$this->assertStringContainsString( 'id="pleat-same"', do_blocks( accordion( array(), closed( 'Same' ) ) ) );

		log_in_as( 'editor' );
		update_option( 'left_behind', 1 );
		add_filter( 'left_behind', '__return_true' );
		register_block_type( 'test/left-behind' );
		use_classic_theme();
	}

	public function test_a_page_is_whole_at_each_visit_in_either_theme() {
		$url = get_permalink( publish( accordion( array(), open( 'Größe' ) ) ) );
		foreach ( array( '//div[class(wp-site-blocks)]', '//main[@id="page"]' ) as $root ) {
			foreach ( array( visit_url( $url ), visit_url( $url ) ) as $page ) {
				$this->assertSame( array( 'Größe' ), $page->open_titles() );
				$this->assertSame( 1, $page->count( "$root//*[@id='pleat-größe']" ) );
				$this->assertNotEmpty( $page->values( '(//link | //style)/@id[starts-with(.,"pleat-panel-")]' ) );
				$this->assertSame( 1, $page->count( '//script[@id="pleat-view-js"]' ) );
			}
			use_classic_theme();
		}
	}

	public function test_notices_and_wrong_calls_are_noticed() {
		hex2bin( 'odd' );
		_doing_it_wrong( 'call', 'Wrong.', '1' );
		$this->assertMatchesRegularExpression( '/^hex2bin.*\ncall: Wrong\.$/', implode( "\n", $this->take_notices() ) );
	}
}
