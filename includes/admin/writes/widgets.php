<?php
/**
 * Changes one widget's content. All widgets of a kind are stored in one
 * option, so a careless write to it can spoil every one of them.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Widget_Block;
use WP_Widget_Text;

defined( 'ABSPATH' ) || exit;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- These are the hooks of a save in WordPress.

/** The keys are how the items' ids start. */
const WIDGET_KINDS = array(
	'widget' => array(
		'option' => 'widget_block',
		'field'  => 'content',
	),
	'text'   => array(
		'option' => 'widget_text',
		'field'  => 'text',
	),
);

/**
 * @return array{ string, int, string } The option, the widget's number in it, and the setting that has its content.
 */
function locate_widget( string $id ): array {
	$kind = WIDGET_KINDS[ explode( '-', $id )[0] ];
	return array( $kind['option'], item_number( $id ), $kind['field'] );
}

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
function apply_widget_save_filters( string $id, string $content ): ?string {
	list( $option, $number, $field ) = locate_widget( $id );

	$old      = parse_widgets( read_raw_option( $option ) );
	$settings = array( $field => $content ) + (array) ( $old[ $number ] ?? array() );
	$widget   = 'text' === $field ? new WP_Widget_Text() : new WP_Widget_Block();
	$widget->_set( $number );
	$settings = apply_filters( 'widget_update_callback', $settings, $settings, $old[ $number ] ?? array(), $widget );

	$new = sanitize_option( $option, array_replace( $old, array( $number => $settings ) ) );
	$new = apply_filters( "pre_update_option_$option", $new, $old, $option );
	$new = apply_filters( 'pre_update_option', $new, $option, $old );
	return is_string( $new[ $number ][ $field ] ?? null ) ? $new[ $number ][ $field ] : null;
}

/**
 * @throws Convert_Error If the widget no longer has the old content.
 */
function write_widget( string $id, string $old, string $new ): void {
	global $wpdb;

	list( $option, $number, $field ) = locate_widget( $id );

	$stored = (string) read_raw_option( $option );
	$before = parse_widgets( $stored );
	if ( ( $before[ $number ][ $field ] ?? null ) !== $old ) {
		throw Convert_Error::changed_since_scan();
	}
	$after = array_replace_recursive( $before, array( $number => array( $field => $new ) ) );

	try {
		replace_value( $wpdb->options, array( 'option_name' => $option ), 'option_value', $stored, maybe_serialize( $after ) );
	} finally {
		clear_option_cache( $option );
	}

	with_filters(
		// A plugin that saves the widgets again from one of the actions is turned down.
		array( "pre_update_option_$option" => fn( $value, $current ) => $current ),
		function () use ( $option, $before, $after ): void {
			do_action( "update_option_$option", $before, $after, $option );
			do_action( 'updated_option', $option, $before, $after );
		}
	);
}
