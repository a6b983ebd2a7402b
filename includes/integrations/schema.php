<?php
/**
 * FAQPage structured data, read from the HTML that visitors really get.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Whether a panel gets `data-faq`: not if its post is protected or not public.
 */
function mark_question(): bool {
	$post = get_post();
	if ( $post && ( '' !== $post->post_password || 'publish' !== get_post_status( $post ) ) ) {
		return false;
	}

	if ( ! page()->contents ) {
		page()->has_questions_outside_content = true;
	}
	return true;
}

/**
 * @param string $html A finished piece of the page.
 */
function collect_questions( string $html ): void {
	$page = page();
	if ( $page->set_aside || false === strpos( $html, ' data-faq' ) ) {
		return;
	}

	foreach ( read_questions( $html ) as $id => $question ) {
		// A panel that a plugin has kept from an earlier render has no claim yet.
		$claim = $page->ids->claim_of( (string) $id ) ?? $page->ids->claim_of( $page->ids->claim( (string) $id, true ) );

		$page->questions[ $claim ] = $question;
		if ( $page->contents[1]['is_spare'] ?? false ) {
			$page->spare_questions[ $claim ] = true;
		}
	}
}

/**
 * A question as it is compared with another plugin's, which may have tags, entities or straight quotes.
 */
function question_key( string $question ): string {
	return html_entity_decode( wptexturize( wp_strip_all_tags( $question ) ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
}

/**
 * @param array<int, array{ question: string, answer: string }> $questions By claim.
 * @param string[]                                              $asked     Those that the page's data has already, from `question_key()`.
 * @return array<string, mixed> Empty if there is nothing to print.
 */
function faq_schema( array $questions, array $asked ): array {
	ksort( $questions );
	$asked    = array_flip( $asked );
	$entities = array();

	foreach ( $questions as list( 'question' => $question, 'answer' => $answer ) ) {
		if ( '' !== $question && '' !== $answer && ! ( $asked && isset( $asked[ question_key( $question ) ] ) ) ) {
			$entities[ $question ] ??= array(
				'@type'          => 'Question',
				'name'           => $question,
				'acceptedAnswer' => array(
					'@type' => 'Answer',
					// Readers of structured data take an answer as HTML.
					'text'  => htmlspecialchars( $answer, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' ),
				),
			);
		}
	}
	if ( ! $entities ) {
		return array();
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
	return $schema ? (array) $schema : array();
}

function print_faq_schema(): void {
	$page = page();
	if ( $page->questions ) {
		drop_unprinted();
	}

	// The loop's copy of a post is the one that is printed, and the one that membership plugins act on.
	$questions = $page->has_rendered_in_loop ? array_diff_key( $page->questions, $page->spare_questions ) : $page->questions;
	$schema    = faq_schema( $questions, $page->shared_faq['questions'] ?? array() );
	if ( ! $schema ) {
		return;
	}
	if ( $page->shared_faq ) {
		$schema['@id'] = $page->shared_faq['id'];
	}

	$json = (string) wp_json_encode( $schema, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
	wp_print_inline_script_tag( $json, array( 'type' => 'application/ld+json' ) );
}
