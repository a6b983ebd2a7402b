<?php
/**
 * Hands out ids that are unique on the page and the same on every visit.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * An anchor as an id, or null if there is none.
 */
function id_from_anchor( ?string $anchor ): ?string {
	$id = ltrim( trim( (string) $anchor ), '#' );
	return '' === $id ? null : replace_or_keep( '/[\s\x00-\x1f]+/u', '-', valid_utf8( $id ) );
}

/**
 * Keeps an anchor that is yet to render from being taken by an id made from a title.
 */
function reserve_anchor( ?string $anchor ): void {
	page()->ids->reserve( (string) id_from_anchor( $anchor ) );
}

/**
 * Takes an id: the wanted one if it is free, else that with the next free number.
 * It is given up again unless the block prints it as an `id`.
 */
function claim_id( string $wanted ): string {
	return page()->ids->claim( $wanted );
}

/**
 * The `id` of a block's root, from its anchor or else a fallback.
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
	$claim      = $page->ids->next_claim;
	$attributes = array( 'id' => $page->ids->claim( $wanted, null !== $anchor ) );
	$page->note_post( $claim );
	if ( $attributes['id'] === $wanted ) {
		return $attributes;
	}

	// A theme that renders a post twice may print only the second. Only the
	// browser can tell, so it gives the id back if nothing else has it.
	if ( $page->is_from_earlier_render( $page->ids->claim_of( $wanted ) ) ) {
		$attributes['data-anchor'] = $wanted;
		use_scripts( 'anchors' );
	} elseif ( null !== $anchor ) {
		$page->repeated_anchors[ $claim ] = $anchor;
	}
	return $attributes;
}

/**
 * The ids in HTML that other plugins may have rewritten, with any quotes or entities.
 * This runs once for each block around an accordion, where a parser would be too slow.
 *
 * @return array<string, int> Ids as keys.
 */
function ids_in_html( string $html ): array {
	preg_match_all( '/\sid=(?|"([^"]*+)|\'([^\']*+)|([^\s>]++))/', $html, $found );
	$ids = $found[1] ?? array();
	foreach ( (array) preg_grep( '/&/', $ids ) as $index => $id ) {
		$ids[ $index ] = html_entity_decode( $id, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}
	return array_flip( $ids );
}

/**
 * @return array<int, string> The ids in this HTML that Pleat handed out, by claim.
 */
function claims_in_html( string $html ): array {
	$claimed = array();
	foreach ( array_keys( ids_in_html( $html ) ) as $id ) {
		$claim = page()->ids->claim_of( (string) $id );
		if ( null !== $claim ) {
			$claimed[ $claim ] = (string) $id;
		}
	}
	ksort( $claimed );
	return $claimed;
}

/**
 * Gives blocks the ids that they wanted, where whatever had them has been thrown away since.
 *
 * @return array<string, string> The new ids, by the old.
 */
function give_ids_back( string $html ): array {
	$page    = page();
	$present = $page->ids->has_renamed_any() ? ids_in_html( $html ) : array();
	$given   = array();

	foreach ( array_keys( $present ) as $id ) {
		$claim  = $page->ids->claim_of( (string) $id );
		$wanted = null === $claim ? null : $page->ids->wanted_by( $claim );
		// Only the id of a block's root is linked to, and no attribute refers to it.
		$is_root = null !== $wanted && ( isset( $page->panels[ $claim ] ) || isset( $page->repeated_anchors[ $claim ] ) );

		if ( $is_root && ! isset( $present[ $wanted ] ) && null === $page->ids->claim_of( $wanted ) ) {
			$page->ids->grant_wanted( $claim );
			unset( $page->repeated_anchors[ $claim ] );
			$given[ $id ] = $wanted;
		}
	}
	return $given;
}
