<?php
/**
 * Marks the panels that a search wants while their page renders, and spares it the cost of the others.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * A skipped panel leaves its words and paragraphs behind, so that a filter which shows only the start of a post still finds it long.
 */
final class Panel_Picker {
	// The attribute of a wanted panel, whose value is the hash of its stored title.
	public const WANTED = 'data-pleat-wanted';

	// The attribute of an accordion that has opted out of the site's search.
	public const OPTED_OUT = 'data-pleat-opted-out';

	private const SKIPPED = '<!--pleat-skipped-->';

	// A teaser may be measured in markup or in panels, so the start of a page is always rendered as it is.
	private const NEVER_SKIPPED = 8;

	/** @var array<string, mixed> The keys are from `title_hash()`. */
	private array $wanted;

	private int $panel_count = 0;

	/** @var array<string|null> The anchor of each skipped panel. */
	private array $skipped = array();

	private bool $has_lost_any = false;

	/**
	 * @param array<string, mixed> $wanted The keys are from `title_hash()`.
	 */
	public function __construct( array $wanted ) {
		$this->wanted = $wanted;
	}

	/**
	 * @param callable(): string $render Renders a page's content.
	 */
	public function render( callable $render, bool $may_skip ): string {
		$filters = array(
			'render_block_pleat/panel'     => array( $this, 'mark_wanted' ),
			'render_block_pleat/accordion' => array( $this, 'mark_opted_out' ),
		) + ( $may_skip ? array( 'pre_render_block' => array( $this, 'skip_unwanted' ) ) : array() );

		foreach ( $filters as $name => $callback ) {
			add_filter( $name, $callback, PHP_INT_MAX, 2 );
		}
		try {
			$html = $render();
		} finally {
			foreach ( $filters as $name => $callback ) {
				remove_filter( $name, $callback, PHP_INT_MAX );
			}
		}

		$html               = replace_or_keep( '~<pre data-pleat-skipped>(?:[^<]++|</?p>)*+</pre>~', self::SKIPPED, $html );
		$this->has_lost_any = substr_count( $html, self::SKIPPED ) < count( $this->skipped );
		return $html;
	}

	/**
	 * Tells whether a wanted panel might be different, or withheld, on the whole page.
	 *
	 * @param string $id   The id that it got.
	 * @param string $html Its content.
	 */
	public function needs_whole_page( string $id, string $html ): bool {
		return $this->has_lost_any || in_array( $id, $this->skipped, true ) || str_contains( $html, self::SKIPPED );
	}

	/**
	 * @param mixed                $early  What another filter has put in the block's place.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function skip_unwanted( $early, array $parsed ) {
		if ( null !== $early || 'pleat/panel' !== $parsed['blockName'] || ++$this->panel_count <= self::NEVER_SKIPPED ) {
			return $early;
		}

		$stored = split_title( $parsed['innerContent'] );
		$html   = isset( $this->wanted[ self::hash_of( $parsed ) ] ) ? null : self::inert_html( $parsed );
		if ( null === $html ) {
			return null;
		}

		$anchor          = $parsed['attrs']['anchor'] ?? $stored['id'];
		$this->skipped[] = is_scalar( $anchor ) ? id_from_anchor( (string) $anchor ) : null;
		// WordPress's text filters pass over a `pre` element quickly.
		return '<pre data-pleat-skipped>' . replace_or_keep( array( '~<p\s[^>]*+>~', '~<(?!/?p>)[^>]*+>?~' ), array( '<p>', ' ' ), $html ) . '</pre>';
	}

	/**
	 * @param mixed                $html   The panel's.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function mark_wanted( $html, array $parsed ) {
		$hash = self::hash_of( $parsed );
		return isset( $this->wanted[ $hash ] ) ? self::mark( $html, PANEL_CLASS, self::WANTED, $hash ) : $html;
	}

	/**
	 * @param mixed                $html   The accordion's.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function mark_opted_out( $html, array $parsed ) {
		return is_opted_out( $parsed ) ? self::mark( $html, 'wp-block-pleat-accordion', self::OPTED_OUT, '' ) : $html;
	}

	/**
	 * @param array<string, mixed> $parsed A panel.
	 */
	private static function hash_of( array $parsed ): string {
		$title = split_title( $parsed['innerContent'] )['title'] ?? $parsed['attrs']['titleFromComment'] ?? $parsed['attrs']['title'] ?? '';
		return title_hash( on_one_line( plain_text( sanitize_title_html( is_scalar( $title ) ? (string) $title : '' ) ) ) );
	}

	/**
	 * Returns a block's stored HTML, or null if leaving it out might change another panel. A shortcode
	 * or a comment may start a restricted part of the post, and a pattern may bring wanted panels.
	 *
	 * @param array<string, mixed> $block A parsed block.
	 */
	private static function inert_html( array $block ): ?string {
		$html = (string) $block['innerHTML'];
		if ( preg_match( '/\[|<!--|' . PANEL_CLASS . '/', $html ) ) {
			return null;
		}
		foreach ( $block['innerBlocks'] as $child ) {
			$inner = preg_match( '~^core/(?!block$|pattern$|template-part$)~', (string) $child['blockName'] ) ? self::inert_html( $child ) : null;
			if ( null === $inner ) {
				return null;
			}
			$html .= $inner;
		}
		return $html;
	}

	/**
	 * @param mixed $html A block's HTML, which another filter may have wrapped or replaced.
	 * @return mixed
	 */
	private static function mark( $html, string $root_class, string $attribute, string $value ) {
		$tags = new WP_HTML_Tag_Processor( is_string( $html ) ? $html : '' );
		return $tags->next_tag( array( 'class_name' => $root_class ) ) && $tags->set_attribute( $attribute, $value ) ? $tags->get_updated_html() : $html;
	}
}
