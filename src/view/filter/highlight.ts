/**
 * Marks the words that matched, without touching the markup.
 */
import { locate } from '../search/locate';
import { shownBy } from './match';
import type { Result } from './match';
import { textsIn } from './reading';

// One letter can match tens of thousands of times, far below the screen.
const MOST_RANGES = 200;
const MOST_PANELS = 25;

// One for the page: each root replaces only its own ranges.
const ranges = CSS.highlights && new Highlight();

/** Where the words are in an element. A word may run across its tags. */
function rangesOf( element: Element, marks: string[] ): Range[] {
	const nodes = textsIn( element );
	let index = 0;
	let nodeStart = 0;

	// The spans come in order, so the walk through the nodes never turns back.
	function placeOf( offset: number ): [ Text, number ] {
		while ( offset >= nodeStart + nodes[ index ].length ) {
			nodeStart += nodes[ index++ ].length;
		}
		return [ nodes[ index ], offset - nodeStart ];
	}

	const text = nodes.map( ( node ) => node.data ).join( '' );
	return locate( text, marks ).map( ( [ start, end ] ) => {
		const range = new Range();
		range.setStart( ...placeOf( start ) );
		const [ lastNode, lastOffset ] = placeOf( end - 1 );
		range.setEnd( lastNode, lastOffset + 1 );
		return range;
	} );
}

export function clearHighlights( root: Element ): void {
	for ( const range of ranges ?? [] ) {
		if ( root.contains( range.startContainer ) ) {
			ranges.delete( range );
		}
	}
}

export function highlight( result: Result ): void {
	const { root, marks } = result;
	root.toggleAttribute( 'data-highlighted', marks.length > 0 );
	if ( ranges && marks.length > 0 ) {
		CSS.highlights.set( 'pleat-search', ranges );
		for ( const panel of shownBy( result ).slice( 0, MOST_PANELS ) ) {
			if ( ranges.size < MOST_RANGES ) {
				rangesOf( panel, marks ).forEach( ( range ) =>
					ranges.add( range )
				);
			}
		}
	}
}
