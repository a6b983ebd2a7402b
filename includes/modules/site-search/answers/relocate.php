<?php
/**
 * Moves an answer from its own page to the search page.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;
use WP_Http;

defined( 'ABSPATH' ) || exit;

// The attributes that hold ids, with spaces between them.
const ID_LIST_ATTRIBUTES = array( 'aria-controls', 'aria-describedby', 'aria-details', 'aria-labelledby', 'aria-owns', 'data-filters', 'data-targets', 'for', 'form', 'headers', 'list', 'popovertarget' );

// These would give the search page structured data.
const SCHEMA_ATTRIBUTES = array( 'data-faq', 'itemprop', 'itemscope', 'itemtype' );

/**
 * Gives the ids a prefix, since the results below may print the same post, and makes links lead where they did.
 *
 * @param string $page_url The address of the answer's own page.
 */
function relocate_html( string $html, string $page_url, string $id_prefix ): string {
	$new_ids = array();
	// An id that a script, a stylesheet or an SVG attribute names must stay.
	preg_match_all( '~<(script|style)\b.*?</\1|url\(#[^)]++|<use\b[^>]++~is', $html, $code );
	$code = implode( $code[0] );
	foreach ( array_keys( ids_in_html( $html ) ) as $id ) {
		$new_ids[ $id ] = str_contains( $code, (string) $id ) ? (string) $id : $id_prefix . $id;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag() ) {
		foreach ( (array) $tags->get_attribute_names_with_prefix( '' ) as $name ) {
			$old = $tags->get_attribute( $name );
			if ( in_array( $name, array( ...SCHEMA_ATTRIBUTES, Panel_Picker::WANTED ), true ) ) {
				$tags->remove_attribute( $name );
			} elseif ( is_string( $old ) ) {
				$new = relocate_attribute( (string) $tags->get_tag(), $name, $old, $page_url, $new_ids );
				if ( $new !== $old ) {
					$tags->set_attribute( $name, $new );
				}
			}
		}
	}
	return $tags->get_updated_html();
}

/**
 * @param array<string> $new_ids The new id of each element in the answer, by its old one.
 */
function relocate_attribute( string $tag, string $name, string $value, string $page_url, array $new_ids ): string {
	if ( 'id' === $name ) {
		return $new_ids[ $value ] ?? $value;
	}
	if ( in_array( $name, ID_LIST_ATTRIBUTES, true ) ) {
		return implode( ' ', array_map( fn( string $id ): string => $new_ids[ $id ] ?? $id, explode( ' ', $value ) ) );
	}

	$is_relative = ! preg_match( '~^\s*+([a-z][a-z\d+.-]*+:|/|#?$)~i', $value );
	if ( ! $is_relative || 'USE' === $tag || ! in_array( $name, array( 'action', 'href', 'poster', 'src' ), true ) ) {
		return $value;
	}
	if ( '#' !== $value[0] ) {
		return WP_Http::make_absolute_url( $value, $page_url );
	}

	$id = $new_ids[ rawurldecode( substr( $value, 1 ) ) ] ?? null;
	return null === $id ? $page_url . $value : '#' . rawurlencode( $id );
}
