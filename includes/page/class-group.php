<?php
/**
 * The accordion that is being rendered.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * What an accordion's panels share while they render. Block context cannot
 * carry it: it only flows down, and Post Template drops it on the way.
 */
final class Group {
	/** The innermost accordion being rendered, if any. */
	public static ?Group $current = null;

	/** @var array<string, mixed> The accordion's attributes. */
	public array $attributes;

	public ?Group $outer;

	/** 1 for an accordion that is in no other. */
	public int $depth;

	/** The post that the accordion is in. */
	public int $post_id;

	/** Whether one of its panels is rendering its content. */
	public bool $in_panel = false;

	/** Whether the next panel that can open should. */
	public bool $open_next;

	/** Whether open content is a region. */
	public bool $has_regions;

	/** @var array<int, array{ trigger: string, content: string, open: bool }> Its panels so far. */
	public array $panels = array();

	public int $open_count = 0;

	/** Whether a panel already opens on wide screens. */
	public bool $has_wide_panel = false;

	/** @var array<string, true> The stylesheets that its panels need. */
	public array $styles = array();

	/**
	 * @param array<string, mixed> $attributes Valid attributes.
	 */
	public function __construct( array $attributes, bool $open_first, bool $has_regions ) {
		$this->attributes  = $attributes;
		$this->open_next   = $open_first;
		$this->has_regions = $has_regions;
		$this->outer       = self::$current;
		$this->depth       = ( $this->outer->depth ?? 0 ) + 1;
		$this->post_id     = (int) get_the_ID();
	}

	/**
	 * @param callable(): string $render_panels Runs with this as the current group.
	 */
	public function render( callable $render_panels ): string {
		self::$current = $this;
		try {
			return $render_panels();
		} finally {
			self::$current = $this->outer;
		}
	}
}
