<?php
/**
 * The hooks of the site's search and of its index. Until one of them is used, they only look at options that are in memory.
 *
 * @package Pleat
 */

namespace Pleat;

use Closure;
use WP;

defined( 'ABSPATH' ) || exit;

// These names are also in uninstall.php.
const SITE_SEARCH_OPTION = 'pleat_site_search';
const INDEX_OPTION       = 'pleat_index';
const INDEX_EVENT        = 'pleat_build_index';

// The value of INDEX_OPTION once every post has been read. Raise the number to have sites read their posts again.
const INDEX_IS_BUILT = 'built 1';

const ANSWERS_ROUTE = '/pleat/v1/answers';

const QUESTIONS_PAGE       = 'pleat-questions';
const QUESTIONS_CAPABILITY = 'edit_others_posts';

function is_site_search_on(): bool {
	return wp_validate_boolean( get_autoloaded_option( SITE_SEARCH_OPTION ) );
}

function has_index(): bool {
	return isset( wp_load_alloptions()[ INDEX_OPTION ] );
}

function is_index_built(): bool {
	return INDEX_IS_BUILT === ( wp_load_alloptions()[ INDEX_OPTION ] ?? null );
}

/**
 * Like `on_demand()`, for an action that only matters to a site with an index. That is asked
 * each time, since a request may start the index or switch to another site of a network.
 */
function when_indexed( string $name ): Closure {
	return function ( ...$arguments ) use ( $name ): void {
		if ( has_index() ) {
			on_demand( $name, 'site-search' )( ...$arguments );
		}
	};
}

/**
 * Sees that an unfinished index has its next batch scheduled, and starts one
 * where the search was turned on while Pleat was not listening.
 */
function resume_index(): void {
	if ( has_index() ? ! is_index_built() && ! wp_next_scheduled( INDEX_EVENT ) : is_site_search_on() ) {
		load_module( 'site-search' );
		has_index() ? schedule_batch() : start_index();
	}
}

/**
 * @param mixed $template The template's path, which is passed through.
 * @return mixed
 */
function start_search_page( $template ) {
	if ( is_search() && is_site_search_on() ) {
		load_module( 'site-search' );
		place_answers();
	}
	return $template;
}

function start_answers_request( WP $wp ): void {
	$route = $wp->query_vars['rest_route'] ?? null;
	// WordPress matches routes with these same flags.
	if ( is_string( $route ) && preg_match( '~^' . ANSWERS_ROUTE . '$~i', untrailingslashit( $route ) ) && is_site_search_on() ) {
		load_module( 'site-search' );
		serve_route_as_page( $wp );
	}
}

function add_answers_to_rest_api(): void {
	if ( is_site_search_on() ) {
		load_module( 'site-search' );
		register_answers_route();
		add_filter( 'get_block_templates', on_demand( 'add_answers_to_edited_templates', 'site-search' ) );
		add_filter( 'get_block_template', on_demand( 'add_answers_to_edited_templates', 'site-search' ) );
		add_filter( 'rest_pre_insert_wp_template', on_demand( 'remember_removal_of_answers', 'site-search' ) );
	}
}

/**
 * Content Control restricts nothing on other plugins' routes. It asks this once, before WordPress knows the route.
 *
 * @param mixed $is_excluded Whether it stands down.
 */
function keep_content_control_on( $is_excluded ): bool {
	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- The address is only searched.
	return $is_excluded && ! str_contains( rawurldecode( $_SERVER['REQUEST_URI'] ?? '' ), ANSWERS_ROUTE );
}

// Answers in the search results. The page's own state starts at the same priority, just before.
add_filter( 'template_include', __NAMESPACE__ . '\start_search_page', PHP_INT_MAX );
add_action( 'parse_request', __NAMESPACE__ . '\start_answers_request', 9 );
add_action( 'rest_api_init', __NAMESPACE__ . '\add_answers_to_rest_api' );
add_filter( 'content_control/request_is_excluded_rest_endpoint', __NAMESPACE__ . '\keep_content_control_on' );
add_filter( 'hooked_block_pleat/answers', on_demand( 'align_answers_with_anchor', 'site-search' ), 10, 4 );

function add_questions_screen(): void {
	$title = __( 'Questions', 'pleat' );
	$hook  = add_management_page( $title, $title, QUESTIONS_CAPABILITY, QUESTIONS_PAGE, '__return_null' );
	if ( $hook ) {
		add_action( "load-$hook", on_demand( 'load_questions_screen', 'site-search/screen' ), 10, 0 );
	}
}

/**
 * An Edit link on the Questions screen names the panel that the editor is to select.
 */
function enqueue_panel_selector(): void {
	if ( isset( $_GET['pleat-panel'] ) ) { // phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
		wp_enqueue_script( 'pleat-select-panel' );
	}
}

// Building the index.
add_action( 'add_option_' . SITE_SEARCH_OPTION, on_demand( 'follow_site_search_option', 'site-search' ), 10, 0 );
add_action( 'update_option_' . SITE_SEARCH_OPTION, on_demand( 'follow_site_search_option', 'site-search' ), 10, 0 );
add_action( 'wp_loaded', __NAMESPACE__ . '\resume_index' );
add_action( INDEX_EVENT, when_indexed( 'build_index_by_cron' ) );

// Keeping it up to date. Importers also change posts with SQL of their own.
add_action( 'save_post', when_indexed( 'follow_post' ), 100, 2 );
add_action( 'after_delete_post', when_indexed( 'follow_post' ), 10, 2 );
add_action( 'import_end', when_indexed( 'restart_index' ), 10, 0 );
add_action( 'activate_' . plugin_basename( PLUGIN_FILE ), on_demand( 'mark_indexes_outdated', 'site-search' ) );
add_action( 'deactivate_' . plugin_basename( PLUGIN_FILE ), on_demand( 'mark_indexes_outdated', 'site-search' ) );
add_filter( 'wpmu_drop_tables', on_demand( 'add_index_to_dropped_tables', 'site-search' ) );

// Tools > Questions.
if ( is_admin() ) {
	add_action( 'admin_menu', __NAMESPACE__ . '\add_questions_screen' );
	add_action( 'wp_ajax_pleat_build_index', on_demand( 'build_index_for_screen', 'site-search/screen' ), 10, 0 );
	add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_panel_selector' );
	add_filter( 'set_screen_option_pleat_questions_per_page', fn( $kept, $option, $value ): int => max( 1, min( 999, (int) $value ) ), 10, 3 );
}
