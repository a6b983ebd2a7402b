<?php
/**
 * Keeps track of the fields that filter an accordion by topic.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Topic_Fields {
	private Ids $ids;

	private Accordions $accordions;

	private Topics $topics;

	/** @var array<int, array{ target: string|null, enclosing: Accordion_State|null, chosen: string }> The fields, by claim. */
	private array $fields = array();

	public function __construct( Ids $ids, Accordions $accordions, Topics $topics ) {
		$this->ids        = $ids;
		$this->accordions = $accordions;
		$this->topics     = $topics;
	}

	/**
	 * @param string      $field_id The id that the field has claimed.
	 * @param string|null $target   The accordion's anchor, or null for the enclosing accordion.
	 * @param string      $chosen   The topic that is chosen at first, which is empty if there is none.
	 */
	public function add( string $field_id, ?string $target, string $chosen ): void {
		$this->fields[ (int) $this->ids->claim_of( $field_id ) ] = array(
			'target'    => $target,
			'enclosing' => $this->accordions->current(),
			'chosen'    => $chosen,
		);
	}

	public function target( int $claim ): ?string {
		return $this->fields[ $claim ]['target'];
	}

	/**
	 * Returns the accordion that a field filters, once it has rendered.
	 */
	public function rendered_accordion( int $claim ): ?Accordion_State {
		$target    = $this->target( $claim );
		$accordion = null === $target ? $this->fields[ $claim ]['enclosing'] : $this->accordions->find( $target );
		return $accordion && $accordion->has_rendered() ? $accordion : null;
	}

	/**
	 * Aims the fields from this claim on at the new ids of their accordions.
	 *
	 * @param array<string, string> $new_ids The new ids, by the old.
	 */
	public function retarget( array $new_ids, int $first_claim ): void {
		foreach ( $new_ids ? array_keys( $this->ids->since( $first_claim ) ) : array() as $claim ) {
			if ( isset( $this->fields[ $claim ]['target'], $new_ids[ $this->fields[ $claim ]['target'] ] ) ) {
				$this->fields[ $claim ]['target'] = $new_ids[ $this->fields[ $claim ]['target'] ];
			}
		}
	}

	/**
	 * Opens a panel in each accordion with `keepOneOpen` whose open panels are all hidden by the chosen topics.
	 *
	 * @param int $since The first claim of the HTML that is being finished. An earlier accordion is not in it.
	 * @return array<string, array<string, string|bool>> The changes, as `change_attributes()` takes them.
	 */
	public function corrections( int $since ): array {
		$accordions = array();
		$chosen     = array();
		foreach ( $this->fields as $claim => $field ) {
			$accordion = '' === $field['chosen'] ? null : $this->rendered_accordion( $claim );
			if ( ! $accordion || ! $accordion->attributes()['keepOneOpen'] || $accordion->claim_range()[0] < $since ) {
				continue;
			}
			// A field that lists the accordion's topics falls back to "All" if no panel has its topic.
			if ( in_array( $field['chosen'], $this->topics->in_accordion( $accordion ), true ) ) {
				$accordions[ spl_object_id( $accordion ) ] = $accordion;
				$chosen[ spl_object_id( $accordion ) ][]   = $field['chosen'];
			}
		}

		$changes = array();
		foreach ( $accordions as $key => $accordion ) {
			$changes += $accordion->panels()->open_one_that_shows(
				fn( int $first_claim, int $next_claim ): bool => ! array_diff( $chosen[ $key ], $this->topics->between( $first_claim, $next_claim ) )
			);
		}
		return $changes;
	}

	public function forget( int $claim ): void {
		unset( $this->fields[ $claim ] );
	}
}
