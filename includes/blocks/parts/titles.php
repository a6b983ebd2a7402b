<?php
/**
 * Reads and cleans panel titles.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Takes the stored heading off the front of a panel's content.
 *
 * @param array<string|null> $chunks The panel's `innerContent`.
 * @return array{ title: string|null, id: string|null, chunks: array<string|null> }
 */
function split_title( array $chunks ): array {
	$heading = '~^\s*<h[1-6]((?:\s(?:"[^"]*+"|\'[^\']*+\'|[^>])*+)?)>(.*?)</h[1-6]\s*>~is';
	$title   = null;
	$id      = null;

	if ( preg_match( $heading, $chunks[0] ?? '', $match ) ) {
		$title     = $match[2];
		$chunks[0] = (string) substr( $chunks[0], strlen( $match[0] ) );

		// Markup written by hand may have its anchor on the heading.
		if ( '' !== $match[1] ) {
			$tag = new \WP_HTML_Tag_Processor( "<h3$match[1]>" );
			$id  = $tag->next_tag() ? $tag->get_attribute( 'id' ) : null;
		}
	}

	return array(
		'title'  => $title,
		'id'     => is_string( $id ) ? $id : null,
		'chunks' => $chunks,
	);
}

/**
 * Keeps the inline tags that are valid inside a button.
 *
 * @return string Balanced HTML, or '' if there is nothing to read.
 */
function sanitize_title_html( string $title ): string {
	$title = trim( valid_utf8( $title ) );

	if ( false !== strpbrk( $title, '<>&' ) ) {
		$styled = array_fill_keys( array( 'class', 'style', 'lang', 'dir' ), true );
		$tags   = array_fill_keys(
			array( 'b', 'br', 'cite', 'code', 'del', 'em', 'i', 'ins', 'kbd', 'q', 'rp', 'rt', 'ruby', 's', 'samp', 'small', 'strong', 'sub', 'sup', 'u', 'var', 'wbr' ),
			array()
		);
		$tags  += array_fill_keys( array( 'bdi', 'bdo', 'mark', 'span' ), $styled );
		$tags  += array( 'abbr' => array( 'title' => true ) );

		// Comments go too: a block delimiter in a title must not be parsed again.
		$title = force_balance_tags( replace_or_keep( '/<!--.*?(-->|$)/s', '', wp_kses( $title, $tags ) ) );
	}

	return preg_match( '/[^\s\p{Z}\p{C}]/u', plain_text( $title ) ) ? $title : '';
}

function plain_text( string $html ): string {
	$text = false === strpos( $html, '<' ) ? $html : wp_strip_all_tags( str_ireplace( '<br', ' <br', $html ) );
	return html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
}

/**
 * The id of a panel that has no anchor. It keeps letters of every script, and
 * does not depend on the locale. src/editor/slug.ts must give the same.
 */
function id_from_title( string $title ): string {
	$text = plain_text( $title );
	$text = function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : strtolower( $text );
	$slug = replace_or_keep( array( '/[\'’]/u', '/[^\p{L}\p{M}\p{N}]+/u' ), array( '', '-' ), $text );
	$slug = trim( mb_substr( trim( $slug, '-' ), 0, 60, 'UTF-8' ), '-' );

	return 'pleat-' . ( '' === $slug ? 'panel' : $slug );
}
