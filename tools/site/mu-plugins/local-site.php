<?php
/**
 * Plugin Name: Local site
 * Description: Sets up Pleat's development and test sites alike on every runtime, and keeps them from waiting on wordpress.org.
 *
 * @package Pleat
 */

namespace Pleat\LocalSite;

defined( 'ABSPATH' ) || exit;

const PLUGIN = 'pleat/plugin.php';

/**
 * Runs once, so that whatever is changed afterwards stays changed.
 */
function set_up(): void {
	global $wp_rewrite;

	if ( wp_installing() || ! is_blog_installed() || get_option( 'local_site_is_set_up' ) ) {
		return;
	}
	update_option( 'local_site_is_set_up', true );
	update_option( 'show_avatars', 0 );

	$wp_rewrite->set_permalink_structure( '/%postname%/' );
	delete_option( 'rewrite_rules' );

	if ( 'twentytwentyfive' !== get_stylesheet() && wp_get_theme( 'twentytwentyfive' )->exists() ) {
		switch_theme( 'twentytwentyfive' );
	}
	// On a network, that is for its administrator to decide.
	if ( ! is_multisite() && file_exists( WP_PLUGIN_DIR . '/' . PLUGIN ) ) {
		update_option( 'active_plugins', array_unique( array( ...get_option( 'active_plugins', array() ), PLUGIN ) ) );
	}
}

/**
 * Offline, each of these waits on the network and then logs a warning.
 */
function stop_calling_home(): void {
	$checks = array(
		'admin_init'                => array( '_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes' ),
		'load-plugins.php'          => array( 'wp_update_plugins' ),
		'load-themes.php'           => array( 'wp_update_themes' ),
		'load-update.php'           => array( 'wp_update_plugins', 'wp_update_themes' ),
		'upgrader_process_complete' => array( 'wp_version_check', 'wp_update_plugins', 'wp_update_themes' ),
	);
	foreach ( $checks as $hook => $callbacks ) {
		foreach ( $callbacks as $callback ) {
			remove_action( $hook, $callback );
		}
	}
	remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
	add_filter( 'should_load_remote_block_patterns', '__return_false' );
	add_filter( 'translations_api', fn(): array => array( 'translations' => array() ) );
}

/**
 * WordPress follows links when it deletes, which would empty the clone itself.
 *
 * @param string $plugin The plugin's main file, relative to the plugins folder.
 */
function protect_work_tree( string $plugin ): void {
	$folder = WP_PLUGIN_DIR . '/' . dirname( $plugin );
	if ( is_link( $folder ) || file_exists( $folder . '/.git' ) ) {
		wp_die( 'This plugin is your working copy, so WordPress may not delete or replace it.' );
	}
}

/**
 * Playground logs every new visitor in, which would leave no way to be a visitor.
 */
function stop_automatic_login(): void {
	// wp-env's start-up probe has no user agent. It waits one second, which is
	// enough for the login's redirect but not always for a whole page.
	if ( isset( $_SERVER['HTTP_USER_AGENT'] ) ) {
		remove_action( 'init', 'playground_auto_login', 1 );
	}
}

// A local site has nobody to write to.
add_filter( 'pre_wp_mail', '__return_true' );
// Chromium reports an uncaught error if a screen takes four seconds to show during a view transition, as any may on a busy machine.
remove_action( 'admin_enqueue_scripts', 'wp_enqueue_view_transitions_admin_css' );
add_action( 'init', __NAMESPACE__ . '\set_up', 0 );
add_action( 'init', __NAMESPACE__ . '\stop_automatic_login', 0 );
add_action( 'admin_init', __NAMESPACE__ . '\stop_calling_home', 0 );
add_action( 'rest_api_init', __NAMESPACE__ . '\stop_calling_home' );
add_action( 'delete_plugin', __NAMESPACE__ . '\protect_work_tree' );
add_filter(
	'upgrader_source_selection',
	function ( $source ) {
		if ( is_string( $source ) ) {
			protect_work_tree( basename( $source ) . '/plugin.php' );
		}
		return $source;
	}
);
