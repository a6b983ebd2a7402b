<?php
/**
 * The base of every PHP test.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use PHPUnit\Framework\TestCase;
use RuntimeException;

/**
 * Each test starts as a visitor's request to a new site, and leaves nothing behind.
 * It fails on a PHP notice, a database error, a deprecated call or `_doing_it_wrong()`.
 */
abstract class Test_Case extends TestCase {
	/** Make this false in a class that changes tables, or sends requests to the served site. */
	protected const USES_TRANSACTION = true;

	private static Snapshot $after_loading;

	/** @var callable */
	private $restore_database;

	/** @var string[] */
	private array $notices = array();

	protected function setUp(): void {
		self::$after_loading  ??= new Snapshot();
		$this->restore_database = static::USES_TRANSACTION ? Database::start_transaction() : Database::copy_rows();

		// Notices are collected, not thrown, so that the code under test cannot catch them.
		// phpcs:disable WordPress.PHP.DevelopmentFunctions, WordPress.PHP.DiscouragedPHPFunctions -- Only tests run this.
		set_error_handler(
			function ( int $level, string $message, string $file, int $line ): bool {
				if ( error_reporting() & $level ) {
					$this->notices[] = "$message ($file:$line)";
				}
				return true;
			}
		);
		// phpcs:enable

		foreach ( array( 'doing_it_wrong', 'deprecated_function', 'deprecated_argument', 'deprecated_hook' ) as $kind ) {
			add_filter( "{$kind}_trigger_error", '__return_false' );
			add_action( "{$kind}_run", fn( $name, $message ) => array_push( $this->notices, "$name: $message" ), 10, 2 );
		}
		add_filter( 'wp_die_handler', fn() => array( self::class, 'throw_instead_of_dying' ) );

		// WordPress hides blocks this way from 6.9. Before that, it takes a plugin.
		if ( ! is_wp_version_compatible( '6.9' ) ) {
			add_filter( 'render_block', array( self::class, 'drop_hidden_block' ), 10, 2 );
		}
	}

	public static function drop_hidden_block( $html, array $block ) {
		return false === ( $block['attrs']['metadata']['blockVisibility'] ?? null ) ? '' : $html;
	}

	protected function assertPostConditions(): void {
		// An assertion here would keep PHPUnit from noticing a test that makes none.
		$notices = $this->take_notices();
		if ( $notices ) {
			$this->fail( implode( "\n", array_unique( $notices ) ) );
		}
	}

	protected function tearDown(): void {
		restore_error_handler();
		$this->take_notices();
		self::$after_loading->restore();
		( $this->restore_database )();
	}

	/**
	 * @return string[] The notices so far, which then no longer fail the test.
	 */
	protected function take_notices(): array {
		$notices       = array_merge( $this->notices, array_column( $GLOBALS['EZSQL_ERROR'] ?? array(), 'error_str' ) );
		$this->notices = array();
		unset( $GLOBALS['EZSQL_ERROR'] );
		return $notices;
	}

	/**
	 * @param string|\WP_Error $message What `wp_die()` would show.
	 */
	public static function throw_instead_of_dying( $message ): void {
		throw new RuntimeException( is_wp_error( $message ) ? $message->get_error_message() : $message );
	}
}
