<?php
/**
 * Gives one spelling to text that its readers take as the same, as src/view/search/fold.ts does.
 *
 * PHP cannot decompose or capitalise letters without the intl and mbstring extensions. So
 * foldings.json lists what the browser makes of each, and tests/unit/search/server.spec.ts writes it.
 *
 * @package Pleat
 */

namespace Pleat;

defined( 'ABSPATH' ) || exit;

const TWO_LETTERS = array(
	'Ä'         => 'AE',
	'ä'         => 'AE',
	'Ö'         => 'OE',
	'ö'         => 'OE',
	'Ü'         => 'UE',
	'ü'         => 'UE',
	'Ø'         => 'OE',
	'ø'         => 'OE',
	'Å'         => 'AA',
	'å'         => 'AA',
	"A\u{0308}" => 'AE',
	"a\u{0308}" => 'AE',
	"O\u{0308}" => 'OE',
	"o\u{0308}" => 'OE',
	"U\u{0308}" => 'UE',
	"u\u{0308}" => 'UE',
	"A\u{030a}" => 'AA',
	"a\u{030a}" => 'AA',
);

function fold( string $text ): string {
	static $foldings = null;

	// Before PHP 8.2, `strtoupper()` follows the server's locale.
	$plain = strtr( str_replace( array( '"', "'", '`' ), '', valid_utf8( $text ) ), 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' );
	if ( ! preg_match( '/[\x80-\xff]/', $plain ) ) {
		return $plain;
	}

	$foldings ??= wp_json_file_decode( __DIR__ . '/foldings.json', array( 'associative' => true ) );

	$folded = (string) preg_replace_callback(
		'/[^\0-\x7f]/u',
		fn( array $found ): string => $foldings['characters'][ $found[0] ] ?? without_syllable( $found[0] ),
		$plain
	);
	// A Thai tone mark and the vowel below it are typed in either order.
	$folded = replace_or_keep( '/([\x{e48}-\x{e4b}]+)([\x{e38}\x{e39}])/u', '$2$1', $folded );
	return strtr( $folded, $foldings['pairs'] );
}

/**
 * Takes a Hangul syllable apart into its letters. The 11,172 syllables follow a formula, so no table lists them.
 */
function without_syllable( string $character ): string {
	if ( strcmp( $character, "\u{ac00}" ) < 0 || strcmp( $character, "\u{d7a3}" ) > 0 ) {
		return $character;
	}
	$index   = ( ( ord( $character[0] ) & 0x0f ) << 12 | ( ord( $character[1] ) & 0x3f ) << 6 | ord( $character[2] ) & 0x3f ) - 0xac00;
	$letters = sprintf( '&#%d;&#%d;', 0x1100 + intdiv( $index, 588 ), 0x1161 + intdiv( $index % 588, 28 ) );
	$last    = $index % 28 ? sprintf( '&#%d;', 0x11a7 + $index % 28 ) : '';
	return html_entity_decode( $letters . $last, ENT_NOQUOTES, 'UTF-8' );
}

/**
 * The text folded, and where that differs, with German and Nordic letters spelled out too: Öl is typed as "ol" or as "oel".
 *
 * @return non-empty-list<string>
 */
function spellings_of( string $text ): array {
	$spelled_out = strtr( $text, TWO_LETTERS );
	return $spelled_out === $text ? array( fold( $text ) ) : array( fold( $text ), fold( $spelled_out ) );
}
