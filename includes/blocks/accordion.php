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

// Past this, the `long` script and stylesheet spare the browser the panels far from the screen.
const LONG_LIST = 60;

// The first screens' panels are laid out in any case. `:nth-child()` would tell
// them too, but then moving one panel would restyle them all.
const NEAR_PANELS = 30;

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

	$stored = stored_panels( $block->parsed_block );
	if ( $stored['related'] ) {
		load_module( 'shared-questions' );
		$stored = with_related_panels( $stored );
	}
	return accordion_html( $attributes, $stored, fn(): string => render_children( $block ), __NAMESPACE__ . '\root_attributes' );
}

/**
 * What an accordion must know ahead about the panels stored in it, through Groups, Columns, synced patterns and the like.
 *
 * @param array<string, mixed> $container A parsed block.
 * @return array{ count: int, anchors: array<string|null>, open: bool, in_columns: bool, sets: int[], related: bool, is_shared: bool }
 *         `in_columns` is true for a Read More too. `sets` has the ids of its patterns, and `related` tells whether it has
 *         Related Questions. `is_shared` tells whether either is meant to give it panels.
 */
function stored_panels( array $container ): array {
	$stored = array(
		'count'      => 0,
		'anchors'    => array(),
		'open'       => false,
		'in_columns' => false,
		'sets'       => array(),
		'related'    => false,
		'is_shared'  => false,
	);

	for ( $containers = array( $container ); $containers; ) {
		$parent = array_pop( $containers );
		foreach ( $parent['innerBlocks'] ?? array() as $child ) {
			$attributes = (array) $child['attrs'];
			if ( 'pleat/accordion' === $child['blockName'] || is_hidden_block( $attributes ) ) {
				continue;
			}
			if ( 'core/block' === $child['blockName'] || 'pleat/related-questions' === $child['blockName'] ) {
				load_module( 'shared-questions' );
				$containers[] = array( 'innerBlocks' => note_shared_block( $child, $stored ) ) + $parent;
				continue;
			}
			if ( 'pleat/panel' !== $child['blockName'] ) {
				$containers[] = $child;
				continue;
			}

			$attributes = sanitize_attributes( 'pleat/panel', wp_array_slice_assoc( $attributes, array( 'anchor', 'openByDefault' ) ) );
			++$stored['count'];
			$stored['open']       = $stored['open'] || ! empty( $attributes['openByDefault'] );
			$stored['in_columns'] = $stored['in_columns'] || in_array( $parent['blockName'] ?? '', array( 'core/column', 'pleat/read-more' ), true );
			if ( isset( $attributes['anchor'] ) ) {
				$stored['anchors'][] = $attributes['anchor'];
			}
		}
	}
	return $stored;
}

/**
 * @param array<string, mixed>             $attributes      Valid attributes.
 * @param array<string, mixed>             $stored          From `stored_panels()`. A Query Loop may add more.
 * @param callable(): string               $render_children Renders the panels and whatever is between them.
 * @param callable(array<mixed>): string   $root_attributes Writes the root's attributes.
 */
function accordion_html( array $attributes, array $stored, callable $render_children, callable $root_attributes ): string {
	$state = page()->accordions()->create( $attributes, $stored );
	array_map( array( $state, 'add_set' ), $stored['sets'] );
	if ( is_plain() || $state->depth() > MAX_DEPTH ) {
		return page()->accordions()->render( $state, $render_children );
	}

	if ( $stored['in_columns'] ) {
		$state->add_styles( array( 'columns' => true ) );
	}

	$id = id_attributes( $attributes['anchor'] );
	array_map( __NAMESPACE__ . '\reserve_anchor', $stored['anchors'] );
	if ( null !== $id['id'] ) {
		page()->accordions()->register_id( $state, $id['id'] );
	}

	if ( $stored['is_shared'] ) {
		load_module( 'shared-questions' );
		$children = render_shared_children( $state, $render_children );
	} else {
		$children = page()->accordions()->render( $state, $render_children );
	}
	$children = change_attributes( $children, $state->panels()->corrections() );
	if ( '' === trim( $children ) ) {
		return '';
	}

	use_accordion_scripts( $attributes );
	if ( $state->panels()->count() > LONG_LIST ) {
		use_scripts( 'long' );
	}
	$styles = use_styles( ...loop_style( $children ), ...accordion_styles( $state ), ...wide_style( $children ) );
	if ( $state->has_topic_list() ) {
		$children = page()->topic_lists()->fill( $children );
	}
	if ( 'horizontal' === $attributes['orientation'] ) {
		// A container query cannot lay out the container itself.
		$children = "<div class=\"wp-block-pleat-accordion__row\">$children</div>";
	}

	return '<div' . $root_attributes( accordion_root( $state ) + $id ) . ">$styles$children</div>";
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
 * @return array<string, string|int|bool|null>
 */
function accordion_root( Accordion_State $state ): array {
	$attributes = $state->attributes();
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
		'style'              => accordion_properties( $state ),
		'data-mode'          => $attributes['mode'],
		'data-orientation'   => $attributes['orientation'],
		'data-disabled'      => $attributes['disabled'],
		'data-long'          => $state->panels()->count() > LONG_LIST,
		'data-arrow-keys'    => $arrow_keys ? null : 'false',
		'data-loop'          => $attributes['loop'] ? null : 'false',
		'data-keep-one-open' => $attributes['keepOneOpen'],
		'data-update-url'    => $attributes['updateUrl'],
		'data-scroll-on-open' => $attributes['scrollOnOpen'],
		'data-fade' => $attributes['fade'],
		'data-remember'      => $remembers ? $attributes['remember'] : null,
		// Under plain permalinks every page has the same path.
		'data-page'          => $remembers ? get_queried_object_id() : null,
	);
}

/**
 * @return string[] The stylesheet for panels from a Query Loop, if there may be any.
 */
function loop_style( string $children ): array {
	return str_contains( $children, 'wp-block-post-template' ) ? array( 'loop' ) : array();
}

/**
 * @param array<string, mixed> $attributes The accordion's.
 */
function use_accordion_scripts( array $attributes ): void {
	$needed = array(
		'view'          => true,
		'keep-one-open' => $attributes['keepOneOpen'],
		'update-url'    => $attributes['updateUrl'],
		'scroll-on-open' => $attributes['scrollOnOpen'],
		'fade' => $attributes['fade'],
		'remember'      => 'off' !== $attributes['remember'],
		'horizontal'    => 'horizontal' === $attributes['orientation'],
	);
	use_scripts( ...array_keys( array_filter( $needed ) ) );
}
