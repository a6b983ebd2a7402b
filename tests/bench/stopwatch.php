<?php
/**
 * Adds up the time and the queries of loading Pleat and of each of its hooks,
 * and prints them after the page. It has to load just before Pleat.
 *
 * @package Pleat
 */

$spent = new ArrayObject( array( 0, 0 ) );
$start = function () use ( $spent ) {
	$spent[1] -= get_num_queries();
	$spent[0] -= hrtime( true ) / 1e6;
};
$stop  = function () use ( $spent ) {
	$spent[0] += hrtime( true ) / 1e6;
	$spent[1] += get_num_queries();
};

$time_hooks = function () use ( $start, $stop ) {
	foreach ( $GLOBALS['wp_filter'] as $hook ) {
		foreach ( $hook->callbacks as $priority => $callbacks ) {
			foreach ( $callbacks as $name => $callback ) {
				if ( preg_match( '/^Pleat\\\\\w+$/', $name ) ) {
					$hook->callbacks[ $priority ][ $name ]['function'] = function ( ...$arguments ) use ( $callback, $start, $stop ) {
						$start();
						$result = $callback['function']( ...$arguments );
						$stop();
						return $result;
					};
				}
			}
		}
	}
};

add_action(
	'plugin_loaded',
	function ( $file ) use ( $start, $stop, $time_hooks ) {
		if ( 'pleat-test-helper.php' === basename( $file ) ) {
			$start();
		} elseif ( 'pleat' === basename( dirname( $file ) ) ) {
			$stop();
			$time_hooks();
		}
	}
);
add_action( 'shutdown', fn() => print '<!-- stopwatch ' . wp_json_encode( $spent->getArrayCopy() ) );
