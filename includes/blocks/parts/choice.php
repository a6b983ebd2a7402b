<?php
/**
 * Renders what Radio Group and Listbox have in common.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * @param string                                   $name         The block's stylesheet.
 * @param callable(array<mixed>, array<mixed>): string $control_html Writes the control, given the attributes and the options.
 * @param array<string, string>                    $root         More attributes for the root.
 */
function choice_html( WP_Block $block, string $name, callable $control_html, array $root = array() ): string {
	$field = attributes_of( $block );
	if ( is_hidden_block( $field ) ) {
		return '';
	}

	$target           = id_from_anchor( $field['target'] );
	$field['filters'] = can_filter( $target );
	$field['name']    = typed_text( $field['name'] );
	$field['value']   = typed_text( $field['value'] );

	list( 'options' => $options, 'rest' => $rest ) = children_of_choice( $block );
	if ( is_plain() ) {
		return ( $field['filters'] ? '' : plain_choice( $field, $options ) ) . $rest;
	}
	if ( ! $options && ! $field['filters'] ) {
		return $rest;
	}

	$field['id'] = claim_id( choice_stem( $field ) );
	$styles      = ( $field['filters'] ? use_filter() : use_styles( 'field' ) ) . use_styles( $name );
	$root       += id_attributes( $field['anchor'] ) + array(
		'class'             => 'pleat-field',
		'data-orientation'  => $field['orientation'],
		'data-disabled'     => $field['disabled'],
		'data-filters'      => $field['filters'] ? $target ?? true : null,
		// With a name, it is also a form's field.
		'data-needs-script' => $field['filters'] && '' === $field['name'],
		'data-first-topic'  => $field['filters'] && '' !== $field['value'],
	);

	$render = function ( array $listed, ?string $target ) use ( $field, $control_html ): string {
		$field['chosen'] = chosen_index( $listed, $field['value'] );
		$html            = $control_html( $field, $listed );
		if ( ! $field['filters'] ) {
			return $html;
		}

		$topic = null === $field['chosen'] ? '' : $listed[ $field['chosen'] ]['value'];
		return ( '' === $topic ? '' : use_styles( first_topic_style( $field['id'], $target, $topic ) ) ) . $html;
	};

	if ( $field['filters'] ) {
		$is_offered = ! $options || in_array( $field['value'], array_column( $options, 'value' ), true );
		page()->topic_fields()->add( $field['id'], $target, $is_offered ? $field['value'] : '' );
	}
	$control = $options
		? $render( $options, $target )
		: page()->topic_lists()->add( $field['id'], fn( array $topics, ?string $target ): string => $render( topic_options( $topics ), $target ) );
	$status  = $field['filters'] ? status_html() : '';

	return '<div' . root_attributes( $root ) . ">$styles$control$status" . waiting_asset_tags() . "</div>$rest";
}

/**
 * The start of a field's ids, and its name if it has none. The hash keeps it
 * apart from a field that a script brings in from another page.
 *
 * @param array<string, mixed> $field The block's attributes.
 */
function choice_stem( array $field ): string {
	return 'pleat-choice--' . substr( md5( get_the_ID() . " {$field['label']}" ), 0, 6 );
}

/**
 * @param array<string, mixed>  $field      The block's attributes.
 * @param array<string, string> $attributes The element's.
 */
function choice_label( array $field, string $tag, array $attributes = array() ): string {
	return field_label( $tag, $attributes, $field['label'], $field['filters'] ? __( 'Topic', 'pleat' ) : __( 'Choose one', 'pleat' ), $field['hideLabel'] );
}

/**
 * @return array{ id: string|null, html: string } For `aria-describedby`, and to print. Both are empty without a description.
 */
function description_part( string $class_name, string $stem, ?string $description ): array {
	$id = '' === typed_text( $description ) ? null : "$stem-description";
	return array(
		'id'   => $id,
		'html' => null === $id ? '' : "<span class=\"{$class_name}__description\" id=\"$id\">" . text( $description ) . "</span>\n",
	);
}

/**
 * For feeds: the question and its options as a list.
 *
 * @param array<string, mixed>             $field   The block's attributes.
 * @param array<int, array<string, mixed>> $options From `option_from()`.
 */
function plain_choice( array $field, array $options ): string {
	$items = array_map( fn( array $option ): string => '<li>' . text( stored_text( "{$option['label']} {$option['description']}" ) ) . "</li>\n", $options );
	return $items ? '<p>' . text( "{$field['label']} {$field['description']}" ) . "</p>\n<ul>" . implode( '', $items ) . "</ul>\n" : '';
}
