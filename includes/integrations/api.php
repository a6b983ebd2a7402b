<?php
/**
 * The function for themes and other plugins.
 *
 * @package Pleat
 */

defined( 'ABSPATH' ) || exit;

/**
 * Renders an accordion as the block does, and enqueues what it needs.
 *
 * @param array<int, array<string, mixed>> $items   Each has a `title`, its `content` and any Panel attributes.
 *                                                  The content is printed as it is: escape it first.
 * @param array<string, mixed>             $options Accordion attributes, and `pattern` or `related` for shared questions.
 */
function pleat_accordion( array $items, array $options = array() ): string {
	Pleat\load_all();
	if ( ! did_action( 'init' ) ) {
		// Translations are not loaded yet either.
		Pleat\report_wrong_call( 'Call it on or after the init action.' );
	}

	$panels     = array_map( 'Pleat\panel_from_item', array_values( $items ) );
	$attributes = Pleat\checked_attributes( 'pleat/accordion', array_diff_key( $options, Pleat\shared_options( $options ) ) );
	return Pleat\render_called_accordion( $options, $attributes, $panels );
}
