<?php
/**
 * Finds the questions of an FAQ plugin that a membership plugin restricts.
 * The restriction is on the question's own post, and would not follow it into a pattern.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * @param string $type A post type that has a post for each question.
 * @return int[] Those that the current user gets, and a logged-out visitor does not.
 */
function restricted_question_ids( string $type ): array {
	$user_id = get_current_user_id();
	// Ultimate FAQ replaces the content of every question, unless it is printing a list.
	$plugin       = $GLOBALS['ewd_ufaq_controller'] ?? (object) array();
	$was_printing = $plugin->shortcode_printing ?? false;

	$plugin->shortcode_printing = true;
	try {
		$for_user = readable_question_ids( $type );
		wp_set_current_user( 0 );
		return array_diff( $for_user, readable_question_ids( $type ) );
	} finally {
		$plugin->shortcode_printing = $was_printing;
		wp_set_current_user( $user_id );
	}
}

/**
 * @return int[] The published ones that the current user finds, and whose content is not replaced.
 */
function readable_question_ids( string $type ): array {
	// The real answers would run their shortcodes and fetch their embeds.
	$sample = 'pleatsample';
	$ids    = array();
	$query  = new WP_Query(
		array(
			'post_type'   => $type,
			'post_status' => 'publish',
			'nopaging'    => true,
			// Polylang would look in one language only.
			'lang'        => '',
		)
	);

	while ( $query->have_posts() ) {
		$query->the_post();
		$html = apply_filters( 'the_content', $sample ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The hook is WordPress's own.
		if ( is_string( $html ) && str_contains( $html, $sample ) ) {
			$ids[] = (int) get_the_ID();
		}
	}
	wp_reset_postdata();
	return $ids;
}
