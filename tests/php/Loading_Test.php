<?php
/**
 * Holds the plugin to the rule in includes/load.php.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use RecursiveDirectoryIterator;
use RecursiveIteratorIterator;

use const Pleat\PLUGIN_DIR;

/**
 * The source is read rather than run, because the first test that renders a block loads every file for all that follow.
 */
class Loading_Test extends Test_Case {
	public function test_each_file_is_required_once(): void {
		$files = array();
		foreach ( new RecursiveIteratorIterator( new RecursiveDirectoryIterator( PLUGIN_DIR . '/includes' ) ) as $file ) {
			$files[] = wp_normalize_path( (string) $file );
		}

		$this->assertEqualsCanonicalizing(
			array_values( preg_grep( '/\.php$/', $files ) ),
			array_merge( self::early_files(), self::required_by( 'includes/load.php' ), self::module_files() ),
			'Require a new file in includes/load.php, or in the load.php of its module.'
		);
	}

	public function test_nothing_is_used_before_it_is_loaded(): void {
		$early = self::read( self::early_files() );
		$late  = self::read( array( ...self::required_by( 'includes/load.php' ), ...self::module_files() ) );
		$entry = self::read( array( PLUGIN_DIR . '/plugin.php', ...glob( PLUGIN_DIR . '/patterns/*.php' ) ) );
		$uses  = array_merge_recursive( $entry['uses'], $early['uses'] );

		$paths = array(
			''                => 'A file',
			'pleat_accordion' => 'pleat_accordion',
		);
		for ( $queue = array_keys( $paths ); $queue; ) {
			$name = array_shift( $queue );
			foreach ( array_diff( array_unique( $uses[ $name ] ?? array() ), array_keys( $paths ) ) as $used ) {
				$paths[ $used ] = "{$paths[ $name ]} > $used";
				$queue[]        = $used;
			}
		}

		$this->assertArrayHasKey( 'keep_if_relevant', $paths, 'The calls from hooks are followed.' );
		$this->assertSame( array(), array_values( array_intersect_key( $paths, array_flip( $late['declared'] ) ) ), 'Call load_all() first, or use on_demand().' );
	}

	public function test_the_centre_loads_a_module_before_it_uses_it(): void {
		$in_modules = self::read( self::module_files() )['declared'];
		$centre     = self::read( array( ...self::early_files(), ...self::required_by( 'includes/load.php' ) ), array( 'load_module' ) );

		$this->assertSame( array(), array_filter( array_map( fn( array $names ): array => array_intersect( $names, $in_modules ), $centre['uses'] ) ), 'Call load_module() first.' );
	}

	public function test_each_function_that_is_named_for_on_demand_is_where_it_is_said_to_be(): void {
		preg_match_all( "/on_demand\( '(\w+)'(?:, '([\w\/-]+)')? \)/", implode( array_map( 'file_get_contents', self::early_files() ) ), $found );
		$centre = self::read( array( ...self::early_files(), ...self::required_by( 'includes/load.php' ) ) )['declared'];

		$this->assertNotEmpty( $found[1] );
		foreach ( $found[1] as $index => $name ) {
			$module = $found[2][ $index ];
			$this->assertContains( $name, $module ? self::read( self::module_files( $module ) )['declared'] : $centre );
		}
	}

	private static function early_files(): array {
		return array( ...self::required_by( 'plugin.php' ), ...self::required_by( 'includes/hooks.php' ) );
	}

	private static function module_files( string $module = '*' ): array {
		$files = array();
		foreach ( array( ...glob( PLUGIN_DIR . "/includes/modules/$module/load.php" ), ...( '*' === $module ? glob( PLUGIN_DIR . '/includes/modules/*/*/load.php' ) : array() ) ) as $list ) {
			array_push( $files, wp_normalize_path( $list ), ...self::required_by( substr( $list, strlen( PLUGIN_DIR . '/' ) ) ) );
		}
		return $files;
	}

	private static function required_by( string $file ): array {
		preg_match_all( "/require_once __DIR__ \. '([^']+)'/", implode( file( PLUGIN_DIR . "/$file" ) ), $found );
		return array_map( fn( string $path ): string => wp_normalize_path( dirname( PLUGIN_DIR . "/$file" ) . $path ), $found[1] );
	}

	/**
	 * Finds the functions, constants and classes that files declare, and the names that each function or method uses
	 * where it has not called one of the loaders. The names that are used outside any function are under an empty key.
	 */
	private static function read( array $files, array $loaders = array( 'load_all', 'load_module' ) ): array {
		$declared = array();
		$uses     = array();
		foreach ( $files as $file ) {
			// Without comments and white space, each name is a word of its own.
			$code = php_strip_whitespace( $file );
			preg_match_all( '/\b(?:function|class|const) \w+|\bnew \w+|\w+(?= ?\(|::)|\b[A-Z_]{3,}\b|(?<=\\\\|::class, \')\w+|[{}]/', $code, $words );

			$depth      = 0;
			$owner      = '';
			$owner_at   = 0;
			$loaded_at  = INF;
			$class_name = null;
			foreach ( $words[0] as $word ) {
				list( $kind, $name ) = array_pad( explode( ' ', $word ), -2, null );
				if ( '{' === $name ) {
					++$depth;
				} elseif ( '}' === $name ) {
					--$depth;
					$loaded_at = $depth < $loaded_at ? INF : $loaded_at;
					$owner     = $depth > $owner_at ? $owner : '';
				} elseif ( in_array( $kind, array( 'function', 'class', 'const' ), true ) ) {
					$declared   = $depth ? $declared : array( ...$declared, $name );
					$class_name = 'class' === $kind ? $name : $class_name;
					if ( 'function' === $kind ) {
						$owner    = '__construct' === $name ? $class_name : $name;
						$owner_at = $depth;
					}
				} elseif ( in_array( $name, $loaders, true ) ) {
					$loaded_at = min( $loaded_at, $depth );
				} elseif ( $depth < $loaded_at ) {
					$uses[ $owner ][] = $name;
				}
			}
		}
		return compact( 'declared', 'uses' );
	}
}
