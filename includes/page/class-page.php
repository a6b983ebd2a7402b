<?php
/**
 * Holds what Pleat remembers while a page renders.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Each part keeps its own state, and files what a block gives it under one of the block's claims (see `Ids`).
 */
final class Page {
	private static ?Page $current = null;

	/** A scratch page keeps the page that it stands in for. */
	private ?Page $real_page = null;

	private ?Page $prerendered = null;

	private bool $is_block_template = false;

	private Ids $ids;
	private Block_Stack $block_stack;
	private Content_Stack $content_stack;
	private Accordions $accordions;
	private Read_Mores $read_mores;
	private Topics $topics;
	private Topic_Fields $topic_fields;
	private Topic_Lists $topic_lists;
	private Questions $questions;
	private Assets $assets;
	private Lazy_Media $lazy_media;

	public function __construct() {
		$this->ids           = new Ids();
		$this->block_stack   = new Block_Stack( $this->ids );
		$this->content_stack = new Content_Stack( $this->ids );
	}

	public static function current(): Page {
		return self::$current ??= new Page();
	}

	public static function start( bool $is_block_template = false ): void {
		self::$current                    = new Page();
		self::$current->is_block_template = $is_block_template;
	}

	/**
	 * Starts an empty page for output that no visitor gets, such as what an SEO plugin renders to make a description.
	 */
	public static function start_scratch(): void {
		$scratch            = new Page();
		$scratch->real_page = self::current();
		self::$current      = $scratch;
	}

	public static function end_scratch(): void {
		self::$current = self::current()->real_page ?? self::current();
	}

	/**
	 * Returns the page that this scratch page stands in for, or null if this is no scratch page.
	 */
	public function real_page(): ?Page {
		return $this->real_page;
	}

	/**
	 * Returns the scratch page on which the viewed post was rendered ahead of its turn.
	 *
	 * @param callable(): Page $prerender Renders the post. It is called only once.
	 */
	public function prerendered( callable $prerender ): Page {
		return $this->prerendered ??= $prerender();
	}

	/**
	 * A template that is made of blocks renders before the head is printed.
	 */
	public function is_block_template(): bool {
		return $this->is_block_template;
	}

	public function ids(): Ids {
		return $this->ids;
	}

	public function block_stack(): Block_Stack {
		return $this->block_stack;
	}

	public function content_stack(): Content_Stack {
		return $this->content_stack;
	}

	public function is_in_accordion(): bool {
		return isset( $this->accordions ) && $this->accordions->current();
	}

	public function accordions(): Accordions {
		return $this->accordions ??= new Accordions( $this->ids );
	}

	public function read_mores(): Read_Mores {
		return $this->read_mores ??= new Read_Mores( $this->ids, $this->content_stack );
	}

	public function topics(): Topics {
		return $this->topics ??= new Topics( $this->ids );
	}

	public function topic_fields(): Topic_Fields {
		return $this->topic_fields ??= new Topic_Fields( $this->ids, $this->accordions(), $this->topics() );
	}

	public function topic_lists(): Topic_Lists {
		return $this->topic_lists ??= new Topic_Lists( $this->ids, $this->topic_fields(), $this->topics() );
	}

	public function questions(): Questions {
		return $this->questions ??= new Questions( $this->ids, $this->content_stack );
	}

	public function assets(): Assets {
		return $this->assets ??= new Assets( $this->ids, $this->content_stack );
	}

	public function lazy_media(): Lazy_Media {
		return $this->lazy_media ??= new Lazy_Media();
	}

	/**
	 * Makes every part forget a claim whose HTML was discarded.
	 */
	public function forget( int $claim ): void {
		$this->accordions()->forget( $claim );
		$this->read_mores()->forget( $claim );
		$this->topics()->forget( $claim );
		$this->topic_fields()->forget( $claim );
		$this->topic_lists()->forget( $claim );
		$this->questions()->forget( $claim );
		$this->assets()->forget( $claim );
		$this->content_stack->forget( $claim );
		$this->ids->forget( $claim );
	}
}
