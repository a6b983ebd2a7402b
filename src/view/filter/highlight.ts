import { fold, textsIn } from './text';

// One letter can match tens of thousands of times, far below the screen.
const MAX_RANGES = 200;

const folded: Record< string, string > = {};

// One for the page: each accordion replaces only its own ranges.
const ranges = CSS.highlights && new Highlight();

function mark( panel: HTMLElement, words: string[] ): void {
	// Folding changes lengths, so each folded character notes where it was.
	const places: [ Text, number ][] = [];
	let text = '';
	textsIn( panel ).forEach( ( node ) =>
		node.data.split( '' ).forEach( ( character, offset ) => {
			text += folded[ character ] ??= fold( character );
			while ( places.length < text.length ) {
				places.push( [ node, offset ] );
			}
		} )
	);

	words.forEach( ( word ) => {
		for ( let at = -1; ( at = text.indexOf( word, at + 1 ) ) >= 0; ) {
			const range = new Range();
			const [ node, offset ] = places[ at + word.length - 1 ];
			range.setStart( ...places[ at ] );
			range.setEnd( node, offset + 1 );
			ranges.add( range );
		}
	} );
}

// Marks the words in these panels, without touching their markup.
export function highlight(
	accordion: HTMLElement,
	panels: HTMLElement[],
	words: string[]
): void {
	if ( ranges ) {
		CSS.highlights.set( 'pleat-search', ranges );
		ranges.forEach(
			( range ) =>
				accordion.contains( range.startContainer ) &&
				ranges.delete( range )
		);
		panels.forEach(
			( panel ) =>
				words[ 0 ] && ranges.size < MAX_RANGES && mark( panel, words )
		);
	}
}
