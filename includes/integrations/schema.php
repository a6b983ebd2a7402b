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
	}
}

function print_faq_schema(): void {
	if ( page()->questions ) {
		drop_unprinted();
	}
	ksort( page()->questions );

	$entities = array();
	foreach ( page()->questions as $found ) {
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
