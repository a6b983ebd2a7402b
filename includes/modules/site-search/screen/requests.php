<?php
/**
 * What the Questions screen does before it is drawn: its forms, its export, and the batches that it asks for.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const QUESTIONS_NONCE = 'pleat_questions';

/**
 * @param array<string, string> $arguments Empty ones are left out.
 */
function questions_screen_url( array $arguments = array() ): string {
	return add_query_arg( array_map( 'rawurlencode', array_diff( $arguments, array( '' ) ) ), admin_url( 'tools.php?page=' . QUESTIONS_PAGE ) );
}

/**
 * Does the screen's work before any output, and has the screen's own action print the result.
 */
function load_questions_screen(): void {
	// phpcs:disable WordPress.Security.NonceVerification -- The list and its export change nothing, and the forms are checked below.
	$request = wp_unslash( $_GET );
	$form    = wp_unslash( $_POST );
	// phpcs:enable

	// The list's own form adds these, and each link would repeat them.
	if ( isset( $request['_wp_http_referer'] ) ) {
		redirect_and_exit( remove_query_arg( array( '_wp_http_referer', '_wpnonce' ) ) );
	}

	add_screen_option( 'per_page', array( 'option' => 'pleat_questions_per_page' ) );
	add_filter( 'removable_query_args', fn( array $names ): array => array_merge( $names, array( 'done' ) ) );
	wp_enqueue_style( 'pleat-questions-screen' );

	try {
		if ( isset( $form['pleat_action'] ) ) {
			check_admin_referer( QUESTIONS_NONCE );
			redirect_and_exit( questions_screen_url( array( 'done' => submit_questions_form( $form ) ) ) );
		}

		prepare_index_for_screen();
		$listed = new Listed_Posts();
		$query  = new Question_Query( $listed, $request );
		if ( isset( $request['export'] ) && is_index_built() ) {
			send_csv( questions_csv( $listed, $query->ids() ) );
		}

		$table = new Questions_List_Table( $listed, $query );
		$table->prepare_items();
		$notice     = index_notice( $listed );
		$export     = is_index_built() && $table->has_items() ? questions_screen_url( array( 'export' => 'csv' ) + $query->arguments() ) : null;
		$print_list = fn() => print_questions( $table, $query, $notice );
	} catch ( Index_Error $error ) {
		$export     = null;
		$print_list = fn() => print_index_error( $error );
	}
	add_action( $GLOBALS['page_hook'], fn() => print_questions_screen( $print_list, $export ) );
}

function redirect_and_exit( string $url ): void {
	wp_safe_redirect( $url );
	exit;
}

/**
 * @param array<mixed> $form The fields of a form whose nonce has been checked.
 * @return string What was done, for `print_outcome()`.
 */
function submit_questions_form( array $form ): string {
	if ( 'rebuild' === $form['pleat_action'] ) {
		drop_broken_tables();
		restart_index();
		return 'rebuild';
	}

	if ( ! current_user_can( 'manage_options' ) ) {
		wp_die( esc_html__( 'Only an administrator can change this.', 'pleat' ), 403 );
	}
	update_option( SITE_SEARCH_OPTION, isset( $form[ SITE_SEARCH_OPTION ] ) ? '1' : '0', true );
	return 'setting';
}

function prepare_index_for_screen(): void {
	// Someone may have emptied the tables. If the site has no questions, this costs little.
	if ( is_index_built() && ! missing_tables() && ! index_query( 'SELECT id FROM %i LIMIT 1', questions_table() ) ) {
		restart_index();
	}
	build_index( USUAL_BATCH );
}

/**
 * WordPress keeps every post that it has fetched, and a large site's do not fit in memory.
 */
function release_cached_posts(): void {
	if ( memory_get_usage() > 64 * MB_IN_BYTES && wp_cache_supports( 'flush_runtime' ) ) {
		wp_cache_flush_runtime();
	}
}

function send_csv( string $csv ): void {
	nocache_headers();
	header( 'Content-Type: text/csv; charset=utf-8' );
	header( 'Content-Disposition: attachment; filename="questions-' . wp_date( 'Y-m-d' ) . '.csv"' );
	echo $csv; // phpcs:ignore WordPress.Security.EscapeOutput -- It is a file to download, and `csv_cell()` has escaped it.
	exit;
}

/**
 * Answers src/questions-screen/progress.ts.
 */
function build_index_for_screen(): void {
	check_ajax_referer( QUESTIONS_NONCE );
	if ( ! current_user_can( QUESTIONS_CAPABILITY ) ) {
		wp_send_json_error( null, 403 );
	}

	try {
		build_index( USUAL_BATCH );
		$progress = index_progress();
		wp_send_json(
			$progress + array(
				'text'    => progress_text( $progress ),
				'isBuilt' => is_index_built(),
			)
		);
	} catch ( Index_Error $error ) {
		wp_send_json_error( null, 500 );
	}
}
