<?php
/**
 * Renders Read More.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const READ_MORE_CLASS = 'wp-block-pleat-read-more';

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_read_more( array $unchecked, string $content, WP_Block $block ): string {
	$attributes = attributes_of( $block );
	if ( is_hidden_block( $attributes ) ) {
		return '';
	}
	if ( is_plain() ) {
		return render_children( $block );
	}
	if ( page()->read_mores()->depth() >= MAX_DEPTH ) {
		return '<div' . html_attributes( id_attributes( $attributes['anchor'] ) ) . '>' . render_children( $block ) . '</div>';
	}

	$group   = typed_text( $attributes['group'] );
	$id      = id_attributes( $attributes['anchor'] );
	$ids     = part_ids( $id['id'] ?? 'pleat-read-more' );
	$open    = $attributes['openByDefault'] && page()->read_mores()->try_to_open( $group, $ids['content'] );
	$preview = $attributes['previewHeight'];
	$width   = $open ? 0 : $attributes['openFromWidth'];
	// A preview is on screen, so its images load as usual.
	$content = read_more_content( $block, $open || $preview );
	if ( '' === trim( $content ) ) {
		return '';
	}

	$labels = label_attributes( $attributes['moreLabel'], __( 'Read more', 'pleat' ), $attributes['lessLabel'], __( 'Read less', 'pleat' ) );
	$button = trigger_html( READ_MORE_CLASS, $ids, $open, text( stored_text( $labels[ $open ? 'data-open-label' : 'data-closed-label' ] ) ), $labels );
	$parts  = array(
		content_html( READ_MORE_CLASS, $ids, $open, $content ),
		'<div class="' . READ_MORE_CLASS . "__control\">$button" . spare_label_html( $labels, $open ) . '</div>',
	);
	$root   = $id + array(
		'style'              => $preview ? "--pleat-preview-height:{$preview}px" : null,
		'data-state'         => $open ? 'open' : 'closed',
		'data-preview'       => $preview ? $preview : null,
		'data-group'         => '' === $group ? null : $group,
		'data-focus-on-open' => $attributes['focusOnOpen'],
		'data-open-from'     => $width ? $width : null,
	);

	use_scripts( 'view', 'read-more' );
	$styles = use_styles( 'read-more', ...shield_style(), ...wide_style( $content ), ...( $width ? array( open_from_width_style( $width ) ) : array() ) );

	return '<div' . root_attributes( $root ) . ">$styles"
		. implode( "\n", 'before' === $attributes['buttonPosition'] ? array_reverse( $parts ) : $parts )
		. '</div>';
}

function read_more_content( WP_Block $block, bool $shows ): string {
	$render = fn(): string => render_children( $block );
	return page()->read_mores()->render_content( fn(): string => $shows ? $render() : page()->lazy_media()->render_closed_content( $render ) );
}
