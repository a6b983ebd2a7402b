<?php
/**
 * Makes shared questions, and reads what a page shows of them.
 *
 * @package Pleat
 */

namespace Pleat\Tests;

/**
 * Stores a synced pattern, with a rule if one is given.
 */
function set( string $content, array $rule = array(), array $fields = array() ): int {
	return publish( $content, $fields + array( 'post_type' => 'wp_block' ) + ( $rule ? array( 'meta_input' => array( 'pleat_show_on' => $rule ) ) : array() ) );
}

function by_hand( int $set, array $attributes = array() ): string {
	return block( 'block', array( 'ref' => $set ) + $attributes );
}

function related(): string {
	return block( 'pleat/related-questions' );
}

/**
 * @return string[][] The titles of each accordion's own panels, in the order in which the accordions start.
 */
function accordions_in( Html $html ): array {
	$all    = '//*[class(wp-block-pleat-accordion)]';
	$titles = array();
	foreach ( array_keys( $html->values( $all ) ) as $index ) {
		$titles[] = $html->texts( "($all)[$index + 1]/*[class(wp-block-pleat-panel)]/*/button//*[class(wp-block-pleat-panel__title)]" );
	}
	return $titles;
}

/**
 * @return string[] The SQL that the callback runs.
 */
function queries_of( callable $run ): array {
	$queries = array();
	$note    = function ( $sql ) use ( &$queries ) {
		$queries[] = $sql;
		return $sql;
	};
	add_filter( 'query', $note );
	$run();
	remove_filter( 'query', $note );
	return $queries;
}
