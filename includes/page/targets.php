<?php
/**
 * Keeps a Toggle or a field with its own accordion when both are on the page
 * twice, as in a synced pattern or a list of posts, and so get new ids.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * @param mixed $html A pattern or a post.
 * @return mixed
 */
function follow_renamed_targets( $html ) {
	if ( ! is_string( $html ) || ! preg_match( '/ data-(targets|filters)="[^"]/', $html ) ) {
		return $html;
	}

	$ids  = own_ids( $html );
	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag() ) {
		$name    = $tags->has_class( 'pleat-field' ) ? 'data-filters' : 'data-targets';
		$targets = $tags->has_class( 'pleat-field' ) || $tags->has_class( 'wp-block-pleat-toggle__button' ) ? $tags->get_attribute( $name ) : null;
		if ( is_string( $targets ) && array_intersect_key( $ids, array_flip( explode( ' ', $targets ) ) ) ) {
			$tags->set_attribute( $name, implode( ' ', array_map( fn( string $target ): string => $ids[ $target ] ?? $target, explode( ' ', $targets ) ) ) );
		}
	}
	return $tags->get_updated_html();
}

/**
 * @return array<string, string> For each anchor, the id that its first block in this HTML has.
 */
function own_ids( string $html ): array {
	$renamed = page_ids()['renamed'];
	$ids     = array();
	$tags    = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( 'div' ) ) {
		$id                              = (string) $tags->get_attribute( 'id' );
		$ids[ $renamed[ $id ] ?? $id ] ??= $id;
	}
	return array_filter( $ids, fn( string $id ): bool => isset( $renamed[ $id ] ) );
}
