<?php
/**
 * The ids that a page has handed out.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Each id that is taken is a claim, and claims are numbered in order. So what a
 * block claimed is a run of numbers, and its HTML shows which of them survive.
 */
final class Ids {
	/** The number that the next claim gets. */
	public int $next_claim = 1;

	/** @var array<int, string> By claim. */
	private array $ids = array();

	/** @var array<string, int> By id. */
	private array $claims = array();

	/** @var array<int, string> The id that a claim wanted, where it got another. */
	private array $wanted = array();

	/** @var array<string, int> The last number added to each wanted id. Counting on from it keeps many equal titles linear. */
	private array $suffixes = array();

	/** @var array<string, true> Anchors that are yet to render. */
	private array $reserved = array();

	/**
	 * Keeps an anchor from being taken by an id made from a title.
	 */
	public function reserve( string $anchor ): void {
		$this->reserved[ $anchor ] = true;
	}

	/**
	 * Takes the wanted id if it is free, else that with the next free number.
	 */
	public function claim( string $wanted, bool $is_anchor = false ): string {
		$id    = $wanted;
		$claim = $this->next_claim++;

		if ( isset( $this->claims[ $id ] ) || ( ! $is_anchor && isset( $this->reserved[ $id ] ) ) ) {
			$suffix = $this->suffixes[ $wanted ] ?? 1;
			do {
				$id = $wanted . '-' . ++$suffix;
			} while ( isset( $this->claims[ $id ] ) || isset( $this->reserved[ $id ] ) );

			$this->suffixes[ $wanted ] = $suffix;
			$this->wanted[ $claim ]    = $wanted;
		}

		$this->ids[ $claim ] = $id;
		$this->claims[ $id ] = $claim;
		return $id;
	}

	public function release( int $claim ): void {
		$id     = $this->ids[ $claim ];
		$wanted = $this->wanted[ $claim ] ?? null;
		if ( null !== $wanted ) {
			$this->suffixes[ $wanted ] = min( $this->suffixes[ $wanted ], (int) substr( $id, strlen( "$wanted-" ) ) - 1 );
		}
		unset( $this->ids[ $claim ], $this->claims[ $id ], $this->wanted[ $claim ] );
	}

	/**
	 * Gives a claim the id that it wanted, which must be free by now.
	 */
	public function grant_wanted( int $claim ): void {
		$wanted = $this->wanted[ $claim ];
		$this->release( $claim );
		$this->ids[ $claim ]     = $wanted;
		$this->claims[ $wanted ] = $claim;
	}

	public function claim_of( ?string $id ): ?int {
		return $this->claims[ (string) $id ] ?? null;
	}

	/**
	 * Null once the claim has been released.
	 */
	public function id_of( ?int $claim ): ?string {
		return $this->ids[ (int) $claim ] ?? null;
	}

	public function wanted_by( int $claim ): ?string {
		return $this->wanted[ $claim ] ?? null;
	}

	public function has_renamed_any(): bool {
		return (bool) $this->wanted;
	}

	/**
	 * @return array<int, string> The ids that are still held, by claim, from this one on.
	 */
	public function since( int $first ): array {
		$ids = array();
		for ( $claim = $first; $claim < $this->next_claim; $claim++ ) {
			if ( isset( $this->ids[ $claim ] ) ) {
				$ids[ $claim ] = $this->ids[ $claim ];
			}
		}
		return $ids;
	}
}
