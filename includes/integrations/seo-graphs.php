<?php
/**
 * Joins the FAQPage of Yoast SEO or Rank Math, since a page may have only one.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * They print their graph in the head. A block theme's template has rendered by then, so its
 * questions go into their FAQPage. Any that come later are printed under the same `@id`.
 *
 * @param mixed $graph The nodes of their JSON-LD.
 * @return mixed
 */
function join_faq_graph( $graph ) {
	$page = page()->real_page();
	$key  = $page && is_array( $graph ) ? array_key_first( nodes_of_type( $graph, 'FAQPage' ) ) : null;
	if ( null === $key ) {
		return $graph;
	}

	load_all();
	$faq    = $graph[ $key ];
	$theirs = (array) ( $faq['mainEntity'] ?? array() );
	$theirs = wp_is_numeric_array( $theirs ) ? $theirs : array( $theirs );
	// Yoast SEO lists references to questions that are nodes of their own.
	$asked = array_filter( array_column( nodes_of_type( array_merge( $theirs, $graph ), 'Question' ), 'name' ), 'is_string' );
	$asked = array_map( __NAMESPACE__ . '\question_key', $asked );

	$questions = $page->is_block_template() ? $page->questions()->all() : array();
	$schema    = faq_schema( $questions, $asked );
	if ( $schema ) {
		$faq['mainEntity'] = array_merge( $theirs, array_map( __NAMESPACE__ . '\without_tags_in_name', (array) ( $schema['mainEntity'] ?? array() ) ) );
		$faq              += array_diff_key( $schema, array( '@context' => true ) );
	}
	if ( ! is_string( $faq['@id'] ?? null ) ) {
		$faq['@id'] = ( is_singular() ? get_permalink( get_queried_object_id() ) : '' ) . '#faqpage';
	}

	$page->questions()->set_other_faq( $faq['@id'], array_merge( $asked, array_map( __NAMESPACE__ . '\question_key', array_column( $questions, 'question' ) ) ) );
	$graph[ $key ] = $faq;
	return $graph;
}

/**
 * @param array<mixed> $nodes Of a JSON-LD graph.
 * @return array<array<string, mixed>> With their keys.
 */
function nodes_of_type( array $nodes, string $type ): array {
	return array_filter( $nodes, fn( $node ): bool => is_array( $node ) && in_array( $type, (array) ( $node['@type'] ?? array() ), true ) );
}

/**
 * A title may read "</script>". Pleat escapes that in its own JSON, but cannot know that another plugin does.
 *
 * @param mixed $question An entity.
 * @return mixed
 */
function without_tags_in_name( $question ) {
	if ( is_array( $question ) && is_string( $question['name'] ?? null ) ) {
		$question['name'] = str_replace( array( '<', '>' ), array( '&lt;', '&gt;' ), $question['name'] );
	}
	return $question;
}
