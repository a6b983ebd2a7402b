/**
 * Chooses the words to highlight. With no list of a language's small words,
 * it tells them by being short and being everywhere.
 */
import type { Corpus } from './corpus';
import type { Term } from './term';
import {
	ALIKE,
	LONGEST_SMALL_WORD,
	hasMostOf,
	isUnspaced,
	piecesOf,
	runsOf,
} from './text';

// Up to this length, a word is small too if a tenth of the entries have it.
const LONGEST_COMMON_WORD = 5;
const COMMON = 0.1;

const entriesWith = ( { shares }: Term ): number =>
	shares.filter( ( share ) => share > ALIKE ).length;

function isTelling( term: Term ): boolean {
	const { word, shares } = term;
	const count = entriesWith( term );
	const isCommon = count > Math.max( 2, shares.length * COMMON );
	const longestSmall = isCommon ? LONGEST_COMMON_WORD : LONGEST_SMALL_WORD;
	return isUnspaced( word ) || ( count > 0 && word.length > longestSmall );
}

function formsOf( corpus: Corpus, word: string ): string[] {
	if ( isUnspaced( word ) ) {
		return runsOf( word );
	}
	const pieces = piecesOf( word );
	// Where the word itself is part of another, that part is marked.
	return corpus
		.wordsWith( pieces[ 0 ] )
		.filter(
			( other ) => ! other.includes( word ) && hasMostOf( pieces, other )
		);
}

/**
 * @param corpus The texts.
 * @param terms  The question's words.
 * @param typed  The same, with their signs.
 */
export function marksFor(
	corpus: Corpus,
	terms: Term[],
	typed: string[]
): string[] {
	// Such as C++ or E-4021. A sentence's own punctuation does not make one.
	const codes = typed.filter( ( word ) =>
		/[^\p{L}\p{M}\p{Term}]/u.test( word )
	);
	let chosen = terms.filter( isTelling );
	// "How do I pay" has only short words, so the rarest will do.
	if ( chosen.length + codes.length === 0 ) {
		chosen = terms
			.filter( ( term ) => terms.length === 1 || entriesWith( term ) > 0 )
			.sort( ( first, second ) => first.weight - second.weight )
			.slice( -1 );
	}
	return [
		...codes,
		...chosen.flatMap( ( { word, spellings } ) => [
			...spellings,
			...formsOf( corpus, word ),
		] ),
	];
}
