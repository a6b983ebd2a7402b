<?php
/**
 * Counts the panels of one accordion, and decides which of them start open.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * A panel is decided as it renders. What turns out wrong once all are known is put right by `corrections()`.
 *
 * @phpstan-type Panel array{ trigger: string, content: string, disabled: bool, open_by_default: bool }
 */
final class Panels {
	private Ids $ids;

	/** @var array<string, mixed> The accordion's attributes. */
	private array $attributes;

	private bool $has_default_panel;

	private bool $has_regions;

	/** @var array<int, Panel> The panels so far, by claim. */
	private array $panels = array();

	/** @var array<int, true> The claims of the open panels. */
	private array $open = array();

	/** @var array<int, int> The first claim after the content of each panel, by the panel's claim. */
	private array $ends = array();

	/** This is the claim of the first panel that is not disabled. */
	private ?int $first_enabled = null;

	/** This is the claim of the last panel that opens on wide screens. */
	private ?int $wide_screen_panel = null;

	/**
	 * @param array<string, mixed>            $attributes The accordion's valid attributes.
	 * @param array{ count: int, open: bool } $stored     How many panels are stored in it, and whether one is open by default.
	 */
	public function __construct( Ids $ids, array $attributes, array $stored ) {
		$this->ids               = $ids;
		$this->attributes        = $attributes;
		$this->has_default_panel = $stored['open'];
		$this->has_regions       = has_regions( $attributes, $stored['count'] );
	}

	public function count(): int {
		return count( $this->panels );
	}

	/**
	 * Tells whether open content gets the role `region`.
	 */
	public function has_regions(): bool {
		return $this->has_regions;
	}

	/**
	 * Adds a panel, and tells whether it starts open. Blocks call `Accordions::add_panel()`.
	 *
	 * @param Panel $panel The ids of its trigger and content, and its own settings.
	 */
	public function add( int $claim, array $panel ): bool {
		$this->panels[ $claim ] = $panel;
		if ( ! $panel['disabled'] ) {
			$this->first_enabled ??= $claim;
		}

		$opens_first = $this->attributes['openFirst'] || ( $this->attributes['keepOneOpen'] && ! $this->has_default_panel );
		$is_full     = 'single' === $this->attributes['mode'] && $this->open;
		if ( ! $is_full && ( $panel['open_by_default'] || ( $opens_first && $claim === $this->first_enabled ) ) ) {
			$this->open[ $claim ] = true;
		}
		return isset( $this->open[ $claim ] );
	}

	/**
	 * Notes that the content of the panel that was added last has rendered.
	 */
	public function end_last(): void {
		$this->ends[ (int) array_key_last( $this->panels ) ] = $this->ids->next_claim();
	}

	/**
	 * Lets the closed panel that was added last open on wide screens, unless single mode has its one panel already.
	 */
	public function open_last_on_wide_screens(): bool {
		if ( 'single' === $this->attributes['mode'] && ( $this->has_default_panel || $this->wide_screen_panel || $this->open ) ) {
			return false;
		}
		$this->wide_screen_panel = array_key_last( $this->panels );
		return true;
	}

	/**
	 * Returns the changes that the rendered panels need now that all of them are known. A Query
	 * Loop or a pattern may have added panels to the stored ones, and a plugin may have discarded some.
	 *
	 * @return array<string, array<string, string|bool>> The changes, as `change_attributes()` takes them.
	 */
	public function corrections(): array {
		$had_regions       = $this->has_regions;
		$this->has_regions = has_regions( $this->attributes, count( $this->panels ) );

		$fallback = $this->fallback_open_panel();
		$changes  = null === $fallback ? array() : $this->set_rendered_state( $fallback, true );

		if ( $had_regions !== $this->has_regions ) {
			foreach ( $this->panels as $claim => $panel ) {
				$changes[ $panel['content'] ] ??= region_attributes( $this->has_regions, isset( $this->open[ $claim ] ), $panel['trigger'] );
			}
		}
		if ( $this->attributes['keepOneOpen'] && 1 === count( $this->open ) ) {
			$changes[ $this->panels[ array_key_first( $this->open ) ]['trigger'] ]['aria-disabled'] = 'true';
		}
		return $changes;
	}

