<?php
/**
 * What authors have stored, and the patterns that they start from.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use WP_Block_Patterns_Registry;
use WP_Block_Type_Registry;

class Stored_Content_Test extends Test_Case {
	private const FOLDER = __DIR__ . '/../../fixtures/stored';

	private function read( string $file ): string {
		return implode( '', file( $file ) );
	}

	public function test_every_block_has_a_stored_fixture(): void {
		$names = preg_grep( '~^pleat/~', array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() ) );

		$this->assertNotEmpty( $names );
		foreach ( $names as $name ) {
			$file = basename( $name ) . '.v1.html';
			$this->assertFileExists( self::FOLDER . "/$file", "Copy a $name block from the editor into tests/fixtures/stored/$file." );
		}
	}

	public function test_every_stored_fixture_renders(): void {
		// The Answers block needs a search page, so Answers_Block_Test renders its fixture.
		foreach ( preg_grep( '~/answers\.~', glob( self::FOLDER . '/*.html' ), PREG_GREP_INVERT ) as $file ) {
			$this->assertStringContainsString( 'wp-block-pleat-', render( $this->read( $file ) )->source, $file );
		}
	}

	public function test_every_pattern_renders_panels(): void {
		publish( 'An answer.', array( 'post_type' => 'post' ) );
		$patterns = array_column( WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'content', 'name' );
		$names    = preg_grep( '~^pleat/~', array_keys( $patterns ) );

		$this->assertContains( 'pleat/faq-from-posts', $names );
		foreach ( $names as $name ) {
			$this->assertStringContainsString( 'aria-expanded', render( $patterns[ $name ] )->source, $name );
		}
	}

	/**
	 * @testWith ["author"]
	 *           ["contributor"]
	 */
	public function test_what_a_user_who_may_not_write_any_html_saves_is_unchanged( string $role ): void {
		$written = $this->read( self::FOLDER . '/panel.v1.formatted-titles.html' );
		log_in_as( $role );

		$this->assertSame( $written, rest( 'POST', '/wp/v2/posts', array( 'content' => $written ) )->get_data()['content']['raw'] );
	}
}
