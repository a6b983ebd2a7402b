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
 * @param string $html        A pattern, or a post inside another.
 * @param int    $first_claim The first that it made.
 */
function follow_own_copies( string $html, int $first_claim ): string {
	$targets = own_copies( $first_claim );
	retarget_topic_lists( $targets, $first_claim );
	return amend( $html, array(), $targets );
}

/**
 * @return array<string, string> For each anchor whose first block since this claim had to take another id, that id.
 */
function own_copies( int $first_claim ): array {
	$page   = page();
	$copies = array();
	foreach ( $page->repeated_anchors ? $page->ids->since( $first_claim ) : array() as $claim => $id ) {
		$anchor = $page->repeated_anchors[ $claim ] ?? null;
		if ( null !== $anchor && $page->ids->claim_of( $anchor ) < $first_claim ) {
			$copies[ $anchor ] ??= $id;
		}
	}
	return $copies;
}

/**
 * @param array<string, string> $targets New ids, by the old.
 */
function retarget_topic_lists( array $targets, int $first_claim ): void {
	$page = page();
	foreach ( $targets ? array_keys( $page->ids->since( $first_claim ) ) : array() as $claim ) {
		$list = $page->topic_lists[ $claim ] ?? null;
		if ( $list && null !== $list->target ) {
			$list->target = $targets[ $list->target ] ?? $list->target;
		}
	}
}

/**
 * @param WP_HTML_Tag_Processor $tag     Any tag. Only a field or a Toggle's button changes.
 * @param array<string, string> $targets New ids, by the old.
 */
function retarget( WP_HTML_Tag_Processor $tag, array $targets ): void {
	$name = $tag->has_class( 'pleat-field' ) ? 'data-filters' : 'data-targets';
	$old  = $tag->get_attribute( $name );
	if ( ! is_string( $old ) || ( 'data-targets' === $name && ! $tag->has_class( 'wp-block-pleat-toggle__button' ) ) ) {
		return;
	}

	$new = implode( ' ', array_map( fn( string $target ): string => $targets[ $target ] ?? $target, explode( ' ', $old ) ) );
	if ( $new !== $old ) {
		$tag->set_attribute( $name, $new );
	}
}
