<?php
/**
 * Reads the panels of a post as the visitor would get them on its page now.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Tag_Processor;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string, mixed> $wanted The titles to look for. The keys are from `id_from_title()`.
 * @param int                  $page_number The part of a post that has page breaks, from 1.
 * @param bool                 $has_related Whether to look outside the content too.
 * @return list<Answer>
 */
function visible_answers( WP_Post $post, array $wanted, int $page_number, bool $has_related, bool $may_skip = true ): array {
	$picker   = new Panel_Picker( $wanted );
	$content  = fn(): string => $has_related ? content_with_related_questions( $post ) : filtered_content();
	$rendered = render_without_assets( fn(): string => render_in_own_loop( $post, $page_number, fn(): string => $picker->render( $content, $may_skip ) ) );
	if ( ! str_contains( $rendered['html'], Panel_Picker::WANTED ) ) {
		return array();
	}

	$html    = Element_Reader::remove( $rendered['html'], __NAMESPACE__ . '\is_kept_from_search' );
	$texts   = read_questions( $html, Panel_Picker::WANTED );
	$answers = array();
	foreach ( wanted_panels( $html ) as $panel ) {
		if ( $picker->needs_whole_page( $panel['id'], $panel['body'] ) ) {
			return visible_answers( $post, $wanted, $page_number, $has_related, false );
		}

		$text = $texts[ $panel['id'] ] ?? null;
		if ( $text && '' !== $text['question'] && ( '' !== $text['answer'] || has_media( $panel['body'] ) ) ) {
			$answers[] = new Answer( $post, $page_number, $panel, $text, $rendered );
		}
	}
	return $answers;
}

/**
 * Tells whether an element is to be left out with all that is in it, also from inside an answer.
 */
function is_kept_from_search( WP_HTML_Tag_Processor $tag ): bool {
	$is_locked = null !== $tag->get_attribute( 'data-disabled' ) && 'closed' === $tag->get_attribute( 'data-state' );

	return ( $is_locked && $tag->has_class( PANEL_CLASS ) )
		|| null !== $tag->get_attribute( Panel_Picker::OPTED_OUT )
		|| 'application/ld+json' === $tag->get_attribute( 'type' )
		// WordPress prints a block that is hidden on every size of screen.
		|| 3 === preg_match_all( '/\bwp-block-hidden-(mobile|tablet|desktop)\b/', (string) $tag->get_attribute( 'class' ) );
}

function has_media( string $html ): bool {
	return (bool) preg_match( '/<(img|svg|video|audio|iframe|object|form)\b/i', $html );
}

/**
 * Finds the marked panels, also those inside another. One that a filter has cut short is left out.
 *
 * @return list<array{ id: string, title_id: string, keywords: string, title: string, badge: string, subtitle: string, body: string }> The last four are HTML.
 */
function wanted_panels( string $html ): array {
	$tags   = new Element_Reader( $html );
	$panels = array();
	$panel  = null;
	while ( $tags->next_tag() ) {
		$title_id = $tags->get_attribute( Panel_Picker::WANTED );
		if ( is_string( $title_id ) ) {
			$panel = array(
				'id'       => (string) $tags->get_attribute( 'id' ),
				'title_id' => $title_id,
				'keywords' => implode( ' ', (array) json_decode( (string) $tags->get_attribute( 'data-keywords' ) ) ),
				'title'    => '',
				'badge'    => '',
				'subtitle' => '',
			);
		}
		if ( ! $panel || ! preg_match( '/\b' . PANEL_CLASS . '__(title|badge|subtitle|body)(?![\w-])/', (string) $tags->get_attribute( 'class' ), $part ) ) {
			continue;
		}

		$inner = $tags->take_inner_html();
		if ( null !== $inner && 'body' === $part[1] ) {
			$nested = str_contains( $inner, Panel_Picker::WANTED ) ? wanted_panels( $inner ) : array();
			array_push( $panels, $panel + array( 'body' => $inner ), ...$nested );
			$panel = null;
		} else {
			$panel[ $part[1] ] = (string) $inner;
		}
	}
	return $panels;
}
