<?php
/**
 * A rule puts content on other people’s posts, so only those who may edit such posts can set one.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

const RULE_CAPABILITY = 'edit_others_posts';

/**
 * WordPress asks this for the REST API, the Custom Fields box and XML-RPC.
 *
 * @param mixed $allowed Unused.
 * @param mixed $key     Unused.
 * @param mixed $post_id Unused.
 * @param int   $user_id Who wants to add, change or delete a rule.
 */
function can_edit_rule_meta( $allowed, $key, $post_id, int $user_id ): bool {
	return user_can( $user_id, RULE_CAPABILITY );
}

/**
 * The editor sends back all of a pattern's meta, and WordPress would take the default rule for a change.
 * A real change is refused here, as WordPress would refuse it only after saving the rest of the pattern.
 *
 * @param mixed $pattern The fields that are about to be saved.
 * @return mixed
 */
function check_rule_in_request( $pattern, WP_REST_Request $request ) {
	$meta = $request['meta'];
	if ( is_wp_error( $pattern ) || ! is_array( $meta ) || ! array_key_exists( RULE_META, $meta ) || current_user_can( RULE_CAPABILITY ) ) {
		return $pattern;
	}

	if ( sanitize_rule( $meta[ RULE_META ] ) !== rule_of( (int) ( $pattern->ID ?? 0 ) ) ) {
		return new WP_Error(
			'rest_cannot_update',
			__( 'Only someone who may edit other people’s posts can change where these questions show.', 'pleat' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	unset( $meta[ RULE_META ] );
	$request->set_param( 'meta', $meta );
	return $pattern;
}
