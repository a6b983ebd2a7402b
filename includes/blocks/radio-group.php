<?php
/**
 * Renders the Radio Group: native inputs, which bring their keys and form behaviour with them.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_radio_group( array $unchecked, string $content, WP_Block $block ): string {
	$classes = explode( ' ', (string) ( attributes_of( $block )['className'] ?? '' ) );
	return choice_html( $block, in_array( 'is-style-pills', $classes, true ) ? 'pills' : 'radio-group', __NAMESPACE__ . '\radios_html' );
}

/**
 * @param array<string, mixed>             $field   From `choice_html()`.
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function radios_html( array $field, array $options ): string {
	/**
	 * Filters whether a Radio Group's options carry `data-state`, which takes a small script to keep true.
	 *
	 * @param bool $has_state False: `:has(:checked)` styles the same without one.
	 */
	$field['hasState'] = (bool) apply_filters( 'pleat_radio_data_state', false );
	if ( $field['hasState'] ) {
		use_scripts( 'radio-group' );
	}

	$description = description_part( 'pleat-field', $field['id'], $field['description'] );
	$fieldset    = array(
		'id'               => $field['id'],
		'role'             => 'radiogroup',
		'aria-describedby' => $description['id'],
		'aria-required'    => $field['required'] ? 'true' : null,
		'disabled'         => $field['disabled'],
	);

	$radios = '';
	foreach ( $options as $index => $option ) {
		$radios .= radio_html( $field, $option, $index );
	}

	return '<fieldset' . html_attributes( $fieldset ) . '>' . choice_label( $field, 'legend' ) . $description['html']
		. "<div class=\"wp-block-pleat-radio-group__options\">$radios</div></fieldset>";
}

/**
 * @param array<string, mixed> $field  From `choice_html()`.
 * @param array<string, mixed> $option From `option_from()`.
 */
function radio_html( array $field, array $option, int $index ): string {
	$stem        = "{$field['id']}--$index";
	$checked     = $index === $field['chosen'];
	$description = description_part( 'wp-block-pleat-option', $stem, stored_text( $option['description'] ) );

	$label = id_attributes( $option['anchor'] ) + array(
		'class'         => $option['class'],
		'data-state'    => $field['hasState'] ? ( $checked ? 'checked' : 'unchecked' ) : null,
		'data-disabled' => $option['disabled'] || $field['disabled'],
	);
	$input = array(
		'type'             => 'radio',
		'name'             => '' === $field['name'] ? $field['id'] : $field['name'],
		'value'            => $option['value'],
		'checked'          => $checked,
		'required'         => $field['required'],
		'disabled'         => $option['disabled'],
		// A choice that the browser restores would not match the panels.
		'autocomplete'     => $field['filters'] ? 'off' : null,
		// The description is inside the label so that it takes clicks, but is no part of the name.
		'aria-labelledby'  => $description['id'] ? "$stem-label" : null,
		'aria-describedby' => $description['id'],
	);

	return '<label' . html_attributes( $label ) . '><input' . html_attributes( $input ) . '>'
		. '<span class="wp-block-pleat-option__label"' . html_attributes( array( 'id' => $input['aria-labelledby'] ) ) . '>' . text( stored_text( $option['label'] ) ) . "</span>\n"
		. $description['html'] . '</label>';
}
