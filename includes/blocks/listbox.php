<?php
/**
 * Renders the Listbox: a native select, and the combobox that its script lays over it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const LISTBOX_CLASS = 'wp-block-pleat-listbox';

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_listbox( array $unchecked, string $content, WP_Block $block ): string {
	return choice_html( $block, 'listbox', __NAMESPACE__ . '\select_html', array( 'data-state' => 'closed' ) );
}

/**
 * @param array<string, mixed>             $field   From `choice_html()`.
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function select_html( array $field, array $options ): string {
	use_scripts( 'listbox' );

	$id          = $field['id'];
	$description = description_part( 'pleat-field', $id, $field['description'] );
	$label       = array(
		'id'  => "$id-label",
		'for' => $id,
	);
	$select      = array(
		'class'            => LISTBOX_CLASS . '__select',
		'id'               => $id,
		'name'             => '' === $field['name'] ? null : $field['name'],
		'required'         => $field['required'],
		'disabled'         => $field['disabled'],
		'autocomplete'     => $field['filters'] ? 'off' : null,
		'aria-describedby' => $description['id'],
	);

	// The combobox comes first, so that Tab leaves the field from the select too.
	return choice_label( $field, 'label', $label ) . $description['html']
		. '<div class="' . LISTBOX_CLASS . '__control">' . combobox_html( $field, $description['id'] )
		. '<select' . html_attributes( $select ) . '>' . select_options_html( $field, $options ) . '</select>'
		. descriptions_html( $options ) . '</div>';
}

/**
 * The options' descriptions again, as hidden text, which is where translation plugins look.
 *
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function descriptions_html( array $options ): string {
	$html = '';
	foreach ( array_unique( array_column( $options, 'description' ) ) as $description ) {
		if ( '' !== $description ) {
			$html .= '<small hidden' . html_attributes( array( 'data-description' => $description ) ) . '>' . text( stored_text( $description ) ) . "</small>\n";
		}
	}
	return $html;
}

/**
 * Hidden and empty until the script runs.
 *
 * @param array<string, mixed> $field From `choice_html()`.
 */
function combobox_html( array $field, ?string $description_id ): string {
	$combobox = array(
		'class'            => LISTBOX_CLASS . '__combobox',
		'role'             => 'combobox',
		'tabindex'         => '0',
		'aria-expanded'    => 'false',
		'aria-controls'    => "{$field['id']}-list",
		'aria-labelledby'  => "{$field['id']}-label",
		'aria-describedby' => $description_id,
		'aria-required'    => $field['required'] ? 'true' : null,
		'hidden'           => true,
	);
	$list     = array(
		'class'            => LISTBOX_CLASS . '__list',
		'id'               => $combobox['aria-controls'],
		'role'             => 'listbox',
		'popover'          => 'manual',
		// Browsers make a Tab stop of anything that scrolls.
		'tabindex'         => '-1',
		'aria-labelledby'  => $combobox['aria-labelledby'],
		'aria-orientation' => $field['orientation'],
	);
	return '<div' . html_attributes( $combobox ) . '></div><div' . html_attributes( $list ) . '></div>';
}

/**
 * @param array<string, mixed>             $field   From `choice_html()`.
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function select_options_html( array $field, array $options ): string {
	$html = '';
	if ( $field['filters'] && null === chosen_index( $options, '' ) ) {
		// A cleared filter needs something to show.
		$html = '<option class="wp-block-pleat-option" value="">' . text( _x( 'All', 'topics', 'pleat' ) ) . "</option>\n";
	} elseif ( null === $field['chosen'] ) {
		// Or the browser would answer for the visitor with the first option.
		$html = '<option value="" selected hidden>' . text( __( 'Choose…', 'pleat' ) ) . "</option>\n";
	}

	foreach ( $options as $index => $option ) {
		$attributes = id_attributes( $option['anchor'] ) + array(
			'class'            => $option['class'],
			'value'            => $option['value'],
			'selected'         => $index === $field['chosen'],
			'disabled'         => $option['disabled'],
			'data-description' => '' === $option['description'] ? null : $option['description'],
		);

		$html .= '<option' . html_attributes( $attributes ) . '>' . text( stored_text( $option['label'] ) ) . "</option>\n";
	}
	return $html;
}
