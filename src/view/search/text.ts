/**
 * Turns text in any language into words, and words into pieces.
 */

// Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel marks, the
// tatweel, invisible marks and quotes. Other scripts' marks change the word.
const IGNORED =
	/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\p{Cf}\p{QMark}]/gu;

// Letters that Unicode does not take apart, as they are typed without their keyboard.
const PLAIN_LETTERS: Record< string, string > = {
	Ł: 'L',
	Ø: 'O',
	Đ: 'D',
	Ð: 'D',
	Ħ: 'H',
	Ŧ: 'T',
	Æ: 'AE',
	Œ: 'OE',
	Þ: 'TH',
};

// Upper case, because it also unites ß with ss, and ς with σ.
export const fold = ( text: string ): string =>
	text
		.normalize( 'NFKD' )
		.toUpperCase()
		.replace( IGNORED, '' )
		.replace( /[Æ-Ŧ]/g, ( letter ) => PLAIN_LETTERS[ letter ] ?? letter );

// Chinese and Japanese, where one or two characters make a word.
export const isDense = ( word: string ): boolean =>
	/[\u3040-\u9fff]/.test( word );

// Those, and Thai, Lao, Burmese and Khmer: a "word" here may be a whole sentence.
export const isUnspaced = ( word: string ): boolean =>
	isDense( word ) || /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/.test( word );

// A change from Latin letters to dense ones also ends a word.
export const wordsOf = ( folded: string ): string[] =>
	folded
		.replace( /[\u3040-\u9fff]+/g, ' $& ' )
		.match( /[\p{L}\p{N}\p{M}]+/gu ) ?? [];

/**
 * Two forms of a word share most of their pieces, so no stemmer is needed.
 * A space stands for the word's start or end.
 */
export function piecesOf( word: string ): string[] {
	const padded = isUnspaced( word ) ? word : ` ${ word } `;
	// A Chinese character means something by itself, and a kana does not.
	const pieces = new Set( word.match( /[\u3400-\u9fff]/g ) );
	for ( const size of isDense( word ) ? [ 2 ] : [ 3, 4, 5 ] ) {
		for ( let start = 0; start + size <= padded.length; start++ ) {
			pieces.add( padded.slice( start, start + size ) );
		}
	}
	return [ ...pieces ];
}

// Whether one letter is missing, added or wrong, or two are swapped.
export function isOneSlipApart( word: string, other: string ): boolean {
	let same = 0;
	while ( same < word.length && word[ same ] === other[ same ] ) {
		same++;
	}
	const [ rest, otherRest ] = [ word.slice( same ), other.slice( same ) ];
	return (
		rest.slice( 1 ) === otherRest ||
		rest === otherRest.slice( 1 ) ||
		rest.slice( 1 ) === otherRest.slice( 1 ) ||
		rest[ 1 ] + rest[ 0 ] + rest.slice( 2 ) === otherRest
	);
}
