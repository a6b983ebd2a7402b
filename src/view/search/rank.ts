/**
 * Finds the entries that answer a question, best first. It knows no language and no page.
 */
import type { Corpus } from './corpus';
import { marksFor } from './marks';
import { termOf } from './term';
import type { Term } from './term';
import { fold, isUnspaced, wordsOf } from './text';

export interface Ranking {
	/** The entries' indexes. */
	matches: number[];
	/** The folded words to highlight. */
	marks: string[];
}

// In characters. The rest of a query is ignored.
const LONGEST_QUERY = 200;

// An entry that lacks some of the words shows if it scores this much of the best.
const NEAR_BEST = 0.45;

// So that E-4021 comes before a title with E-4022.
const ALL_WORDS_BOOST = 1.5;

// For `isAnswered()`. A short question weighs as much as this many pieces that no entry has.
const USUAL_PIECES = 30;
const LENGTH_ALLOWANCE = 0.3;
const LEAST_COVERAGE = 0.125;

// A smaller FAQ lacks most words even of its own subject, so less is asked of it.
const FULL_SIZE = 50;
const SIZE_ALLOWANCE = 0.2;

/**
 * Whether the best entry covers enough of the question to be on its subject.
 * One shared word covers much of a short question, and a long one has words
 * that no answer repeats, so the longer it is, the less is asked.
 */
function isAnswered( corpus: Corpus, terms: Term[], best: number ): boolean {
	let covered = 0;
	let asked = 0;
	for ( const { word, weight, scores, shares } of terms ) {
		// An ending that two words share by chance is little evidence.
		covered +=
			scores[ best ] * ( isUnspaced( word ) ? 1 : shares[ best ] ** 0.5 );
		asked += weight;
	}
	const size = corpus.texts.length;
	const length = asked / Math.log( 2 * size + 2 ) / USUAL_PIECES;
	return (
		( covered / asked ) * length ** LENGTH_ALLOWANCE >=
		LEAST_COVERAGE * Math.min( 1, size / FULL_SIZE ) ** SIZE_ALLOWANCE
	);
}

/**
 * @param corpus     The texts.
 * @param query      What was typed.
 * @param candidates The indexes of the entries that may match.
 * @param rule       With `all`, only those that have every word match, in their own order.
 */
export function rank(
	corpus: Corpus,
	query: string,
	candidates: number[],
	rule?: string
): Ranking {
	const folded = fold( query.slice( 0, LONGEST_QUERY ) );
	const typed = folded.match( /\S+/g ) ?? [];
	const hasAllWords = corpus.texts.map( ( text ) =>
		typed.every( ( word ) => text.includes( word ) )
	);
	if ( rule === 'all' ) {
		return {
			matches: candidates.filter( ( entry ) => hasAllWords[ entry ] ),
			marks: typed,
		};
	}

	const terms = [ ...new Set( wordsOf( folded ) ) ].map( ( word ) =>
		termOf( corpus, word )
	);
	const scores = hasAllWords.map(
		( hasAll, entry ) =>
			terms.reduce( ( sum, term ) => sum + term.scores[ entry ], 0 ) *
			( hasAll ? ALL_WORDS_BOOST : 1 )
	);
	const ordered = [ ...candidates ].sort(
		( first, second ) => scores[ second ] - scores[ first ]
	);
	const [ best ] = ordered;
	const leastScore = isAnswered( corpus, terms, best )
		? scores[ best ] * NEAR_BEST
		: Infinity;
	const matches = ordered.filter(
		( entry ) => hasAllWords[ entry ] || scores[ entry ] >= leastScore
	);
	return { matches, marks: marksFor( corpus, terms, typed ) };
}
