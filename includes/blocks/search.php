<?php
/**
 * Renders the Search.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_search( array $unchecked, string $content, WP_Block $block ): string {
	$attributes = attributes_of( $block );
	$target     = id_from_anchor( $attributes['target'] );
	if ( is_hidden_block( $attributes ) || is_plain() || ! can_filter( $target ) ) {
		return '';
	}

	$root  = id_attributes( $attributes['anchor'] ) + array(
		'class'             => 'pleat-field',
		'data-filters'      => $target ?? true,
		'data-needs-script' => true,
	);
	$input = array(
		'type'         => 'search',
		'class'        => 'wp-block-pleat-search__input',
		'id'           => claim_id( 'pleat-search--input' ),
		'placeholder'  => '' === typed_text( $attributes['placeholder'] ) ? null : typed_text( $attributes['placeholder'] ),
		'autocomplete' => 'off',
		// No form has this id. Inside a form, Enter would otherwise submit it.
		'form'         => 'pleat--no-form',
	);

	return '<div' . root_attributes( $root ) . '>' . use_styles( 'field', 'search' ) . use_filter()
		. field_label( 'label', array( 'for' => $input['id'] ), $attributes['label'], _x( 'Search', 'field label', 'pleat' ), $attributes['hideLabel'] )
		. '<div class="wp-block-pleat-search__control"><input' . html_attributes( $input ) . '></div>'
		. status_html() . '</div>';
}
