<?php
/**
 * Prints the Answers block on a classic theme's search page, where its results begin.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Query;

defined( 'ABSPATH' ) || exit;

/**
 * With no results most themes start no loop, but their `have_posts()` fires `loop_no_results`. The footer is the last resort.
 */
final class Classic_Placement {
	private bool $is_in_header = false;

	private bool $is_done = false;

	public function listen(): void {
		add_action( 'wp_before_load_template', fn( $file ) => $this->follow_header( $file, true ) );
		add_action( 'wp_after_load_template', fn( $file ) => $this->follow_header( $file, false ) );
		add_action( 'loop_start', array( $this, 'print_at_results' ) );
		add_action( 'loop_no_results', array( $this, 'print_at_results' ) );
		add_action( 'get_footer', array( $this, 'print_once' ), PHP_INT_MIN, 0 );
		add_action( 'wp_footer', array( $this, 'print_once' ), PHP_INT_MIN, 0 );
	}

	/**
	 * Themes also ask `have_posts()` for a title or a class, and plugins run the loop for the head.
	 *
	 * @param mixed $query The query whose loop it is.
	 */
	public function print_at_results( $query ): void {
		$is_early = $this->is_in_header || ! did_action( 'wp_head' ) || doing_action( 'wp_head' ) || doing_filter( 'body_class' );
		if ( $query instanceof WP_Query && $query->is_main_query() && $query->is_search() && ! $is_early && ! self::is_in_tag_or_line() ) {
			$this->print_once();
		}
	}

	public function print_once(): void {
		if ( $this->is_done ) {
			return;
		}
		$this->is_done = true;

		$html = do_blocks( '<!-- wp:pleat/answers /-->' );
		if ( '' !== $html ) {
			// Themes give the class `entry-content` their width and their styles for text.
			echo "<div class=\"pleat-answers-wrapper entry-content\">$html</div>"; // phpcs:ignore WordPress.Security.EscapeOutput -- It is a rendered block.
		}
	}

	/**
	 * @param mixed $file The path of a template that starts or ends.
	 */
	private function follow_header( $file, bool $is_starting ): void {
		// Only `get_header()` loads from the theme's root. A search page's own heading may be in a part of the same name.
		$is_in_root = in_array( dirname( (string) $file ), array( get_stylesheet_directory(), get_template_directory() ), true );
		if ( $is_in_root && preg_match( '/^header(-.+)?\.php$/', basename( (string) $file ) ) ) {
			$this->is_in_header = $is_starting;
		}
	}

	/**
	 * Tells whether the theme is halfway through a tag, a heading or a sentence. This shows only if the page is buffered.
	 */
	private static function is_in_tag_or_line(): bool {
		return (bool) preg_match( '/<[a-z][^<>]*+$|<(?:h[1-6]|p|a|span)\b[^<>]*+>[^<]*+$/i', substr( (string) ob_get_contents(), -1000 ) );
	}
}
