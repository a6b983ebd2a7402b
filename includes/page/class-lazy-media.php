<?php
/**
 * Keeps the images and frames of closed content from loading before it opens.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

final class Lazy_Media {
	private bool $is_in_closed_content = false;

	private bool $may_have_shortcodes = false;

	/**
	 * Only the outermost closed content is searched for media, since it contains the rest.
	 *
	 * @param callable(): string $render Renders the blocks of the closed content.
	 */
	public function render_closed_content( callable $render ): string {
		if ( $this->is_in_closed_content ) {
			return $render();
		}

		$this->is_in_closed_content = true;
		try {
			$html = $render();
		} finally {
			$this->is_in_closed_content = false;
		}

		if ( false !== strpos( $html, '[' ) ) {
			$this->may_have_shortcodes = true;
		}
		return self::make_lazy( $html, 1 );
	}

	/**
	 * @param string $html The content of a post or widget, whose shortcodes have run.
	 */
	public function after_shortcodes( string $html ): string {
		return $this->may_have_shortcodes ? self::make_lazy( $html, 0 ) : $html;
	}

	/**
	 * @param int $closed_depth How many `div` elements deep in closed content the HTML starts.
	 */
	private static function make_lazy( string $html, int $closed_depth ): string {
		if ( ! preg_match( '/<(?:img|iframe)/i', $html ) ) {
			return $html;
		}

		$hidden_depth = 0;
		$tags         = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
			$name = $tags->get_tag();
			if ( 'DIV' === $name && ( $closed_depth || self::is_closed_content( $tags ) ) ) {
				$step          = $tags->is_tag_closer() ? -1 : 1;
				$closed_depth += $step;
				if ( $hidden_depth || ( self::is_hidden( $tags ) && ! self::is_closed_content( $tags ) ) ) {
					$hidden_depth += $step;
				}
			} elseif ( $closed_depth && ! $hidden_depth && in_array( $name, array( 'IMG', 'IFRAME' ), true ) && self::can_be_lazy( $tags ) ) {
				$tags->set_attribute( 'loading', 'lazy' );
				$tags->remove_attribute( 'fetchpriority' );
			}
		}
		return $tags->get_updated_html();
	}

	private static function is_closed_content( WP_HTML_Tag_Processor $tag ): bool {
		return null !== $tag->get_attribute( 'hidden' )
			&& ( $tag->has_class( PANEL_CLASS . '__content' ) || $tag->has_class( READ_MORE_CLASS . '__content' ) );
	}

	/**
	 * A lazy element loads when it comes into view, so one that is hidden until it has loaded would never load.
	 */
	private static function can_be_lazy( WP_HTML_Tag_Processor $media ): bool {
		return 'eager' !== strtolower( trim( (string) $media->get_attribute( 'loading' ) ) )
			&& ! self::is_hidden( $media )
			&& ! in_array( '0', array( $media->get_attribute( 'width' ), $media->get_attribute( 'height' ) ), true );
	}

	private static function is_hidden( WP_HTML_Tag_Processor $tag ): bool {
		// A wrapper with no height is not hidden, because embeds keep their proportions with its padding.
		$hiding = 'DIV' === $tag->get_tag()
			? '/(?:^|;)\s*+display\s*+:\s*+none/i'
			: '/(?:^|;)\s*+(?:display\s*+:\s*+none|visibility\s*+:\s*+hidden|(?:width|height)\s*+:\s*+0(?:px)?\s*+(?:$|[;!]))/i';

		return null !== $tag->get_attribute( 'hidden' ) || preg_match( $hiding, (string) $tag->get_attribute( 'style' ) );
	}
}
