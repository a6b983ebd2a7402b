<?php
/**
 * Keeps the ids on a page unique.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A claim is the serial number of an id that was handed out. Claims count up from 1, so the
 * claims made inside a block are a range, and the block's HTML shows which of them are in use.
 */
final class Ids {
	private int $next_claim = 1;

	/** @var array<int, string> The id of each claim. */
	private array $ids = array();

	/** @var array<string, int> The claim of each id. */
	private array $claims = array();

	/** @var array<int, string> The id that a claim asked for, if it got another. */
	private array $wanted = array();

	/** @var array<int, true> The claims that got another id because the page has their anchor twice. */
	private array $repeated_anchors = array();

	/** @var array<string, int> The last number that was added to each id. Counting on from it keeps many equal titles fast. */
	private array $suffixes = array();

	/** @var array<string, true> The anchors of blocks that have not rendered yet. */
	private array $reserved = array();

	public function next_claim(): int {
		return $this->next_claim;
	}

	/**
	 * Tells whether any id was handed out. None is on a page without Pleat's blocks.
	 */
	public function has_claims(): bool {
		return $this->next_claim > 1;
	}

	/**
	 * Keeps an id free for the block that has it as its anchor.
	 */
	public function reserve( string $anchor ): void {
		$this->reserved[ $anchor ] = true;
	}

	/**
	 * Hands out the wanted id if it is free, and otherwise adds the next free number to it.
	 */
	public function claim( string $wanted, bool $is_anchor = false ): string {
		$id    = $wanted;
		$claim = $this->next_claim++;

		if ( isset( $this->claims[ $id ] ) || ( ! $is_anchor && isset( $this->reserved[ $id ] ) ) ) {
			$suffix = $this->suffixes[ $wanted ] ?? 1;
			do {
				++$suffix;
				$id = "$wanted-$suffix";
			} while ( isset( $this->claims[ $id ] ) || isset( $this->reserved[ $id ] ) );

			$this->suffixes[ $wanted ] = $suffix;
			$this->wanted[ $claim ]    = $wanted;
		}

		$this->ids[ $claim ] = $id;
		$this->claims[ $id ] = $claim;
		return $id;
	}

	public function claim_of( string $id ): ?int {
		return $this->claims[ $id ] ?? null;
	}

	public function id_of( int $claim ): ?string {
		return $this->ids[ $claim ] ?? null;
	}

	/**
	 * @return array<int, string> The ids that are in use from this claim on, by claim.
	 */
	public function since( int $first_claim ): array {
		$ids = array();
		for ( $claim = $first_claim; $claim < $this->next_claim; $claim++ ) {
			if ( isset( $this->ids[ $claim ] ) ) {
				$ids[ $claim ] = $this->ids[ $claim ];
			}
		}
		return $ids;
	}

	public function has_renamed_any(): bool {
		return (bool) $this->wanted;
	}

	/**
	 * Returns the id that a claim asked for, or null if it got that id.
	 */
	public function wanted_by( int $claim ): ?string {
		return $this->wanted[ $claim ] ?? null;
	}

	/**
	 * Gives a claim another id, which must be free.
	 */
	public function rename( int $claim, string $id ): void {
		$this->forget( $claim );
		$this->ids[ $claim ] = $id;
		$this->claims[ $id ] = $claim;
	}

	public function mark_repeated_anchor( int $claim ): void {
		$this->repeated_anchors[ $claim ] = true;
	}

	public function is_repeated_anchor( int $claim ): bool {
		return isset( $this->repeated_anchors[ $claim ] );
	}

	public function has_repeated_anchors(): bool {
		return (bool) $this->repeated_anchors;
	}

	/**
	 * Finds the anchors that were taken before this claim and are used again from it on.
	 *
	 * @return array<string, string> The id that the first repeat got, by anchor.
	 */
	public function anchors_repeated_since( int $first_claim ): array {
		$ids = array();
		foreach ( $this->repeated_anchors ? $this->since( $first_claim ) : array() as $claim => $id ) {
			if ( isset( $this->repeated_anchors[ $claim ] ) && ( $this->claims[ $this->wanted[ $claim ] ] ?? 0 ) < $first_claim ) {
				$ids[ $this->wanted[ $claim ] ] ??= $id;
			}
		}
		return $ids;
	}

	public function forget( int $claim ): void {
		$id     = $this->ids[ $claim ];
		$wanted = $this->wanted[ $claim ] ?? null;
		if ( null !== $wanted ) {
			// The next block that wants the same id can have this number.
			$this->suffixes[ $wanted ] = min( $this->suffixes[ $wanted ], (int) substr( $id, strlen( "$wanted-" ) ) - 1 );
		}
		unset( $this->ids[ $claim ], $this->claims[ $id ], $this->wanted[ $claim ], $this->repeated_anchors[ $claim ] );
	}
}
