/**
 * What one word of a question says for each entry.
 */
import type { Corpus, Piece } from './corpus';
import { guess } from './guess';
import {
	LONGEST_SMALL_WORD,
	hasMostOf,
	isDense,
	isUnspaced,
	piecesOf,
	runLength,
	runsOf,
} from './text';

export interface Term {
	/** As typed, or as it was probably meant. */
	word: string;
	/** The word, and its other spelling if it has one. */
	spellings: string[];
	/** Whether it is a guess that has little in common with what was typed. */
	isDoubtful: boolean;
	/** How many words it stands for: more than one only in unspaced text. */
	size: number;
	/** The sum of its pieces' weights: no entry can score more. */
	weight: number;
	/** This and the following are by the entry's index. */
	scores: number[];
	/** From 0 to 1, how much of the word each entry has. */
	shares: number[];
	/** The word's weight for each entry that has it, if the word is rare. */
	rareWeights: number[];
}

// A dense word has few pieces, and says as much as a long one.
const DENSE_BOOST = 2;

// A word is rare if this many entries have it at most. They then fit into the
// first three, beside the best match for the rest of the question.
const RARE = 2;

// A word may be unfinished, or have an ending in the entries. One that is too
// long to turn up by chance may also be part of a compound. If that makes it
// common, the exact word may still be rare.
function lookUpWord( corpus: Corpus, word: string ): Piece {
	// A single letter starts too many words to be worth counting.
	if ( word.length > 1 ) {
		const loose = corpus.lookUp(
			word.length < runLength( word ) ? ` ${ word }` : word
		);
		if ( loose.frequency <= RARE ) {
			return loose;
		}
	}
	return corpus.lookUp( ` ${ word } ` );
}

// For each entry, 1 if it has the word and that is rare. Unspaced text counts run by run.
function rareSharesOf( corpus: Corpus, word: string ): number[] {
	const parts = isUnspaced( word )
		? runsOf( word ).map( corpus.lookUp )
		: [ lookUpWord( corpus, word ) ];
	const shares = corpus.texts.map( () => 0 );
	for ( const { frequency, strengths } of parts ) {
		if ( frequency > 0 && frequency <= RARE ) {
			strengths.forEach( ( strength, entry ) => {
				shares[ entry ] += strength > 0 ? 1 / parts.length : 0;
			} );
		}
	}
	return shares;
}

/**
 * @param corpus    The texts.
 * @param spellings One word of the question, in each of its spellings.
 */
export function termOf( corpus: Corpus, spellings: string[] ): Term {
	const known = spellings.find( ( spelling ) =>
		corpus.hasWordWith( ` ${ spelling }` )
	);
	const guessed = known ? undefined : guess( corpus, spellings[ 0 ] );
	const word = known ?? guessed ?? spellings[ 0 ];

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

	const weight = total * boost;
	return {
		word,
		spellings: guessed ? [ guessed ] : spellings,
		isDoubtful:
			guessed !== undefined &&
			! hasMostOf( piecesOf( spellings[ 0 ] ), guessed ),
		size: isUnspaced( word )
			? Math.max( 1, word.length / runLength( word ) )
			: 1,
		weight,
		scores,
		shares,
		rareWeights: rareSharesOf( corpus, word ).map(
			( share ) => share * weight
		),
	};
}

/** Whether an entry has the word, its first four letters or five from within it. */
export function hasWord(
	corpus: Corpus,
	{ word }: Term,
	entry: number
): boolean {
	const runs = isUnspaced( word )
		? runsOf( word )
		: runsOf(
				word.length <= LONGEST_SMALL_WORD ? ` ${ word } ` : ` ${ word }`
			);
	return runs.some( ( run ) => corpus.lookUp( run ).strengths[ entry ] > 0 );
}
