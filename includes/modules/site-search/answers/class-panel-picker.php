<?php
/**
 * Marks the panels that a search wants while their page renders, and spares it the cost of the others.
 *
 * @package Pleat
 */

namespace Pleat;

use Closure;
use ReflectionFunction;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * Another plugin may show only so many words or panels of a post, and skipping would bring the wanted
 * ones into that teaser. So panels are skipped only where no code but WordPress's and Pleat's sees them.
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

	/** @var array<string, mixed> */
	private array $wanted;

	private int $panel_count = 0;

	/** @var string[] The id that each skipped panel would have asked for. */
	private array $skipped = array();

	private bool $has_met_other_code = false;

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
		if ( $may_skip && ! self::has_other_filters() ) {
			$hooks[] = array( 'the_content', array( $this, 'skip_in_content' ), PHP_INT_MIN );
			$hooks[] = array( 'pre_render_block', array( $this, 'skip_block' ), PHP_INT_MAX );
			$hooks[] = array( 'pre_do_shortcode_tag', array( $this, 'note_enclosing_shortcode' ), PHP_INT_MAX );
		}

		foreach ( $hooks as list( $name, $callback, $priority ) ) {
			add_filter( $name, $callback, $priority, 4 );
		}
		try {
			$html = $render();
		} finally {
			foreach ( $hooks as list( $name, $callback, $priority ) ) {
				remove_filter( $name, $callback, $priority );
			}
		}

		// A shortcode may have added a filter meanwhile.
		$this->has_met_other_code = $this->skipped && ( $this->has_met_other_code || self::has_other_filters() );
		return $html;
	}

	/**
	 * Tells whether a wanted panel might be different, or withheld, on the whole page.
	 *
	 * @param string $id   The id that it got.
	 * @param string $html Its content.
	 */
	public function needs_whole_page( string $id, string $html ): bool {
		return $this->has_met_other_code || in_array( $id, $this->skipped, true ) || str_contains( $html, self::SKIPPED );
	}

	/**
	 * @param mixed $content The stored content. What is skipped here is not even parsed.
	 * @return mixed
	 */
	public function skip_in_content( $content ) {
		if ( ! is_string( $content ) || substr_count( $content, '<!-- wp:pleat/panel ' ) <= self::FEW_PANELS ) {
			return $content;
		}
		return preg_replace_callback( self::INERT_PANEL, fn( array $panel ): string => $this->skip( $panel ) ?? $panel[0], $content ) ?? $content;
	}

	/**
	 * Skips the panels that patterns and shortcodes bring, and notes another plugin's block that may hold panels.
	 *
	 * @param mixed                $early  What another filter has put in the block's place.
	 * @param array<string, mixed> $parsed The block.
	 * @return mixed
	 */
	public function skip_block( $early, array $parsed ) {
		if ( ! empty( $parsed['innerBlocks'] ) && ! preg_match( '~^(core|pleat)/~', (string) $parsed['blockName'] ) ) {
			$this->has_met_other_code = true;
		}
		if ( null !== $early || 'pleat/panel' !== $parsed['blockName'] || ++$this->panel_count <= self::FEW_PANELS ) {
			return $early;
		}
		return preg_match( self::INERT_PANEL . 'A', serialize_block( $parsed ), $panel ) ? $this->skip( $panel ) : null;
	}

	/**
	 * @param mixed    $early      What another filter has put in the shortcode's place.
	 * @param mixed    $attributes Unused.
	 * @param string[] $groups     Those of `get_shortcode_regex()`, where the fifth is the enclosed text.
	 * @return mixed
	 */
	public function note_enclosing_shortcode( $early, string $tag, $attributes, array $groups ) {
		if ( '' !== ( $groups[5] ?? '' ) && self::is_other_code( $GLOBALS['shortcode_tags'][ $tag ] ) ) {
			$this->has_met_other_code = true;
		}
		return $early;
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
	 * @return string|null What takes its place, or null if the panel has to render.
	 */
	private function skip( array $panel ): ?string {
		list( , $attributes, $title, $content ) = $panel;

		$id = id_from_title( sanitize_title_html( $title ) );
		// A shortcode's panel already holds the HTML of those inside it.
		if ( isset( $this->wanted[ $id ] ) || str_contains( $content, PANEL_CLASS ) ) {
			return null;
		}

		$anchor          = '' === $attributes ? null : json_decode( $attributes, true )['anchor'] ?? null;
		$this->skipped[] = id_from_anchor( is_scalar( $anchor ) ? (string) $anchor : null ) ?? $id;
		return self::SKIPPED;
	}

	/**
	 * Tells whether a theme or another plugin filters content, blocks or shortcodes.
	 */
	private static function has_other_filters(): bool {
		foreach ( (array) preg_grep( '/^(the_content$|(pre_)?render_block|(pre_)?do_shortcode_tag$)/', array_keys( $GLOBALS['wp_filter'] ) ) as $name ) {
			$callbacks = array_column( array_merge( array(), ...array_map( 'array_values', $GLOBALS['wp_filter'][ $name ]->callbacks ) ), 'function' );
			if ( array_filter( $callbacks, fn( $callback ): bool => self::is_other_code( $callback ) ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * @param mixed $callback A filter's or a shortcode's.
	 */
	private static function is_other_code( $callback ): bool {
		$file_of = fn( callable $code ): string => (string) ( new ReflectionFunction( Closure::fromCallable( $code ) ) )->getFileName();
		$file    = is_callable( $callback ) ? $file_of( $callback ) : __FILE__;

		// These are `wp-includes` and Pleat's `includes`, with links resolved as in the file's path.
		return ! str_starts_with( $file, dirname( $file_of( 'do_blocks' ) ) . DIRECTORY_SEPARATOR ) && ! str_starts_with( $file, dirname( __DIR__, 3 ) );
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
