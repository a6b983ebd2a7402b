<?php
/**
 * The title design of the whole site: the user's, laid over the theme's.
 *
 * The user's is a setting, which src/blocks/accordion/site-titles.ts edits. Until that is
 * saved, `settings.custom.pleat` in Global Styles stands in for it, as Pleat 1.1 stored it there.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Post;
use WP_Theme_JSON_Resolver;

defined( 'ABSPATH' ) || exit;

const TITLE_DESIGN_OPTION = 'pleat_title_design';

function register_title_design_setting(): void {
	// A value that the schema refused would fail the whole save, so the sanitiser drops it instead.
	$values = array(
		'type'                 => 'object',
		'additionalProperties' => true,
	);

	register_setting(
		'pleat',
		TITLE_DESIGN_OPTION,
		array(
			'type'              => 'object',
			'label'             => __( 'Accordion title styles', 'pleat' ),
			'description'       => __( 'The title colors and typography of all accordions.', 'pleat' ),
			'sanitize_callback' => on_demand( 'safe_title_design' ),
			'show_in_rest'      => array( 'schema' => array( 'properties' => array_fill_keys( array( 'titleColors', 'titleTypography' ), $values ) ) ),
		)
	);
}

/**
 * @return array<string, array<string, string>> As from `safe_title_design()`, like each design in this file.
 */
function site_title_design(): array {
	$saved = saved_title_design();
	return null === $saved ? title_design_in( wp_get_global_settings() ) : array_replace_recursive( theme_title_design(), $saved );
}

/**
 * @return array<string, array<string, string>>|null Empty after a reset, and null if the setting was never saved.
 */
function saved_title_design(): ?array {
	$saved = get_autoloaded_option( TITLE_DESIGN_OPTION );
	return is_array( $saved ) ? safe_title_design( $saved ) : null;
}

/**
 * @return array<string, array<string, string>>
 */
function theme_title_design(): array {
	return title_design_in( wp_get_global_settings( array(), array( 'origin' => 'base' ) ) );
}

/**
 * @param mixed $settings The `settings` of theme.json, a style variation or Global Styles.
 * @return array<string, array<string, string>>
 */
function title_design_in( $settings ): array {
	return safe_title_design( $settings['custom']['pleat'] ?? null );
}

/**
 * Choosing a style variation copies its settings into Global Styles. Any other design there is the user's.
 *
 * @param array<string, array<string, string>> $design From Global Styles.
 */
function is_users_title_design( array $design ): bool {
	if ( ! $design ) {
		return false;
	}

	$settings = array_column( WP_Theme_JSON_Resolver::get_style_variations(), 'settings' );
	return ! in_array( $design, array_map( __NAMESPACE__ . '\title_design_in', $settings ), true );
}

/**
 * Only administrators may read the setting over REST, and every author needs the preview.
 */
function add_title_design_to_editor(): void {
	$saved            = saved_title_design();
	$in_global_styles = title_design_in( WP_Theme_JSON_Resolver::get_user_data()->get_settings() );

	$designs = array(
		'theme'     => (object) theme_title_design(),
		'site'      => (object) ( $saved ?? $in_global_styles ),
		'isUserSet' => null !== $saved || is_users_title_design( $in_global_styles ),
	);
	wp_add_inline_script( 'pleat-editor', 'window.pleatTitleDesign = ' . wp_json_encode( $designs, JSON_HEX_TAG ) . ';', 'before' );
}

/**
 * Saves what Pleat 1.1 stored as the setting when Global Styles lose it. They do when a
 * style variation is chosen, and when they are saved by someone who may not write any HTML.
 */
function keep_title_design_of_global_styles( int $post_id, WP_Post $after, WP_Post $before ): void {
	if ( 'wp_global_styles' !== $after->post_type || null !== saved_title_design() || ! has_term( get_stylesheet(), 'wp_theme', $post_id ) ) {
		return;
	}

	$design_of = fn( WP_Post $styles ): array => title_design_in( json_decode( $styles->post_content, true )['settings'] ?? null );
	if ( is_users_title_design( $design_of( $before ) ) && ! is_users_title_design( $design_of( $after ) ) ) {
		update_option( TITLE_DESIGN_OPTION, $design_of( $before ) );
	}
}
