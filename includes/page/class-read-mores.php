<?php
/**
 * Keeps track of the Read More blocks on a page.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Read_Mores {
	private Ids $ids;

	private Content_Stack $content_stack;

	private int $depth = 0;

	/** @var array<string, int> The claim of the open Read More in each group. */
	private array $open = array();

	public function __construct( Ids $ids, Content_Stack $content_stack ) {
		$this->ids           = $ids;
		$this->content_stack = $content_stack;
	}

	/**
	 * Tells how many Read More blocks are around the block that is rendering.
	 */
	public function depth(): int {
		return $this->depth;
	}

	/**
	 * @param callable(): string $render Renders the content of a Read More.
	 */
	public function render_content( callable $render ): string {
		++$this->depth;
		try {
			return $render();
		} finally {
			--$this->depth;
		}
	}

	/**
	 * Lets a Read More start open, unless another of its group does.
	 *
	 * @param string $group The name of its group, which is empty if it has none.
	 * @param string $id    One of the ids that it prints.
	 */
	public function try_to_open( string $group, string $id ): bool {
		if ( '' === $group ) {
			return true;
		}
		if ( isset( $this->open[ $group ] ) && ! $this->content_stack->is_from_earlier_render( $this->open[ $group ] ) ) {
			return false;
		}

		$this->open[ $group ] = (int) $this->ids->claim_of( $id );
		$this->content_stack->record_post_of( $this->open[ $group ] );
		return true;
	}

	public function forget( int $claim ): void {
		$group = array_search( $claim, $this->open, true );
		if ( false !== $group ) {
			unset( $this->open[ $group ] );
		}
	}
}
