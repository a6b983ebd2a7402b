<?php
/**
 * The way in to the ranker.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// In characters. The rest of a query is ignored.
const LONGEST_QUERY = 200;

/**
 * @param mixed $query What a request has, unslashed. An array counts as no query.
 */
function clean_query( $query ): string {
	// No character has more than four bytes, so a huge query costs nothing.
	$text = is_scalar( $query ) ? valid_utf8( substr( trim( (string) $query ), 0, 4 * LONGEST_QUERY ) ) : '';
	return trim( implode( '', array_slice( slices_of( $text, 1 ), 0, LONGEST_QUERY ) ) );
}

/**
 * @throws Index_Error If the index cannot be read.
 */
function rank_questions( string $query ): Site_Ranking {
	return new Site_Ranking( clean_query( $query ) );
}
