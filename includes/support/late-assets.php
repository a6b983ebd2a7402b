<?php
/**
 * Prints an asset with its block, where WordPress would print it too late or not at all.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * From 6.9, WordPress buffers a classic theme's page and moves late styles up itself.
 */
function is_too_late_for_head(): bool {
	$hoisting = 'wp_template_enhancement_output_buffer_started';

	return did_action( 'wp_head' )
		&& ! doing_action( 'wp_head' )
		&& ( is_too_late_for_footer() || ! ( did_action( $hoisting ) && has_action( $hoisting, 'wp_hoist_late_printed_styles' ) ) );
}

/**
 * As in the callback of an output buffer.
 */
function is_too_late_for_footer(): bool {
	return did_action( 'wp_print_footer_scripts' ) > 0;
}

/**
 * The tags that the page does not have yet. Inside an accordion or a Read More
 * they are left to the outermost, so that they come before all that they style.
 */
function waiting_asset_tags(): string {
	$page = page();
	if ( ! $page->assets()->has_waiting() || $page->accordions()->current() || $page->read_mores()->depth() ) {
		return '';
	}
	return $page->assets()->take_tags();
}

/**
 * The id shows whether the tags were thrown away. WordPress's own is needed for its copy in the footer.
 */
function with_only_id( string $html, string $id ): string {
	$tags = new WP_HTML_Tag_Processor( $html );
	if ( $tags->next_tag() ) {
		$tags->set_attribute( 'id', $id );
	}
	while ( $tags->next_tag() ) {
		$tags->remove_attribute( 'id' );
	}
	return $tags->get_updated_html();
}

/**
 * A style's tags. It is not marked as printed, since the caller's output may be thrown away.
 */
function style_tags( string $handle ): string {
	// No buffer can be opened in another's callback. In this mode, WordPress collects what it would print.
	$styles             = clone wp_styles();
	$styles->do_concat  = true;
	$styles->print_html = '';
	$styles->do_item( $handle );
	return trim( $styles->print_html );
}

function script_tag( string $handle ): string {
	$script = wp_scripts()->query( $handle );
	if ( ! $script ) {
		return '';
	}

	$source = apply_filters( 'script_loader_src', add_query_arg( 'ver', $script->ver, $script->src ), $handle );
	return trim(
		wp_get_script_tag(
			array(
				'src'   => $source,
				'defer' => true,
			)
		)
	);
}
