<?php
/**
 * Adds up the time and the queries of loading Pleat and of each of its hooks,
 * and prints them after the page. It has to load just before Pleat.
 *
 * @package Pleat
 */

( function (): void {
	$spent = array_fill_keys( array( 'loading', 'registering', 'hooks', 'queries' ), 0 );

	$timed = function ( callable $callback, string $part ) use ( &$spent ): Closure {
		return function ( ...$arguments ) use ( $callback, $part, &$spent ) {
			$queries = get_num_queries();
			$start   = hrtime( true );
			$result  = $callback( ...$arguments );
			$end     = hrtime( true );

			$spent[ $part ]   += ( $end - $start ) / 1e6;
			$spent['queries'] += get_num_queries() - $queries;
			return $result;
		};
	};

	$before = array();
	$start  = 0;
	add_action(
		'plugin_loaded',
		function ( string $file ) use ( $timed, &$spent, &$before, &$start ): void {
			if ( 'pleat-test-helper.php' === basename( $file ) ) {
				$before            = array_map( fn( WP_Hook $hook ): array => $hook->callbacks, $GLOBALS['wp_filter'] );
				$spent['queries'] -= get_num_queries();
				$start             = hrtime( true );
			} elseif ( 'pleat' === basename( dirname( $file ) ) ) {
				$spent['loading']  = ( hrtime( true ) - $start ) / 1e6;
				$spent['queries'] += get_num_queries();

				// Each callback that is new since the last plugin is Pleat's.
				foreach ( $GLOBALS['wp_filter'] as $name => $hook ) {
					$part = in_array( $name, array( 'init', 'wp_default_scripts' ), true ) ? 'registering' : 'hooks';
					foreach ( $hook->callbacks as $priority => $callbacks ) {
						foreach ( array_diff_key( $callbacks, $before[ $name ][ $priority ] ?? array() ) as $key => $callback ) {
							$hook->callbacks[ $priority ][ $key ]['function'] = $timed( $callback['function'], $part );
						}
					}
				}
			}
		}
	);

	add_action(
		'shutdown',
		function () use ( &$spent ): void {
			echo '<!-- stopwatch ' . wp_json_encode( $spent + array( 'request' => timer_float() * 1000 ) );
		}
	);
} )();
