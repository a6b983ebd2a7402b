/**
 * Finds folded words in text as it was written.
 */
import { CHARACTER, spellingsOf } from './fold';

/** The offsets of a stretch of text: of its start, and of what follows it. */
export type Span = [ start: number, end: number ];

// Folding one character at a time is slow, and a page has few different ones.
const cache = new Map< string, string[] >();

function spellingsOfCharacter( character: string ): string[] {
	if ( ! cache.has( character ) ) {
		cache.set( character, spellingsOf( character ) );
	}
	return cache.get( character )!;
}

// Folding changes lengths, so each folded letter notes which character it came from.
function spansIn(
	characters: string[],
	spelling: number,
	words: string[]
): Span[] {
	const sources: Span[] = [];
	let folded = '';
	let offset = 0;
	for ( const character of characters ) {
		const spellings = spellingsOfCharacter( character );
		const source: Span = [ offset, offset + character.length ];
		offset += character.length;
		folded += spellings[ spelling ] ?? spellings[ 0 ];
		while ( sources.length < folded.length ) {
			sources.push( source );
		}
	}

	const spans: Span[] = [];
	for ( const word of words ) {
		let at = folded.indexOf( word );
		while ( at >= 0 ) {
			spans.push( [
				sources[ at ][ 0 ],
				sources[ at + word.length - 1 ][ 1 ],
			] );
			at = folded.indexOf( word, at + 1 );
		}
	}
	return spans;
}

/** Where the words are, in order. Spans that touch or overlap become one. */
export function locate( text: string, words: string[] ): Span[] {
	const characters = text.match( CHARACTER ) ?? [];
	const spans = spellingsOf( text )
		.flatMap( ( _, spelling ) => spansIn( characters, spelling, words ) )
		.sort( ( first, second ) => first[ 0 ] - second[ 0 ] );

	const merged: Span[] = [];
	for ( const [ start, end ] of spans ) {
		const last = merged[ merged.length - 1 ];
		if ( last && start <= last[ 1 ] ) {
			last[ 1 ] = Math.max( last[ 1 ], end );
		} else {
			merged.push( [ start, end ] );
		}
	}
	return merged;
}
