<?php
/**
 * Renders the Search.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_search( array $unchecked, string $content, WP_Block $block ): string {
	$attributes  = attributes_of( $block );
	$target      = id_from_anchor( $attributes['target'] );
	$is_for_post = null === $target && ! page()->accordions()->current();
	if ( is_hidden_block( $attributes ) || is_plain() || ! ( $is_for_post || can_filter( $target ) ) ) {
		return '';
	}

	$root  = id_attributes( $attributes['anchor'] ) + array(
		'class'             => 'pleat-field',
		'data-filters'      => $target ?? true,
		'data-match'        => 'all' === $attributes['match'] ? 'all' : null,
		'data-needs-script' => true,
	);
	$input = array(
		'type'         => 'search',
		'class'        => 'wp-block-pleat-search__input',
		'id'           => claim_id( 'pleat-search--input' ),
		'placeholder'  => '' === typed_text( $attributes['placeholder'] ) ? null : typed_text( $attributes['placeholder'] ),
		'autocomplete' => 'off',
		'enterkeyhint' => 'search',
		// No form has this id. Inside a form, Enter would otherwise submit it.
		'form'         => 'pleat--no-form',
	);

	$label = field_label( 'label', array( 'for' => $input['id'] ), $attributes['label'], _x( 'Search', 'field label', 'pleat' ), $attributes['hideLabel'] );
	if ( 'site' === $attributes['scope'] && is_site_search_on() ) {
		load_module( 'site-search' );
		return site_search_field( $root, $label, $input, empty_text_html( $attributes['emptyText'], $is_for_post ) );
	}

	return '<div' . root_attributes( $root ) . '>' . use_filter() . $label
		. '<div class="wp-block-pleat-search__control"><input' . html_attributes( $input ) . '></div>'
		. status_html() . empty_text_html( $attributes['emptyText'], $is_for_post ) . '</div>';
}

/**
 * What shows when nothing is found. An accordion has a message of its own, in its stylesheet.
 */
function empty_text_html( ?string $own_text, bool $is_for_post ): string {
	$tags = array_fill_keys( array( 'b', 'br', 'code', 'em', 'i', 'strong' ), array() );
	$link = array_fill_keys( array( 'href', 'target', 'rel' ), true );
	$html = wp_kses( valid_utf8( (string) $own_text ), $tags + array( 'a' => $link ) );
	$html = force_balance_tags( replace_or_keep( '/<!--.*?(-->|$)/s', '', $html ) );

	$is_default = '' === trim( plain_text( $html ) );
	if ( $is_default ) {
		$html = $is_for_post ? esc_html( default_empty_text() ) : '';
	}
	return '' === $html ? '' : use_styles( 'search-message' ) . '<div class="wp-block-pleat-search__empty"' . ( $is_default ? ' data-default' : '' ) . " hidden>$html</div>";
}
