<?php
/**
 * The routes of the Tools screen. WordPress checks the nonce of each request.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

function register_convert_routes(): void {
	$item  = '(?P<id>' . ITEM_PATTERN . ')';
	$text  = array(
		'type'      => 'string',
		'required'  => true,
		'minLength' => 1,
	);
	$after = array(
		'type'    => 'integer',
		'minimum' => 0,
		'default' => 0,
	);
	$flag  = array(
		'type'    => 'boolean',
		'default' => false,
	);

	add_convert_route(
		'POST',
		'scan',
		fn( WP_REST_Request $request ): array => scan_page( $request['signs'], $request['after'], $request['builders'] ),
		array(
			'signs'    => array(
				'type'     => 'array',
				'required' => true,
				'minItems' => 1,
				'maxItems' => 200,
				'items'    => array( 'type' => 'string' ),
			),
			'after'    => $after,
			'builders' => $flag,
		)
	);
	add_convert_route(
		'POST',
		"items/$item",
		__NAMESPACE__ . '\change_item_over_rest',
		array(
			'content' => array( 'minLength' => 0 ) + $text,
			'hash'    => $text,
			'action'  => $text + array( 'enum' => array( 'convert', 'leave' ) ),
			'dryRun'  => $flag,
		)
	);
	add_convert_route( 'POST', "items/$item/undo", __NAMESPACE__ . '\undo_item_over_rest', array( 'restores' => array( 'type' => 'string' ) ) );
	add_convert_route( 'GET', 'copies', fn( WP_REST_Request $request ): array => copies_page( $request['after'] ), array( 'after' => $after ) );
	add_convert_route( 'DELETE', "copies/$item", __NAMESPACE__ . '\discard_copies_over_rest' );

	$string = array( 'type' => 'string' );
	$source = array(
		'type'                 => 'object',
		'required'             => array( 'id', 'type', 'slug', 'modified' ),
		'properties'           => array( 'id' => array( 'type' => 'integer' ) ) + array_fill_keys( array( 'type', 'slug', 'modified', 'anchor' ), $string ),
		'additionalProperties' => false,
	);
	add_convert_route( 'GET', 'faq-plugins', on_demand( 'read_faq_plugins', 'faq-plugins' ) );
	add_convert_route(
		'POST',
		'sets',
		on_demand( 'save_moved_set_over_rest', 'faq-plugins' ),
		array(
			'key'     => $text,
			'title'   => $text,
			'status'  => $text + array( 'enum' => array( 'publish', 'draft' ) ),
			'content' => $text,
			'sources' => array(
				'type'     => 'array',
				'required' => true,
				'items'    => $source,
			),
			'dryRun'  => $flag,
		)
	);
}

/**
 * @param array<string, array<string, mixed>> $arguments Their schemas.
 */
function add_convert_route( string $method, string $path, callable $callback, array $arguments = array() ): void {
	register_rest_route(
		'pleat/v1',
		"/convert/$path",
		array(
			'methods'             => $method,
			'callback'            => catch_convert_errors( $callback ),
			'permission_callback' => catch_convert_errors( __NAMESPACE__ . '\may_use_convert_route' ),
			'args'                => $arguments,
			'show_in_index'       => false,
		)
	);
}

function catch_convert_errors( callable $callback ): callable {
	return function ( WP_REST_Request $request ) use ( $callback ) {
		try {
			return $callback( $request );
		} catch ( Convert_Error $error ) {
			return $error->to_wp_error();
		}
	};
}

/**
 * From the address, which the pattern has checked: a body could name another.
 */
function requested_item( WP_REST_Request $request ): ?string {
	$id = $request->get_url_params()['id'] ?? null;
	return $id ? strtolower( strtok( $id, '-' ) ) . '-' . item_number( $id ) : null;
}

/**
 * @return bool|WP_Error
 */
function may_use_convert_route( WP_REST_Request $request ) {
	$id      = requested_item( $request );
	$allowed = current_user_can( CONVERT_CAPABILITY );
	if ( ! $allowed || ! $id ) {
		return $allowed;
	}
	if ( null === item_content( $id ) ) {
		// Its copy can still be discarded.
		return 'DELETE' === $request->get_method() ? true : Convert_Error::gone()->to_wp_error();
	}
	return can_edit_item( $id ) ? true : Convert_Error::skipped( __( 'You are not allowed to edit it.', 'pleat' ), 403 )->to_wp_error();
}

/**
 * @return array{ copy: array<string, mixed>|null }
 */
function change_item_over_rest( WP_REST_Request $request ): array {
	$id = requested_item( $request );
	if ( $request['dryRun'] ) {
		prepare_content( $id, $request['content'] );
	} else {
		change_item( $id, $request['hash'], $request['content'], $request['action'] );
	}
	return array( 'copy' => describe_copies( $id ) );
}

/**
 * @return array{ copy: array<string, mixed>|null }
 */
function undo_item_over_rest( WP_REST_Request $request ): array {
	$id = requested_item( $request );
	undo_item( $id, $request['restores'] );
	return array( 'copy' => describe_copies( $id ) );
}

/**
 * @return array{ copy: null }
 */
function discard_copies_over_rest( WP_REST_Request $request ): array {
	discard_copies( requested_item( $request ) );
	return array( 'copy' => null );
}
