<?php
/**
 * Configuration of the site on PHP's built-in server. It listens on the
 * loopback address only, so it needs no secret keys.
 *
 * @package Pleat
 */

defined( 'ABSPATH' ) || exit;

foreach ( json_decode( file_get_contents( __DIR__ . '/constants.json' ), true ) as $constant => $value ) {
	define( $constant, $value );
}

define( 'DB_NAME', 'wordpress' );
define( 'DB_CHARSET', 'utf8mb4' );
define( 'DB_COLLATE', '' );
define( 'FS_METHOD', 'direct' );
define( 'WP_ENVIRONMENT_TYPE', 'local' );

$table_prefix = 'wp_';

require_once ABSPATH . 'wp-settings.php';
