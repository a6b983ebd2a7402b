<?php
/**
 * Keeps track of the scripts and styles that blocks print themselves, because WordPress would print them too late.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Assets {
	// A post that is rendered over and over brings an asset no more often than this.
	private const MAX_PRINTS = 2;

	private Ids $ids;

	private Content_Stack $content_stack;

	/** @var array<string, callable(): string> A function that writes the tags of each waiting asset, by the asset's name. */
	private array $waiting = array();

	/** @var array<int, string> The names of the printed assets, by the claim of their tag's id. */
	private array $printed = array();

	public function __construct( Ids $ids, Content_Stack $content_stack ) {
		$this->ids           = $ids;
		$this->content_stack = $content_stack;
	}

	/**
	 * @param callable(): string $write_tag Writes the script's tag.
	 */
	public function add_script( string $name, callable $write_tag ): void {
		$this->waiting[ $name ] = $write_tag;
	}

	/**
	 * Puts styles before all that is waiting. A block adds its styles after those of its inner blocks, which must override them.
	 *
	 * @param array<string, callable(): string> $styles A function that writes the tags of each style, by name.
	 */
	public function add_styles( array $styles ): void {
		$this->waiting = $styles + $this->waiting;
	}

	public function has_waiting(): bool {
		return (bool) $this->waiting;
	}

	/**
	 * Returns the tags of the waiting assets that the page does not have yet.
	 */
	public function take_tags(): string {
		$html = '';
		foreach ( $this->waiting as $name => $write_tags ) {
			if ( $this->needs_printing( $name ) ) {
				$tags  = $write_tags();
				$claim = $this->ids->next_claim();
				$html .= with_only_id( $tags, $this->ids->claim( "$name--body" ) );

				$this->printed[ $claim ] = $name;
				$this->content_stack->record_post_of( $claim );
			}
		}
		$this->waiting = array();
		return $html;
	}

	public function forget( int $claim ): void {
		unset( $this->printed[ $claim ] );
	}

	private function needs_printing( string $name ): bool {
		$claims = array_keys( $this->printed, $name, true );
		return ! $claims || ( count( $claims ) < self::MAX_PRINTS && $this->content_stack->is_from_earlier_render( end( $claims ) ) );
	}
}
