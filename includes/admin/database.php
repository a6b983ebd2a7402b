<?php
/**
 * Reads and writes the database itself, as a cache may be stale and WordPress
 * answers a failed query as if it had found nothing.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @param string $sql A prepared query.
 * @return array<int, array<string, string>>
 * @throws Convert_Error If the query fails.
 */
function select_rows( string $sql ): array {
	global $wpdb;

	if ( false === $wpdb->query( $sql ) ) { // phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Each caller prepares it.
		throw Convert_Error::database();
	}
	return array_map( 'get_object_vars', (array) $wpdb->last_result );
}

/**
 * @param string $sql A prepared query.
 * @return string[] The first column of each row.
 */
function select_column( string $sql ): array {
	return array_map( fn( array $row ): string => (string) reset( $row ), select_rows( $sql ) );
}

/**
 * Call this straight after a WordPress function that may have run a query.
 *
 * @throws Convert_Error If the last query failed.
 */
function check_last_query(): void {
	global $wpdb;

	if ( $wpdb->last_error ) {
		throw Convert_Error::database();
	}
}

/**
 * @return string|null The option as it is stored, or null if there is none.
 */
function read_raw_option( string $name ): ?string {
	global $wpdb;

	return select_column( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name ) )[0] ?? null;
}

function clear_option_cache( string $name ): void {
	wp_cache_delete_multiple( array( $name, 'alloptions', 'notoptions' ), 'options' );
}

/**
 * Finds the characters that a column would turn into question marks. Only the database
 * can tell, as that depends on the connection's character set as well as the column's.
 *
 * @return string[]
 * @throws Convert_Error If the column's character set cannot be read.
 */
function unstorable_characters( string $table, string $column, string $text ): array {
	global $wpdb;

	$charset = $wpdb->get_col_charset( $table, $column );
	if ( is_wp_error( $charset ) ) {
		throw Convert_Error::database();
	}
	if ( ! $charset || 'utf8mb4' === $charset || ! preg_match_all( '/[^\x00-\x7F]/u', $text, $matches ) ) {
		return array();
	}

	$characters = array_unique( $matches[0] );
	if ( in_array( $charset, array( 'utf8', 'utf8mb3' ), true ) ) {
		// These hold three bytes a character, and WordPress refuses a query with more if the connection is as narrow.
		return array_filter( $characters, fn( string $character ): bool => strlen( $character ) > 3 );
	}
	// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders -- This version of the sniff does not know %i.
	$stored = select_column( $wpdb->prepare( 'SELECT CONVERT( %s USING %i )', implode( ' ', $characters ), $charset ) )[0];
	return array_filter( $characters, fn( string $character ): bool => false === strpos( $stored, $character ) );
}

/**
 * Replaces one value in one row, but only if it is still the old one, and reads it back.
 * If the database then holds anything else, the old value is put back.
 *
 * @param array<string, int|string> $row The row's key column and its value.
 * @throws Convert_Error If the new value is not stored.
 */
function replace_value( string $table, array $row, string $column, string $old, string $new ): void {
	global $wpdb;

	// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders -- This version of the sniff does not know %i.
	$read = fn(): ?string => select_column( $wpdb->prepare( 'SELECT %i FROM %i WHERE %i = %s', $column, $table, key( $row ), current( $row ) ) )[0] ?? null;

	if ( unstorable_characters( $table, $column, $new ) ) {
		throw Convert_Error::unstorable();
	}
	// The condition of the update is not enough alone, as the database ignores case when it compares.
	$updated = $read() === $old ? $wpdb->update( $table, array( $column => $new ), $row + array( $column => $old ) ) : 0;
	if ( false === $updated ) {
		throw Convert_Error::database();
	}

	$stored = $read();
	if ( $stored === $new ) {
		return;
	}
	if ( ! $updated && $stored !== $old ) {
		throw Convert_Error::changed_since_scan();
	}
	$wpdb->update( $table, array( $column => $old ), $row );
	throw $read() === $old
		? Convert_Error::not_saved( __( 'The database did not store it as it was sent, so it was put back.', 'pleat' ) )
		: Convert_Error::not_put_back();
}
