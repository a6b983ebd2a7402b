/**
 * Lists the encodings that an author may choose, and guesses among the old ones.
 */
import { __ } from '@wordpress/i18n';

export const encodingNames = (): Record< string, string > => ( {
	'utf-8': 'UTF-8',
	'utf-16le': 'UTF-16 LE',
	'utf-16be': 'UTF-16 BE',
	'windows-1252': __( 'Western European (Windows-1252)', 'pleat' ),
	macintosh: __( 'Western European (Mac)', 'pleat' ),
	'windows-1250': __( 'Central European (Windows-1250)', 'pleat' ),
	'iso-8859-2': __( 'Central European (ISO–8859–2)', 'pleat' ),
	'windows-1257': __( 'Baltic (Windows-1257)', 'pleat' ),
	'windows-1254': __( 'Turkish (Windows-1254)', 'pleat' ),
	'windows-1258': __( 'Vietnamese (Windows-1258)', 'pleat' ),
	'windows-1251': __( 'Cyrillic (Windows-1251)', 'pleat' ),
	'koi8-r': __( 'Cyrillic (KOI8-R)', 'pleat' ),
	'windows-1253': __( 'Greek (Windows-1253)', 'pleat' ),
	'windows-1255': __( 'Hebrew (Windows-1255)', 'pleat' ),
	'windows-1256': __( 'Arabic (Windows-1256)', 'pleat' ),
	'windows-874': __( 'Thai (Windows-874)', 'pleat' ),
	shift_jis: __( 'Japanese (Shift JIS)', 'pleat' ),
	'euc-jp': __( 'Japanese (EUC-JP)', 'pleat' ),
	gbk: __( 'Simplified Chinese (GBK)', 'pleat' ),
	big5: __( 'Traditional Chinese (Big5)', 'pleat' ),
	'euc-kr': __( 'Korean (EUC-KR)', 'pleat' ),
} );

const RUSSIAN = /[оеаинтсрвл]/g;
const KANA = /[ぁ-んァ-ヶ、。？]/g;
const CHINESE = /[的一是不了在有我你您们們可以如何么麼吗嗎请請，。？]/g;

// Each script has its commonest characters, and roughly their share of a text.
const COMMON: Array< [ string, RegExp, number ] > = [
	[ 'windows-1251', RUSSIAN, 0.65 ],
	[ 'koi8-r', RUSSIAN, 0.65 ],
	[ 'windows-1253', /[αοιετσνηυρ]/g, 0.6 ],
	[ 'windows-1255', /[יוהלארתמבש]/g, 0.7 ],
	[ 'windows-1256', /[اليمونرتبة]/g, 0.65 ],
	[ 'windows-874', /[านรอกเงมยล]/g, 0.45 ],
	[ 'shift_jis', KANA, 0.6 ],
	[ 'euc-jp', KANA, 0.6 ],
	[ 'gbk', CHINESE, 0.2 ],
	[ 'big5', CHINESE, 0.2 ],
	[ 'euc-kr', /[이가은는을를에의하다니요습나고서수]/g, 0.3 ],
];

export const countOf = ( text: string, pattern: RegExp ): number =>
	text.match( pattern )?.length ?? 0;

const NOT_ASCII = /[^\0-\x7f]/g;

/** Guesses the encoding of bytes that are not Unicode. */
export function guessEncoding( bytes: Uint8Array ): string {
	const sampleIn = ( encoding: string ): string =>
		new TextDecoder( encoding ).decode( bytes.subarray( 0, 50000 ) );
	const western = sampleIn( 'windows-1252' );
	// Accented letters stand among plain ones, while other scripts come in runs.
	const runs = western.match( /[^\0-\x7f]{3,}/g )?.join( '' ) ?? '';
	if ( runs.length * 3 <= countOf( western, NOT_ASCII ) ) {
		// Polish letters would be read as these signs, in the middle of words.
		return /[a-z][³¹¿][a-z]/.test( western )
			? 'windows-1250'
			: 'windows-1252';
	}
	const scores = COMMON.map( ( [ encoding, common, share ] ) => {
		const text = sampleIn( encoding );
		return (
			( countOf( text, common ) / share -
				countOf( text, /\ufffd/g ) * 3 ) /
			Math.max( countOf( text, NOT_ASCII ), 1 )
		);
	} );
	const best = Math.max( ...scores );
	return best > 0.5 ? COMMON[ scores.indexOf( best ) ][ 0 ] : 'windows-1252';
}
