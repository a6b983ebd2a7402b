<?php
/**
 * FAQPage structured data, read from the HTML that visitors really get.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @return array{ marked: int, found: array<int, array{ question: string, answer: string }>, before: array<int, int[]> }
 */
function &page_questions(): array {
	static $questions = array(
		'marked' => 0,
		'found'  => array(),
		'before' => array(),
	);
	return $questions;
}

/**
 * A number for a panel's `data-faq`, unless its post is protected or not public.
 */
function mark_question(): ?int {
	$post = get_post();
	if ( $post && ( '' !== $post->post_password || 'publish' !== get_post_status( $post ) ) ) {
		return null;
	}
	return ++page_questions()['marked'];
}

/**
 * @param mixed $template Passed through.
 * @return mixed
 */
function start_page_questions( $template ) {
	page_questions()['found'] = array();
	return $template;
}

/**
 * Reads the questions once shortcodes and membership plugins have had their
 * say: at the end of the outermost content filter, or at once in a template.
 *
 * @param mixed $html Passed through.
 * @return mixed
 */
function collect_questions( $html ) {
	$filters = array( 'the_content', 'widget_block_content' );

	if ( page_questions()['marked']
		&& is_string( $html )
		&& filter_depth( ...$filters ) === (int) in_array( current_filter(), $filters, true )
		&& ! Group::$current
		&& ! doing_action( 'wp_head' )
		&& false !== strpos( $html, 'data-faq=' )
	) {
		$questions           = &page_questions();
		$questions['found'] += read_questions( $html );
		watch_for_hidden_questions();
	}
	return $html;
}

/**
 * A block around the accordion may yet be hidden by a `render_block` filter.
 * This and `withdraw_hidden_questions()` compare its HTML before and after.
 *
 * @param mixed $html Passed through.
 * @return mixed
 */
function note_questions_before_filters( $html ) {
	if ( page_questions()['found'] ) {
		page_questions()['before'][] = question_marks( $html );
	}
	return $html;
}

/**
 * @param mixed $html Passed through.
 * @return mixed
 */
function withdraw_hidden_questions( $html ) {
	$questions = &page_questions();
	$before    = array_pop( $questions['before'] );
	if ( $before ) {
		$questions['found'] = array_diff_key( $questions['found'], array_flip( array_diff( $before, question_marks( $html ) ) ) );
	}
	return $html;
}

/**
 * @param mixed $html A block's.
 * @return int[]
 */
function question_marks( $html ): array {
	preg_match_all( '/ data-faq="(\d+)"/', is_string( $html ) ? $html : '', $marks );
	return array_map( 'intval', $marks[1] );
}

function print_faq_schema(): void {
	$entities = array();
	foreach ( page_questions()['found'] as $found ) {
		if ( '' !== $found['question'] && '' !== $found['answer'] ) {
			$entities[ $found['question'] ] ??= array(
				'@type'          => 'Question',
				'name'           => $found['question'],
				'acceptedAnswer' => array(
					'@type' => 'Answer',
					// Readers of structured data take an answer as HTML.
					'text'  => htmlspecialchars( $found['answer'], ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' ),
				),
			);
		}
	}
	if ( ! $entities ) {
		return;
	}

	/**
	 * Filters the page's FAQPage data. An empty value prints nothing.
	 *
	 * @param array<string, mixed> $schema The data, before it becomes JSON-LD.
	 */
	$schema = apply_filters(
		'pleat_faq_schema',
		array(
			'@context'   => 'https://schema.org',
			'@type'      => 'FAQPage',
			'mainEntity' => array_values( $entities ),
		)
	);

	if ( $schema ) {
		$json = (string) wp_json_encode( $schema, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
		wp_print_inline_script_tag( $json, array( 'type' => 'application/ld+json' ) );
	}
}
