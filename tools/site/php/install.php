<?php
/**
 * Installs WordPress, unless it is installed.
 *
 * Usage: php install.php FOLDER HOST single|network
 *
 * @package Pleat
 */

// A clone in wp-content/plugins puts this file on the web.
'cli' === PHP_SAPI || exit;

list( , $site_folder, $site_host, $site_kind ) = $argv;

$_SERVER['HTTP_HOST']   = $site_host;
$_SERVER['REQUEST_URI'] = '/';

define( 'WP_INSTALLING', true );

require $site_folder . '/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';

if ( is_blog_installed() ) {
	exit;
}

// No server is listening yet for the installer's permalink check.
add_filter( 'pre_http_request', fn(): WP_Error => new WP_Error( 'offline' ) );

wp_install( 'Pleat', 'admin', 'admin@example.org', false, '', 'password' );

if ( 'network' === $site_kind ) {
	foreach ( $wpdb->tables( 'ms_global' ) as $table => $prefixed_table ) {
		$wpdb->$table = $prefixed_table;
	}
	install_network();
	$result = populate_network( 1, $site_host, 'admin@example.org', 'Pleat network' );
	if ( is_wp_error( $result ) ) {
		fwrite( STDERR, $result->get_error_message() );
		exit( 1 );
	}
}
