<?php
/**
 * An accordion, as its panels see it.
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
	/** @var array<string, mixed> The accordion's attributes. */
	public array $attributes;

	public ?Group $outer;

	/** 1 for an accordion that is in no other. */
	public int $depth;

	/** The post that the accordion is in. */
	public int $post_id;

	/** What renders inside it makes the claims from this one up to the end. */
	public int $first_claim;

	public ?int $end_claim = null;

	/** Whether one of its panels is rendering its content. */
	public bool $in_panel = false;

	/** Whether open content is a region. */
	public bool $has_regions;

	/** Whether one of its stored panels is open by default. */
	public bool $has_default_panel;

	/** Whether a field inside it lists topics. */
	public bool $has_topic_list = false;

	/** @var array<int, array{ trigger: string, content: string, disabled: bool, by_default: bool }> Its panels so far, by claim. */
	public array $panels = array();

	/** @var array<int, true> Those that are open. */
	public array $open = array();

	/** The first panel that could open. */
	public ?int $first_enabled = null;

	/** The last panel that opens on wide screens. */
	public ?int $wide_panel = null;

	/** @var array<string, true> The stylesheets that its panels need. */
	public array $styles = array();

	/** @var array<string, mixed> From `title_design()`. */
	public array $titles;

	/**
	 * @param array<string, mixed> $attributes Valid attributes.
	 */
	public function __construct( array $attributes, bool $has_default_panel, bool $has_regions ) {
		$this->attributes        = $attributes;
		$this->has_default_panel = $has_default_panel;
		$this->has_regions       = $has_regions;
		$this->outer             = page()->accordion;
		$this->depth             = ( $this->outer->depth ?? 0 ) + 1;
		$this->post_id           = (int) get_the_ID();
		$this->first_claim       = page()->ids->next_claim;
		$this->titles            = title_design( $attributes );
	}

	/**
	 * @param callable(): string $render_panels Runs with this as the page's current accordion.
	 */
	public function render( callable $render_panels ): string {
		$page            = page();
		$page->accordion = $this;
		try {
			return $render_panels();
		} finally {
			$page->accordion = $this->outer;
			$this->end_claim = $page->ids->next_claim;
		}
	}

	public function has_rendered(): bool {
		return null !== $this->end_claim;
	}

	/**
	 * Counts a panel in, and decides whether it starts open.
	 *
	 * @param array{ trigger: string, content: string, disabled: bool, by_default: bool } $panel Its parts' ids and its own settings.
	 */
	public function add_panel( int $claim, array $panel ): bool {
		$this->panels[ $claim ]  = $panel;
		page()->panels[ $claim ] = $this;
		if ( ! $panel['disabled'] ) {
			$this->first_enabled ??= $claim;
		}

		$opens_first = $this->attributes['openFirst'] || ( $this->attributes['keepOneOpen'] && ! $this->has_default_panel );
		$is_full     = 'single' === $this->attributes['mode'] && $this->open;
		if ( ! $is_full && ( $panel['by_default'] || ( $opens_first && $claim === $this->first_enabled ) ) ) {
			$this->open[ $claim ] = true;
		}
		return isset( $this->open[ $claim ] );
	}

	/**
	 * Frees the places of a panel whose output was thrown away.
	 */
	public function forget_panel( int $claim ): void {
		unset( $this->panels[ $claim ], $this->open[ $claim ] );
		if ( $claim === $this->wide_panel ) {
			$this->wide_panel = null;
		}
		if ( $claim !== $this->first_enabled ) {
			return;
		}

		$this->first_enabled = null;
		foreach ( $this->panels as $other => $panel ) {
			if ( ! $panel['disabled'] ) {
				$this->first_enabled = $other;
				break;
			}
		}
	}
}
