<?php
/**
 * Takes back what a test has written.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

/**
 * Each method returns the function that puts the database back.
 */
final class Database {
	public static function start_transaction(): callable {
		global $wpdb;

		$wpdb->query( 'START TRANSACTION' );
		return fn() => $wpdb->query( 'ROLLBACK' );
	}

	/**
	 * Slower than a transaction, but other connections see the test's rows.
	 */
	public static function copy_rows(): callable {
		global $wpdb;

		// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The names are WordPress's own.
		$read = fn( string $table ): array => $wpdb->get_results( "SELECT * FROM $table", ARRAY_A );
		$copy = array_map( $read, array_combine( $wpdb->tables(), $wpdb->tables() ) );

		return function () use ( $wpdb, $read, $copy ): void {
			$wpdb->query( 'START TRANSACTION' );
			foreach ( $copy as $table => $rows ) {
				if ( $read( $table ) !== $rows ) {
					$wpdb->query( "DELETE FROM $table" );
					array_map( fn( array $row ) => $wpdb->insert( $table, $row ), $rows );
				}
			}
			$wpdb->query( 'COMMIT' );
		};
		// phpcs:enable
	}
}
