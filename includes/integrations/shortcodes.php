<?php
/**
 * The `[pleat_accordion]`, `[pleat_panel]` and `[pleat_read_more]` shortcodes.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

/**
 * @param array<string|int, string>|string $attributes As WordPress parsed them.
 */
function render_accordion_shortcode( $attributes, ?string $content = '' ): string {
	$content  = (string) $content;
	$options  = shortcode_options( $attributes );
	$children = array();
	$offset   = 0;

	if ( shared_options( $options ) && encloses_later_accordion( $content ) ) {
		// WordPress has also taken the paragraph tags off the two ends, as if they were one shortcode.
		$rest = str_starts_with( $content, '</p>' ) ? substr( $content, strlen( '</p>' ) ) . '[/pleat_accordion]</p>' : "{$content}[/pleat_accordion]";
		return render_accordion_shortcode( $attributes ) . do_shortcode( shortcode_unautop( $rest ) );
	}

	preg_match_all( '/' . get_shortcode_regex( array( 'pleat_panel' ) ) . '/', $content, $panels, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
	foreach ( $panels as $panel ) {
		// [[pleat_panel]] is an escaped shortcode, and stays text.
		if ( '' === $panel[1][0] || '' === $panel[6][0] ) {
			$children[] = shortcode_content( substr( $content, $offset, $panel[0][1] - $offset ) );
			$children[] = panel_from_shortcode( shortcode_parse_atts( $panel[3][0] ), $panel[5][0] );
			$offset     = $panel[0][1] + strlen( $panel[0][0] );
		}
	}
	$children[] = shortcode_content( (string) substr( $content, $offset ) );

	return render_called_accordion( $options, match_attributes( 'pleat/accordion', $options )['known'], $children );
}

/**
 * Shared questions need no closing tag, and WordPress then takes that of a later accordion for theirs.
 *
 * @param string $content What WordPress has found between the two tags.
 */
function encloses_later_accordion( string $content ): bool {
	return preg_match( '/\[pleat_(accordion|panel)\b/', $content, $first ) && 'accordion' === $first[1];
}

/**
 * @param array<string|int, string>|string $attributes As WordPress parsed them.
 */
function render_panel_shortcode( $attributes, ?string $content = '' ): string {
	return render_block( panel_from_shortcode( $attributes, (string) $content ) );
}

/**
 * @param array<string|int, string>|string $attributes As WordPress parsed them.
 */
function render_read_more_shortcode( $attributes, ?string $content = '' ): string {
	return render_block( parsed_block( 'pleat/read-more', shortcode_attributes( 'pleat/read-more', $attributes ), array( shortcode_content( (string) $content ) ) ) );
}

/**
 * @param array<string|int, string>|string $attributes As WordPress parsed them.
 * @return array<string, mixed> A parsed block.
 */
function panel_from_shortcode( $attributes, string $content ): array {
	return parsed_panel( shortcode_attributes( 'pleat/panel', $attributes ), shortcode_content( $content ) );
}

/**
 * Mends what `wpautop()` leaves around shortcodes, then runs those inside.
 */
function shortcode_content( string $content ): string {
	$content = trim_filler( $content );
	if ( '' === $content ) {
		return '';
	}

	// Each of these gives up on some texts, such as a very long run of spaces, and then returns nothing.
	foreach ( array( fn( string $html ) => wpautop( $html, false ), __NAMESPACE__ . '\balanced', 'shortcode_unautop' ) as $mend ) {
		$mended  = (string) $mend( $content );
		$content = '' === $mended ? $content : $mended;
	}
	return (string) do_shortcode( $content );
}

/**
 * Takes spaces, line breaks and bare paragraph tags off both ends.
 * One pattern for a whole run of them would fail on a long one.
 */
function trim_filler( string $html ): string {
	$pieces = preg_split( '~\s++|&nbsp;|<br\s*+/?>|</?p>~i', $html, -1, PREG_SPLIT_NO_EMPTY | PREG_SPLIT_OFFSET_CAPTURE );
	if ( ! $pieces ) {
		return false === $pieces ? $html : '';
	}

	list( $last, $last_start ) = end( $pieces );
	return substr( $html, $pieces[0][1], $last_start + strlen( $last ) - $pieces[0][1] );
}

/**
 * Core would take a `<` in a script for a tag, so scripts and styles sit this out.
 */
function balanced( string $html ): string {
	$code = array();
	$rest = preg_replace_callback(
		'~<(script|style)\b.*?</\1\s*>~is',
		function ( array $found ) use ( &$code ): string {
			$mark          = '%' . md5( $found[0] ) . '%';
			$code[ $mark ] = $found[0];
			return $mark;
		},
		$html
	);
	return strtr( force_balance_tags( $rest ?? $html ), $code );
}

/**
 * @param array<string|int, string>|string $parsed As WordPress parsed them.
 * @return array<string, mixed>
 */
function shortcode_attributes( string $block_name, $parsed ): array {
	return match_attributes( $block_name, shortcode_options( $parsed ) )['known'];
}

/**
 * WordPress splits a value in curly quotes at each space; this joins it again.
 * A name with no value, such as `open`, is true.
 *
 * @param array<string|int, string>|string $parsed As WordPress parsed them.
 * @return array<string, mixed>
 */
function shortcode_options( $parsed ): array {
	$double  = '(?:[“”„″«»]|&#(?:8220|8221|8222|8243);|&[lr]dquo;|&quot;)';
	$single  = '(?:[‘’‚′]|&#(?:8216|8217|8242);|&[lr]squo;)';
	$options = array();
	$quote   = null;
	$name    = '';

	foreach ( (array) $parsed as $key => $value ) {
		$value = str_replace( '&nbsp;', ' ', $value );
		if ( $quote && is_int( $key ) ) {
			$options[ $name ] .= " $value";
		} elseif ( is_int( $key ) ) {
			$options[ $value ] = true;
			continue;
		} else {
			$name             = $key;
			$options[ $name ] = $value;
			// A value with a space was in straight quotes, so curly ones are part of it.
			$quote = false === strpos( $value, ' ' ) ? current( array_filter( array( $double, $single ), fn( string $mark ): bool => (bool) preg_match( "/^$mark/u", $value ) ) ) : null;
		}

		if ( $quote && preg_match( "/^$quote(.*)$quote$/us", $options[ $name ], $inside ) ) {
			$options[ $name ] = $inside[1];
			$quote            = null;
		}
	}
	return $options;
}
