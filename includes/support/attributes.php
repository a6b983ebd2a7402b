<?php
/**
 * The one sanitiser: turns any attribute value into one that block.json allows.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;
use WP_Block_Type_Registry;

defined( 'ABSPATH' ) || exit;

// How many levels of arrays each part of the `style` attribute may have.
const STATE_STYLE_SHAPE = array(
	'color'      => array( '*' => 0 ),
	'typography' => array( '*' => 0 ),
	'layout'     => array( '*' => 0 ),
	'shadow'     => 0,
	'css'        => 0,
	'spacing'    => array(
		'blockGap' => 0,
		'*'        => 1,
	),
	'border'     => array(
		'color'  => 0,
		'style'  => 0,
		'width'  => 0,
		'radius' => 1,
		'*'      => array( '*' => 0 ),
	),
);

const STYLE_SHAPE = STATE_STYLE_SHAPE + array(
	'@mobile' => STATE_STYLE_SHAPE,
	'@tablet' => STATE_STYLE_SHAPE,
);

/**
 * Sanitises the attributes of Pleat's blocks as they are about to render.
 *
 * @param mixed $block A parsed block, unless another plugin's filter broke it.
 * @return mixed
 */
function sanitize_parsed_block( $block ) {
	if ( 0 !== strpos( $block['blockName'] ?? '', 'pleat/' ) ) {
		return $block;
	}

	load_all();
	$attributes = is_array( $block['attrs'] ?? null ) ? $block['attrs'] : array();
	// Core raises a notice for a rich-text attribute in the comment.
	if ( is_scalar( $attributes['title'] ?? null ) ) {
		$attributes['titleFromComment'] = (string) $attributes['title'];
	}
	$block['attrs'] = sanitize_attributes( $block['blockName'], $attributes );
	return $block;
}

/**
 * A block's valid attributes, with the defaults filled in.
 *
 * @return array<string, mixed>
 */
function attributes_of( WP_Block $block ): array {
	return with_defaults( $block->name, (array) ( $block->parsed_block['attrs'] ?? array() ) );
}

/**
 * @param array<mixed> $attributes Any values.
 * @return array<string, mixed>
 */
function with_defaults( string $block_name, array $attributes ): array {
	// Worked out once, since every panel needs them.
	static $defaults = array();
	if ( empty( $defaults[ $block_name ] ) ) {
		$defaults[ $block_name ] = array_map( fn( array $schema ) => $schema['default'] ?? null, schemas_of( $block_name ) );
	}
	return sanitize_attributes( $block_name, $attributes ) + $defaults[ $block_name ];
}

/**
 * @return array<string, array<string, mixed>> The attributes that a block declares.
 */
function schemas_of( string $block_name ): array {
	return WP_Block_Type_Registry::get_instance()->get_registered( $block_name )->attributes ?? array();
}

/**
 * Corrects each declared attribute, or removes it so that its default applies.
 * Attributes that other plugins add are left as they are.
 *
 * @param array<mixed> $attributes Any values.
 * @return array<mixed>
 */
function sanitize_attributes( string $block_name, array $attributes ): array {
	$schemas = $attributes ? schemas_of( $block_name ) : array();
	foreach ( array_keys( array_intersect_key( $attributes, $schemas ) ) as $name ) {
		$schema = $schemas[ $name ];
		$value  = 'style' === $name
			? fit_to_shape( $attributes[ $name ], STYLE_SHAPE )
			: sanitize_value( $attributes[ $name ], $schema );

		if ( null === $value || ( isset( $schema['enum'] ) && ! in_array( $value, $schema['enum'], true ) ) ) {
			unset( $attributes[ $name ] );
		} else {
			$attributes[ $name ] = $value;
		}
	}
	return $attributes;
}

/**
 * @param mixed                $value  Any value.
 * @param array<string, mixed> $schema The attribute's entry in block.json.
 * @return mixed Null if nothing can be made of it.
 */
function sanitize_value( $value, array $schema ) {
	switch ( $schema['type'] ?? null ) {
		case 'boolean':
			return is_scalar( $value ) ? filter_var( $value, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE ) : null;

		case 'integer':
			return is_numeric( $value )
				? (int) max( $schema['minimum'] ?? -1, min( $schema['maximum'] ?? 2 ** 31 - 1, round( (float) $value ) ) )
				: null;

		case 'string':
			if ( ! is_string( $value ) && ! is_numeric( $value ) ) {
				return null;
			}
			return isset( $schema['enum'] ) ? strtolower( trim( (string) $value ) ) : valid_utf8( (string) $value );

		case 'array':
			$items = array_map( fn( $item ) => sanitize_value( $item, $schema['items'] ?? array() ), (array) $value );
			return array_values( array_filter( $items, fn( $item ): bool => null !== $item ) );

		case 'object':
			return is_array( $value ) ? $value : null;

		case 'rich-text':
			return null;

		default:
			return $value;
	}
}

/**
 * Drops what has the wrong shape, since core's block supports assume the right one.
 *
 * @param mixed            $value Any value.
 * @param int|array<mixed> $shape The levels of arrays allowed, or a shape for each key.
 * @return mixed Null if it does not fit.
 */
function fit_to_shape( $value, $shape ) {
	if ( ! is_array( $value ) ) {
		return is_int( $shape ) && ( is_string( $value ) || is_numeric( $value ) ) ? $value : null;
	}
	if ( 0 === $shape ) {
		return null;
	}

	foreach ( $value as $key => $item ) {
		$item_shape = is_int( $shape ) ? $shape - 1 : $shape[ $key ] ?? $shape['*'] ?? null;
		// Parts that are not listed, such as `elements`, are groups of their own.
		$fitted = null === $item_shape ? ( is_array( $item ) ? $item : null ) : fit_to_shape( $item, $item_shape );
		if ( null === $fitted ) {
			unset( $value[ $key ] );
		} else {
			$value[ $key ] = $fitted;
		}
	}
	return $value;
}
