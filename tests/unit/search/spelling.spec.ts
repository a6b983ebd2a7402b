/**
 * Spellings that a language's readers take as the same.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';

import '../../../src/view/features/search-scripts';
import { buildCorpus } from '../../../src/view/search/corpus';
import { CHARACTER, fold } from '../../../src/view/search/fold';
import { locate } from '../../../src/view/search/locate';
import { rank } from '../../../src/view/search/rank';

// The text that a query marks, if it finds that text at all.
function marked( query: string, text: string, rule: string ) {
	const corpus = buildCorpus( [
		{ title: '?', keywords: '', content: text },
	] );
	const { matches, marks } = rank( corpus, query, [ 0 ], rule );
	return matches.length > 0
		? locate( text, marks ).map( ( span ) => text.slice( ...span ) )
		: [];
}

test.each( [
	[ 'Latin accents', 'Brûlée', 'brulee', 'bru\u0302le\u0301e' ],
	[ 'letters with a stroke', 'Łódź', 'lodz' ],
	[ 'Romanian comma and cedilla', 'știre', 'ştire' ],
	[ 'Vietnamese', 'Đổi', 'doi' ],
	[ 'German ö, with e', 'Öl', 'oel', 'O\u0308l' ],
	[ 'German ö, without', 'Öl', 'ol' ],
	[ 'German ß', 'Größe', 'groesse', 'GRÖẞE' ],
	[ 'German ü, twice', 'Rückgebühr', 'rueckgebuehr' ],
	[ 'Nordic å and ø', 'Rådgjøre', 'raadgjoere' ],
	[ 'Turkish i', 'İADELI', 'iadeli', 'ıadelı' ],
	[ 'apostrophes', 'isn’t', "isn't", 'isn´t', 'isnʼt' ],
	[ 'dashes', 'E-4021', 'e‑4021', 'E–4021' ],
	[ 'soft hyphens', 'Ver\u00adsand', 'versand' ],
	[ 'Greek accents and final sigma', 'κόστος', 'ΚΟΣΤΟΣ', 'κοστοσ' ],
	[ 'Greek iota subscript', 'ᾠδή', 'ωδη' ],
	[ 'Cyrillic ё and stress marks', 'счёт', 'СЧЕТ', 'сче\u0301т' ],
	[ 'Arabic and Persian keyboards', 'کیف', 'كيف' ],
	[ 'Arabic teh marbuta', 'مدة', 'مده', 'مدہ' ],
	[ 'Arabic alef and maksura', 'إلى', 'الي', 'ٱلى' ],
	[ 'Arabic vowels and tatweel', 'الشَّحْنُ', 'الشحن', 'الشـــحن' ],
	[ 'Persian half space', 'می\u200cخواهم', 'میخواهم' ],
	[
		'digits',
		'1409',
		'١٤٠٩',
		'۱۴۰۹',
		'१४०९',
		'১৪০৯',
		'௧௪௦௯',
		'๑๔๐๙',
		'၁၄၀၉',
		'１４０９',
	],
	[ 'Hebrew points and finals', 'תַּשְׁלוּם', 'תשלום', 'תשלומ' ],
	[ 'Hebrew gershayim', 'מע״מ', 'מע"מ', 'מעמ' ],
	[ 'kana and width', 'キャンセル', 'きゃんせる', 'ｷｬﾝｾﾙ', 'キヤンセル' ],
	[ 'voiced kana', 'パスワード', 'ﾊﾟｽﾜｰﾄﾞ', 'ぱすわーど' ],
	[ 'Hangul', '배송', '배송'.normalize( 'NFD' ) ],
	[ 'nukta', '\u095bरूर', 'ज\u093cरूर', 'जरूर' ],
	[ 'Devanagari nasals', 'हिन्दी', 'हिंदी', 'हिँदी' ],
	[ 'Malayalam chillu', 'അവൻ', 'അവന്' ],
	[ 'Thai vowels', 'แนะนำ', 'เเนะน\u0e4d\u0e32' ],
	[ 'letters beyond the basic plane', '𝐏𝐚𝐲', 'pay' ],
] )( '%s: each spelling finds and marks the others', ( _, ...spellings ) => {
	for ( const rule of [ 'best', 'all' ] ) {
		for ( const query of spellings ) {
			for ( const text of spellings ) {
				expect(
					marked( query, `ß… ${ text }!`, rule ),
					`${ query } in ${ text }, ${ rule }`
				).toEqual( [ text ] );
			}
		}
	}
} );

test.each( [
	[ 'shoe', 'shop' ],
	[ 'バン', 'パン' ],
	[ 'काम', 'कम' ],
	[ '١٤', '15' ],
] )( '“%s” is not “%s”', ( query, text ) => {
	expect( marked( query, text, 'all' ) ).toEqual( [] );
} );

test( 'text folds as its characters do, so that marks land where they belong', () => {
	fc.assert(
		fc.property( fc.string( { unit: 'grapheme' } ), ( text ) => {
			expect(
				( text.match( CHARACTER ) ?? [] ).map( fold ).join( '' )
			).toBe( fold( text ) );
		} ),
		{ seed: 21, numRuns: 1000 }
	);
} );
