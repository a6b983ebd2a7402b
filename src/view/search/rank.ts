/**
 * Finds the entries that answer a question, best first. It knows no language and no page.
 */
import type { Corpus } from './corpus';
import { spellingsOf } from './fold';
import { marksFor } from './marks';
import { hasWord, termOf } from './term';
import type { Term } from './term';
import { LONGEST_SMALL_WORD, isUnspaced, wordsOf } from './text';

export interface Ranking {
	/** The indexes of the entries that answer the question. */
	matches: number[];
	/** If none does, those that come closest. */
	closest: number[];
	/** The folded words to highlight. */
	marks: string[];
}

// In characters. The rest of a query is ignored.
const LONGEST_QUERY = 200;

// So that E-4021 comes before a title with E-4022.
const ALL_WORDS_BOOST = 1.5;

// An entry gains this many times a rare word's weight, divided by the square of
// the number of words asked. Among four words, a rare one in the content then
// counts as much as a word in the title. In a long question it counts little,
// as that has rare words by chance.
const RARE_BONUS = 8;

// For `isAnswer()`. With this, three in four questions on other subjects have
// no result, in English FAQs of 5 to 240 panels.
const LEAST_EVIDENCE = 1.2;

// An entry that lacks some of the words shows if it scores this much of the
// best. It is low, since hiding the answer is worse than showing a wrong one.
const NEAR_BEST = 0.3;

// As many as a visitor will look through, and as many as are seen at a glance.
const MOST_NEAR_BEST = 10;
const FIRST_FEW = 3;

const sum = ( terms: Term[], valueOf: ( term: Term ) => number ): number =>
	terms.reduce( ( total, term ) => total + valueOf( term ), 0 );

// The different words of a text, each as a list of its spellings.
function wordsIn(
	spellings: string[],
	split: ( text: string ) => string[]
): string[][] {
	const [ plain, spelledOut = plain ] = spellings.map( split );
	const words = new Map(
		plain.map( ( word, at ) => [ word, spelledOut[ at ] ] )
	);
	return [ ...words ].map( ( pair ) => [ ...new Set( pair ) ] );
}

// In a small FAQ, even words such as "how" and "do" are rare.
const hasRareWord = ( terms: Term[], entry: number ): boolean =>
	terms.some(
		( { word, weight, rareWeights } ) =>
			word.length > LONGEST_SMALL_WORD &&
			rareWeights[ entry ] > weight / 2
	);

/**
 * Whether an entry has enough of the question to be on its subject. A long
 * question has words that no answer repeats, so what is needed grows only with
 * the square root of its weight.
 */
function isAnswer(
	corpus: Corpus,
	terms: Term[],
	bonus: number,
	entry: number
): boolean {
	const evidence = sum( terms, ( term ) => {
		// Neither an ending that two words share nor a doubtful guess is good evidence.
		const share = isUnspaced( term.word ) ? 1 : term.shares[ entry ];
		const rareWeight = term.isDoubtful ? 0 : term.rareWeights[ entry ];
		return term.scores[ entry ] * share + rareWeight * bonus;
	} );
	const asked = sum( terms, ( { weight } ) => weight );
	return (
		evidence > LEAST_EVIDENCE * Math.sqrt( asked * corpus.greatestWeight )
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
	const folded = spellingsOf( query.slice( 0, LONGEST_QUERY ) );
	const typed = wordsIn( folded, ( text ) => text.match( /\S+/g ) ?? [] );
	const hasAllWords = corpus.texts.map( ( text ) =>
		typed.every( ( spellings ) =>
			spellings.some( ( word ) => text.includes( word ) )
		)
	);
	if ( rule === 'all' ) {
		return {
			matches: candidates.filter( ( entry ) => hasAllWords[ entry ] ),
			closest: [],
			marks: typed.flat(),
		};
	}

	const terms = wordsIn( folded, wordsOf ).map( ( spellings ) =>
		termOf( corpus, spellings )
	);
	const bonus = RARE_BONUS / sum( terms, ( { size } ) => size ) ** 2;
	const scores = hasAllWords.map( ( hasAll, entry ) => {
		const score = sum(
			terms,
			( term ) => term.scores[ entry ] + term.rareWeights[ entry ] * bonus
		);
		return hasAll ? score * ALL_WORDS_BOOST : score;
	} );
	const ordered = [ ...candidates ].sort(
		( first, second ) =>
			scores[ second ] - scores[ first ] || first - second
	);

	// The bar leaves the bonus out, or a rare word would hide what the other words find.
	const leaders = ordered.slice( 0, MOST_NEAR_BEST );
	const bestWithoutBonus = Math.max(
		...leaders.map( ( entry ) =>
			sum( terms, ( term ) => term.scores[ entry ] )
		)
	);
	const isNearBest = ( entry: number, place: number ): boolean =>
		scores[ entry ] >= bestWithoutBonus * NEAR_BEST ||
		( place < FIRST_FEW && hasRareWord( terms, entry ) );
	const nearBest = isAnswer( corpus, terms, bonus, ordered[ 0 ] )
		? leaders.filter( isNearBest )
		: [];
	const matches = ordered.filter(
		( entry ) => hasAllWords[ entry ] || nearBest.includes( entry )
	);
	const closest = leaders.filter( ( entry ) =>
		terms.some( ( term ) => hasWord( corpus, term, entry ) )
	);

	return {
		matches,
		closest: matches.length > 0 ? [] : closest.slice( 0, FIRST_FEW ),
		marks: marksFor( corpus, terms, typed.flat() ),
	};
}
