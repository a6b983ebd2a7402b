<?php
/**
 * What can only be decided once it is known which panels an accordion has.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @return array<string, array<string, string|bool>> For `amend()`.
 */
function corrections( Group $group ): array {
	$changes     = array();
	$has_regions = has_regions( $group->attributes, count( $group->panels ) );
	$heir        = heir_to_open_place( $group );

	if ( null !== $heir ) {
		$group->open[ $heir ] = true;
		$panel                = $group->panels[ $heir ];

		$changes[ page()->ids->id_of( $heir ) ] = array(
			'data-state'     => 'open',
			'data-open-from' => false,
		);
		$changes[ $panel['trigger'] ]           = array( 'aria-expanded' => 'true' );
		$changes[ $panel['content'] ]           = array( 'hidden' => false ) + region_attributes( $has_regions, true, $panel['trigger'] );
	}

	foreach ( $has_regions === $group->has_regions ? array() : $group->panels as $claim => $panel ) {
		$changes[ $panel['content'] ] ??= region_attributes( $has_regions, isset( $group->open[ $claim ] ), $panel['trigger'] );
	}
	$group->has_regions = $has_regions;

	if ( $group->attributes['keepOneOpen'] && 1 === count( $group->open ) ) {
		$changes[ $group->panels[ array_key_first( $group->open ) ]['trigger'] ]['aria-disabled'] = 'true';
	}
	return $changes;
}

/**
 * The panel to open, where the one that should have been open was thrown away.
 */
function heir_to_open_place( Group $group ): ?int {
	$attributes = $group->attributes;
	if ( $group->open && ( 'single' === $attributes['mode'] || ! $attributes['openFirst'] ) ) {
		return null;
	}

	$heir = $attributes['openFirst']
		? $group->first_enabled
		: array_key_first( array_filter( $group->panels, fn( array $panel ): bool => $panel['by_default'] ) );
	if ( $attributes['keepOneOpen'] ) {
		$heir ??= $group->first_enabled;
	}
	return null === $heir || isset( $group->open[ $heir ] ) ? null : $heir;
}
