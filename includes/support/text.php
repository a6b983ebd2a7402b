<?php
/**
 * String functions that lose nothing when a pattern gives up.
 *
 * A `preg_` function fails on bytes that are not UTF-8 and on very long runs,
 * and then returns null. So does each WordPress function that is built on one.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @param string|string[] $pattern     As for `preg_replace()`.
 * @param string|string[] $replacement As for `preg_replace()`.
 */
function replace_or_keep( $pattern, $replacement, string $text ): string {
	return preg_replace( $pattern, $replacement, $text ) ?? $text;
}

/**
 * Replaces stray bytes. Before 6.9, `wp_check_invalid_utf8()` gives up the whole text for one.
 */
function valid_utf8( string $text ): string {
	return preg_match( '//u', $text ) ? $text : htmlspecialchars_decode( htmlspecialchars( $text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' ), ENT_NOQUOTES );
}
