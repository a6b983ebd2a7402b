/**
 * The texts to search, and how much a piece of a word says for each (BM25F).
 */
import { spellingsOf } from './fold';
import { wordsOf } from './text';

export interface Entry {
	title: string;
	/** Count as much as the title's words. */
	keywords: string;
	content: string;
}

export interface Piece {
	/** Its inverse document frequency: the rarer, the more. */
	weight: number;
	/** The number of entries that have it. */
	frequency: number;
	/** From 0 to 1, how much of an entry is about it. By the entry's index. */
	strengths: number[];
}

export interface Corpus {
	/** Each entry's whole text, folded, in both spellings if it has two. */
	texts: string[];
	/** The weight of a piece that one entry has. */
	greatestWeight: number;
	hasWordWith: ( piece: string ) => boolean;
	/** The different words that have this in them. */
	wordsWith: ( piece: string ) => string[];
	lookUp: ( piece: string ) => Piece;
}

/** One appearance of a word: in which entry, and how much it counts there. */
interface Use {
	entry: number;
	count: number;
}

// A title says what its entry is about, where the content only mentions things.
const TITLE_BOOST = 9;

// BM25's k1 and b. The count at which a piece has half of its full strength,
// and how far a long text's words count for less.
const HALF_STRENGTH = 4;
const LENGTH_EFFECT = 0.75;

// A word that both spellings write alike counts once.
function wordsInAny( spellings: string[] ): string[] {
	const [ plain, spelledOut = [] ] = spellings.map( wordsOf );
	return plain.concat(
		spelledOut.filter( ( word, at ) => word !== plain[ at ] )
	);
}

function findUses( entries: Entry[], texts: string[] ): Map< string, Use[] > {
	const uses = new Map< string, Use[] >();

	for ( const field of [ 'title', 'keywords', 'content' ] as const ) {
		const average =
			entries.reduce( ( sum, entry ) => sum + entry[ field ].length, 0 ) /
			entries.length;

		entries.forEach( ( entry, index ) => {
			const spellings = spellingsOf( entry[ field ] );
			const length =
				field === 'keywords' ? 1 : entry[ field ].length / average;
			const boost = field === 'content' ? 1 : TITLE_BOOST;
			const use = {
				entry: index,
				count: boost / ( 1 - LENGTH_EFFECT + LENGTH_EFFECT * length ),
			};
			texts[ index ] += `${ spellings.join( '\n' ) }\n`;
			for ( const word of wordsInAny( spellings ) ) {
				const known = uses.get( word );
				if ( known ) {
					known.push( use );
				} else {
					uses.set( word, [ use ] );
				}
			}
		} );
	}
	return uses;
}

/**
 * Only whole words are indexed. Pieces are many times as many, so each is
 * looked up in the vocabulary when it is first typed.
 */
export function buildCorpus( entries: Entry[] ): Corpus {
	const texts = entries.map( () => '' );
	const uses = findUses( entries, texts );
	const vocabulary = `  ${ [ ...uses.keys() ].join( '  ' ) }  `;
	const pieces = new Map< string, Piece >();

	function wordsWith( piece: string ): string[] {
		const words = [];
		for ( let at = vocabulary.indexOf( piece ); at >= 0; ) {
			// A piece that starts a word is found at the space before it.
			const letter = piece[ 0 ] === ' ' ? at + 1 : at;
			const end = vocabulary.indexOf( ' ', letter );
			words.push(
				vocabulary.slice(
					vocabulary.lastIndexOf( ' ', letter ) + 1,
					end
				)
			);
			at = vocabulary.indexOf( piece, end );
		}
		return words;
	}

	// A piece that no entry has weighs no more than the rarest that one has.
	// A small FAQ lacks most words, even of its own subject.
	const weightAt = ( frequency: number ): number =>
		Math.log( ( texts.length + 1 ) / ( Math.max( 1, frequency ) + 0.5 ) );

	function weigh( piece: string ): Piece {
		const counts = texts.map( () => 0 );
		for ( const word of wordsWith( piece ) ) {
			for ( const { entry, count } of uses.get( word )! ) {
				counts[ entry ] += count;
			}
		}
		const frequency = counts.filter( ( count ) => count > 0 ).length;
		return {
			weight: weightAt( frequency ),
			frequency,
			strengths: counts.map(
				( count ) => count / ( count + HALF_STRENGTH )
			),
		};
	}

	function lookUp( piece: string ): Piece {
		if ( ! pieces.has( piece ) ) {
			pieces.set( piece, weigh( piece ) );
		}
		return pieces.get( piece )!;
	}

	return {
		texts,
		greatestWeight: weightAt( 1 ),
		hasWordWith: ( piece ) => vocabulary.includes( piece ),
		wordsWith,
		lookUp,
	};
}
