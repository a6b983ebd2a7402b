/**
 * Gives one spelling to text that its readers take as the same.
 *
 * Each character is folded with its marks and with nothing else, so that the
 * highlighting can trace a folded letter back to its place on the page.
 */
import { replacerOf } from './variants';

declare global {
	/**
	 * An optional script sets this. It is internal, but not in `window.pleat.shared`,
	 * which may come later than that script, and which the benchmark lacks.
	 */
	var pleatFoldOtherScripts: ( ( text: string ) => string ) | undefined;
}

// Accents and vowel marks that people leave out when they type. Other marks,
// such as Indic vowel signs, change the word.
const OPTIONAL_MARKS = [
	'\\u0300-\\u036f', // Latin, Greek and Cyrillic accents.
	'\\u0591-\\u05bd\\u05bf-\\u05c7', // Hebrew points.
	'\\u0610-\\u061a\\u064b-\\u065f\\u0670\\u06d6-\\u06ed', // Arabic vowel marks.
	'\\u0640', // The tatweel, which only stretches an Arabic word.
	'\\u093c\\u09bc\\u0a3c\\u0abc\\u0b3c\\u0c3c\\u0cbc', // The nukta of each Indic script.
	'\\p{Cf}\\ufe00-\\ufe0f\\u{e0100}-\\u{e01ef}', // Invisible marks.
];
const IGNORED = new RegExp( `[${ OPTIONAL_MARKS.join( '' ) }]`, 'gu' );

// Quotes, and what keyboards offer for an apostrophe.
const QUOTES = /[\p{QMark}`´ʻʼ׳״]/gu;

// Letters that Unicode does not take apart, each before the spelling that stands for it.
const replaceVariants = replacerOf(
	'Ł=L Ø=O Đ=D Ð=D Ħ=H Ŧ=T Ə=E Æ=AE Œ=OE Þ=TH ẞ=SS Ґ=Г'
);

const NON_ASCII_DIGIT = /[^\P{Nd}0-9]/gu;

// Unicode keeps each script's digits together, from zero to nine.
function toAsciiDigit( digit: string ): string {
	const code = digit.codePointAt( 0 )!;
	let zero = code;
	while ( /\p{Nd}/u.test( String.fromCodePoint( zero - 1 ) ) ) {
		zero--;
	}
	return String( ( code - zero ) % 10 );
}

/** Matches each character with its marks, those of half-width kana included. */
export const CHARACTER = /.[\p{M}\uff9e\uff9f]*/gsu;

export function fold( text: string ): string {
	const plain = text.replace( QUOTES, '' );
	// Most text on most sites needs none of the steps below.
	if ( ! /[^\0-\x7f]/.test( plain ) ) {
		return plain.toUpperCase();
	}
	const folded = replaceVariants(
		// Upper case also unites ß with ss, ς with σ, and Turkish ı with i.
		plain.normalize( 'NFKD' ).replace( IGNORED, '' ).toUpperCase()
	)
		.replace( NON_ASCII_DIGIT, toAsciiDigit )
		.replace( /\p{Pd}/gu, '-' );
	return globalThis.pleatFoldOtherScripts?.( folded ) ?? folded;
}

const TWO_LETTERS: Record< string, string > = {
	Ä: 'AE',
	Ö: 'OE',
	Ü: 'UE',
	Ø: 'OE',
	Å: 'AA',
};

/**
 * The second spelling of German and Nordic letters: Öl is typed as "ol" or as
 * "oel". One fold cannot unite all three, or "shoe" would find "shop".
 */
const foldSpelledOut = ( text: string ): string =>
	fold(
		text
			.normalize( 'NFC' )
			.replace(
				/[ÄÖÜØÅ]/gi,
				( letter ) => TWO_LETTERS[ letter.toUpperCase() ]
			)
	);

/** The text folded, and spelled out too where that differs. */
export const spellingsOf = ( text: string ): string[] =>
	/[ÄÖÜØÅ\u0308\u030a]/i.test( text )
		? [ fold( text ), foldSpelledOut( text ) ]
		: [ fold( text ) ];
