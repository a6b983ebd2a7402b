<?php
/**
 * Block spacing and other styles for Mobile and Tablet, from WordPress 7.1.
 * Core writes those that stop at a block's root; these reach its parts.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Theme_JSON;

defined( 'ABSPATH' ) || exit;

/**
 * @return array<string, string> The media query of `mobile` and `tablet`, where WordPress has them.
 */
function viewport_queries(): array {
	if ( ! method_exists( WP_Theme_JSON::class, 'get_viewport_media_queries' ) ) {
		return array();
	}

	$queries = array();
	foreach ( WP_Theme_JSON::get_viewport_media_queries( wp_get_global_settings()['viewport'] ?? null ) as $key => $query ) {
		$queries[ ltrim( $key, '@' ) ] = $query;
	}
	return $queries;
}

/**
 * The inline custom properties that `responsive_css()` looks for. Also in src/editor/css.ts.
 *
 * @param array<string, mixed> $attributes An Accordion's or a Panel's.
 * @return array<string, string>
 */
function responsive_properties( array $attributes ): array {
	if ( empty( $attributes['style'] ) ) {
		return array();
	}

	$properties = array();
	foreach ( array( 'mobile', 'tablet' ) as $viewport ) {
		$style = $attributes['style'][ "@$viewport" ] ?? null;
		if ( ! $style ) {
			continue;
		}

		$has_edge    = has_any( $style['color'] ?? array(), 'background', 'gradient' ) || isset( $style['border']['width'] ) || isset( $style['shadow'] );
		$has_padding = isset( $style['spacing']['padding'] ) || isset( $attributes['style']['spacing']['padding'] );

		$properties += array(
			"--pleat-$viewport-gap"    => css_value( $style['spacing']['blockGap'] ?? null ),
			"--pleat-$viewport-edge"   => $has_edge && ! $has_padding ? '1' : null,
			"--pleat-$viewport-weight" => isset( $style['typography']['fontWeight'] ) ? '1' : null,
		);
	}
	return array_filter( $properties, 'is_string' );
}

/**
 * What design/_looks.scss does for every width. It cannot be a file: the theme sets the widths.
 */
function responsive_css(): string {
	$panel = '.wp-block-pleat-panel';
	$css   = '';

	foreach ( viewport_queries() as $viewport => $query ) {
		$prefix = "--pleat-$viewport";
		$blocks = "{$panel}[style*=\"$prefix-gap\"]>*>{$panel}__body>";
		$rules  = array(
			".wp-block-pleat-accordion[style*=\"$prefix-gap\"]{--pleat-own-gap:var($prefix-gap)!important}",
			"$blocks*{margin-bottom:0}",
			"$blocks:not(:first-child){margin-top:var($prefix-gap)}",
			"[style*=\"$prefix-edge\"]{--pleat-look-inset:1.25rem;--pleat-look-focus-offset:-4px}",
			"[style*=\"$prefix-weight\"] {$panel}__heading{font-weight:inherit}",
		);
		$css   .= $query . '{' . implode( '', $rules ) . '}';
	}
	return $css;
}
