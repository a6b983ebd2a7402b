<?php
/**
 * Keeps the blocks whose HTML is not final yet.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

final class Block_Stack {
	// Each block on the stack has its HTML searched for ids. Leaving deeper blocks to those around them keeps the cost linear.
	private const MAX_SIZE = 40;

	private Ids $ids;

	/** @var array<int, array{ block: WP_Block, first_claim: int|null, html?: string }> The blocks by object id, outermost first. */
	private array $entries = array();

	public function __construct( Ids $ids ) {
		$this->ids = $ids;
	}

	/**
	 * Adds a block that has started to render, unless it is on the stack already.
	 */
	public function push( WP_Block $block ): void {
		if ( count( $this->entries ) < self::MAX_SIZE ) {
			$this->entries[ spl_object_id( $block ) ] ??= array(
				'block'       => $block,
				'first_claim' => $this->ids->next_claim(),
			);
		}
	}

	/**
	 * Keeps a rendered block on the stack only if it contains Pleat's ids, and tells whether it does.
	 *
	 * @param string $html The block's HTML before any filter has changed it.
	 */
	public function keep_if_relevant( WP_Block $block, string $html ): bool {
		$key = spl_object_id( $block );
		if ( isset( $this->entries[ $key ]['first_claim'] ) && $this->entries[ $key ]['first_claim'] < $this->ids->next_claim() ) {
			$this->entries[ $key ]['html'] = $html;
			return true;
		}

		unset( $this->entries[ $key ] );
		// Ids can get into a block in other ways: a template part has no inner blocks, and a template's shortcodes run before its blocks.
		if ( ! $this->ids->has_claims() || count( $this->entries ) >= self::MAX_SIZE || false === strpos( $html, 'wp-block-pleat-' ) ) {
			return false;
		}
		$this->entries[ $key ] = array(
			'block'       => $block,
			'first_claim' => null,
			'html'        => $html,
		);
		return true;
	}

	/**
	 * Takes a block off the stack, with any above it that an exception has cut short.
	 *
	 * @return array{ block: WP_Block, first_claim: int|null, html: string }|null The block's entry, or null if it was not kept.
	 */
	public function pop( WP_Block $block ): ?array {
		$entry = $this->entries[ spl_object_id( $block ) ] ?? null;
		if ( ! isset( $entry['html'] ) ) {
			return null;
		}
		do {
			$last = array_pop( $this->entries );
		} while ( $last && $last['block'] !== $block );
		return $entry;
	}

	/**
	 * Returns the nearest block of this name around the one that is rendering.
	 */
	public function innermost( string $name ): ?WP_Block {
		// A full stack lacks the deepest blocks.
		foreach ( count( $this->entries ) < self::MAX_SIZE ? array_reverse( $this->entries ) : array() as $entry ) {
			if ( $name === $entry['block']->name ) {
				return $entry['block'];
			}
		}
		return null;
	}

	public function is_empty(): bool {
		return ! $this->entries;
	}
}
