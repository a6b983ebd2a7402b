<?php
/**
 * Stands in for a browser tab in Concurrent_Requests_Test. For each line of input,
 * it makes the listed requests and prints what they answered.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

// A clone in wp-content/plugins puts this file on the web.
'cli' === PHP_SAPI || exit;

require dirname( __DIR__, 3 ) . '/vendor/autoload.php';
require dirname( __DIR__ ) . '/bootstrap.php';

wp_set_current_user( 1 );
rest_get_server();

$answer = function ( array $request ): string {
	// On a busy machine, a request may give up its wait for the lock.
	do {
		$message = rest( 'POST', ...$request )->get_data()['message'] ?? 'done';
	} while ( str_starts_with( $message, 'Another request' ) );
	return $message;
};

for ( $line = fgets( STDIN ); $line; $line = fgets( STDIN ) ) {
	echo wp_json_encode( array_map( $answer, json_decode( $line, true ) ) ), "\n";
}
