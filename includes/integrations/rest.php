<?php
/**
 * The REST API's block renderer.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block_Type_Registry;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/**
 * The endpoint checks attributes against a JSON schema, which has no `rich-text`
 * type, and raises a notice for it. For that check alone, they are strings.
 *
 * @param mixed $result Passed through.
 * @param mixed $server Unused.
 * @return mixed
 */
function accept_rich_text_over_rest( $result, $server, WP_REST_Request $request ) {
	$is_ours = empty( $result ) && preg_match( '~^/wp/v2/block-renderer/(pleat/[a-z-]+)~i', $request->get_route(), $route );
	$type    = $is_ours ? WP_Block_Type_Registry::get_instance()->get_registered( $route[1] ) : null;
	if ( ! $type ) {
		return $result;
	}

	$declared         = $type->attributes;
	$type->attributes = array_map( fn( array $schema ): array => 'rich-text' === ( $schema['type'] ?? null ) ? array( 'type' => 'string' ) : $schema, $declared );

	$restore = function ( $response ) use ( $type, $declared, &$restore ) {
		$type->attributes = $declared;
		remove_filter( 'rest_request_before_callbacks', $restore );
		return $response;
	};
	add_filter( 'rest_request_before_callbacks', $restore );
	return $result;
}
