/**
 * The texts to search, and how much a piece of a word says for each (BM25F).
 */
import { fold, wordsOf } from './text';

export interface Entry {
	title: string;
	/** Count as much as the title's words. */
	keywords: string;
	content: string;
}

export interface Piece {
	/** Its inverse document frequency: the rarer, the more. */
	weight: number;
	/** From 0 to 1, how much of an entry is about it. By the entry's index. */
	strengths: number[];
}

export interface Corpus {
	/** Each entry's whole text, folded. */
	texts: string[];
	/** The different words that have this in them. */
	wordsWith: ( piece: string ) => string[];
	lookUp: ( piece: string ) => Piece;
}

/** One appearance of a word: in which entry, and how much it counts there. */
interface Use {
	entry: number;
	count: number;
}

const TITLE_BOOST = 9;

// BM25's k1 and b. The count at which a piece has half of its full strength,
// and how far a long text's words count for less.
const HALF_STRENGTH = 4;
const LENGTH_EFFECT = 0.75;

function findUses( entries: Entry[], texts: string[] ): Map< string, Use[] > {
	const uses = new Map< string, Use[] >();

	for ( const field of [ 'title', 'keywords', 'content' ] as const ) {
		const average =
			entries.reduce( ( sum, entry ) => sum + entry[ field ].length, 0 ) /
			entries.length;

		entries.forEach( ( entry, index ) => {
			const text = fold( entry[ field ] );
			const length =
				field === 'keywords' ? 1 : entry[ field ].length / average;
			const boost = field === 'content' ? 1 : TITLE_BOOST;
			const use = {
				entry: index,
				count: boost / ( 1 - LENGTH_EFFECT + LENGTH_EFFECT * length ),
			};
			texts[ index ] += `${ text }\n`;
			for ( const word of wordsOf( text ) ) {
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

	function weigh( piece: string ): Piece {
		const counts = texts.map( () => 0 );
		for ( const word of wordsWith( piece ) ) {
			for ( const { entry, count } of uses.get( word )! ) {
				counts[ entry ] += count;
			}
		}
		const entriesWithIt = counts.filter( ( count ) => count > 0 ).length;
		return {
			weight: Math.log( ( texts.length + 1 ) / ( entriesWithIt + 0.5 ) ),
			strengths: counts.map(
				( count ) => count / ( count + HALF_STRENGTH )
			),
		};
	}

	function lookUp( piece: string ): Piece {
		pieces.set( piece, pieces.get( piece ) ?? weigh( piece ) );
		return pieces.get( piece )!;
	}

	return { texts, wordsWith, lookUp };
}
