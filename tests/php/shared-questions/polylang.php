<?php
/**
 * Stands in for Polylang's API. It translates nothing until a test adds filters.
 *
 * @package Pleat
 */

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The names are Polylang's.

function pll_is_translated_post_type( string $type ): bool {
	return in_array( $type, apply_filters( 'stand_in_translated_types', array() ), true );
}

function pll_get_post_language( int $id ) {
	return apply_filters( 'stand_in_language', false, $id );
}

function pll_current_language() {
	return apply_filters( 'stand_in_current_language', false );
}

function pll_get_term( int $id, string $language ): int {
	return apply_filters( 'stand_in_translation', 0, $id, $language );
}

function pll_get_post( int $id, string $language ): int {
	return pll_get_term( $id, $language );
}
