<?php
/**
 * Applies a topic that is chosen at first, before the script has run.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * Hides other topics' panels from the first paint, so that nothing moves when
 * the script takes over. If it never does, using the field shows them all.
 *
 * @param string      $field_id The id of the field's control.
 * @param string|null $target   The accordion's anchor, or null for the enclosing one.
 * @return string A name for `use_styles()`.
 */
function first_topic_style( string $field_id, ?string $target, string $topic ): string {
	$panel     = '.' . PANEL_CLASS;
	$tagged    = '[data-topics*=' . css_string( substr( (string) words_json( array( $topic ) ), 1, -1 ) ) . ']';
	$accordion = null === $target
		? ".wp-block-pleat-accordion:has(>:not($panel) #$field_id)"
		: '[id=' . css_string( $target ) . ']';
	// The field itself may have been thrown away since.
	$untouched = ":root:has(#$field_id):not([data-pleat=off],:has(#$field_id:focus-within,#$field_id :checked:not([checked],[selected])))";

	$css  = "@media screen and (scripting:enabled){{$untouched} $accordion:not([data-empty]) "
		. ":is($panel,.wp-block-post:has(>$panel)):not($tagged,$tagged *,:target,:has($tagged,:target)){display:none}}";
	$name = 'topic-' . substr( md5( $css ), 0, 8 );
	register_inline_style( $name, $css );
	return $name;
}

/**
 * Any text as a CSS string, with nothing left that CSS, HTML or a shortcode could read.
 */
function css_string( string $text ): string {
	return '"' . preg_replace_callback( '/[^\w\x80-\xff]/', fn( array $found ): string => sprintf( '\\%06x', ord( $found[0] ) ), $text ) . '"';
}
