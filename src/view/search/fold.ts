/**
 * Gives one spelling to text that its readers take as the same.
 *
 * Each character is folded with its marks and with nothing else, so that the
 * highlighting can trace a folded letter back to its place on the page.
 */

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
const VARIANTS = new Map(
	[
		'Ł=L Ø=O Đ=D Ð=D Ħ=H Ŧ=T Ə=E Æ=AE Œ=OE Þ=TH ẞ=SS Ґ=Г',
		// Hebrew finals, and Yiddish ligatures.
		'ך=כ ם=מ ן=נ ף=פ ץ=צ װ=וו ױ=וי ײ=יי',
		// Arabic, Persian and Urdu keyboards give different letters for the same ones.
		'ٱ=ا ى=ي ی=ي ے=ي ک=ك ة=ه ۃ=ه ە=ه ہ=ه ھ=ه ٫=. ٬=,',
		// Devanagari has several ways to write a nasal.
		'ँ=ं ङ्=ं ञ्=ं ण्=ं न्=ं म्=ं ॉ=ा ऑ=आ',
		// Bengali, Malayalam and Thai letters that are also typed as two.
		'ৎ=ত্ ൺ=ണ് ൻ=ന് ർ=ര് ൽ=ല് ൾ=ള് ൿ=ക് แ=เเ',
		// Small kana.
		'ぁ=あ ぃ=い ぅ=う ぇ=え ぉ=お っ=つ ゃ=や ゅ=ゆ ょ=よ ゎ=わ ゕ=か ゖ=け',
	]
		.flatMap( ( line ) => line.split( ' ' ) )
		.map( ( pair ) => pair.split( '=' ) as [ string, string ] )
);
const VARIANT = new RegExp( [ ...VARIANTS.keys() ].join( '|' ), 'g' );

const KATAKANA = /[\u30a1-\u30f6]/g;

const toHiragana = ( katakana: string ): string =>
	String.fromCharCode( katakana.charCodeAt( 0 ) - 0x60 );

// These are put together again, as the ranker counts each as one character.
const VOICED_KANA = /.[\u3099\u309a]/g;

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
	return (
		plain
			.normalize( 'NFKD' )
			.replace( IGNORED, '' )
			// Upper case also unites ß with ss, ς with σ, and Turkish ı with i.
			.toUpperCase()
			.replace( KATAKANA, toHiragana )
			.replace( VARIANT, ( variant ) => VARIANTS.get( variant )! )
			.replace( VOICED_KANA, ( kana ) => kana.normalize( 'NFC' ) )
			.replace( NON_ASCII_DIGIT, toAsciiDigit )
			.replace( /\p{Pd}/gu, '-' )
	);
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
