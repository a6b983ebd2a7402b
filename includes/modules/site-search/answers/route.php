<?php
/**
 * The read-only route that gives the Search block its links to other pages.
 *
 * @package Pleat
 */

namespace Pleat;

use WP;
use WP_REST_Request;
use WP_REST_Response;

defined( 'ABSPATH' ) || exit;

const MAX_LINKS = 5;

function register_answers_route(): void {
	register_rest_route(
		'pleat/v1',
		'/answers',
		array(
			'methods'             => 'GET',
			'callback'            => __NAMESPACE__ . '\serve_answers',
			'permission_callback' => '__return_true',
			'args'                => array(
				// It has no type, so that no query is an error: `clean_query()` makes text of anything.
				'search'  => array(
					'description' => __( 'What the visitor typed. The first 200 characters count.', 'pleat' ),
					'default'     => '',
				),
				'exclude' => array(
					'description' => __( 'The ID of the post that is being viewed.', 'pleat' ),
					'type'        => 'integer',
					'default'     => 0,
				),
				'lang'    => array(
					'description' => __( 'The code of the language, on a site that has several.', 'pleat' ),
					'type'        => 'string',
					'default'     => '',
				),
			),
		)
	);
}

/**
 * Many membership plugins restrict nothing while `REST_REQUEST` is defined, or add their filters on `wp` or `template_redirect`,
 * which the REST API never reaches. So the request goes on as a list of no posts, and the REST server answers it then.
 */
function serve_route_as_page( WP $wp ): void {
	$wp->query_vars = array(
		'post__in'            => array( 0 ),
		'ignore_sticky_posts' => true,
		'no_found_rows'       => true,
	);
	remove_action( 'template_redirect', 'redirect_canonical' );
	add_action( 'template_redirect', __NAMESPACE__ . '\serve_route_and_exit', PHP_INT_MAX, 0 );
	// Other plugins also tidy addresses by redirecting.
	add_action( 'wp_redirect', __NAMESPACE__ . '\serve_route_and_exit', PHP_INT_MAX, 0 );
}

function serve_route_and_exit(): void {
	remove_action( 'wp_redirect', __FUNCTION__, PHP_INT_MAX );
	rest_get_server()->serve_request( ANSWERS_ROUTE );
	exit;
}

/**
 * Polylang has this filter of WPML's too.
 */
function current_language_code(): string {
	$code = apply_filters( 'wpml_current_language', null ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The hook is WPML's.
	return is_string( $code ) ? $code : '';
}

/**
 * Returns the route's address for the page that is being viewed. The script adds `search`.
 */
function answers_route_url(): string {
	$parameters = array(
		'exclude' => is_singular() ? get_queried_object_id() : 0,
		'lang'    => current_language_code(),
	);
	return add_query_arg( urlencode_deep( array_filter( $parameters ) ), rest_url( ANSWERS_ROUTE ) );
}

/**
 * @phpstan-param WP_REST_Request<array{ search: mixed, exclude: int, lang: string }> $request
 */
function serve_answers( WP_REST_Request $request ): WP_REST_Response {
	// In the REST API, Polylang filters only a query that names its language.
	$language = '' === $request['lang'] && $request['exclude'] && function_exists( 'pll_get_post_language' ) ? pll_get_post_language( $request['exclude'] ) : $request['lang'];
	$finder   = new Answer_Finder( (int) $request['exclude'], array_filter( array( 'lang' => $language ) ) );
	$answers  = with_content_control( fn(): array => $finder->find( $request['search'], MAX_LINKS ) );
	$links    = array_map( fn( Answer $answer ): array => $answer->link(), $answers );

	// A plugin may know a visitor by a cookie or an address of its own, so no cache may pass this on to another.
	return new WP_REST_Response( $links, 200, array( 'Cache-Control' => 'private, no-cache' ) );
}

/**
 * Has Content Control judge each post, as it does on a page. In the REST API it would judge the address of the request.
 *
 * @param callable(): Answer[] $find Finds the answers.
 * @return Answer[] None if the plugin has stood down despite `keep_content_control_on()`.
 */
function with_content_control( callable $find ): array {
	if ( ! function_exists( 'ContentControl\request_is_excluded' ) ) {
		return $find();
	}
	if ( \ContentControl\request_is_excluded() || ! function_exists( 'ContentControl\override_query_context' ) || ! function_exists( 'ContentControl\reset_query_context' ) ) {
		return array();
	}

	\ContentControl\override_query_context( 'posts' );
	$answers = $find();
	\ContentControl\reset_query_context();
	return $answers;
}
