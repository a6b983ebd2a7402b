<?php
/**
 * The colours, typography and icons of an accordion's titles.
 * src/blocks/accordion/use-design.ts gives the editor the same.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

// The keys of `titleColors`, and the properties they set. Also in src/blocks/accordion/attributes.ts.
const TITLE_COLOR_PROPERTIES = array(
	'text'            => '--pleat-title-color',
	'background'      => '--pleat-title-background',
	'hoverText'       => '--pleat-title-hover-color',
	'hoverBackground' => '--pleat-title-hover-background',
	'openText'        => '--pleat-title-open-color',
	'openBackground'  => '--pleat-title-open-background',
);

const TITLE_TYPOGRAPHY_PROPERTIES = array(
	'fontSize'      => 'font-size',
	'fontFamily'    => 'font-family',
	'fontWeight'    => 'font-weight',
	'fontStyle'     => 'font-style',
	'lineHeight'    => 'line-height',
	'letterSpacing' => 'letter-spacing',
	'textTransform' => 'text-transform',
);

// The attributes that can also be set for the whole site.
const TITLE_DESIGN = array(
	'titleColors'     => TITLE_COLOR_PROPERTIES,
	'titleTypography' => TITLE_TYPOGRAPHY_PROPERTIES,
);

/**
 * The values of a title design that are safe in CSS.
 *
 * @param mixed $source An accordion's attributes, or the site's design.
 * @return array<string, array<string, string>> By attribute, then by key. What is empty is left out.
 */
function safe_title_design( $source ): array {
	$design = array();
	foreach ( TITLE_DESIGN as $name => $properties ) {
		$values = is_array( $source ) && is_array( $source[ $name ] ?? null ) ? $source[ $name ] : array();
		foreach ( array_intersect_key( $values, $properties ) as $key => $value ) {
			$value = is_numeric( $value ) ? (string) $value : $value;
			$safe  = css_value( $value ) ?? ( 'fontFamily' === $key ? font_list( $value ) : null );
			if ( null !== $safe ) {
				$design[ $name ][ $key ] = $safe;
			}
		}
	}
	return $design;
}

/**
 * Font names may be quoted, and in any script.
 *
 * @param mixed $value As stored.
 */
function font_list( $value ): ?string {
	$list = is_string( $value ) ? typed_text( $value ) : '';
	$name = '[\p{L}\p{M}\p{N} ._+-]++';
	return preg_match( "/^(?:\"$name\"|'$name'|$name|,)++$/u", $list ) ? $list : null;
}

/**
 * What an accordion's titles share, worked out once for all its panels.
 *
 * @param array<string, mixed> $attributes The accordion's.
 * @return array{ properties: array<string, string>, style: string|null, own_icons: string|null } Custom properties
 *         for the accordion, the style of each trigger, and the states that have an image for an icon.
 */
function title_design( array $attributes ): array {
	$design = array_replace_recursive( site_title_design(), safe_title_design( $attributes ) );
	$type   = with_presets( $design['titleTypography'] ?? array() );
	$icons  = array_filter(
		array(
			'closed' => icon_url( $attributes['closedIconId'] ),
			'open'   => icon_url( $attributes['openIconId'] ),
		)
	);

	$properties = as_properties( $design['titleColors'] ?? array(), TITLE_COLOR_PROPERTIES );
	if ( isset( $type['fontSize'] ) ) {
		$properties['--pleat-type-size'] = $type['fontSize'];
	}
	foreach ( $icons as $state => $url ) {
		$properties[ "--pleat-$state-icon" ] = "url($url)";
	}

	return array(
		'properties' => $properties,
		// On the trigger itself, it reaches no nested accordion and outranks a theme's rules for buttons.
		'style'      => declarations( as_properties( $type, TITLE_TYPOGRAPHY_PROPERTIES ) ),
		'own_icons'  => $icons ? implode( ' ', array_keys( $icons ) ) : null,
	);
}

/**
 * @param array<string, string> $values     By key.
 * @param array<string, string> $properties The CSS property of each key.
 * @return array<string, string> The values by property.
 */
function as_properties( array $values, array $properties ): array {
	$named = array();
	foreach ( array_intersect_key( $properties, $values ) as $key => $property ) {
		$named[ $property ] = $values[ $key ];
	}
	return $named;
}

/**
 * A bare word is a preset's slug, if the theme has one. A length is fluid where the theme's sizes are.
 *
 * @param array<string, string> $type Safe values.
 * @return array<string, string>
 */
function with_presets( array $type ): array {
	foreach ( array_intersect_key( $type, array_flip( array( 'fontSize', 'fontFamily' ) ) ) as $key => $value ) {
		if ( preg_match( '/^[a-z][a-z\d-]*$/', $value ) ) {
			$type[ $key ] = 'var(--wp--preset--' . TITLE_TYPOGRAPHY_PROPERTIES[ $key ] . "--$value, $value)";
		} elseif ( 'fontSize' === $key ) {
			$type[ $key ] = (string) wp_get_typography_font_size_value( array( 'size' => is_numeric( $value ) ? "{$value}px" : $value ) );
		}
	}
	return $type;
}

/**
 * An image's address, safe inside `url()`. Thumbnails are cropped; this size is not.
 */
function icon_url( ?int $id ): ?string {
	$url = $id && may_show_attachment( $id ) ? wp_get_attachment_image_url( $id, 'medium' ) : false;
	return $url ? preg_replace_callback( '/[\s"\'();\\\\]/', fn( array $found ): string => rawurlencode( $found[0] ), sanitize_url( $url ) ) : null;
}
