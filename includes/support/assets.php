<?php
/**
 * Registers scripts and styles, and loads each only where it is used.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Scripts;

defined( 'ABSPATH' ) || exit;

/**
 * The built files of one kind, `js` or `css`, by name.
 *
 * @return array<string, array{ dependencies: string[], version: string }>
 */
function built_assets( string $kind ): array {
	$assets = array();
	foreach ( require PLUGIN_DIR . '/build/assets.php' as $entry => $asset ) {
		if ( 0 === strpos( $entry, "$kind/" ) ) {
			$assets[ substr( $entry, strlen( "$kind/" ), -strlen( '.js' ) ) ] = $asset;
		}
	}
	return $assets;
}

/**
 * Registers `build/js/NAME.js` as `pleat-NAME`, once WordPress sets its scripts
 * up. On `init` it would force that, and its queries, on every request.
 */
function register_scripts( WP_Scripts $scripts ): void {
	$base = plugins_url( 'build/js/', PLUGIN_FILE );

	foreach ( built_assets( 'js' ) as $name => $asset ) {
		$scripts->add( "pleat-$name", "$base$name.js", $asset['dependencies'], $asset['version'] );
		if ( 'editor' !== $name ) {
			$scripts->add_data( "pleat-$name", 'strategy', 'defer' );
		}
	}
	$scripts->set_translations( 'pleat-editor', 'pleat', PLUGIN_DIR . '/languages' );
}

/**
 * Registers `build/css/NAME.css` as `pleat-NAME`.
 */
function register_styles(): void {
	$base   = plugins_url( 'build/css/', PLUGIN_FILE );
	$styles = wp_styles();

	foreach ( built_assets( 'css' ) as $name => $asset ) {
		$styles->add( "pleat-$name", "$base$name.css", array(), $asset['version'], 'all' );
		// With a path, WordPress inlines a small stylesheet and saves the request.
		$styles->add_data( "pleat-$name", 'path', PLUGIN_DIR . "/build/css/$name.css" );
	}
}

function shield_editor(): void {
	if ( ! is_admin() ) {
		return;
	}

	load_all();
	if ( shield_style() ) {
		wp_enqueue_style( 'pleat-editor-classic' );
	}
}

/**
 * Enqueues scripts by name. Each waits for the view script by itself, in any order.
 */
function use_scripts( string ...$names ): void {
	foreach ( $names as $name ) {
		$handle = "pleat-$name";
		wp_enqueue_script( $handle );
		if ( is_too_late_for_footer() && ! wp_script_is( $handle, 'done' ) ) {
			page()->assets()->add_script( "$handle-js", fn(): string => script_tag( $handle ) );
		}
	}
}

/**
 * Enqueues styles by name.
 *
 * @return string Tags to print first inside the block, where WordPress would
 *                only print the styles in the footer, after the first paint.
 */
function use_styles( string ...$names ): string {
	$waiting = array();
	foreach ( $names as $name ) {
		$handle = "pleat-$name";
		wp_enqueue_style( $handle );
		if ( is_too_late_for_head() && ! wp_style_is( $handle, 'done' ) ) {
			$waiting[ "$handle-css" ] = fn(): string => style_tags( $handle );
		}
	}

	page()->assets()->add_styles( $waiting );
	return waiting_asset_tags();
}

/**
 * Registers a style that has no file, once, for `use_styles()`.
 */
function register_inline_style( string $name, string $css ): void {
	if ( wp_register_style( "pleat-$name", false, array(), md5( $css ) ) ) {
		wp_add_inline_style( "pleat-$name", $css );
	}
}

/**
 * Has the filter bring the scripts for Details blocks and for non-Latin letters, if these panels come with any.
 * As dependencies, they load only with a field, which may render before the panels or after.
 */
function use_search_extras_for( string $html ): void {
	if ( false === strpos( $html, 'wp-block-pleat-panel' ) ) {
		return;
	}
	$needs = array(
		'pleat-search-details' => false !== stripos( $html, '<details' ),
		// These bytes begin Hebrew, Arabic, Indic and Thai letters, kana, and their presentation forms.
		'pleat-search-scripts' => preg_match( '/[\xD6-\xDB\xE0]|\xE3[\x81-\x83]|\xEF[\xAC-\xBE]/', html_entity_decode( $html, ENT_QUOTES, 'UTF-8' ) ),
	);
	foreach ( array_keys( array_filter( $needs ) ) as $handle ) {
		$filter = wp_scripts()->query( 'pleat-filter' );
		if ( is_object( $filter ) && ! in_array( $handle, $filter->deps, true ) ) {
			$filter->deps[] = $handle;
		}
	}
}
