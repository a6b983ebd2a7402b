<?php
/**
 * Collects the topics of the panels on a page.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

final class Topics {
	private Ids $ids;

	/** @var array<int, string[]> The topics of each panel that has any, by claim. */
	private array $topics = array();

	public function __construct( Ids $ids ) {
		$this->ids = $ids;
	}

	/**
	 * @param string[] $topics The panel's topics, as plain text.
	 */
	public function add( string $panel_id, array $topics ): void {
		$this->topics[ (int) $this->ids->claim_of( $panel_id ) ] = $topics;
	}

	/**
	 * @return string[] The topics of an accordion's panels, nested ones too, in the order of their first use.
	 */
	public function in_accordion( Accordion_State $accordion ): array {
		return $this->between( ...$accordion->claim_range() );
	}

	/**
	 * @return string[] The topics of the panels from one claim up to another, in the order of their first use.
	 */
	public function between( int $first_claim, int $next_claim ): array {
		$topics = array();
		for ( $claim = $first_claim; $claim < $next_claim; $claim++ ) {
			foreach ( $this->topics[ $claim ] ?? array() as $topic ) {
				$topics[ $topic ] = $topic;
			}
		}
		return array_values( $topics );
	}

	public function forget( int $claim ): void {
		unset( $this->topics[ $claim ] );
	}
}
