<?php
/**
 * Lets one request at a time change an item and its copies.
 *
 * A lock is a row of the options table, whose unique index decides between two
 * requests. MySQL's own locks do not work on SQLite or on every host.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.Security.EscapeOutput.ExceptionNotEscaped -- The screen shows an error's message as text.

// Also in uninstall.php.
const LOCK_PREFIX = 'pleat_lock_';

/** After this many seconds, a lock is taken to be left over from a request that was killed. */
const LOCK_LIFETIME = 2 * MINUTE_IN_SECONDS;

/**
 * @param int $patience How many seconds to wait for another request to finish.
 * @throws Convert_Error If the lock stays taken.
 */
function with_item_lock( string $id, callable $work, int $patience = 15 ): void {
	global $wpdb;

	$lock = array(
		// Many widgets are stored in one option, so they share a lock.
		'option_name'  => LOCK_PREFIX . ( is_widget_item( $id ) ? 'widgets' : $id ),
		'option_value' => time() . ' ' . wp_generate_uuid4(),
	);

	$deadline = time() + $patience;
	while ( ! take_lock( $lock['option_name'], $lock['option_value'] ) ) {
		if ( time() >= $deadline ) {
			throw Convert_Error::skipped( __( 'Another request is changing it. Try again in two minutes.', 'pleat' ) );
		}
		usleep( 50000 );
	}

	// A `finally` block does not run after `exit` or a fatal error.
	$release = function () use ( $wpdb, $lock ): void {
		$wpdb->delete( $wpdb->options, $lock );
	};
	add_action( 'shutdown', $release );
	try {
		$work();
	} finally {
		remove_action( 'shutdown', $release );
		$release();
	}
}

/**
 * @param string $value The time, and a text that is unique to this request.
 * @throws Convert_Error If the query fails.
 */
function take_lock( string $name, string $value ): bool {
	global $wpdb;

	$held = read_raw_option( $name );
	if ( null !== $held && (int) $held < time() - LOCK_LIFETIME ) {
		$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name = %s AND option_value = %s", $name, $held ) );
	} elseif ( null !== $held ) {
		return false;
	}

	$inserted = $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )", $name, $value ) );
	if ( false === $inserted ) {
		throw Convert_Error::database();
	}
	return $inserted > 0;
}
