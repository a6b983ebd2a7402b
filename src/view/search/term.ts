/**
 * What one word of a question says for each entry.
 */
import type { Corpus } from './corpus';
import { isDense, isOneSlipApart, piecesOf } from './text';

export interface Term {
	/** As typed, or as it was probably meant. */
	word: string;
	/** The sum of its pieces' weights: no entry can score more. */
	weight: number;
	/** By the entry's index. */
	scores: number[];
	/** From 0 to 1, how much of the word each entry has. */
	shares: number[];
}

// Shorter words are too often one slip away from another word.
const SHORTEST_TO_CORRECT = 4;

// A dense word has few pieces, and says as much as a long one.
const DENSE_BOOST = 2;

// The word that the texts have, for one that they lack. A code is never corrected.
function correctionOf( corpus: Corpus, word: string ): string | undefined {
	if ( word.length < SHORTEST_TO_CORRECT || /\d/.test( word ) ) {
		return;
	}
	const alike = corpus.wordsWith( ` ${ word[ 0 ] }` );
	return alike.some( ( other ) => other.startsWith( word ) )
		? undefined
		: alike.find( ( other ) => isOneSlipApart( word, other ) );
}

export function termOf( corpus: Corpus, typed: string ): Term {
	const word = correctionOf( corpus, typed ) ?? typed;
	const boost = isDense( word ) ? DENSE_BOOST : 1;
	const pieces = piecesOf( word ).map( corpus.lookUp );
	const total = pieces.reduce( ( sum, { weight } ) => sum + weight, 0 );
	const scores = corpus.texts.map( () => 0 );
	const shares = [ ...scores ];

	for ( const { weight, strengths } of pieces ) {
		strengths.forEach( ( strength, entry ) => {
			scores[ entry ] += weight * strength * boost;
			shares[ entry ] += strength > 0 ? weight / total : 0;
		} );
	}
	return { word, weight: total * boost, scores, shares };
}
