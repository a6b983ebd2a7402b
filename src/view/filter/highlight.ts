/**
 * Marks the words that matched, without touching the markup.
 */
import { fold } from '../search/text';
import type { Result } from './match';
import { textsIn } from './reading';

// One letter can match tens of thousands of times, far below the screen.
const MOST_RANGES = 200;
const MOST_PANELS = 25;

const folded: Record< string, string > = {};

// One for the page: each root replaces only its own ranges.
const ranges = CSS.highlights && new Highlight();

function mark( panel: HTMLElement, marks: string[] ): void {
	// Folding changes lengths, so each folded character notes where it was.
	const places: [ Text, number ][] = [];
	let text = '';
	for ( const node of textsIn( panel ) ) {
		node.data.split( '' ).forEach( ( character, offset ) => {
			text += folded[ character ] ??= fold( character );
			while ( places.length < text.length ) {
				places.push( [ node, offset ] );
			}
		} );
	}

	const isMarked: boolean[] = Array( text.length );
	for ( const word of marks ) {
		for (
			let at = text.indexOf( word );
			at >= 0;
			at = text.indexOf( word, at + 1 )
		) {
			isMarked.fill( true, at, at + word.length );
		}
	}

	// Marks that overlap become one range.
	let range: Range;
	isMarked.forEach( ( _, at ) => {
		const [ node, offset ] = places[ at ];
		if ( ! isMarked[ at - 1 ] ) {
			range = new Range();
			range.setStart( node, offset );
			ranges.add( range );
		}
		range.setEnd( node, offset + 1 );
	} );
}

export function clearHighlights( root: Element ): void {
	for ( const range of ranges ?? [] ) {
		if ( root.contains( range.startContainer ) ) {
			ranges.delete( range );
		}
	}
}

export function highlight( { matches, marks }: Result ): void {
	if ( ranges && marks.length > 0 ) {
		CSS.highlights.set( 'pleat-search', ranges );
		for ( const panel of matches.slice( 0, MOST_PANELS ) ) {
			if ( ranges.size < MOST_RANGES ) {
				mark( panel, marks );
			}
		}
	}
}
