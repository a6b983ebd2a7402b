<?php
/**
 * The pass at the end: what cannot be decided until it is known which blocks the visitor gets.
 *
 * It runs once over each piece of the page, which is a post's or widget's
 * content, or an outermost block in a template. On most pages it finds nothing
 * to do, and does not read the HTML.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * @param int $first_claim The first that the content made.
 */
function finish_content( string $html, int $first_claim ): string {
	$html = finish( $html, $first_claim );
	collect_questions( $html );
	return $html;
}

function finish_block( string $html ): string {
	$html = finish( $html );
	if ( page()->has_questions_outside_content ) {
		page()->has_questions_outside_content = false;
		collect_questions( $html );
	}
	return $html;
}

/**
 * @param int|null $first_claim For a post or widget, whose Toggles and fields keep to its own blocks.
 */
function finish( string $html, ?int $first_claim = null ): string {
	$page    = page();
	$changes = array();
	foreach ( $page->shrunk_accordions as $accordion ) {
		$changes += corrections( $accordion );
	}
	$page->shrunk_accordions = array();

	$targets = give_ids_back( $html );
	foreach ( $targets as $old => $id ) {
		$changes[ $old ]['id'] = $id;
	}
	if ( null !== $first_claim ) {
		$targets += own_copies( $first_claim );
	}
	retarget_topic_lists( $targets, $first_claim ?? 1 );

	return finish_topic_lists( amend( $html, $changes, $targets ) );
}

/**
 * Changes the attributes of elements that are already rendered.
 *
 * @param array<string, array<string, string|bool>> $changes By id. False removes an attribute.
 * @param array<string, string>                     $targets The ids that Toggles and fields should be aimed at, by the old.
 */
function amend( string $html, array $changes, array $targets = array() ): string {
	$targets = $targets && preg_match( '/ data-(targets|filters)="[^"]/', $html ) ? $targets : array();
	if ( ! $changes && ! $targets ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( ( $changes || $targets ) && $tags->next_tag() ) {
		$id = (string) $tags->get_attribute( 'id' );
		foreach ( $changes[ $id ] ?? array() as $name => $value ) {
			$tags->set_attribute( $name, $value );
		}
		unset( $changes[ $id ] );

		if ( $targets ) {
			retarget( $tags, $targets );
		}
	}
	return $tags->get_updated_html();
}
