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

	page()->questions()->expect_question();
	return true;
}

/**
 * @param string $html A finished piece of the page.
 */
function collect_questions( string $html ): void {
	$page = page();
	if ( $page->real_page() || false === strpos( $html, ' data-faq' ) ) {
		return;
	}

	foreach ( read_questions( $html ) as $id => $question ) {
		$page->questions()->add( (string) $id, $question );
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
	if ( ! $page->ids()->has_claims() ) {
		return;
	}

	load_all();
	if ( ! $page->questions()->all() ) {
		return;
	}
	release_unprinted_ids();

	$other_faq = $page->questions()->other_faq();
	$schema    = faq_schema( $page->questions()->shown_to_visitor(), $other_faq['questions'] ?? array() );
	if ( ! $schema ) {
		return;
	}
	if ( $other_faq ) {
		$schema['@id'] = $other_faq['id'];
	}

	$json = (string) wp_json_encode( $schema, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
	wp_print_inline_script_tag( $json, array( 'type' => 'application/ld+json' ) );
}
