<?php
/**
 * Reads options that most sites do not have.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * `get_option()` alone would cost a query on each site that does not have the option.
 *
 * @return mixed False if the site does not have it.
 */
function get_autoloaded_option( string $name ) {
	return isset( wp_load_alloptions()[ $name ] ) || has_filter( "pre_option_$name" ) ? get_option( $name ) : false;
}
