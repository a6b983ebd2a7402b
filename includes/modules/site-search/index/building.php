<?php
/**
 * Builds the index for existing content, in batches that any later request can carry on.
 *
 * Until the index is built, its option holds the ID of the last post that was taken. A new pass
 * reads every post again over the old rows, so the search works meanwhile and questions keep their dates.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// How many seconds a batch may take: while someone waits for another page, and while no one does.
const SHORT_BATCH = 0.5;
const USUAL_BATCH = 2.0;
const CRON_BATCH  = 15.0;

function follow_site_search_option(): void {
	// `is_site_search_on()` only looks at the options that are autoloaded.
	wp_set_option_autoload( SITE_SEARCH_OPTION, true );

	// Any earlier, blocks and post types may not be registered yet, and `resume_index()` is still to come.
	if ( did_action( 'wp_loaded' ) && is_site_search_on() && ! is_index_built() ) {
		start_index();
	}
}

/**
 * A small site's index is built by the time that this returns, and cron finishes any other.
 */
function start_index( float $seconds = USUAL_BATCH ): void {
	try {
		build_index( $seconds );
	} catch ( Index_Error $error ) {
		// The Questions screen meets the same error, and shows it.
		schedule_batch( HOUR_IN_SECONDS );
	}
}

function build_index_by_cron(): void {
	start_index( CRON_BATCH );
}

/**
 * Runs code that reads the index. Where cron does not run, these calls get it built.
 *
 * @template T
 * @param callable(): T $work May throw an `Index_Error`.
 * @return T|null Null if the index fails.
 */
function with_index( callable $work ) {
	if ( ! is_index_built() ) {
		start_index( SHORT_BATCH );
	}

	try {
		return $work();
	} catch ( Index_Error $error ) {
		start_index( SHORT_BATCH );
	}

	// That has put back any table that was missing.
	try {
		return $work();
	} catch ( Index_Error $error ) {
		return null;
	}
}

function restart_index(): void {
	update_option( INDEX_OPTION, '0', true );
	schedule_batch();
}

function schedule_batch( int $delay = 0 ): void {
	wp_clear_scheduled_hook( INDEX_EVENT );
	wp_schedule_single_event( time() + $delay, INDEX_EVENT );
}

/**
 * Posts may be edited while Pleat is off, and its event must not stay behind. `resume_index()` schedules that again.
 *
 * @param bool|null $is_network_wide As the actions for activating and deactivating give it.
 */
function mark_indexes_outdated( $is_network_wide = false ): void {
	$mark = function (): void {
		if ( has_index() ) {
			update_option( INDEX_OPTION, '0', true );
			wp_clear_scheduled_hook( INDEX_EVENT );
		}
	};

	if ( ! $is_network_wide || ! is_multisite() ) {
		$mark();
		return;
	}

	$every_site = array(
		'fields' => 'ids',
		'number' => 0,
	);
	foreach ( get_sites( $every_site ) as $site_id ) {
		switch_to_blog( $site_id );
		$mark();
		restore_current_blog();
	}
}

/**
 * Makes what is missing of the index, and reads posts until it is built or the time is up. It reads one at least.
 *
 * @throws Index_Error If the database fails.
 */
function build_index( float $seconds ): void {
	$deadline = microtime( true ) + $seconds;
	if ( ! has_index() ) {
		restart_index();
	}
	if ( create_missing_tables() ) {
		restart_index();
	}

	try {
		$state = stored_index_state();
		while ( INDEX_IS_BUILT !== $state ) {
			$ids = index_numbers( 'SELECT ID FROM %i WHERE ID > %d AND ' . has_questions_sql() . ' ORDER BY ID LIMIT 100', $GLOBALS['wpdb']->posts, (int) $state );
			if ( ! $ids ) {
				finish_index( $state );
				return;
			}

			foreach ( $ids as $id ) {
				// The state moves on first, so a post that ends the request does not end every later one too.
				if ( ! change_index_state( $state, (string) $id ) ) {
					return;
				}
				try {
					index_post( $id );
				} catch ( Index_Error $error ) {
					change_index_state( (string) $id, $state );
					throw $error;
				}

				$state = (string) $id;
				if ( microtime( true ) >= $deadline ) {
					schedule_batch();
					return;
				}
			}
		}
	} finally {
		clear_option_cache( INDEX_OPTION );
	}
}

/**
 * Removes the rows of posts that went, or lost their questions, without a word to WordPress.
 */
function finish_index( string $state ): void {
	foreach ( array( questions_table(), references_table() ) as $table ) {
		index_query( 'DELETE FROM %i WHERE post_id NOT IN ( SELECT ID FROM %i WHERE ' . has_questions_sql() . ' )', $table, $GLOBALS['wpdb']->posts );
	}
	if ( change_index_state( $state, INDEX_IS_BUILT ) ) {
		wp_clear_scheduled_hook( INDEX_EVENT );
		renew_word_lists();
	}
}

/**
 * The option as the database has it now, whatever other requests have done to it.
 */
function stored_index_state(): string {
	return index_rows( 'SELECT option_value FROM %i WHERE option_name = %s', $GLOBALS['wpdb']->options, INDEX_OPTION )[0]['option_value'] ?? '0';
}

/**
 * @return bool False if another request has changed the state first. That one then carries on, so no lock is needed.
 */
function change_index_state( string $from, string $to ): bool {
	return (bool) index_query( 'UPDATE %i SET option_value = %s WHERE option_name = %s AND option_value = %s', $GLOBALS['wpdb']->options, $to, INDEX_OPTION, $from );
}

/**
 * The condition for the posts that are worth reading.
 */
function has_questions_sql(): string {
	global $wpdb;

	$likes = array_map( fn( string $marker ): string => $wpdb->prepare( 'post_content LIKE %s', '%' . $wpdb->esc_like( $marker ) . '%' ), QUESTION_MARKERS );
	return "post_status = 'publish' AND ( " . implode( ' OR ', $likes ) . ' )';
}

/**
 * @return array{ done: int, total: int } In posts.
 */
function index_progress(): array {
	$state = stored_index_state();
	$count = index_rows(
		'SELECT COUNT(*) AS total, SUM( ID <= %d ) AS done FROM %i WHERE ' . has_questions_sql(),
		INDEX_IS_BUILT === $state ? PHP_INT_MAX : (int) $state,
		$GLOBALS['wpdb']->posts
	)[0];

	return array(
		'done'  => (int) $count['done'],
		'total' => (int) $count['total'],
	);
}
