<?php
/**
 * What a test can do with the site. To stand in for a plugin, add hooks first.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

use RuntimeException;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Stores a published page as it is given, whoever is logged in.
 */
function publish( string $content, array $fields = array() ): int {
	$fields += array(
		'post_content' => $content,
		'post_title'   => 'Test',
		'post_status'  => 'publish',
		'post_type'    => 'page',
		'post_author'  => 1,
	);

	kses_remove_filters();
	remove_filter( 'content_save_pre', 'wp_strip_custom_css_from_blocks', 8 );
	$id = wp_insert_post( wp_slash( $fields ), true );
	do_action( 'set_current_user' );
	if ( is_wp_error( $id ) ) {
		throw new RuntimeException( $id->get_error_message() );
	}
	return $id;
}

/**
 * Stores a synced pattern, and returns the block that shows it.
 */
function synced_pattern( string $content, array $attributes = array() ): string {
	return block( 'block', $attributes + array( 'ref' => publish( $content, array( 'post_type' => 'wp_block' ) ) ) );
}

/**
 * Makes a user with this role the current one.
 */
function log_in_as( string $role ): int {
	// Hashing a real password would take most of a test's time.
	add_filter( 'wp_hash_password_options', fn() => array( 'cost' => 4 ) );
	$user = array(
		'user_login' => uniqid( $role ),
		'user_pass'  => 'password',
		'role'       => $role,
	);
	return wp_set_current_user( wp_insert_user( $user ) )->ID;
}

function rest( string $method, string $route, array $parameters = array() ): WP_REST_Response {
	$request = new WP_REST_Request( $method, $route );
	if ( 'GET' === $method ) {
		$request->set_query_params( $parameters );
	} else {
		$request->set_header( 'Content-Type', 'application/json' );
		$request->set_body( wp_json_encode( (object) $parameters ) );
	}
	return rest_do_request( $request );
}

/**
 * Renders a post's content outside any page, as the REST API does.
 */
function render( string $content ): Html {
	return new Html( apply_filters( 'the_content', $content ) );
}

/**
 * Publishes a page, and returns all that the theme prints for it.
 */
function visit( string $content, array $fields = array() ): Html {
	return visit_url( get_permalink( publish( $content, $fields ) ) );
}

/**
 * Serves an address of the site in this process. Only the database remembers the visit.
 */
function visit_url( string $url ): Html {
	$before = new Snapshot();
	$level  = ob_get_level();

	$_SERVER['REQUEST_URI'] = wp_make_link_relative( $url );
	wp_parse_str( (string) wp_parse_url( $url, PHP_URL_QUERY ), $_GET ); // phpcs:ignore WordPress.Security.NonceVerification -- This writes the request.
	remove_action( 'template_redirect', 'redirect_canonical' );

	ob_start();
	try {
		wp();
		require ABSPATH . WPINC . '/template-loader.php';
	} finally {
		while ( ob_get_level() > $level + 1 ) {
			ob_end_flush();
		}
		$page = ob_get_clean();
		$before->restore();
	}
	return new Html( $page );
}

/**
 * Switches from Twenty Twenty-Five to the browser tests' classic theme. Its
 * template has the actions `loud_classic_before_content` and `loud_classic_sidebar`.
 *
 * @param bool $is_buffered If not, the page goes out as it is written and no styles are moved up, as before WordPress 6.9.
 */
function use_classic_theme( bool $is_buffered = true ): void {
	$themes = dirname( __DIR__, 2 ) . '/e2e/support/pleat-test-helper/themes';
	register_theme_directory( $themes );
	foreach ( array( 'template', 'stylesheet' ) as $option ) {
		add_filter( "pre_option_$option", fn() => 'loud-classic' );
		add_filter( "pre_option_{$option}_root", fn() => $themes );
	}
	wp_set_template_globals();
	wp_clean_theme_json_cache();

	// WordPress has set itself up for a block theme by now.
	remove_theme_support( 'block-templates' );
	remove_action( 'wp_enqueue_scripts', 'twentytwentyfive_enqueue_styles' );
	remove_all_filters( 'should_load_separate_core_block_assets' );
	remove_all_filters( 'should_load_block_assets_on_demand' );
	if ( ! $is_buffered ) {
		add_filter( 'wp_should_output_buffer_template_for_enhancement', '__return_false', PHP_INT_MAX );
	}
	if ( function_exists( 'wp_load_classic_theme_block_styles_on_demand' ) ) {
		wp_load_classic_theme_block_styles_on_demand();
	}
}

/**
 * Puts blocks around a block theme's template.
 */
function add_to_template( string $above, string $below = '' ): void {
	add_filter(
		'template_include',
		function ( $file ) use ( $above, $below ) {
			$GLOBALS['_wp_current_template_content'] = $above . $GLOBALS['_wp_current_template_content'] . $below;
			return $file;
		}
	);
}

function replace_template_part( string $slug, string $content ): void {
	add_filter(
		'get_block_file_template',
		function ( $part, $id ) use ( $slug, $content ) {
			if ( get_stylesheet() . "//$slug" === $id ) {
				$part->content = $content;
			}
			return $part;
		},
		10,
		2
	);
}

/**
 * Has a theme or plugin print what the callback returns, when an action runs.
 */
function print_at( string $action, callable $html ): void {
	add_action( $action, fn() => print( $html() ) ); // phpcs:ignore WordPress.Security.EscapeOutput -- It is the markup under test.
}
