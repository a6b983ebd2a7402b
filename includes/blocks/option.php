<?php
/**
 * Reads the Options of a Radio Group or Listbox.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * An Option by itself is only its words. Its group writes the field's markup.
 *
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_option( array $unchecked, string $content, WP_Block $block ): string {
	$option = option_from( attributes_of( $block ) );
	return '' === $option['label'] ? '' : '<p>' . text( stored_text( "{$option['label']} {$option['description']}" ) ) . "</p>\n";
}

/**
 * @param array<string, mixed> $attributes Valid attributes of an Option, or some of them.
 * @return array{ label: string, value: string, description: string, disabled: bool, anchor: ?string, class: string }
 */
function option_from( array $attributes ): array {
	$label = typed_text( $attributes['label'] ?? null );
	$value = typed_text( $attributes['value'] ?? $attributes['label'] ?? null );

	return array(
		'label'       => '' === $label ? $value : $label,
		'value'       => $value,
		'description' => typed_text( $attributes['description'] ?? null ),
		'disabled'    => $attributes['disabled'] ?? false,
		'anchor'      => $attributes['anchor'] ?? null,
		'class'       => trim( 'wp-block-pleat-option ' . ( $attributes['className'] ?? '' ) ),
	);
}

/**
 * Each child renders first, so that an Option which is blank, or which its
 * author or a plugin hides, is left out.
 *
 * @return array{ options: array<int, array<string, mixed>>, rest: string } The rest is whatever else was stored there.
 */
function children_of_choice( WP_Block $block ): array {
	$options = array();
	$rest    = '';
	$index   = 0;

	foreach ( $block->inner_content as $chunk ) {
		$child = null === $chunk ? $block->inner_blocks[ $index++ ] : null;
		$html  = $chunk ?? render_child( $child, $block );
		if ( ! $child || 'pleat/option' !== $child->name ) {
			$rest .= $html;
		} elseif ( '' !== $html ) {
			$option          = option_from( attributes_of( $child ) );
			$option['class'] = trim( "{$option['class']} " . added_classes( $html ) );
			$options[]       = $option;
		}
	}

	return array(
		'options' => $options,
		'rest'    => trim( $rest ),
	);
}

/**
 * The classes that filters gave a rendered Option. WordPress hides it by screen size, and gives it custom CSS, that way.
 */
function added_classes( string $html ): string {
	$tags    = new WP_HTML_Tag_Processor( $html );
	$classes = $tags->next_tag() ? $tags->get_attribute( 'class' ) : null;
	return is_string( $classes ) ? $classes : '';
}

/**
 * @param string[] $topics An accordion's.
 * @return array<int, array<string, mixed>>
 */
function topic_options( array $topics ): array {
	$all = array(
		'label' => _x( 'All', 'topics', 'pleat' ),
		'value' => '',
	);
	return array_map( __NAMESPACE__ . '\option_from', array_merge( array( $all ), array_map( fn( string $topic ): array => array( 'label' => stored_text( $topic ) ), $topics ) ) );
}

/**
 * The option that is chosen at first: the first with the value, or else the first with an empty one.
 *
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function chosen_index( array $options, string $value ): ?int {
	$values = array_column( $options, 'value' );
	$index  = array_search( $value, $values, true );
	$index  = false === $index ? array_search( '', $values, true ) : $index;
	return false === $index ? null : $index;
}
