<?php
/**
 * Plugin Name: Pleat test helper
 * Description: Lets the tests read PHP's errors and stand in for themes and plugins. For test sites only: it runs PHP that an administrator sends.
 *
 * @package Pleat
 */

namespace Pleat\TestHelper;

defined( 'ABSPATH' ) || exit;

function errors_file() {
	$worker = (int) ( $_COOKIE['pleat_test_worker'] ?? $_GET['pleat_test_worker'] ?? 0 );
	return WP_CONTENT_DIR . "/pleat-test-errors-$worker.log";
}

function record( $message, $file, $line ) {
	file_put_contents( errors_file(), strtr( "$message ($file:$line)", "\n", ' ' ) . "\n", FILE_APPEND );
}

function run( $code, $input = null ) {
	return eval( $code ); // phpcs:ignore Squiz.PHP.Eval -- The point of this plugin.
}

// The syntax error, or null, of each PHP file that ships. A request loads only some of them.
function parse_plugin() {
	$errors = array();
	foreach ( array( '', 'includes/', 'includes/*/', 'includes/*/*/', 'includes/*/*/*/', 'patterns/', 'build/' ) as $folder ) {
		foreach ( glob( \Pleat\PLUGIN_DIR . "/$folder*.php" ) as $file ) {
			$name = substr( $file, strlen( \Pleat\PLUGIN_DIR ) + 1 );
			try {
				token_get_all( file_get_contents( $file ), TOKEN_PARSE );
				$errors[ $name ] = null;
			} catch ( \ParseError $error ) {
				$errors[ $name ] = $error->getMessage();
			}
		}
	}
	return $errors;
}

set_error_handler(
	function ( $level, $message, $file, $line ) {
		if ( error_reporting() & $level ) {
			record( $message, $file, $line );
		}
		return false;
	}
);

register_shutdown_function(
	function () {
		$error = error_get_last();
		if ( $error && in_array( $error['type'], array( E_ERROR, E_PARSE, E_COMPILE_ERROR ), true ) ) {
			record( $error['message'], $error['file'], $error['line'] );
		}
	}
);

// Not __DIR__, which resolves a linked folder to a path that has no address.
register_theme_directory( WP_PLUGIN_DIR . '/pleat-test-helper/themes' );

// The theme's menu would list every test's page, and push the later tests' content off the screen.
add_filter( 'get_pages', '__return_empty_array' );

// A cookie names stored code, which then acts as a plugin for that browser alone.
if ( isset( $_COOKIE['pleat_test_plugin'] ) ) {
	run( (string) get_transient( 'pleat_test_' . sanitize_key( $_COOKIE['pleat_test_plugin'] ) ) );
}

add_action(
	'rest_api_init',
	function () {
		$routes = array(
			'errors' => function () {
				$errors = is_file( errors_file() ) ? file( errors_file(), FILE_IGNORE_NEW_LINES ) : array();
				file_put_contents( errors_file(), '' );
				return $errors;
			},
			'parse'  => __NAMESPACE__ . '\parse_plugin',
			'run'    => fn( $request ) => array( 'result' => run( $request['code'], $request['input'] ) ),
			'plugin' => function ( $request ) {
				set_transient( 'pleat_test_' . md5( $request['code'] ), $request['code'], HOUR_IN_SECONDS );
				return md5( $request['code'] );
			},
		);
		foreach ( $routes as $route => $callback ) {
			register_rest_route(
				'pleat-test/v1',
				$route,
				array(
					'methods'             => 'POST',
					'callback'            => $callback,
					'permission_callback' => fn() => current_user_can( 'activate_plugins' ),
				)
			);
		}
	}
);