	/**
	 * Opens the first enabled panel that a filter leaves, unless one that it leaves is open. The script does the same when a visitor filters.
	 *
	 * @param callable(int, int): bool $shows Tells whether a panel shows, given the range of the claims in it.
	 * @return array<string, array<string, string|bool>> The changes, as `change_attributes()` takes them.
	 */
	public function open_one_that_shows( callable $shows ): array {
		$shown   = array_filter( $this->ends, fn( int $end, int $claim ): bool => $shows( $claim, $end ), ARRAY_FILTER_USE_BOTH );
		$enabled = array_filter( array_intersect_key( $this->panels, $shown ), fn( array $panel ): bool => ! $panel['disabled'] );
		if ( ! $enabled || $this->attributes['disabled'] || array_intersect_key( $shown, $this->open ) ) {
			return array();
		}

		$changes = array();
		foreach ( array_intersect_key( $this->panels, $this->open ) as $claim => $panel ) {
			// A panel stays open if its author asked for that, and the mode allows two.
			$is_asked_for = $panel['open_by_default'] || $this->attributes['openFirst'];
			if ( 'single' === $this->attributes['mode'] || ! $is_asked_for ) {
				$changes += $this->set_rendered_state( $claim, false );
			}
			$changes[ $panel['trigger'] ]['aria-disabled'] = $panel['disabled'] ? 'true' : false;
		}

		$claim    = array_key_first( $enabled );
		$changes += $this->set_rendered_state( $claim, true );

		$changes[ $enabled[ $claim ]['trigger'] ]['aria-disabled'] = 'true';
		return $changes;
	}

	public function forget( int $claim ): void {
		unset( $this->panels[ $claim ], $this->open[ $claim ], $this->ends[ $claim ] );
		if ( $claim === $this->wide_screen_panel ) {
			$this->wide_screen_panel = null;
		}
		if ( $claim === $this->first_enabled ) {
			$this->first_enabled = $this->first_where( 'disabled', false );
		}
	}

	/**
	 * Finds the panel to open when the one that should have been open was discarded.
	 */
	private function fallback_open_panel(): ?int {
		if ( $this->open && ( 'single' === $this->attributes['mode'] || ! $this->attributes['openFirst'] ) ) {
			return null;
		}

		$claim = $this->attributes['openFirst'] ? $this->first_enabled : $this->first_where( 'open_by_default', true );
		if ( $this->attributes['keepOneOpen'] ) {
			$claim ??= $this->first_enabled;
		}
		return null === $claim || isset( $this->open[ $claim ] ) ? null : $claim;
	}

	/**
	 * @param 'disabled'|'open_by_default' $setting The setting to look at.
	 */
	private function first_where( string $setting, bool $value ): ?int {
		foreach ( $this->panels as $claim => $panel ) {
			if ( $panel[ $setting ] === $value ) {
				return $claim;
			}
		}
		return null;
	}

	/**
	 * Opens or closes a panel that has rendered.
	 *
	 * @return array<string, array<string, string|bool>> The changes to its HTML.
	 */
	private function set_rendered_state( int $claim, bool $open ): array {
		if ( $open ) {
			$this->open[ $claim ] = true;
		} else {
			unset( $this->open[ $claim ] );
		}

		$root   = (string) $this->ids->id_of( $claim );
		$panel  = $this->panels[ $claim ];
		$hidden = $panel['disabled'] ? true : 'until-found';
		$width  = 'single' === $this->attributes['mode'] ? 0 : $this->attributes['openFromWidth'];
		return array(
			$root             => array(
				'data-state'     => $open ? 'open' : 'closed',
				'data-open-from' => ! $open && $width ? (string) $width : false,
			),
			$panel['trigger'] => array( 'aria-expanded' => $open ? 'true' : 'false' ),
			$panel['content'] => array( 'hidden' => $open ? false : $hidden ) + region_attributes( $this->has_regions, $open, $panel['trigger'] ),
		);
	}
}
