<?php
/**
 * A field that lists an accordion's topics.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * What it takes to write the field again, once more is known.
 */
final class Topic_List {
	/** The id that it is aimed at, or null for the enclosing accordion. */
	public ?string $target;

	public ?Group $enclosing;

	/** @var callable(string[], ?string): string Writes the field, given the topics and the target. */
	private $render;

	/** @var array{ 0: string[], 1: string|null }|null What it was last written for. */
	private ?array $written = null;

	public function __construct( ?string $target, callable $render ) {
		$this->target    = $target;
		$this->enclosing = page()->accordion;
		$this->render    = $render;
	}

	/**
	 * Null until its accordion has rendered.
	 */
	public function accordion(): ?Group {
		$accordion = null === $this->target ? $this->enclosing : page()->accordion_named( $this->target );
		return $accordion && $accordion->has_rendered() ? $accordion : null;
	}

	/**
	 * @param string[] $topics Plain text.
	 * @return string|null Null if what was written before still stands.
	 */
	public function rewrite( array $topics ): ?string {
		if ( array( $topics, $this->target ) === $this->written ) {
			return null;
		}
		$this->written = array( $topics, $this->target );
		return $topics ? ( $this->render )( $topics, $this->target ) . waiting_asset_tags() : '';
	}
}
