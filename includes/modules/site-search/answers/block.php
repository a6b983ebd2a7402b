<?php
/**
 * Renders the Answers block.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const ANSWERS_CLASS = 'wp-block-pleat-answers';

const ANSWERS_HEADING_ID = 'pleat-answers--heading';

const MAX_ANSWERS = 3;

/**
 * @param array<string, mixed> $unchecked Unused: `attributes_of()` gives the valid ones.
 */
function render_answers( array $unchecked, string $content, WP_Block $block ): string {
	$attributes = attributes_of( $block );
	$is_printed = null !== page()->ids()->claim_of( ANSWERS_HEADING_ID );
	if ( $is_printed || is_hidden_block( $attributes ) || is_plain() || ! is_page_for_answers() ) {
		return '';
	}

	// WordPress empties a query that is very long, where Pleat takes its start.
	$query   = '' === get_query_var( 's' ) ? wp_unslash( $GLOBALS['wp_query']->query['s'] ?? '' ) : get_query_var( 's' );
	$answers = ( new Answer_Finder() )->find( $query, MAX_ANSWERS );
	if ( ! $answers ) {
		return '';
	}

	$level     = $attributes['headingLevel'];
	$heading   = '' === typed_text( $attributes['heading'] ) ? __( 'Answers', 'pleat' ) : $attributes['heading'];
	$root      = id_attributes( $attributes['anchor'] ) + array( 'aria-labelledby' => claim_id( ANSWERS_HEADING_ID ) );
	$accordion = parsed_block(
		'pleat/accordion',
		array(
			'headingLevel' => $level + 1,
			'openFirst'    => true,
			'region'       => 'never',
		),
		panels_from_answers( $answers )
	);
	$html      = use_styles( 'answers' ) . render_block( $accordion );
	foreach ( $answers as $answer ) {
		$answer->enqueue_assets();
	}
	add_heading_to_no_results( $level );

	return '<section' . root_attributes( $root ) . '>'
		. "<h$level class=\"" . ANSWERS_CLASS . '__heading wp-block-heading" id="' . ANSWERS_HEADING_ID . '">' . text( $heading ) . "</h$level>\n"
		. "$html</section>";
}

/**
 * A block theme may go on to say that nothing was found. Without a heading of its own, that would seem to deny the answers.
 */
function add_heading_to_no_results( int $level ): void {
	$heading = "<h$level class=\"wp-block-heading pleat-other-results\">" . esc_html__( 'Other results', 'pleat' ) . "</h$level>";
	add_filter(
		'render_block_core/query-no-results',
		fn( $html, array $parsed, WP_Block $block ) => $html && ! empty( $block->context['query']['inherit'] ) ? $heading . $html : $html,
		10,
		3
	);
}

/**
 * Tells whether this is the first page of a visitor's search results.
 */
function is_page_for_answers(): bool {
	return is_site_search_on() && isset( $GLOBALS['wp_query'] ) && is_search() && ! is_paged() && ! is_feed() && ! is_admin();
}

/**
 * @param Answer[] $answers The best first.
 * @return array<array<string, mixed>> Parsed blocks.
 */
function panels_from_answers( array $answers ): array {
	$titles = array_map( fn( Answer $answer ): string => title_hash( $answer->words()['title'] ), $answers );
	$counts = array_count_values( $titles );
	$panels = array();
	foreach ( $answers as $index => $answer ) {
		$panels[] = panel_from_answer( $answer, $index + 1, $counts[ $titles[ $index ] ] > 1 );
	}
	return $panels;
}

/**
 * @param bool $names_page Whether the page's title is to be the subtitle, to tell it from another answer to that question.
 * @return array<string, mixed> A parsed block.
 */
function panel_from_answer( Answer $answer, int $number, bool $names_page ): array {
	$anchor = "pleat-answer-$number";
	$link   = $answer->link();
	$label  = '' === $link['page']
		? __( 'See this answer on its page', 'pleat' )
		/* translators: %s: The title of a page. */
		: sprintf( __( 'See this answer on “%s”', 'pleat' ), $link['page'] );

	$source = '<p class="' . ANSWERS_CLASS . '__source"><a' . html_attributes( array( 'href' => $link['url'] ) ) . '>' . text( stored_text( $label ) ) . '</a></p>';
	$title  = ( $names_page ? array( 'subtitle' => stored_text( $link['page'] ) ) : array() ) + $answer->title_attributes();
	return parsed_panel( array( 'anchor' => $anchor ) + $title, $answer->content_html( "$anchor--" ) . $source );
}

/**
 * Adds the block to the search page, in either kind of theme.
 */
function place_answers(): void {
	/**
	 * Filters whether Pleat adds the Answers block to the search page. A theme that prints the block itself can turn that off.
	 *
	 * @param bool $is_added True by default.
	 */
	if ( ! is_page_for_answers() || ! apply_filters( 'pleat_add_answers', true ) ) {
		return;
	}

	if ( page()->is_block_template() ) {
		add_answers_to_current_template();
	} else {
		( new Classic_Placement() )->listen();
	}
}
