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
 * Renders closed content. Only the outermost is read, as it holds the rest.
 *
 * @param callable(): string $render Renders its blocks.
 */
function with_lazy_media( callable $render ): string {
	$page = page();
	if ( $page->in_closed_content ) {
		return $render();
	}

	$page->in_closed_content = true;
	try {
		$html = $render();
	} finally {
		$page->in_closed_content = false;
	}

	if ( false !== strpos( $html, '[' ) ) {
		$page->may_have_shortcode_media = true;
	}
	return make_lazy( $html, 1 );
}

/**
 * Shortcodes print theirs after the blocks have rendered. This cannot wait for the
 * end, as WordPress picks the image to load first just after the shortcodes.
 *
 * @param mixed $html A post's or widget's content.
 * @return mixed
 */
function defer_shortcode_media( $html ) {
	return page()->may_have_shortcode_media && is_string( $html ) ? make_lazy( $html, 0 ) : $html;
}

/**
 * @param int $closed_depth How many `div`s deep in closed content the HTML starts.
 */
function make_lazy( string $html, int $closed_depth ): string {
	if ( false === stripos( $html, '<img' ) && false === stripos( $html, '<iframe' ) ) {
		return $html;
	}

	$hidden_depth = 0;
	$tags         = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		$name = $tags->get_tag();
		if ( 'DIV' === $name && ( $closed_depth || is_closed_content( $tags ) ) ) {
			$step          = $tags->is_tag_closer() ? -1 : 1;
			$closed_depth += $step;
			$hidden_depth += $hidden_depth || ( hides_itself( $tags ) && ! is_closed_content( $tags ) ) ? $step : 0;
		} elseif ( $closed_depth && ! $hidden_depth && in_array( $name, array( 'IMG', 'IFRAME' ), true ) && can_wait( $tags ) ) {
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

/**
 * A lazy element loads when it comes into view. One that stays hidden until it has loaded never would.
 */
function can_wait( WP_HTML_Tag_Processor $media ): bool {
	return 'eager' !== strtolower( trim( (string) $media->get_attribute( 'loading' ) ) )
		&& ! hides_itself( $media )
		&& ! in_array( '0', array( $media->get_attribute( 'width' ), $media->get_attribute( 'height' ) ), true );
}

function hides_itself( WP_HTML_Tag_Processor $tag ): bool {
	$hiding = '/(?:^|;)\s*+(?:display\s*+:\s*+none|visibility\s*+:\s*+hidden|(?:width|height)\s*+:\s*+0(?:px)?\s*+(?:$|[;!]))/i';
	$style  = (string) $tag->get_attribute( 'style' );

	// A wrapper with no height and much padding is how embeds keep their proportions.
	return null !== $tag->get_attribute( 'hidden' )
		|| preg_match( 'DIV' === $tag->get_tag() ? '/(?:^|;)\s*+display\s*+:\s*+none/i' : $hiding, $style );
}
