<?php
/**
 * Draws Tools > Questions.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @param callable(): void $print_list Prints the questions, or why there are none.
 */
function print_questions_screen( callable $print_list, ?string $export_url ): void {
	echo '<div class="wrap pleat-questions"><h1 class="wp-heading-inline">' . esc_html__( 'Questions', 'pleat' ) . '</h1>';
	if ( $export_url ) {
		echo ' <a class="page-title-action" href="' . esc_url( $export_url ) . '">' . esc_html__( 'Export as CSV', 'pleat' ) . '</a>';
	}
	echo '<hr class="wp-header-end">';
	print_outcome();
	print_site_search_form();
	$print_list();

	echo '<form method="post" class="pleat-questions__rebuild">';
	wp_nonce_field( QUESTIONS_NONCE, '_wpnonce', false );
	printf(
		'<button class="button" name="pleat_action" value="rebuild">%s</button><p class="description">%s</p></form></div>',
		esc_html__( 'Rebuild index', 'pleat' ),
		esc_html__( 'The list follows each save. Rebuild it if posts were changed in the database itself.', 'pleat' )
	);
}

function print_outcome(): void {
	$messages = array(
		'setting' => is_site_search_on() ? __( 'Search results now start with answers.', 'pleat' ) : __( 'Search results no longer show answers.', 'pleat' ),
		'rebuild' => is_index_built() ? __( 'The index has been rebuilt.', 'pleat' ) : null,
	);
	$message  = $messages[ sanitize_key( $_GET['done'] ?? '' ) ] ?? null; // phpcs:ignore WordPress.Security.NonceVerification -- It only picks a message.
	if ( $message ) {
		wp_admin_notice( esc_html( $message ), array( 'type' => 'success' ) );
	}
}

function print_site_search_form(): void {
	if ( ! current_user_can( 'manage_options' ) ) {
		return;
	}

	echo '<form method="post" class="pleat-questions__setting">';
	wp_nonce_field( QUESTIONS_NONCE, '_wpnonce', false );
	printf(
		'<div><label><input type="checkbox" name="%s" value="1" aria-describedby="pleat-site-search-help"%s> %s</label>'
		. '<p class="description" id="pleat-site-search-help">%s</p></div>'
		. '<button class="button" name="pleat_action" value="setting">%s</button></form>',
		esc_attr( SITE_SEARCH_OPTION ),
		checked( is_site_search_on(), true, false ),
		esc_html__( 'Show answers in the site’s search results', 'pleat' ),
		esc_html__( 'The best three come first on the search page, and a Search block can list those on other pages.', 'pleat' ),
		esc_html__( 'Save', 'pleat' )
	);
}

/**
 * @param string $notice HTML from `index_notice()`.
 */
function print_questions( Questions_List_Table $table, Question_Query $query, string $notice ): void {
	echo $notice; // phpcs:ignore WordPress.Security.EscapeOutput -- It is escaped where it is made.
	$table->views();

	printf(
		'<form method="get"><input type="hidden" name="page" value="%s"><input type="hidden" name="view" value="%s">',
		esc_attr( QUESTIONS_PAGE ),
		esc_attr( $query->arguments()['view'] )
	);
	$table->search_box( esc_html__( 'Search questions', 'pleat' ), 'pleat' );
	$table->display();
	echo '</form>';
}

function print_index_error( Index_Error $error ): void {
	/* translators: %s: An error message of the database. */
	wp_admin_notice( esc_html( sprintf( __( 'The index of questions cannot be read or made. The database says: %s', 'pleat' ), $error->getMessage() ) ), array( 'type' => 'error' ) );
}

/**
 * @return string HTML that says what the list may still lack.
 */
function index_notice( Listed_Posts $listed ): string {
	if ( ! is_index_built() ) {
		return progress_notice();
	}

	$titles = wp_array_slice_assoc( $listed->posts() + $listed->patterns(), array_keys( posts_with_reference( IS_UNREAD ) ) );
	/* translators: %s: A list of the titles of posts. */
	$message = sprintf( __( 'These could not be read, perhaps because they are too large, so their questions are missing or out of date: %s.', 'pleat' ), wp_sprintf( '%l', $titles ) );
	return $titles ? wp_get_admin_notice( esc_html( $message ), array( 'type' => 'warning' ) ) : '';
}

/**
 * Each load of the screen reads more posts, so the link does what the script does.
 */
function progress_notice(): string {
	wp_enqueue_script( 'pleat-questions-screen' );
	$progress = index_progress();
	$url      = add_query_arg( '_ajax_nonce', wp_create_nonce( QUESTIONS_NONCE ), admin_url( 'admin-ajax.php?action=pleat_build_index' ) );

	return sprintf(
		'<div class="notice notice-info inline pleat-questions__progress" data-url="%s" data-failure="%s"><p><label for="pleat-progress" aria-live="polite">%s</label></p>'
		. '<p><progress id="pleat-progress" value="%d" max="%d"></progress></p><p><a href="%s">%s</a></p></div>',
		esc_url( $url ),
		esc_attr__( 'The site stopped answering. Refresh the list to carry on building the index.', 'pleat' ),
		esc_html( progress_text( $progress ) ),
		$progress['done'],
		$progress['total'],
		esc_url( add_query_arg( array() ) ),
		esc_html__( 'Refresh the list', 'pleat' )
	);
}

/**
 * @param array{ done: int, total: int } $progress From `index_progress()`.
 */
function progress_text( array $progress ): string {
	/* translators: 1: The number of posts that have been read. 2: The number of all posts. */
	$text = _n( 'Building the index: %1$s of %2$s post read.', 'Building the index: %1$s of %2$s posts read.', $progress['total'], 'pleat' );
	return sprintf( $text, number_format_i18n( $progress['done'] ), number_format_i18n( $progress['total'] ) );
}
