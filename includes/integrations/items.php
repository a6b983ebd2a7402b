<?php
/**
 * Builds blocks from PHP arrays, for `pleat_accordion()` and the shortcodes.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A block as `parse_blocks()` gives it.
 *
 * @param array<string, mixed>                    $attributes Any values.
 * @param array<int, string|array<string, mixed>> $children   HTML and parsed blocks, in order.
 * @return array<string, mixed>
 */
function parsed_block( string $name, array $attributes, array $children ): array {
	return array(
		'blockName'    => $name,
		'attrs'        => $attributes,
		'innerBlocks'  => array_values( array_filter( $children, 'is_array' ) ),
		'innerHTML'    => implode( '', array_filter( $children, 'is_string' ) ),
		'innerContent' => array_map( fn( $child ): ?string => is_string( $child ) ? $child : null, $children ),
	);
}

/**
 * @param array<string, mixed> $attributes The panel's, with its `title`.
 * @return array<string, mixed>
 */
function parsed_panel( array $attributes, string $content ): array {
	// Cleaned first, or a title could close its own heading.
	$title = sanitize_title_html( is_scalar( $attributes['title'] ?? null ) ? (string) $attributes['title'] : '' );
	unset( $attributes['title'] );

	foreach ( array( 'topics', 'keywords' ) as $list ) {
		if ( is_string( $attributes[ $list ] ?? null ) ) {
			$attributes[ $list ] = explode( ',', $attributes[ $list ] );
		}
	}
	return parsed_block( 'pleat/panel', $attributes, array( "<h3>$title</h3>$content" ) );
}

/**
 * Renders the accordion that `pleat_accordion()` or the shortcode asks for.
 *
 * @param array<mixed>                            $options    As the caller wrote them.
 * @param array<string, mixed>                    $attributes Those of them that are the Accordion's.
 * @param array<int, string|array<string, mixed>> $children   HTML and parsed panels, in order.
 */
function render_called_accordion( array $options, array $attributes, array $children ): string {
	$shared = array_change_key_case( shared_options( $options ) );
	if ( $shared && is_built() ) {
		load_module( 'shared-questions' );
		return render_shared_accordion( $shared, $attributes, $children );
	}
	return render_block( parsed_block( 'pleat/accordion', $attributes, $children ) );
}

/**
 * @param array<mixed> $options As the caller wrote them.
 * @return array<string, mixed> Those that ask for shared questions.
 */
function shared_options( array $options ): array {
	return array_filter( $options, fn( $key ): bool => in_array( strtolower( (string) $key ), array( 'pattern', 'related' ), true ), ARRAY_FILTER_USE_KEY );
}

/**
 * Gives options their attribute's name: `heading_level` and `HEADINGLEVEL` are `headingLevel`.
 *
 * @param array<mixed> $options As the caller wrote them.
 * @return array{ known: array<string, mixed>, unknown: string[] }
 */
function match_attributes( string $block_name, array $options ): array {
	$declared = array_keys( schemas_of( $block_name ) );
	$names    = array_combine( array_map( 'strtolower', $declared ), $declared ) + array(
		'id'    => 'anchor',
		'class' => 'className',
		'open'  => 'openByDefault',
	);

	$matched = array_fill_keys( array( 'known', 'unknown' ), array() );
	foreach ( $options as $key => $value ) {
		$name = $names[ loose_name( $key ) ] ?? null;
		if ( in_array( $name, $declared, true ) ) {
			$matched['known'][ $name ] = $value;
		} else {
			$matched['unknown'][] = (string) $key;
		}
	}
	return 'pleat/accordion' === $block_name ? match_title_design( $matched, $options ) : $matched;
}

/**
 * @param string|int $key As the caller wrote it.
 */
function loose_name( $key ): string {
	return strtolower( str_replace( array( '_', '-' ), '', trim( (string) $key ) ) );
}

/**
 * A shortcode has no arrays, so each key of `titleColors` and `titleTypography` is
 * also an option of its own, such as `title_font_size`.
 *
 * @param array{ known: array<string, mixed>, unknown: string[] } $matched So far.
 * @param array<mixed>                                            $options As the caller wrote them.
 * @return array{ known: array<string, mixed>, unknown: string[] }
 */
function match_title_design( array $matched, array $options ): array {
	foreach ( TITLE_DESIGN as $name => $properties ) {
		$keys   = array_combine( array_map( 'strtolower', array_keys( $properties ) ), array_keys( $properties ) );
		$values = array();

		foreach ( pairs_of( $matched['known'][ $name ] ?? null ) as $key => $value ) {
			$values[ $keys[ loose_name( $key ) ] ?? $key ] = $value;
		}
		foreach ( $matched['unknown'] as $index => $option ) {
			$key = 0 === strpos( loose_name( $option ), 'title' ) ? $keys[ substr( loose_name( $option ), strlen( 'title' ) ) ] ?? null : null;
			if ( null !== $key ) {
				$values[ $key ] = $options[ $option ];
				unset( $matched['unknown'][ $index ] );
			}
		}
		if ( $values ) {
			$matched['known'][ $name ] = $values;
		}
	}
	return $matched;
}

/**
 * @param mixed $value An array, JSON, or text such as "font-size: 2rem; font-weight: 700".
 * @return array<mixed>
 */
function pairs_of( $value ): array {
	if ( ! is_string( $value ) ) {
		return is_array( $value ) ? $value : array();
	}

	$json = json_decode( typed_text( $value ), true );
	preg_match_all( '/([\w-]++)\s*+:([^;]++)/', typed_text( $value ), $pairs );
	return is_array( $json ) ? $json : array_combine( $pairs[1], $pairs[2] );
}

/**
 * The attributes in an argument of `pleat_accordion()`, reporting what is wrong.
 *
 * @param array<mixed> $options As the caller wrote them.
 * @return array<string, mixed>
 */
function checked_attributes( string $block_name, array $options ): array {
	$matched = match_attributes( $block_name, $options );
	$valid   = sanitize_attributes( $block_name, $matched['known'] );
	$wrong   = array_merge( $matched['unknown'], array_keys( array_diff_key( array_filter( $matched['known'], fn( $value ): bool => null !== $value ), $valid ) ) );

	// Without a build there are no attributes to compare with.
	if ( $wrong && is_built() ) {
		/* translators: %s: A list of option names. */
		report_wrong_call( sprintf( __( 'These options are unknown or have an invalid value: %s.', 'pleat' ), implode( ', ', $wrong ) ) );
	}
	return $matched['known'];
}

/**
 * @param mixed $item One of the items given to `pleat_accordion()`.
 * @return array<string, mixed> A parsed block. What can be shown of a wrong item still is.
 */
function panel_from_item( $item ): array {
	if ( ! is_array( $item ) || ! is_scalar( $item['title'] ?? null ) || ! is_scalar( $item['content'] ?? null ) ) {
		report_wrong_call( __( 'Each item must be an array with a “title” and a “content” string.', 'pleat' ) );
	}

	$item       = is_array( $item ) ? $item : array( 'content' => $item );
	$content    = is_scalar( $item['content'] ?? null ) ? (string) $item['content'] : '';
	$attributes = checked_attributes( 'pleat/panel', array_diff_key( $item, array_flip( array( 'title', 'content' ) ) ) );
	return parsed_panel( array( 'title' => $item['title'] ?? '' ) + $attributes, $content );
}

function report_wrong_call( string $message ): void {
	_doing_it_wrong( 'pleat_accordion', esc_html( $message ), '1.0.0' );
}
