<?php
/**
 * Renders the Toggle.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * The script adds `aria-expanded` and `aria-controls`, since the targets may be
 * anywhere on the page. Until then the button is not shown.
 *
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_toggle( array $unchecked, string $content, WP_Block $block ): string {
	if ( is_plain() ) {
		return '';
	}

	$attributes = attributes_of( $block );
	$targets    = array_map( __NAMESPACE__ . '\id_from_anchor', $attributes['targets'] ?? array() );
	$targets    = array_filter( $targets, 'is_string' );
	$labels     = toggle_labels( $attributes );
	$button     = $labels + array(
		'type'         => 'button',
		'class'        => 'wp-block-pleat-toggle__button wp-block-button__link wp-element-button',
		// Safari focuses a clicked button only if it has this, and "Close" hands that focus to the title.
		'tabindex'     => '0',
		'data-action'  => $attributes['action'],
		'data-targets' => $targets ? implode( ' ', $targets ) : null,
	);

	use_scripts( 'view', 'toggle' );
	if ( $targets ) {
		use_scripts( 'toggle-target' );
	}
	// With the Button block's class and style, it gets whatever the theme gives that.
	wp_enqueue_style( 'wp-block-button' );
	return '<div' . root_attributes( id_attributes( $attributes['anchor'] ) + array( 'class' => 'wp-block-button' ) ) . '>' . use_styles( 'toggle' )
		. '<button' . html_attributes( $button ) . '>' . text( stored_text( $labels['data-closed-label'] ) ) . '</button>' . spare_label_html( $labels, false ) . '</div>';
}

/**
 * The editor shows the same defaults: src/blocks/toggle/edit.tsx.
 *
 * @param array<string, mixed> $attributes The Toggle's.
 * @return array{ 'data-closed-label': string, 'data-open-label': string }
 */
function toggle_labels( array $attributes ): array {
	$label   = typed_text( $attributes['label'] );
	$default = 'close' === $attributes['action'] ? __( 'Hide', 'pleat' ) : __( 'Show', 'pleat' );
	$open    = 'open' === $attributes['action'] ? $default : __( 'Hide', 'pleat' );

	return label_attributes( $attributes['label'], $default, $attributes['openLabel'], '' === $label ? $open : $label );
}
