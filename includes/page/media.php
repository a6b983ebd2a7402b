<?php
/**
 * Keeps the images and frames of closed content from loading before it opens.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * @param string $html Closed content.
 */
function defer_media( string $html ): string {
	if ( false !== strpos( $html, '[' ) ) {
		watch_for_shortcode_media();
	}
	return make_lazy( $html, 1 );
}

/**
 * Shortcodes print theirs after the blocks have rendered.
 *
 * @param mixed $html A post.
 * @return mixed
 */
function defer_shortcode_media( $html ) {
	return is_string( $html ) ? make_lazy( $html, 0 ) : $html;
}

/**
 * @param int $depth How many `div`s deep in closed content the HTML starts.
 */
function make_lazy( string $html, int $depth ): string {
	if ( false === stripos( $html, '<img' ) && false === stripos( $html, '<iframe' ) ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		if ( 'DIV' === $tags->get_tag() && ( $depth || is_closed_content( $tags ) ) ) {
			$depth += $tags->is_tag_closer() ? -1 : 1;
		} elseif ( $depth && in_array( $tags->get_tag(), array( 'IMG', 'IFRAME' ), true ) ) {
			$tags->set_attribute( 'loading', 'lazy' );
			$tags->remove_attribute( 'fetchpriority' );
		}
	}
	return $tags->get_updated_html();
}

function is_closed_content( WP_HTML_Tag_Processor $tag ): bool {
	return null !== $tag->get_attribute( 'hidden' )
		&& ( $tag->has_class( PANEL_CLASS . '__content' ) || $tag->has_class( READ_MORE_CLASS . '__content' ) );
}
