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

	private Accordions $accordions;

	private Topics $topics;

	/** @var array<int, array{ target: string|null, enclosing: Accordion_State|null, render: Renderer, written_for: array{ string[], string|null }|null }> The lists, by claim. */
	private array $lists = array();

	public function __construct( Ids $ids, Accordions $accordions, Topics $topics ) {
		$this->ids        = $ids;
		$this->accordions = $accordions;
		$this->topics     = $topics;
	}

	/**
	 * Returns the two comments, with the list between them if its accordion has rendered.
	 *
	 * @param string      $field_id The id that the field has claimed.
	 * @param string|null $target   The accordion's anchor, or null for the enclosing accordion.
	 * @param Renderer    $render   Writes the field, given the topics and the target, which may have changed by then.
	 */
	public function add( string $field_id, ?string $target, callable $render ): string {
		$claim     = (int) $this->ids->claim_of( $field_id );
		$enclosing = $this->accordions->current();
		if ( $enclosing ) {
			$enclosing->mark_topic_list();
		}

		$this->lists[ $claim ] = array(
			'target'      => $target,
			'enclosing'   => $enclosing,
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
				$accordion = $this->rendered_accordion( $claim );
				$topics    = $accordion ? $this->topics->in_accordion( $accordion ) : topics_of_later_accordion( $this->lists[ $claim ]['target'] );
				$rewritten = $this->write( $claim, $topics );
				if ( null !== $rewritten ) {
					// The new HTML has missed the filter that curls the quotes in the rest of the post.
					$written = doing_filter( 'the_content' ) && has_filter( 'the_content', 'wptexturize' ) ? wptexturize( $rewritten ) : $rewritten;
				}
				return $accordion || $topics ? $written : self::with_comments( $id, $written );
			}
		);
	}

	/**
	 * Aims the lists from this claim on at the new ids of their accordions.
	 *
	 * @param array<string, string> $new_ids The new ids, by the old.
	 */
	public function retarget( array $new_ids, int $first_claim ): void {
		foreach ( $new_ids ? array_keys( $this->ids->since( $first_claim ) ) : array() as $claim ) {
			if ( isset( $this->lists[ $claim ]['target'], $new_ids[ $this->lists[ $claim ]['target'] ] ) ) {
				$this->lists[ $claim ]['target'] = $new_ids[ $this->lists[ $claim ]['target'] ];
			}
		}
	}

	public function forget( int $claim ): void {
		unset( $this->lists[ $claim ] );
	}

	private function rendered_accordion( int $claim ): ?Accordion_State {
		$target    = $this->lists[ $claim ]['target'];
		$accordion = null === $target ? $this->lists[ $claim ]['enclosing'] : $this->accordions->find( $target );
		return $accordion && $accordion->has_rendered() ? $accordion : null;
	}

	private function write_if_ready( int $claim ): ?string {
		$accordion = $this->rendered_accordion( $claim );
		return $accordion ? $this->write( $claim, $this->topics->in_accordion( $accordion ) ) : null;
	}

	/**
	 * Returns null if what was written before is still right.
	 *
	 * @param string[] $topics The topics to list.
	 */
	private function write( int $claim, array $topics ): ?string {
		$list = $this->lists[ $claim ];
		if ( array( $topics, $list['target'] ) === $list['written_for'] ) {
			return null;
		}

		$this->lists[ $claim ]['written_for'] = array( $topics, $list['target'] );
		return $topics ? $list['render']( $topics, $list['target'] ) . waiting_asset_tags() : '';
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
