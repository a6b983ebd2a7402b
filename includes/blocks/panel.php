<?php
/**
 * Renders the Panel.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const PANEL_CLASS = 'wp-block-pleat-panel';

/**
 * @param array<string, mixed> $bound Holds the `title` that a block binding gave, if any.
 */
function render_panel( array $bound, string $content, WP_Block $block ): string {
	$attributes = attributes_of( $block );
	if ( is_hidden_block( $attributes ) ) {
		return '';
	}

	$state = page()->accordions()->current();
	if ( ! $state || $state->is_in_panel() ) {
		// A stray panel gets an accordion of its own.
		return accordion_html(
			with_defaults( 'pleat/accordion', array() ),
			stored_panels( array( 'innerBlocks' => array( $block->parsed_block ) ) ),
			fn(): string => render_panel( $bound, $content, $block ),
			__NAMESPACE__ . '\html_attributes'
		);
	}

	$stored = split_title( $block->inner_content );
	$title  = bound_title( $bound, $block ) ?? $stored['title'] ?? $attributes['titleFromComment'] ?? '';

	$attributes['title']        = sanitize_title_html( is_scalar( $title ) ? (string) $title : '' );
	$attributes['anchor']     ??= $stored['id'];
	$attributes['headingLevel'] = heading_level( $block, $state );
	$attributes['topics']       = topics_of( $attributes, $block, $state );

	$render_content = fn(): string => $state->render_panel_content( fn(): string => render_children( $block, $stored['chunks'] ) );

	if ( is_plain() ) {
		return plain_panel( $attributes ) . $render_content();
	}
	if ( '' === $attributes['title'] || $state->panels()->count() >= MAX_PANELS || $state->depth() > MAX_DEPTH ) {
		return static_panel_html( $attributes, $render_content );
	}
	return panel_html( $attributes, $state, $render_content );
}

/**
 * The level comes by block context, or from the accordion's state where Post Template has dropped that.
 */
function heading_level( WP_Block $block, Accordion_State $state ): int {
	$level    = $state->attributes()['headingLevel'];
	$provided = $block->context['pleat/headingLevel'] ?? $level;
	return $provided === $level ? $level : sanitize_attributes( 'pleat/accordion', array( 'headingLevel' => $provided ) )['headingLevel'] ?? $level;
}

/**
 * A panel with no title, or past the limits: its content simply shows.
 *
 * @param array<string, mixed> $attributes     The panel's.
 * @param callable(): string   $render_content Renders its blocks.
 */
function static_panel_html( array $attributes, callable $render_content ): string {
	// Topics are filed under an id, so even a panel with no title needs one for them.
	$id   = id_attributes( $attributes['anchor'], '' === $attributes['title'] && ! $attributes['topics'] ? null : id_from_title( $attributes['title'] ) );
	$root = $id + report_words( $id['id'], $attributes );

	$heading = plain_panel( $attributes );
	$content = $render_content();
	if ( '' === $heading && '' === trim( $content ) ) {
		return '';
	}

	// The content holds every deeper level, so it is copied only once.
	$start = '<div' . root_attributes( $root ) . '><div class="' . PANEL_CLASS . '__body is-layout-flow">';
	return "$start$heading$content</div></div>";
}

/**
 * @param array<string, mixed> $attributes     The panel's.
 * @param callable(): string   $render_content Renders its blocks.
 */
function panel_html( array $attributes, Accordion_State $state, callable $render_content ): string {
	$accordion = $state->attributes();
	$panels    = $state->panels();
	$disabled  = $attributes['disabled'] || $accordion['disabled'];
	$id        = id_attributes( $attributes['anchor'], id_from_title( $attributes['title'] ) );
	$ids       = part_ids( $id['id'] );
	$open      = page()->accordions()->add_panel(
		$state,
		$id['id'],
		$ids + array(
			'disabled'        => $attributes['disabled'],
			'open_by_default' => $attributes['openByDefault'],
		)
	);

	$state->add_styles( panel_styles( $attributes ) );

	$root = $id + panel_design( $attributes, $state ) + array(
		'data-state'     => $open ? 'open' : 'closed',
		'data-far' => $panels->count() > NEAR_PANELS,
		'data-disabled'  => $disabled,
		'data-open-from' => $open || $disabled ? null : open_from_width( $state ),
		'data-faq'       => $accordion['faqSchema'] && ( $open || ! $disabled ) && mark_question(),
	) + report_words( $id['id'], $attributes );

	$button = array(
		'aria-disabled' => $disabled ? 'true' : null,
		'style'         => $state->title_design()['style'],
	);

	$label   = trigger_label( $attributes, $accordion['numbered'] ? $panels->count() : null );
	$trigger = trigger_html( PANEL_CLASS, $ids, $open, $label, $button );
	$tag     = $attributes['headingLevel'] ? "h{$attributes['headingLevel']}" : 'div';
	$content = $open ? $render_content() : page()->lazy_media()->render_closed_content( $render_content );
	$panels->end_last();
	$extra = region_attributes( $panels->has_regions(), $open, $ids['trigger'] );
	if ( $disabled && ! $open ) {
		// Plain `hidden`, or find-in-page would open what cannot be closed again.
		$extra['hidden'] = true;
	}

	// The line breaks keep words apart where something strips the tags.
	return '<div' . root_attributes( $root ) . '>'
		. "<$tag class=\"" . PANEL_CLASS . "__heading\">$trigger</$tag>\n"
		. panel_part( 'p', 'subtitle', text( $attributes['subtitle'] ) )
		. title_link( $attributes, $ids['trigger'] )
		. content_html( PANEL_CLASS, $ids, $open, $content, $extra )
		. '</div>';
}

/**
 * The width from which a closed panel opens: each does, or in single mode the first.
 */
function open_from_width( Accordion_State $state ): ?int {
	$width = $state->attributes()['openFromWidth'];
	if ( ! $width || ! $state->panels()->open_last_on_wide_screens() ) {
		return null;
	}

	$state->add_styles( array( open_from_width_style( $width ) => true ) );
	return $width;
}

/**
 * Closed content is no landmark: the script gives `data-region` its role as it opens.
 *
 * @return array<string, string|bool>
 */
function region_attributes( bool $is_region, bool $open, string $trigger_id ): array {
	return array(
		'data-region'     => $is_region,
		'role'            => $is_region && $open ? 'region' : false,
		'aria-labelledby' => $is_region && $open ? $trigger_id : false,
	);
}

/**
 * @param array<string, mixed> $attributes The panel's.
 */
function trigger_label( array $attributes, ?int $number ): string {
	$title = panel_part( 'span', 'title', $attributes['title'] );
	$badge = panel_part( 'span', 'badge', text( $attributes['badge'] ) );

	// The spaces keep the parts apart in the button's name.
	return ( null === $number ? '' : panel_part( 'span', 'number', (string) $number ) . ' ' )
		. title_icon( $attributes['iconName'] )
		. title_image_html( $attributes['imageId'] )
		. ( '' === $badge ? $title : panel_part( 'span', 'label', "$title $badge" ) );
}

function panel_part( string $tag, string $name, string $html ): string {
	return '' === $html ? '' : "<$tag class=\"" . PANEL_CLASS . "__$name\">$html</$tag>";
}
