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

	$group   = typed_text( $attributes['group'] );
	$open    = $attributes['openByDefault'] && takes_open_place( $group );
	$preview = $attributes['previewHeight'];
	$width   = $open ? 0 : $attributes['openFromWidth'];
	$id      = id_attributes( $attributes['anchor'] );
	$ids     = part_ids( $id['id'] ?? 'pleat-read-more' );
	$content = render_children( $block );
	if ( '' === trim( $content ) ) {
		return '';
	}

	$labels = label_attributes( $attributes['moreLabel'], __( 'Read more', 'pleat' ), $attributes['lessLabel'], __( 'Read less', 'pleat' ) );
	$button = trigger_html( READ_MORE_CLASS, $ids, $open, text( $labels[ $open ? 'data-open-label' : 'data-closed-label' ] ), $labels );
	$parts  = array(
		// A preview is on screen, so its images load as usual.
		content_html( READ_MORE_CLASS, $ids, $open, $open || $preview ? $content : defer_media( $content ) ),
		'<div class="' . READ_MORE_CLASS . "__control\">$button</div>",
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
	$styles = use_styles( 'read-more', ...shield_style(), ...( $width ? array( open_from_width_style( $width ) ) : array() ) );

	return '<div' . root_attributes( $root ) . ">$styles"
		. implode( "\n", 'before' === $attributes['buttonPosition'] ? array_reverse( $parts ) : $parts )
		. '</div>';
}

/**
 * Of those that share a group and are open by default, the first wins.
 */
function takes_open_place( string $group ): bool {
	$ids     = &page_ids();
	$is_free = '' === $group || ! isset( $ids['open_groups'][ $group ] );

	$ids['open_groups'][ $group ] = true;
	return $is_free;
}
