<?php
/**
 * Registers the patterns in `patterns/`, and writes their blocks.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

function register_patterns(): void {
	$titles = array(
		'faq'             => __( 'FAQ', 'pleat' ),
		'two-column-faq'  => __( 'Two-column FAQ', 'pleat' ),
		'top-questions'   => __( 'Top questions', 'pleat' ),
		'help-centre'     => __( 'Help centre', 'pleat' ),
		'product-details' => __( 'Product details', 'pleat' ),
		'course-outline'  => __( 'Course outline', 'pleat' ),
		'faq-from-posts'  => __( 'FAQ from posts', 'pleat' ),
	);

	register_block_pattern_category( 'pleat', array( 'label' => __( 'Accordions', 'pleat' ) ) );
	foreach ( $titles as $name => $title ) {
		register_block_pattern(
			"pleat/$name",
			array(
				'title'         => $title,
				'categories'    => array( 'pleat' ),
				// Columns stack below 782 pixels.
				'viewportWidth' => 'two-column-faq' === $name ? 1000 : 720,
				// Read only when the pattern is asked for.
				'filePath'      => PLUGIN_DIR . "/patterns/$name.php",
			)
		);
	}
}

/**
 * @param array<string, mixed>             $attributes The accordion's.
 * @param array<int, array<string, mixed>> $children   Parsed blocks.
 */
function print_pattern( string $heading, array $attributes, array $children ): void {
	// WordPress inserts the next pattern after this one's first block, so one Group holds it all, and has the width.
	$align = array_intersect_key( $attributes, array( 'align' => true ) );
	$group = array(
		'<div class="wp-block-group' . ( $align ? " align{$align['align']}" : '' ) . '">',
		parsed_block( 'core/heading', array(), array( '<h2 class="wp-block-heading">' . esc_html( $heading ) . '</h2>' ) ),
		parsed_block( 'pleat/accordion', array_diff_key( $attributes, $align ), $children ),
		'</div>',
	);
	echo serialize_block( parsed_block( 'core/group', $align, $group ) ); // phpcs:ignore WordPress.Security.EscapeOutput -- Block markup whose text is escaped as it is built.
}

/**
 * @param array<string, mixed> $attributes The panel's.
 * @return array<string, mixed> A parsed block.
 */
function pattern_panel( string $title, string $text, array $attributes = array() ): array {
	$paragraph = parsed_block( 'core/paragraph', array(), array( '<p>' . esc_html( $text ) . '</p>' ) );
	return parsed_block( 'pleat/panel', $attributes, array( '<h3>' . esc_html( $title ) . '</h3>', $paragraph ) );
}

/**
 * @param array<string, string> $answers By question.
 * @return array<int, array<string, mixed>> Parsed panels.
 */
function pattern_panels( array $answers ): array {
	return array_map( __NAMESPACE__ . '\pattern_panel', array_keys( $answers ), $answers );
}

/**
 * @param array<int, array<string, mixed>> ...$columns Each column's parsed blocks.
 * @return array<string, mixed> A parsed block.
 */
function pattern_columns( array ...$columns ): array {
	$column = fn( array $blocks ): array => parsed_block( 'core/column', array(), array( '<div class="wp-block-column">', ...$blocks, '</div>' ) );
	$gap    = array( 'style' => array( 'spacing' => array( 'blockGap' => array( 'left' => '3rem' ) ) ) );
	return parsed_block( 'core/columns', $gap, array( '<div class="wp-block-columns">', ...array_map( $column, $columns ), '</div>' ) );
}

/**
 * @param array<string, string> $answers  By question.
 * @param array<int, string>    $keywords By a question's position: other words that find it, with commas.
 * @return array<int, array<string, mixed>> Parsed panels that have this topic.
 */
function pattern_topic( string $topic, array $answers, array $keywords = array() ): array {
	$panels = array();
	foreach ( array_keys( $answers ) as $index => $title ) {
		$attributes = array( 'topics' => array( $topic ) );
		if ( isset( $keywords[ $index ] ) ) {
			$attributes['keywords'] = array_map( 'trim', explode( ',', $keywords[ $index ] ) );
		}
		$panels[] = pattern_panel( $title, $answers[ $title ], $attributes );
	}
	return $panels;
}
