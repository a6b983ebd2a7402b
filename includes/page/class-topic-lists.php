<?php
/**
 * Gives a Radio Group or Listbox the topics of its accordion.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A field usually renders before the panels, whose topics may come from a Query Loop or a
 * pattern. So it leaves two HTML comments, and its list is written between them later.
 *
 * @phpstan-type Renderer callable(string[], ?string): string
 */
final class Topic_Lists {
	// The first comment holds the field's id, so that a field with no list yet does not count as discarded.
	private const START = '<!--pleat-topics id="';
	private const END   = '<!--/pleat-topics-->';

	private Ids $ids;

	private Topic_Fields $fields;

	private Topics $topics;

	/** @var array<int, array{ render: Renderer, written_for: array{ string[], string|null }|null }> The lists, by claim. */
	private array $lists = array();

	public function __construct( Ids $ids, Topic_Fields $fields, Topics $topics ) {
		$this->ids    = $ids;
		$this->fields = $fields;
		$this->topics = $topics;
	}

	/**
	 * Returns the two comments, with the list between them if its accordion has rendered.
	 *
	 * @param string   $field_id The id of a field that `Topic_Fields` knows.
	 * @param Renderer $render   Writes the field, given the topics and the target, which may have changed by then.
	 */
	public function add( string $field_id, callable $render ): string {
		$claim     = (int) $this->ids->claim_of( $field_id );
		$enclosing = page()->accordions()->current();
		if ( $enclosing ) {
			$enclosing->mark_topic_list();
		}

		$this->lists[ $claim ] = array(
			'render'      => $render,
			'written_for' => null,
		);
		return self::with_comments( $field_id, $this->write_if_ready( $claim ) ?? '' );
	}

	/**
	 * Writes the lists inside an accordion as it ends, so that its HTML is whole for a plugin that caches blocks.
	 */
	public function fill( string $html ): string {
		return $this->replace_each(
			$html,
			fn( int $claim, string $id, string $written ): string => self::with_comments( $id, $this->write_if_ready( $claim ) ?? $written )
		);
	}

	/**
	 * Writes each list for the panels that are left. The comments stay only where the topics are still unknown.
	 */
	public function finish( string $html ): string {
		return $this->replace_each(
			$html,
			function ( int $claim, string $id, string $written ): string {
				$accordion = $this->fields->rendered_accordion( $claim );
				$topics    = $accordion ? $this->topics->in_accordion( $accordion ) : topics_of_later_accordion( $this->fields->target( $claim ) );
				$rewritten = $this->write( $claim, $topics );
				if ( null !== $rewritten ) {
					// The new HTML has missed the filter that curls the quotes in the rest of the post.
					$written = doing_filter( 'the_content' ) && has_filter( 'the_content', 'wptexturize' ) ? wptexturize( $rewritten ) : $rewritten;
				}
				return $accordion || $topics ? $written : self::with_comments( $id, $written );
			}
		);
	}

	public function forget( int $claim ): void {
		unset( $this->lists[ $claim ] );
	}

	private function write_if_ready( int $claim ): ?string {
		$accordion = $this->fields->rendered_accordion( $claim );
		return $accordion ? $this->write( $claim, $this->topics->in_accordion( $accordion ) ) : null;
	}

	/**
	 * Returns null if what was written before is still right.
	 *
	 * @param string[] $topics The topics to list.
	 */
	private function write( int $claim, array $topics ): ?string {
		$list   = $this->lists[ $claim ];
		$target = $this->fields->target( $claim );
		if ( array( $topics, $target ) === $list['written_for'] ) {
			return null;
		}

		$this->lists[ $claim ]['written_for'] = array( $topics, $target );
		return $topics ? $list['render']( $topics, $target ) . waiting_asset_tags() : '';
	}

	/**
	 * @param callable(int, string, string): string $replace Gets a list's claim, its id and what stands between its comments.
	 */
	private function replace_each( string $html, callable $replace ): string {
		if ( ! $this->lists ) {
			return $html;
		}

		$pieces = explode( self::START, $html );
		$result = array_shift( $pieces );
		foreach ( $pieces as $piece ) {
			$id    = (string) strstr( $piece, '"-->', true );
			$claim = (int) $this->ids->claim_of( $id );
			$parts = explode( self::END, (string) substr( $piece, strlen( "$id\"-->" ) ), 2 );

			$result .= isset( $this->lists[ $claim ], $parts[1] ) ? $replace( $claim, $id, $parts[0] ) . $parts[1] : self::START . $piece;
		}
		return $result;
	}

	private static function with_comments( string $field_id, string $html ): string {
		return self::START . "$field_id\"-->$html" . self::END;
	}
}
