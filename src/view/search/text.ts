/**
 * Turns text in any language into words, and words into pieces.
 */

// In most languages, the words that say least are no longer than this.
export const LONGEST_SMALL_WORD = 3;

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

// Another form of a word has more than this share of its pieces.
export const ALIKE = 0.45;

/** Whether a word has enough of another's pieces to be a form of it. */
export function hasMostOf( pieces: string[], word: string ): boolean {
	const padded = ` ${ word } `;
	const shared = pieces.filter( ( piece ) => padded.includes( piece ) );
	return shared.length > pieces.length * ALIKE;
}

/** The length of a short word: two characters of Chinese or Japanese, or five of another script. */
export const runLength = ( word: string ): number =>
	isDense( word ) ? 2 : 5;

/** Each run of that length. Where no spaces show the words, these stand for them. */
export function runsOf( word: string ): string[] {
	const size = Math.min( word.length, runLength( word ) );
	return Array.from( { length: word.length - size + 1 }, ( _, start ) =>
		word.slice( start, start + size )
	);
}
