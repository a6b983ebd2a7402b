<?php
/**
 * Loads the throwaway WordPress that `npm run test:php` has installed.
 *
 * @package Pleat
 */

// A clone in wp-content/plugins puts this file on the web.
'cli' === PHP_SAPI || exit;

if ( ! getenv( 'PLEAT_SITE_DIR' ) || ! getenv( 'WP_BASE_URL' ) ) {
	throw new RuntimeException( 'There is no site to test. Run `npm run test:php`.' );
}

$_SERVER['HTTP_HOST']      = explode( '/', getenv( 'WP_BASE_URL' ) )[2];
$_SERVER['SERVER_NAME']    = 'localhost';
$_SERVER['REQUEST_METHOD'] = 'GET';
$_SERVER['REQUEST_URI']    = '/';
$_SERVER['PHP_SELF']       = '/index.php';

define( 'WP_USE_THEMES', true );
define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );

// PHPUnit copies this file's variables over the globals, which would empty WordPress's list of shortcodes.
( function (): void {
	require getenv( 'PLEAT_SITE_DIR' ) . '/wp-load.php';
	require_once ABSPATH . 'wp-admin/includes/admin.php';
} )();

require __DIR__ . '/support/class-database.php';
require __DIR__ . '/support/class-html.php';
require __DIR__ . '/support/class-random.php';
require __DIR__ . '/support/class-snapshot.php';
require __DIR__ . '/support/class-test-case.php';
require __DIR__ . '/support/markup.php';
require __DIR__ . '/support/site.php';
require __DIR__ . '/support/sets.php';
require __DIR__ . '/convert/class-convert-test-case.php';
require __DIR__ . '/convert/class-moved-sets-test-case.php';
require __DIR__ . '/site-search/class-index-test-case.php';
require __DIR__ . '/site-search/class-answers-test-case.php';
require __DIR__ . '/site-search/class-generated-page.php';
