<?php
/**
 * Renders the Accordion.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

// The editor warns at the same numbers: src/editor/limits.ts.
const MAX_PANELS = 2000;
const MAX_DEPTH  = 10;

// Past this, the `long` stylesheet trades exact heights for speed.
const LONG_LIST = 200;

// More landmarks than this are a hindrance, says the W3C pattern.
const MAX_REGIONS = 6;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_accordion( array $unchecked, string $content, WP_Block $block ): string {
	$attributes = attributes_of( $block );
	if ( is_hidden_block( $attributes ) ) {
		return '';
	}

	return accordion_html(
		$attributes,
		stored_panels( $block->parsed_block ),
		fn(): string => render_children( $block ),
		__NAMESPACE__ . '\root_attributes'
	);
}

/**
 * The attributes of the panels stored right inside an accordion.
 *
 * @param array<string, mixed> $accordion A parsed block.
 * @return array<int, array<string, mixed>>
 */
function stored_panels( array $accordion ): array {
	$panels = array();
	foreach ( $accordion['innerBlocks'] ?? array() as $child ) {
		if ( 'pleat/panel' === $child['blockName'] ) {
			$panels[] = sanitize_attributes( 'pleat/panel', (array) $child['attrs'] );
		}
	}
	return array_filter( $panels, fn( array $panel ): bool => ! is_hidden_block( $panel ) );
}

/**
 * @param array<string, mixed>             $attributes      Valid attributes.
 * @param array<int, array<string, mixed>> $stored          From `stored_panels()`. A Query Loop or a pattern may add more.
 * @param callable(): string               $render_children Renders the panels and whatever is between them.
 * @param callable(array<mixed>): string   $root_attributes Writes the root's attributes.
 */
function accordion_html( array $attributes, array $stored, callable $render_children, callable $root_attributes ): string {
	$starts_open = (bool) array_filter( array_column( $stored, 'openByDefault' ) );
	$group       = new Group(
		$attributes,
		$attributes['openFirst'] || ( $attributes['keepOneOpen'] && ! $starts_open ),
		has_regions( $attributes, count( $stored ) )
	);
	// In single mode, the panel that is open by default is the wide screen's one.
	$group->has_wide_panel = $starts_open;

	if ( is_plain() || $group->depth > MAX_DEPTH ) {
		return $group->render( $render_children );
	}

	$id = id_attributes( $attributes['anchor'] );
	array_map( __NAMESPACE__ . '\reserve_anchor', array_column( $stored, 'anchor' ) );

	$children = $group->render( $render_children );
	$children = amend( $children, corrections( $group ) );
	if ( '' === trim( $children ) ) {
		return '';
	}

	use_accordion_scripts( $attributes );
	$styles = use_styles( ...accordion_styles( $group ) );
	if ( 'horizontal' === $attributes['orientation'] ) {
		// A container query cannot lay out the container itself.
		$children = "<div class=\"wp-block-pleat-accordion__row\">$children</div>";
	}

	return '<div' . $root_attributes( accordion_root( $group ) + $id ) . ">$styles$children</div>";
}

/**
 * @param array<string, mixed> $attributes The accordion's.
 */
function has_regions( array $attributes, int $panel_count ): bool {
	return 'auto' === $attributes['region']
		? 'single' === $attributes['mode'] || $panel_count <= MAX_REGIONS
		: 'always' === $attributes['region'];
}

/**
 * What could only be decided once every panel had rendered, for `amend()`.
 *
 * @return array<string, array<string, string|bool>>
 */
function corrections( Group $group ): array {
	$changes     = array();
	$has_regions = has_regions( $group->attributes, count( $group->panels ) );
	$lock_open   = $group->attributes['keepOneOpen'] && 1 === $group->open_count;

	foreach ( $group->panels as $panel ) {
		if ( $has_regions !== $group->has_regions ) {
			$changes[ $panel['content'] ] = region_attributes( $has_regions, $panel['open'], $panel['trigger'] );
		}
		if ( $lock_open && $panel['open'] ) {
			$changes[ $panel['trigger'] ] = array( 'aria-disabled' => 'true' );
		}
	}
	return $changes;
}

/**
 * @return array<string, string|int|bool|null>
 */
function accordion_root( Group $group ): array {
	$attributes = $group->attributes;
	$remembers  = 'off' !== $attributes['remember'];

	/**
	 * Filters whether arrow keys, Home, End and Ctrl+Page Up/Down move between titles.
	 *
	 * @param bool                 $arrow_keys The accordion's own setting.
	 * @param array<string, mixed> $attributes Its attributes.
	 */
	$arrow_keys = apply_filters( 'pleat_arrow_keys', $attributes['arrowKeys'], $attributes );

	return array(
		'class'              => 'wp-block-pleat-accordion',
		'style'              => accordion_properties( $group ),
		'data-mode'          => $attributes['mode'],
		'data-orientation'   => $attributes['orientation'],
		'data-disabled'      => $attributes['disabled'],
		'data-long'          => count( $group->panels ) > LONG_LIST,
		'data-arrow-keys'    => $arrow_keys ? null : 'false',
		'data-loop'          => $attributes['loop'] ? null : 'false',
		'data-keep-one-open' => $attributes['keepOneOpen'],
		'data-update-url'    => $attributes['updateUrl'],
		'data-remember'      => $remembers ? $attributes['remember'] : null,
		// Under plain permalinks every page has the same path.
		'data-page'          => $remembers ? get_queried_object_id() : null,
	);
}

/**
 * @param array<string, mixed> $attributes The accordion's.
 */
function use_accordion_scripts( array $attributes ): void {
	$needed = array(
		'view'          => true,
		'keep-one-open' => $attributes['keepOneOpen'],
		'update-url'    => $attributes['updateUrl'],
		'remember'      => 'off' !== $attributes['remember'],
		'horizontal'    => 'horizontal' === $attributes['orientation'],
	);
	use_scripts( ...array_keys( array_filter( $needed ) ) );
}
