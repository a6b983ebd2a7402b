<?php
/**
 * Registers scripts and styles, and loads each only where it is used.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;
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
		if ( dirname( $entry ) === $kind ) {
			$assets[ basename( $entry, '.js' ) ] = $asset;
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
	$base = plugins_url( 'build/css/', PLUGIN_FILE );

	foreach ( built_assets( 'css' ) as $name => $asset ) {
		wp_register_style( "pleat-$name", "$base$name.css", array(), $asset['version'] );
		// With a path, WordPress inlines a small stylesheet and saves the request.
		wp_style_add_data( "pleat-$name", 'path', PLUGIN_DIR . "/build/css/$name.css" );
	}
}

/**
 * Enqueues scripts by name. Each waits for the view script by itself, in any order.
 */
function use_scripts( string ...$names ): void {
	foreach ( $names as $name ) {
		wp_enqueue_script( "pleat-$name" );
	}
}

/**
 * Enqueues styles by name.
 *
 * @return string Tags to print first inside the block, where WordPress would
 *                only print the styles in the footer, after the first paint.
 */
function use_styles( string ...$names ): string {
	$tags = '';
	foreach ( $names as $name ) {
		$handle = "pleat-$name";
		wp_enqueue_style( $handle );
		if ( is_too_late_for_head() && ! wp_style_is( $handle, 'done' ) ) {
			$tags .= style_tags( $handle );
		}
	}
	return $tags;
}

/**
 * From 6.9, WordPress buffers a classic theme's page and moves late styles up itself.
 */
function is_too_late_for_head(): bool {
	$hoisting = 'wp_template_enhancement_output_buffer_started';

	return did_action( 'wp_head' )
		&& ! doing_action( 'wp_head' )
		&& ! ( did_action( $hoisting ) && has_action( $hoisting, 'wp_hoist_late_printed_styles' ) );
}

/**
 * A style's tags. It is not marked as printed, since the caller's output may be thrown away.
 */
function style_tags( string $handle ): string {
	ob_start();
	wp_styles()->do_item( $handle );
	$tags = new WP_HTML_Tag_Processor( trim( (string) ob_get_clean() ) );
	while ( $tags->next_tag() ) {
		$tags->remove_attribute( 'id' );
	}
	return $tags->get_updated_html();
}

/**
 * Registers a style that has no file, once, for `use_styles()`.
 */
function register_inline_style( string $name, string $css ): void {
	if ( wp_register_style( "pleat-$name", false, array(), null ) ) {
		wp_add_inline_style( "pleat-$name", $css );
	}
}
