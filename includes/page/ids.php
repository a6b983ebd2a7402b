<?php
/**
 * Hands out ids that are unique on the page and the same on every visit.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block_Supports;

defined( 'ABSPATH' ) || exit;

const NO_IDS = array(
	'taken'       => array(),
	'reserved'    => array(),
	'renamed'     => array(),
	'renders'     => array(),
	'open_groups' => array(),
	'accordions'  => array(),
);

/**
 * What the current page has used.
 *
 * @return array{ taken: array<string, int>, reserved: array<string, true>, renamed: array<string, string>, renders: array<int, int>, open_groups: array<string, true>, accordions: array<string, string>, aside?: array<mixed> }
 */
function &page_ids(): array {
	static $ids = NO_IDS;
	return $ids;
}

function forget_ids(): void {
	$ids = &page_ids();
	$ids = NO_IDS;
}

/**
 * An anchor as an id, or null if there is none.
 */
function id_from_anchor( ?string $anchor ): ?string {
	$id = preg_replace( '/[\s\x00-\x1f]+/u', '-', ltrim( trim( (string) $anchor ), '#' ) );
	return '' === $id ? null : $id;
}

/**
 * Keeps an anchor that is yet to render from being taken by an id made from a title.
 */
function reserve_anchor( ?string $anchor ): void {
	page_ids()['reserved'][ (string) id_from_anchor( $anchor ) ] = true;
}

/**
 * Takes an id: the wanted one if it is free, else that with the next free number.
 */
function claim_id( string $wanted, bool $is_anchor = false ): string {
	$ids = &page_ids();
	$id  = $wanted;
	// Counting on from the last number keeps many equal titles linear.
	$number = $ids['taken'][ $wanted ] ?? 1;

	while ( isset( $ids['taken'][ $id ] ) || ( isset( $ids['reserved'][ $id ] ) && ! ( $is_anchor && $id === $wanted ) ) ) {
		$id = $wanted . '-' . ++$number;
	}

	if ( isset( $ids['taken'][ $wanted ] ) ) {
		$ids['taken'][ $wanted ] = $number;
	}
	$ids['taken'][ $id ] = 1;
	return $id;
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

	$attributes = array( 'id' => claim_id( $wanted, null !== $anchor ) );

	// A theme that renders a post twice may print only the second. Only the
	// browser can tell, so it gives the id back if nothing else has it.
	if ( $attributes['id'] !== $wanted && ( page_ids()['renders'][ (int) get_the_ID() ] ?? 0 ) > 1 ) {
		$attributes['data-anchor'] = $wanted;
		use_scripts( 'anchors' );
	} elseif ( null !== $anchor && $attributes['id'] !== $anchor ) {
		page_ids()['renamed'][ $attributes['id'] ] = $anchor;
		watch_for_renamed_targets();
	}
	return $attributes;
}

/**
 * Nothing that was rendered before the template is on the page.
 *
 * @param mixed $template Passed through.
 * @return mixed
 */
function start_page_ids( $template ) {
	forget_ids();
	return $template;
}

/**
 * Nor is what SEO plugins render in the head to make a description.
 */
function set_page_ids_aside(): void {
	$aside = page_ids();
	forget_ids();
	page_ids()['aside'] = $aside;
}

function restore_page_ids(): void {
	$ids = &page_ids();
	$ids = $ids['aside'] ?? $ids;
}

/**
 * Outside a page, as in the REST API, each post is a document of its own.
 *
 * @param mixed $content Passed through.
 * @return mixed
 */
function start_content_ids( $content ) {
	if ( ! did_filter( 'template_include' ) && null === WP_Block_Supports::$block_to_render && 1 === filter_depth( 'the_content' ) ) {
		forget_ids();
	}

	// Only an anchor with the prefix can be the same as an id made from a title.
	preg_match_all( '/"anchor":"(pleat-[^"]+)"/', is_string( $content ) ? $content : '', $anchors );
	array_map( __NAMESPACE__ . '\reserve_anchor', $anchors[1] );

	$ids                        = &page_ids();
	$post_id                    = (int) get_the_ID();
	$ids['renders'][ $post_id ] = ( $ids['renders'][ $post_id ] ?? 0 ) + ( doing_filter( 'get_the_excerpt' ) ? 0 : 1 );
	return $content;
}

/**
 * How many runs of these filters are under way, one inside another.
 */
function filter_depth( string ...$filters ): int {
	return count( array_intersect( $GLOBALS['wp_current_filter'], $filters ) );
}
