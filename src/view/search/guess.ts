/**
 * Guesses which of the entries' words was meant by a word that none of them has.
 */
import type { Corpus } from './corpus';
import { isUnspaced } from './text';

// Shorter words are too often one slip away from another word.
const SHORTEST_TO_GUESS = 4;

const SHORTEST_STEM = 3;

// Whether one letter is missing, added or wrong, or two are swapped.
function isOneSlipApart( word: string, other: string ): boolean {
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

/**
 * The known word with the longest stem in common. The stem is at least half of
 * the typed word, and two letters longer than the known word's ending: "paying"
 * is read as "pay" and "hiding" as "hide", but "guitar" is not read as "guide".
 */
function otherFormOf( word: string, known: string[] ): string | undefined {
	const shortest = Math.max( SHORTEST_STEM, word.length / 2 );
	for ( let length = word.length - 1; length >= shortest; length-- ) {
		const stem = word.slice( 0, length );
		const forms = known.filter(
			( other ) =>
				other.startsWith( stem ) && other.length - length <= length - 2
		);
		if ( forms.length > 0 ) {
			return forms.reduce( ( best, form ) =>
				form.length < best.length ? form : best
			);
		}
	}
	return undefined;
}

// A known word that is most of this one, behind a prefix such as the Arabic article.
function withoutPrefix( corpus: Corpus, word: string ): string | undefined {
	for ( let start = 1; start < word.length / 2; start++ ) {
		const rest = word.slice( start );
		if (
			rest.length >= SHORTEST_TO_GUESS &&
			corpus.hasWordWith( ` ${ rest } ` )
		) {
			return rest;
		}
	}
	return undefined;
}

/** A code such as E4021 is never taken for another. */
export function guess( corpus: Corpus, word: string ): string | undefined {
	if (
		word.length < SHORTEST_TO_GUESS ||
		/\d/.test( word ) ||
		isUnspaced( word )
	) {
		return undefined;
	}
	const known = corpus.wordsWith( ` ${ word[ 0 ] }` );
	return (
		known.find( ( other ) => isOneSlipApart( word, other ) ) ??
		otherFormOf( word, known ) ??
		withoutPrefix( corpus, word )
	);
}
