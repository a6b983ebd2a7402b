<?php
/**
 * Gives blocks ids that are unique on the page and the same on every visit.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Turns what an author typed as an anchor into an id, or null if it is empty.
 */
function id_from_anchor( ?string $anchor ): ?string {
	$id = null === $anchor ? '' : ltrim( trim( $anchor ), '#' );
	return '' === $id ? null : replace_or_keep( '/[\s\x00-\x1f]+/u', '-', valid_utf8( $id ) );
}

/**
 * Keeps an id that is made from a title from taking the anchor of a later block.
 */
function reserve_anchor( ?string $anchor ): void {
	page()->ids()->reserve( (string) id_from_anchor( $anchor ) );
}

/**
 * Returns a unique id for a part of a block. The block must print it as an `id`, or it counts as discarded.
 */
function claim_id( string $wanted ): string {
	return page()->ids()->claim( $wanted );
}

/**
 * Returns the `id` of a block's root, which comes from its anchor or else from the fallback.
 *
 * @return array{ id: string|null, 'data-anchor'?: string }
 */
function id_attributes( ?string $anchor, ?string $fallback = null ): array {
	$anchor = id_from_anchor( $anchor );
	$wanted = $anchor ?? $fallback;
	if ( null === $wanted ) {
		return array( 'id' => null );
	}

	$page       = page();
	$ids        = $page->ids();
	$claim      = $ids->next_claim();
	$attributes = array( 'id' => $ids->claim( $wanted, null !== $anchor ) );
	$page->content_stack()->record_post_of( $claim );
	if ( $attributes['id'] === $wanted ) {
		return $attributes;
	}

	// A theme that renders a post twice may print only the second copy. Only
	// the browser can tell, so a script restores the id if nothing else has it.
	if ( $page->content_stack()->is_from_earlier_render( $ids->claim_of( $wanted ) ) ) {
		$attributes['data-anchor'] = $wanted;
		use_scripts( 'anchors' );
	} elseif ( null !== $anchor ) {
		$ids->mark_repeated_anchor( $claim );
	}
	return $attributes;
}

/**
 * Finds the ids in HTML that other plugins may have rewritten with other quotes or entities.
 * It runs once for each block around an accordion, which is too often for a parser.
 *
 * @return array<string, int> The ids are the keys.
 */
function ids_in_html( string $html ): array {
	preg_match_all( '/\sid=(?|"([^"]*+)|\'([^\']*+)|([^\s>]++))/', $html, $found );
	$ids = $found[1];
	foreach ( (array) preg_grep( '/&/', $ids ) as $index => $id ) {
		$ids[ $index ] = html_entity_decode( (string) $id, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}
	return array_flip( $ids );
}

/**
 * @return array<int, string> The ids in this HTML that Pleat handed out, by claim and in the order of the claims.
 */
function claims_in_html( string $html ): array {
	$ids     = page()->ids();
	$claimed = array();
	foreach ( array_keys( ids_in_html( $html ) ) as $id ) {
		$claim = $ids->claim_of( (string) $id );
		if ( null !== $claim ) {
			$claimed[ $claim ] = (string) $id;
		}
	}
	ksort( $claimed );
	return $claimed;
}
