<?php
/**
 * The finishing pass does what has to wait until it is known which blocks the visitor gets.
 *
 * It runs once over the content of each post or widget, and over each outermost block
 * in a template. On most pages it has nothing to do, and does not read the HTML.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

/**
 * @param int|null $first_claim The first claim of a post or widget, whose Toggles and fields keep to its own blocks.
 */
function finish_html( string $html, ?int $first_claim = null ): string {
	$page = page();
	if ( ! $page->ids()->has_claims() ) {
		return $html;
	}

	use_search_extras_for( $html );

	$changes  = $page->accordions()->take_corrections();
	$restored = restore_wanted_ids( $html );
	$new_ids  = $restored + ( null === $first_claim ? array() : $page->ids()->anchors_repeated_since( $first_claim ) );
	$page->topic_fields()->retarget( $new_ids, $first_claim ?? 1 );

	foreach ( $restored as $old_id => $id ) {
		$changes[ $old_id ]['id'] = $id;
	}
	$html = change_attributes( $html, $changes, $new_ids );
	// Only now does each field know its accordion, and each panel have its final id.
	$html = change_attributes( $html, $page->topic_fields()->corrections( $first_claim ?? 1 ) );

	return $page->topic_lists()->finish( $html );
}

/**
 * Aims the Toggles and fields of a synced pattern, or of a post inside another, at its own blocks. A second
 * copy of those gets new ids. This cannot wait for the finishing pass, which no longer knows where a copy began.
 *
 * @param int $first_claim The first claim that the copy made.
 */
function retarget_within_copy( string $html, int $first_claim ): string {
	$new_ids = page()->ids()->anchors_repeated_since( $first_claim );
	if ( ! $new_ids ) {
		return $html;
	}

	page()->topic_fields()->retarget( $new_ids, $first_claim );
	return change_attributes( $html, array(), $new_ids );
}

/**
 * Changes the attributes of elements that are already rendered.
 *
 * @param array<string, array<string, string|bool>> $changes The new attributes, by the element's id. False removes an attribute.
 * @param array<string, string>                     $new_ids The ids to aim Toggles and fields at, by the ids that they are aimed at now.
 */
function change_attributes( string $html, array $changes, array $new_ids = array() ): string {
	$retargets = $new_ids && preg_match( '/ data-(targets|filters)="[^"]/', $html );
	if ( ! $changes && ! $retargets ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( $html );
	while ( ( $changes || $retargets ) && $tags->next_tag() ) {
		$id = (string) $tags->get_attribute( 'id' );
		foreach ( $changes[ $id ] ?? array() as $name => $value ) {
			$tags->set_attribute( $name, $value );
		}
		unset( $changes[ $id ] );

		if ( $retargets ) {
			retarget_tag( $tags, $new_ids );
		}
	}
	return $tags->get_updated_html();
}

/**
 * @param WP_HTML_Tag_Processor $tag     Any tag. Only a field or a Toggle's button is changed.
 * @param array<string, string> $new_ids The new ids, by the old.
 */
function retarget_tag( WP_HTML_Tag_Processor $tag, array $new_ids ): void {
	$name = $tag->has_class( 'pleat-field' ) ? 'data-filters' : 'data-targets';
	$old  = $tag->get_attribute( $name );
	if ( ! is_string( $old ) || ( 'data-targets' === $name && ! $tag->has_class( 'wp-block-pleat-toggle__button' ) ) ) {
		return;
	}

	$new = implode( ' ', array_map( fn( string $id ): string => $new_ids[ $id ] ?? $id, explode( ' ', $old ) ) );
	if ( $new !== $old ) {
		$tag->set_attribute( $name, $new );
	}
}
