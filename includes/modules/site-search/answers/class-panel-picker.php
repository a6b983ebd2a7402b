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
 * A filter may show only the start of a post. So the first skipped panels leave as many words,
 * paragraphs and bytes behind, and a page from which anything was cut is rendered again in full.
 */
final class Panel_Picker {
	// The attribute of a wanted panel. Its value is the id that its stored title would give.
	public const WANTED = 'data-pleat-wanted';

	// The attribute of an accordion that has opted out of the site's search.
	public const OPTED_OUT = 'data-pleat-opted-out';

	private const SKIPPED = '<!--pleat-skipped-->';

	/**
	 * A stored panel that cannot affect another. It holds only text and WordPress's own blocks: a shortcode, a comment
	 * or another plugin's block may start a restricted part of the post, and a pattern may bring wanted panels.
	 */
	private const INERT_PANEL = '~<!-- wp:pleat/panel (\{[^<>]*\} )?-->\s*+<h3>((?:[^<[]++|<(?!!--|/h))*+)</h3>'
		. '((?:[^<[]++|<(?!!--)|<!-- /?wp:(?!block |pattern |template-part )[a-z-]++ [^<>]*+>)*+)<!-- /wp:pleat/panel -->~';

	// A page with no more panels than this is rendered as it is.
	private const FEW_PANELS = 10;

	// No teaser is as long as this many panels.
	private const STAND_INS = 25;

	// A rendered panel has at least this much markup.
	private const MARKUP_BYTES = 500;

	/** @var array<string, mixed> */
	private array $wanted;

	private int $panel_count = 0;

	/** @var string[] The id that each skipped panel would have asked for. */
	private array $skipped = array();

	private bool $has_lost_any = false;

	/**
	 * @param array<string, mixed> $wanted The keys are from `id_from_title()`.
	 */
	public function __construct( array $wanted ) {
		$this->wanted = $wanted;
	}

	/**
	 * @param callable(): string $render Renders a page's content.
	 */
	public function render( callable $render, bool $may_skip ): string {
		$hooks = array(
			array( 'render_block_pleat/panel', array( $this, 'mark_wanted' ), PHP_INT_MAX ),
			array( 'render_block_pleat/accordion', array( $this, 'mark_opted_out' ), PHP_INT_MAX ),
		);
		if ( $may_skip ) {
			$hooks[] = array( 'the_content', array( $this, 'skip_in_content' ), PHP_INT_MIN );
			$hooks[] = array( 'pre_render_block', array( $this, 'skip_block' ), PHP_INT_MAX );
		}

		foreach ( $hooks as list( $name, $callback, $priority ) ) {
			add_filter( $name, $callback, $priority, 2 );
		}
		try {
			$html = $render();
		} finally {
			foreach ( $hooks as list( $name, $callback, $priority ) ) {
				remove_filter( $name, $callback, $priority );
			}
		}

		$this->has_lost_any = substr_count( $html, self::SKIPPED ) < count( $this->skipped );
		return replace_or_keep( '~(?:' . self::SKIPPED . '(?:<pre data-pleat-stand-in.*?</pre>)?\s*+)++~s', self::SKIPPED, $html );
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
	 * @param mixed $content The stored content. What is skipped here is not even parsed.
	 * @return mixed
	 */
	public function skip_in_content( $content ) {
		if ( ! is_string( $content ) || substr_count( $content, '<!-- wp:pleat/panel ' ) <= self::FEW_PANELS ) {
			return $content;
		}
		return preg_replace_callback( self::INERT_PANEL, fn( array $panel ): string => $this->stand_in_for( $panel ) ?? $panel[0], $content ) ?? $content;
	}

	/**
	 * Skips the panels that patterns and shortcodes bring.
	 *
	 * @param mixed                $early  What another filter has put in the block's place.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function skip_block( $early, array $parsed ) {
		if ( null !== $early || 'pleat/panel' !== $parsed['blockName'] || ++$this->panel_count <= self::FEW_PANELS ) {
			return $early;
		}
		return preg_match( self::INERT_PANEL . 'A', serialize_block( $parsed ), $panel ) ? $this->stand_in_for( $panel ) : null;
	}

	/**
	 * @param mixed                $html   The panel's.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function mark_wanted( $html, array $parsed ) {
		$title = split_title( $parsed['innerContent'] )['title'] ?? $parsed['attrs']['titleFromComment'] ?? '';
		$id    = id_from_title( sanitize_title_html( (string) $title ) );
		return isset( $this->wanted[ $id ] ) ? self::mark( $html, PANEL_CLASS, self::WANTED, $id ) : $html;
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
	 * @param string[] $panel The groups of INERT_PANEL.
	 * @return string|null Null if the panel has to render.
	 */
	private function stand_in_for( array $panel ): ?string {
		list( , $attributes, $title, $content ) = $panel;

		$id = id_from_title( sanitize_title_html( $title ) );
		// A shortcode's panel already holds the HTML of those inside it.
		if ( isset( $this->wanted[ $id ] ) || str_contains( $content, PANEL_CLASS ) ) {
			return null;
		}

		$anchor          = '' === $attributes ? null : json_decode( $attributes, true )['anchor'] ?? null;
		$this->skipped[] = id_from_anchor( is_scalar( $anchor ) ? (string) $anchor : null ) ?? $id;
		if ( count( $this->skipped ) > self::STAND_INS ) {
			return self::SKIPPED;
		}

		// WordPress's text filters pass over a `pre` element quickly.
		$words = replace_or_keep( array( '~<p\s[^>]*+>~', '~<(?!/?p>)[^>]*+>?~' ), array( '<p>', ' ' ), "$title $content" );
		return self::SKIPPED . '<pre data-pleat-stand-in="' . str_repeat( 'x', self::MARKUP_BYTES ) . "\">$words</pre>";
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
