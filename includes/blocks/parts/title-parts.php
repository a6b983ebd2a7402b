<?php
/**
 * What stands around a panel's title.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Icons_Registry;

defined( 'ABSPATH' ) || exit;

/**
 * An icon from WordPress's registry, which has sanitised it. Before 7.0 there is none.
 */
function title_icon( ?string $name ): string {
	if ( ! $name || ! class_exists( WP_Icons_Registry::class ) ) {
		return '';
	}

	$svg = WP_Icons_Registry::get_instance()->get_registered_icon( trim( $name ) )['content'] ?? '';
	// On one line, or `wpautop()` would put breaks in it.
	$svg = preg_replace( array( '/>\s+</', '/\s+/' ), array( '><', ' ' ), trim( $svg ) );
	return $svg ? '<span class="' . PANEL_CLASS . "__icon\" aria-hidden=\"true\">$svg</span>" : '';
}

/**
 * @param array<string, mixed> $attributes The panel's.
 * @param string|null          $trigger_id Its title tells one "Learn more" from the next. Without it, the link is plain.
 */
function title_link( array $attributes, ?string $trigger_id = null ): string {
	$url = empty( $attributes['linkUrl'] ) ? '' : sanitize_url( typed_text( $attributes['linkUrl'] ) );
	if ( '' === $url ) {
		return '';
	}

	$link  = array(
		'class'            => null === $trigger_id ? null : PANEL_CLASS . '__link',
		'href'             => $url,
		'aria-describedby' => $trigger_id,
	);
	$label = '' === typed_text( $attributes['linkLabel'] ) ? __( 'Learn more', 'pleat' ) : $attributes['linkLabel'];
	return '<a' . html_attributes( $link ) . '>' . text( $label ) . "</a>\n";
}
