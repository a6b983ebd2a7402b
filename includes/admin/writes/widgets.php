<?php
/**
 * Changes one block widget's content. All block widgets are stored in one
 * option, so a careless write to it can spoil every one of them.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Widget_Block;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- These are the hooks of a save in WordPress.

const WIDGETS_OPTION = 'widget_block';

/**
 * @param string|null $stored The option as it is stored.
 * @return array<int|string, mixed> Each widget's settings, by its number.
 */
function parse_widgets( ?string $stored ): array {
	$widgets = maybe_unserialize( (string) $stored );
	return is_array( $widgets ) ? $widgets : array();
}

/**
 * @return string|null What the Widgets screen would store for this content, or null if it would refuse.
 */
function apply_widget_save_filters( int $number, string $content ): ?string {
	$old      = parse_widgets( read_raw_option( WIDGETS_OPTION ) );
	$settings = array( 'content' => $content ) + (array) ( $old[ $number ] ?? array() );
	$widget   = new WP_Widget_Block();
	$widget->_set( $number );
	$settings = apply_filters( 'widget_update_callback', $settings, $settings, $old[ $number ] ?? array(), $widget );

	$new = sanitize_option( WIDGETS_OPTION, array_replace( $old, array( $number => $settings ) ) );
	$new = apply_filters( 'pre_update_option_widget_block', $new, $old, WIDGETS_OPTION );
	$new = apply_filters( 'pre_update_option', $new, WIDGETS_OPTION, $old );
	return is_string( $new[ $number ]['content'] ?? null ) ? $new[ $number ]['content'] : null;
}

/**
 * @throws Convert_Error If the widget no longer has the old content.
 */
function write_widget( int $number, string $old, string $new ): void {
	global $wpdb;

	$stored = (string) read_raw_option( WIDGETS_OPTION );
	$before = parse_widgets( $stored );
	if ( ( $before[ $number ]['content'] ?? null ) !== $old ) {
		throw Convert_Error::changed_since_scan();
	}
	$after = array_replace_recursive( $before, array( $number => array( 'content' => $new ) ) );

	try {
		replace_value( $wpdb->options, array( 'option_name' => WIDGETS_OPTION ), 'option_value', $stored, maybe_serialize( $after ) );
	} finally {
		clear_option_cache( WIDGETS_OPTION );
	}

	with_filters(
		// A plugin that saves the widgets again from one of the actions is turned down.
		array( 'pre_update_option_widget_block' => fn( $value, $current ) => $current ),
		function () use ( $before, $after ): void {
			do_action( 'update_option_widget_block', $before, $after, WIDGETS_OPTION );
			do_action( 'updated_option', WIDGETS_OPTION, $before, $after );
		}
	);
}
