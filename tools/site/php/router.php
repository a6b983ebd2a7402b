<?php
/**
 * Does for PHP's built-in server what WordPress's .htaccess does for Apache.
 *
 * @package Pleat
 */

// A clone in wp-content/plugins puts this file on the web.
'cli-server' === PHP_SAPI || exit;

$request_path = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );

if ( file_exists( $_SERVER['DOCUMENT_ROOT'] . $request_path ) ) {
	return false;
}

// A network's sites share the assets of the main one.
if ( preg_match( '#^/[\w-]+(/wp-(?:content|includes)/.*)$#', $_SERVER['REQUEST_URI'], $shared ) ) {
	header( 'Location: ' . $shared[1], true, 307 );
	exit;
}

$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';
unset( $_SERVER['PATH_INFO'] );

require $_SERVER['SCRIPT_FILENAME'];
