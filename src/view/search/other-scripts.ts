/**
 * The letter variants of Hebrew, Arabic, Indic and Japanese text. Only a page
 * that has such text loads them: see `features/search-scripts.ts`.
 */
import { replacerOf } from './variants';

const replaceVariants = replacerOf(
	// Hebrew finals, and Yiddish ligatures.
	'ך=כ ם=מ ן=נ ף=פ ץ=צ װ=וו ױ=וי ײ=יי',
	// Arabic, Persian and Urdu keyboards give different letters for the same ones.
	'ٱ=ا ى=ي ی=ي ے=ي ک=ك ة=ه ۃ=ه ە=ه ہ=ه ھ=ه ٫=. ٬=,',
	// Devanagari has several ways to write a nasal.
	'ँ=ं ङ्=ं ञ्=ं ण्=ं न्=ं म्=ं ॉ=ा ऑ=आ',
	// Bengali, Malayalam and Thai letters that are also typed as two.
	'ৎ=ত্ ൺ=ണ് ൻ=ന് ർ=ര് ൽ=ല് ൾ=ള് ൿ=ക് แ=เเ',
	// Small kana.
	'ぁ=あ ぃ=い ぅ=う ぇ=え ぉ=お っ=つ ゃ=や ゅ=ゆ ょ=よ ゎ=わ ゕ=か ゖ=け'
);

const KATAKANA = /[\u30a1-\u30f6]/g;

const toHiragana = ( katakana: string ): string =>
	String.fromCharCode( katakana.charCodeAt( 0 ) - 0x60 );

// These are put together again, as the ranker counts each as one character.
const VOICED_KANA = /.[\u3099\u309a]/g;

/** Takes text that has been decomposed. */
export const foldOtherScripts = ( text: string ): string =>
	replaceVariants( text.replace( KATAKANA, toHiragana ) ).replace(
		VOICED_KANA,
		( kana ) => kana.normalize( 'NFC' )
	);
