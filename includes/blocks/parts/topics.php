<?php
/**
 * The topics and keywords of a panel, by which visitors find it.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

/**
 * A panel's own topics and, in a Query Loop, its post's terms.
 *
 * @param array<string, mixed> $attributes The panel's.
 * @return string[] Plain text.
 */
function topics_of( array $attributes, WP_Block $block, Accordion_State $state ): array {
	$topics  = $attributes['topics'] ?? array();
	$post_id = (int) ( $block->context['postId'] ?? 0 );

	if ( $post_id && ( $post_id !== $state->post_id() || shows_post_title( $block ) ) ) {
		$topics = array_merge( $topics, term_names( $post_id, $state->attributes()['topicTaxonomy'] ) );
	}

	return distinct_texts( $topics );
}

/**
 * @return string[] None from a taxonomy that is not public, whatever an author has typed.
 */
function term_names( int $post_id, string $taxonomy ): array {
	$terms = is_taxonomy_viewable( $taxonomy ) ? get_the_terms( $post_id, $taxonomy ) : false;
	if ( $terms && 'category' === $taxonomy ) {
		// It has a filter of its own.
		$terms = get_the_category( $post_id );
	}
	return is_array( $terms ) ? wp_list_pluck( $terms, 'name' ) : array();
}

/**
 * @param string[] $texts As stored.
 * @return string[] Plain text, none of it empty.
 */
function distinct_texts( array $texts ): array {
	return $texts ? array_values( array_unique( array_filter( array_map( __NAMESPACE__ . '\typed_text', $texts ), 'strlen' ) ) ) : array();
}

/**
 * Tells the page a panel's topics, for the fields that list them.
 *
 * @param array<string, mixed> $attributes The panel's, with its `topics` from `topics_of()`.
 * @return array<string, string|null> The root's attributes that tell the script.
 */
function report_words( ?string $panel_id, array $attributes ): array {
	if ( $attributes['topics'] ) {
		page()->topics()->add( $panel_id, $attributes['topics'] );
	}
	return array(
		'data-topics'   => words_json( $attributes['topics'] ),
		'data-keywords' => words_json( distinct_texts( $attributes['keywords'] ?? array() ) ),
	);
}

/**
 * @param string[] $words Topics or keywords.
 */
function words_json( array $words ): ?string {
	return $words ? (string) wp_json_encode( $words, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES ) : null;
}
