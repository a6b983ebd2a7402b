<?php
/**
 * Reads the questions and answers out of rendered HTML.
 *
 * @package Pleat
 */

namespace Pleat;

use WP_HTML_Processor;
use WP_HTML_Tag_Processor;

defined( 'ABSPATH' ) || exit;

// Elements that do not break a word.
const INLINE_TAGS = array( 'A', 'ABBR', 'B', 'BDI', 'BDO', 'CITE', 'CODE', 'DEL', 'EM', 'I', 'INS', 'KBD', 'MARK', 'Q', 'S', 'SMALL', 'SPAN', 'STRONG', 'SUB', 'SUP', 'U', 'WBR' );

/**
 * The visible text of each panel that has an attribute, by its id.
 *
 * @return array<string, array{ question: string, answer: string }>
 */
function read_questions( string $html, string $attribute = 'data-faq' ): array {
	$tokens = new WP_HTML_Tag_Processor( $html );
	$found  = array();
	// For each open element: its tag, its panel's id, where its text goes, and whether it shows.
	$outside = array(
		'tag'   => '',
		'panel' => null,
		'into'  => array(),
		'shows' => true,
	);
	$open    = array( $outside );
	// How many of each tag are open.
	$counts = array();

	while ( $tokens->next_token() ) {
		$current = end( $open );
		$type    = $tokens->get_token_type();
		$tag     = '#text' === $type ? null : $tokens->get_tag();
		$text    = '#text' === $type && $current['into'] ? $tokens->get_modifiable_text() : '';

		foreach ( $current['shows'] ? $current['into'] : array() as $id => $field ) {
			$found[ $id ][ $field ] .= null === $tag || in_array( $tag, INLINE_TAGS, true ) ? $text : ' ';
		}

		if ( null === $tag || '#tag' !== $type ) {
			continue;
		}
		if ( $tokens->is_tag_closer() ) {
			// Closes elements that were left open too; a stray closer is ignored.
			$closed = null;
			while ( $closed !== $tag && ! empty( $counts[ $tag ] ) ) {
				$closed = array_pop( $open )['tag'];
				--$counts[ $closed ];
			}
		} elseif ( has_children( $tokens, $tag ) ) {
			$element = enter_element( $tokens, $tag, $current, $attribute );
			$open[]  = $element;

			$counts[ $tag ] = ( $counts[ $tag ] ?? 0 ) + 1;
			if ( null !== $element['panel'] ) {
				$found[ $element['panel'] ] ??= array_fill_keys( array( 'question', 'answer' ), '' );
			}
		}
	}

	$tidy = fn( string $text ): string => trim( replace_or_keep( '/[\s\x{a0}]+/u', ' ', valid_utf8( $text ) ) );
	return array_map( fn( array $fields ): array => array_map( $tidy, $fields ), $found );
}

/**
 * The tag processor reads some elements whole, closer and all.
 */
function has_children( WP_HTML_Tag_Processor $tag, string $name ): bool {
	return ! WP_HTML_Processor::is_void( $name )
		&& ! $tag->has_self_closing_flag()
		&& ! in_array( $name, array( 'IFRAME', 'NOEMBED', 'NOFRAMES', 'SCRIPT', 'STYLE', 'TEXTAREA', 'TITLE', 'XMP' ), true );
}

/**
 * @param array{ tag: string, panel: string|null, into: array<string, string>, shows: bool } $element The parent.
 * @return array{ tag: string, panel: string|null, into: array<string, string>, shows: bool }
 */
function enter_element( WP_HTML_Tag_Processor $tag, string $name, array $element, string $attribute ): array {
	$element['tag']   = $name;
	$element['shows'] = $element['shows']
		&& in_array( $tag->get_attribute( 'hidden' ), array( null, 'until-found' ), true )
		&& ! in_array( $element['tag'], array( 'TEMPLATE', 'NOSCRIPT' ), true )
		&& ! preg_match( '/display\s*:\s*none/i', (string) $tag->get_attribute( 'style' ) );

	// Each call of `has_class()` would parse the attribute again.
	$classes = explode( ' ', strtr( (string) $tag->get_attribute( 'class' ), "\t\n\f\r", '    ' ) );
	if ( in_array( PANEL_CLASS, $classes, true ) ) {
		$element['panel'] = null === $tag->get_attribute( $attribute ) ? null : (string) $tag->get_attribute( 'id' );
	} elseif ( null !== $element['panel'] && in_array( PANEL_CLASS . '__title', $classes, true ) ) {
		$element['into'][ $element['panel'] ] = 'question';
	} elseif ( null !== $element['panel'] && in_array( PANEL_CLASS . '__content', $classes, true ) ) {
		$element['into'][ $element['panel'] ] = 'answer';
	}
	return $element;
}
