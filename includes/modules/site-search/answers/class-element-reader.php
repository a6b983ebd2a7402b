<?php
/**
 * Reads whole elements out of HTML, byte for byte.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * WordPress's own processors cannot give an element's HTML as it was written.
 */
final class Element_Reader extends WP_HTML_Tag_Processor {
	/**
	 * Removes elements with all that is in them. One that is never closed takes the rest of the HTML with it.
	 *
	 * @param callable(WP_HTML_Tag_Processor): bool $matches Is given each opening tag.
	 */
	public static function remove( string $html, callable $matches ): string {
		$tags   = new self( $html );
		$kept   = '';
		$offset = 0;
		while ( $tags->next_tag() ) {
			if ( $matches( $tags ) ) {
				$kept  .= substr( $html, $offset, $tags->token_range()[0] - $offset );
				$offset = null === $tags->take_inner_html() ? strlen( $html ) : $tags->token_range()[1];
			}
		}
		return $kept . substr( $html, $offset );
	}

	/**
	 * Moves from an opening tag to its closer, and returns what is between them, or null if there is no closer.
	 */
	public function take_inner_html(): ?string {
		$name = (string) $this->get_tag();
		if ( ! has_children( $this, $name ) ) {
			return '';
		}

		$start     = $this->token_range()[1];
		$same_name = array(
			'tag_name'    => $name,
			'tag_closers' => 'visit',
		);
		for ( $depth = 1; $depth > 0; $depth += $this->is_tag_closer() ? -1 : 1 ) {
			if ( ! $this->next_tag( $same_name ) ) {
				return null;
			}
		}
		return substr( $this->html, $start, $this->token_range()[0] - $start );
	}

	/**
	 * @return array{ int, int } Where the current tag starts and ends.
	 */
	private function token_range(): array {
		$this->set_bookmark( 'here' );
		$span = $this->bookmarks['here'];
		return array( $span->start, $span->start + $span->length );
	}
}
