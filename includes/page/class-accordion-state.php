<?php
/**
 * Holds what the panels of one accordion share while they render.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Block context cannot carry this, because it only flows down and Post Template drops it.
 */
final class Accordion_State {
	/** @var array<string, mixed> */
	private array $attributes;

	/** @var array<string, mixed> */
	private array $title_design;

	private Panels $panels;

	private ?Accordion_State $outer;

	private int $depth;

	private int $post_id;

	/** @var array<string, true> */
	private array $styles = array();

	/** @var array<int, true> The ids of the patterns whose panels it has. */
	private array $sets = array();

	private bool $is_in_panel = false;

	private bool $has_topic_list = false;

	/** @var array{ int, int }|null */
	private ?array $claim_range = null;

	/**
	 * @param array<string, mixed> $attributes The accordion's valid attributes.
	 */
	public function __construct( array $attributes, Panels $panels, ?Accordion_State $outer ) {
		$this->attributes = $attributes;
		$this->panels     = $panels;
		$this->outer      = $outer;
		$this->depth      = $outer ? $outer->depth + 1 : 1;
		$this->post_id    = (int) get_the_ID();
		// An accordion that is nested too deep prints plain headings.
		$this->title_design = $this->depth > MAX_DEPTH ? array() : title_design( $attributes );
	}

	/**
	 * @return array<string, mixed>
	 */
	public function attributes(): array {
		return $this->attributes;
	}

	/**
	 * @return array<string, mixed> What `title_design()` gives for this accordion.
	 */
	public function title_design(): array {
		return $this->title_design;
	}

	public function panels(): Panels {
		return $this->panels;
	}

	/**
	 * Returns the accordion that this one is nested in.
	 */
	public function outer(): ?Accordion_State {
		return $this->outer;
	}

	/**
	 * The depth is 1 for an accordion that is not nested.
	 */
	public function depth(): int {
		return $this->depth;
	}

	/**
	 * Returns the post that the accordion is in. A Query Loop's panels belong to other posts.
	 */
	public function post_id(): int {
		return $this->post_id;
	}

	/**
	 * @param array<string, true> $styles The keys name stylesheets that a panel needs.
	 */
	public function add_styles( array $styles ): void {
		$this->styles += $styles;
	}

	/**
	 * @return array<string, true>
	 */
	public function styles(): array {
		return $this->styles;
	}

	/**
	 * Notes that the accordion has a pattern's panels, and tells whether they are new to it.
	 */
	public function add_set( int $id ): bool {
		$is_new            = ! isset( $this->sets[ $id ] );
		$this->sets[ $id ] = true;
		return $is_new;
	}

	/**
	 * @param callable(): string $render Renders the content of one of the accordion's panels.
	 */
	public function render_panel_content( callable $render ): string {
		$this->is_in_panel = true;
		$html              = $render();
		$this->is_in_panel = false;
		return $html;
	}

	/**
	 * Tells whether the block that is rendering is inside one of the panels, rather than between them.
	 */
	public function is_in_panel(): bool {
		return $this->is_in_panel;
	}

	public function mark_topic_list(): void {
		$this->has_topic_list = true;
	}

	/**
	 * Tells whether a field inside the accordion lists topics.
	 */
	public function has_topic_list(): bool {
		return $this->has_topic_list;
	}

	public function mark_rendered( int $first_claim, int $next_claim ): void {
		$this->claim_range = array( $first_claim, $next_claim );
	}

	public function has_rendered(): bool {
		return null !== $this->claim_range;
	}

	/**
	 * @return array{ int, int } The first claim made inside the accordion, and the first after it. The range is empty until it has rendered.
	 */
	public function claim_range(): array {
		return $this->claim_range ?? array( 0, 0 );
	}
}
