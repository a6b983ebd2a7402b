<?php
/**
 * Turns design settings into custom properties and stylesheets.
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

const DEFAULT_DURATION = 200;

/**
 * A colour or length that is safe in a declaration, with a preset resolved.
 *
 * @param mixed $value As stored.
 */
function css_value( $value ): ?string {
	$value = is_string( $value ) ? trim( $value ) : '';
	if ( preg_match( '/^var:preset\|([a-z]+)\|([\w-]+)$/', $value, $preset ) ) {
		return "var(--wp--preset--$preset[1]--" . _wp_to_kebab_case( $preset[2] ) . ')';
	}

	$is_safe = preg_match( '~^[\w#%.,+*/() -]+$~', $value )
		&& ! preg_match( '~url|/\*~i', $value )
		&& substr_count( $value, '(' ) === substr_count( $value, ')' );
	return $is_safe ? $value : null;
}

/**
 * @param array<string, string|null> $properties Those that are null are left out.
 */
function declarations( array $properties ): ?string {
	$css = '';
	foreach ( $properties as $name => $value ) {
		$css .= null === $value ? '' : "$name:$value;";
	}
	return '' === $css ? null : $css;
}

/**
 * An accordion's inline custom properties. What is left at its default is not
 * written, so that a theme can set it.
 */
function accordion_properties( Group $group ): ?string {
	$attributes = $group->attributes;
	// A nested accordion would inherit the outer one's duration.
	$inherited  = $group->outer->attributes['duration'] ?? DEFAULT_DURATION;
	$properties = array(
		'--pleat-duration' => $attributes['duration'] === $inherited ? null : "{$attributes['duration']}ms",
		'--pleat-own-gap'  => css_value( $attributes['style']['spacing']['blockGap'] ?? null ),
	);

	foreach ( TITLE_COLOR_PROPERTIES as $key => $property ) {
		$properties[ $property ] = css_value( $attributes['titleColors'][ $key ] ?? null );
	}
	return declarations( $properties );
}

/**
 * A panel's root attributes for the design. Those of the accordion are repeated
 * on each panel, so that no rule reaches into a nested one.
 *
 * @param array<string, mixed> $attributes The panel's.
 * @param array<string, mixed> $accordion  Its accordion's.
 * @return array<string, string|null>
 */
function panel_design( array $attributes, array $accordion ): array {
	return array(
		'style'              => declarations( array( '--pleat-content-gap' => css_value( $attributes['style']['spacing']['blockGap'] ?? null ) ) ),
		'data-icon'          => 'chevron' === $accordion['icon'] ? null : $accordion['icon'],
		'data-icon-position' => 'end' === $accordion['iconPosition'] ? null : $accordion['iconPosition'],
		'data-orientation'   => 'vertical' === $accordion['orientation'] ? null : $accordion['orientation'],
	);
}

/**
 * Whether a panel needs the `design` stylesheet.
 *
 * @param array<string, mixed> $attributes The panel's.
 */
function panel_has_design( array $attributes ): bool {
	return has_any( $attributes, 'subtitle', 'badge', 'imageId', 'style', 'backgroundColor', 'gradient' );
}

/**
 * @param array<string, mixed> $attributes A block's.
 */
function has_any( array $attributes, string ...$names ): bool {
	foreach ( $names as $name ) {
		if ( ! in_array( $attributes[ $name ] ?? null, array( null, '', array() ), true ) ) {
			return true;
		}
	}
	return false;
}

/**
 * @return string[] The names of the stylesheets that a rendered accordion needs, in order.
 */
function accordion_styles( Group $group ): array {
	$attributes = $group->attributes;
	$needed     = array(
		'design'     => isset( $group->styles['design'] )
			|| has_any( $attributes, 'titleColors', 'style', 'backgroundColor', 'gradient' )
			|| 'chevron' !== $attributes['icon']
			|| 'end' !== $attributes['iconPosition']
			|| 'full' === $attributes['align']
			|| preg_match( '/\bis-style-(boxed|cards|plain)\b/', (string) $attributes['className'] ),
		'horizontal' => 'horizontal' === $attributes['orientation'],
		'long'       => count( $group->panels ) > LONG_LIST,
		'gaps'       => '' !== global_gaps_css(),
	);

	if ( $needed['gaps'] ) {
		register_inline_style( 'gaps', global_gaps_css() );
	}
	return array( 'panel', ...shield_style(), ...array_keys( array_filter( $needed ) + $group->styles ) );
}

/**
 * @return string[] The `shield` stylesheet's name, where it is wanted.
 */
function shield_style(): array {
	/**
	 * Filters whether triggers are shielded from the theme's rules for buttons and headings.
	 *
	 * @param bool $shield True for classic themes.
	 */
	return apply_filters( 'pleat_shield_triggers', ! wp_is_block_theme() ) ? array( 'shield' ) : array();
}

function shield_editor(): void {
	if ( is_admin() && shield_style() ) {
		wp_enqueue_style( 'pleat-editor-classic' );
	}
}

/**
 * Block spacing from theme.json and Global Styles. WordPress only writes it for
 * blocks with a layout, which would put the theme's own gap between panels.
 */
function global_gaps_css(): string {
	// WordPress merges theme.json anew for each call, which costs more than twenty panels.
	static $blocks = null;
	$blocks      ??= wp_get_global_styles()['blocks'] ?? array();

	$between = css_value( $blocks['pleat/accordion']['spacing']['blockGap'] ?? null );
	$within  = css_value( $blocks['pleat/panel']['spacing']['blockGap'] ?? null );

	return ( null === $between ? '' : ".wp-block-pleat-accordion{--pleat-gap:$between}" )
		. ( null === $within ? '' : ".wp-block-pleat-panel__body>*+:not(:first-child){margin-top:$within}" );
}

/**
 * @param array<string, mixed> $settings The block editor's.
 * @return array<string, mixed>
 */
function add_global_gaps_to_editor( array $settings ): array {
	$css = global_gaps_css();
	if ( '' !== $css ) {
		$settings['styles'][] = array( 'css' => $css );
	}
	return $settings;
}
