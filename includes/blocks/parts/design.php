<?php
/**
 * Turns design settings into custom properties and stylesheets.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const DEFAULT_DURATION = 200;

/**
 * A colour or length that is safe in a declaration, with a preset resolved.
 *
 * @param mixed $value As stored.
 */
function css_value( $value ): ?string {
	if ( ! is_string( $value ) ) {
		return null;
	}

	$value = trim( $value );
	if ( preg_match( '/^var:preset\|([a-z-]+)\|([\w-]+)$/', $value, $preset ) ) {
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
function accordion_properties( Accordion_State $state ): ?string {
	$attributes = $state->attributes();
	// A nested accordion would inherit the outer one's duration.
	$inherited  = $state->outer() ? $state->outer()->attributes()['duration'] : DEFAULT_DURATION;
	$properties = array(
		'--pleat-duration' => $attributes['duration'] === $inherited ? null : "{$attributes['duration']}ms",
		'--pleat-own-gap'  => css_value( $attributes['style']['spacing']['blockGap'] ?? null ),
		// Titles line up past the longest number.
		'--pleat-digits'   => $attributes['numbered'] ? (string) strlen( (string) $state->panels()->count() ) : null,
	);
	return declarations( $properties + $state->title_design()['properties'] + responsive_properties( $attributes ) );
}

/**
 * A panel's root attributes for the design. Those of the accordion are repeated
 * on each panel, so that no rule reaches into a nested one.
 *
 * @param array<string, mixed> $attributes The panel's.
 * @return array<string, string|null>
 */
function panel_design( array $attributes, Accordion_State $state ): array {
	$accordion = $state->attributes();
	$gap       = array( '--pleat-content-gap' => css_value( $attributes['style']['spacing']['blockGap'] ?? null ) );

	return array(
		'style'              => declarations( $gap + responsive_properties( $attributes ) ),
		'data-own-icons'     => $state->title_design()['own_icons'],
		'data-icon'          => 'chevron' === $accordion['icon'] ? null : $accordion['icon'],
		'data-icon-position' => 'end' === $accordion['iconPosition'] ? null : $accordion['iconPosition'],
		'data-orientation'   => 'vertical' === $accordion['orientation'] ? null : $accordion['orientation'],
	);
}

/**
 * @param array<string, mixed> $attributes A panel's.
 * @return array<string, true> The stylesheets that it needs.
 */
function panel_styles( array $attributes ): array {
	return array_filter(
		array(
			'design'     => has_any( $attributes, 'subtitle', 'badge', 'style', 'backgroundColor', 'gradient' ),
			'titles'     => has_any( $attributes, 'iconName', 'imageId', 'linkUrl' ),
			'title-link' => has_any( $attributes, 'linkUrl' ),
			'responsive' => (bool) responsive_properties( $attributes ),
		)
	);
}

/**
 * @param array<string, mixed> $attributes A block's.
 */
function has_any( array $attributes, string ...$names ): bool {
	foreach ( $names as $name ) {
		if ( isset( $attributes[ $name ] ) && '' !== $attributes[ $name ] && array() !== $attributes[ $name ] ) {
			return true;
		}
	}
	return false;
}

/**
 * @return string[] The names of the stylesheets that a rendered accordion needs, in order.
 */
function accordion_styles( Accordion_State $state ): array {
	$attributes = $state->attributes();
	$asked      = $state->styles();
	$titles     = $state->title_design();
	$has_titles = isset( $asked['titles'] ) || $attributes['numbered'] || $titles['own_icons'] || isset( $titles['properties']['--pleat-type-size'] );
	$is_box     = has_any( $attributes, 'style', 'backgroundColor', 'gradient' ) || preg_match( '/\bis-style-boxed\b/', (string) $attributes['className'] );
	$needed     = array(
		'design'     => $has_titles
			|| $is_box
			|| isset( $asked['design'] )
			|| isset( $asked['columns'] )
			|| $titles['properties']
			|| 'chevron' !== $attributes['icon']
			|| 'end' !== $attributes['iconPosition']
			|| 'full' === $attributes['align']
			|| preg_match( '/\bis-style-(cards|plain)\b/', (string) $attributes['className'] ),
		'box'        => $is_box,
		'titles'     => $has_titles,
		'title-link' => isset( $asked['title-link'] ),
		'columns'    => isset( $asked['columns'] ),
		'horizontal' => 'horizontal' === $attributes['orientation'],
		'long'       => $state->panels()->count() > LONG_LIST,
		'gaps'       => '' !== global_gaps_css(),
		'responsive' => isset( $asked['responsive'] ) || responsive_properties( $attributes ),
	);

	if ( $needed['gaps'] ) {
		register_inline_style( 'gaps', global_gaps_css() );
	}
	if ( $needed['responsive'] ) {
		register_inline_style( 'responsive', responsive_css() );
	}
	return array( 'panel', ...shield_style(), ...array_keys( array_filter( $needed ) + $asked ) );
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

/**
 * Block spacing from theme.json and Global Styles. WordPress only writes it for
 * blocks with a layout, which would put the theme's own gap between panels.
 */
function global_gaps_css(): string {
	// WordPress merges theme.json anew for each call, which costs more than twenty panels.
	static $blocks = null;
	$blocks      ??= wp_get_global_styles()['blocks'] ?? array();

	$accordion = $blocks['pleat/accordion'] ?? array();
	$panel     = $blocks['pleat/panel'] ?? array();
	$css       = gap_rules( $accordion, $panel );

	foreach ( $accordion || $panel ? viewport_queries() : array() as $viewport => $query ) {
		$rules = gap_rules( $accordion[ "@$viewport" ] ?? array(), $panel[ "@$viewport" ] ?? array() );
		$css  .= '' === $rules ? '' : $query . '{' . $rules . '}';
	}
	return $css;
}

/**
 * @param mixed $accordion The Accordion's styles in theme.json.
 * @param mixed $panel     The Panel's.
 */
function gap_rules( $accordion, $panel ): string {
	$between = css_value( $accordion['spacing']['blockGap'] ?? null );
	$within  = css_value( $panel['spacing']['blockGap'] ?? null );

	return ( null === $between ? '' : ".wp-block-pleat-accordion{--pleat-gap:$between}" )
		. ( null === $within ? '' : ".wp-block-pleat-panel__body>*+:not(:first-child){margin-top:$within}" );
}

/**
 * @param array<string, mixed> $settings The block editor's.
 * @return array<string, mixed>
 */
function add_generated_css_to_editor( array $settings ): array {
	$css = global_gaps_css() . responsive_css();
	if ( '' !== $css ) {
		$settings['styles'][] = array( 'css' => $css );
	}
	return $settings;
}
