<?php
/**
 * Each query of each route is made to fail in turn.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

class Database_Errors_Test extends Convert_Test_Case {
	// On SQLite, a failed query ends the transaction.
	protected const USES_TRANSACTION = false;

	/**
	 * @testWith [ "add_post" ]
	 *           [ "add_widget" ]
	 */
	public function test_whichever_query_fails_success_is_true_and_nothing_is_lost( string $add ) {
		foreach ( array( 'convert', 'undo' ) as $step ) {
			$failed = true;
			for ( $nth = 1; $failed; $nth++ ) {
				$id = $this->$add();
				if ( 'undo' === $step ) {
					$this->convert( $id );
				}
				$parameters = array( 'hash' => hash( 'sha256', $this->content( $id ) ) );

				list( $response, $failed ) = $this->with_failing_query( $nth, fn() => 'undo' === $step ? $this->undo( $id ) : $this->convert( $id, self::AFTER, $parameters ) );
				if ( ! $response->is_error() ) {
					$this->assertSame( 'undo' === $step ? self::BEFORE : self::AFTER, $this->content( $id ), (string) $failed );
				}

				// A lock whose release failed would otherwise take two minutes to lapse.
				delete_option( 'pleat_lock_widgets' );
				delete_option( "pleat_lock_$id" );
				$this->assert_done( $this->undo( $id ) );
				$this->assertSame( self::BEFORE, $this->content( $id ), (string) $failed );
			}
			$this->assertGreaterThan( 10, $nth );
		}
	}

	/**
	 * @testWith [ "POST", "scan" ]
	 *           [ "GET", "copies" ]
	 */
	public function test_whichever_query_fails_a_list_is_whole_or_an_error( string $method, string $route ) {
		foreach ( array( $this->add_post(), $this->add_widget() ) as $id ) {
			$this->convert( $id, self::BEFORE . self::AFTER );
		}
		update_post_meta( $this->number( $this->add_post() ), '_elementor_edit_mode', 'builder' );
		$last_post = max( array_keys( array_column( get_pages(), null, 'ID' ) ) );

		foreach ( 'scan' === $route ? array( 0, $last_post ) : array( 0 ) as $after ) {
			$parameters = array( 'signs' => array( '[su_spoiler' ) ) + array( 'builders' => true ) + compact( 'after' );
			$request    = fn() => rest( $method, "/pleat/v1/convert/$route", $parameters );
			$summary    = fn( $response ) => array_map( fn( $item ) => array( $item['id'], $item['builder'] ?? '' ), $response->get_data()['items'] );
			$whole      = $summary( $request() );
			$this->assertNotEmpty( $whole );

			$failed = true;
			for ( $nth = 1; $failed; $nth++ ) {
				list( $response, $failed ) = $this->with_failing_query( $nth, $request );
				$response->is_error() ? $this->assert_refused( 'The database answered with an error', $response, 'pleat_database_error' ) : $this->assertSame( $whole, $summary( $response ), (string) $failed );
			}
		}
	}

	/**
	 * @return array The response, and the query that was made to fail, if there were that many.
	 */
	private function with_failing_query( int $nth, callable $request ): array {
		global $wpdb;

		$failed = null;
		$filter = function ( string $sql ) use ( &$nth, &$failed ): string {
			$failed = 0 === --$nth ? $sql : $failed;
			return 0 === $nth ? 'SELECT * FROM no_such_table' : $sql;
		};
		wp_cache_flush();
		wp_load_alloptions();
		$wpdb->suppress_errors();
		add_filter( 'query', $filter );
		try {
			return array( $request(), $failed );
		} finally {
			remove_filter( 'query', $filter );
			$wpdb->suppress_errors( false );
			wp_cache_flush();
			$this->take_notices();
		}
	}
}
