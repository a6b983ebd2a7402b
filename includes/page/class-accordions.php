<?php
/**
 * Keeps track of the accordions on a page.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @phpstan-import-type Panel from Panels
 */
final class Accordions {
	private Ids $ids;

	private ?Accordion_State $current = null;

	/** @var array<string, array<int, Accordion_State>> The accordions that have or wanted each id, by claim. */
	private array $by_id = array();

	/** @var array<int, string[]> The keys of `$by_id` under which each claim is filed. */
	private array $ids_by_claim = array();

	/** @var array<int, Accordion_State> The accordion of each panel, by the panel's claim. */
	private array $by_panel = array();

	/** @var array<int, Accordion_State> The accordions that have lost a panel since they rendered. */
	private array $outdated = array();

	public function __construct( Ids $ids ) {
		$this->ids = $ids;
	}

	/**
	 * Returns the innermost accordion that is rendering.
	 */
	public function current(): ?Accordion_State {
		return $this->current;
	}

	/**
	 * @param array<string, mixed>            $attributes The accordion's valid attributes.
	 * @param array{ count: int, open: bool } $stored     What `stored_panels()` found in it.
	 */
	public function create( array $attributes, array $stored ): Accordion_State {
		return new Accordion_State( $attributes, new Panels( $this->ids, $attributes, $stored ), $this->current );
	}

	/**
	 * @param callable(): string $render_children Runs while this accordion is the current one.
	 */
	public function render( Accordion_State $accordion, callable $render_children ): string {
		$first_claim   = $this->ids->next_claim();
		$this->current = $accordion;
		try {
			return $render_children();
		} finally {
			$this->current = $accordion->outer();
			$accordion->mark_rendered( $first_claim, $this->ids->next_claim() );
		}
	}

	/**
	 * Lets fields find an accordion by the id that it got, and by its anchor if that differs.
	 */
	public function register_id( Accordion_State $accordion, string $id ): void {
		$claim = (int) $this->ids->claim_of( $id );

		$this->ids_by_claim[ $claim ] = array( $id, $this->ids->wanted_by( $claim ) ?? $id );
		foreach ( $this->ids_by_claim[ $claim ] as $name ) {
			$this->by_id[ $name ][ $claim ] = $accordion;
		}
	}

	/**
	 * Returns the first accordion that has or wanted this id.
	 */
	public function find( string $id ): ?Accordion_State {
		return empty( $this->by_id[ $id ] ) ? null : $this->by_id[ $id ][ array_key_first( $this->by_id[ $id ] ) ];
	}

	/**
	 * Adds a panel to an accordion, and tells whether it starts open.
	 *
	 * @param Panel $panel The ids of its trigger and content, and its own settings.
	 */
	public function add_panel( Accordion_State $accordion, string $id, array $panel ): bool {
		$claim = (int) $this->ids->claim_of( $id );

		$this->by_panel[ $claim ] = $accordion;
		return $accordion->panels()->add( $claim, $panel );
	}

	public function is_panel( int $claim ): bool {
		return isset( $this->by_panel[ $claim ] );
	}

	/**
	 * Returns the changes for the accordions that have lost a panel since the last call.
	 *
	 * @return array<string, array<string, string|bool>> The changes, as `change_attributes()` takes them.
	 */
	public function take_corrections(): array {
		$changes = array();
		foreach ( $this->outdated as $accordion ) {
			$changes += $accordion->panels()->corrections();
		}
		$this->outdated = array();
		return $changes;
	}

	public function forget( int $claim ): void {
		$accordion = $this->by_panel[ $claim ] ?? null;
		if ( $accordion ) {
			$accordion->panels()->forget( $claim );
			if ( $accordion->has_rendered() ) {
				$this->outdated[ spl_object_id( $accordion ) ] = $accordion;
			}
		}
		foreach ( $this->ids_by_claim[ $claim ] ?? array() as $id ) {
			unset( $this->by_id[ $id ][ $claim ] );
		}
		unset( $this->by_panel[ $claim ], $this->ids_by_claim[ $claim ] );
	}
}
