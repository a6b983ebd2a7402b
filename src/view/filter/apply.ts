/**
 * Narrows an accordion to the panels that have some words and topics.
 */
import { all, closest, isOpen } from '../dom';
import { highlight } from './highlight';
import { fold, textsIn } from './text';

// Untitled panels too, which have no state.
export const ANY_PANEL = '.wp-block-pleat-panel';

// More open answers than this are no list to scan, and slow the typing down.
const MAX_OPENED = 10;

/** While it is searched, an accordion holds the panels that were open before. */
type Searched = HTMLElement & { wasOpen?: HTMLElement[] | false };

// A nested panel shares the topics of those around it.
const hasTopic = ( panel: HTMLElement | null | undefined, topic: string ): unknown =>
	panel &&
	( JSON.parse( panel.dataset.topics || '[]' ).includes( topic ) ||
		hasTopic( closest( panel.parentNode, ANY_PANEL ), topic ) );

const textOf = ( panel: HTMLElement ): string => fold( textsIn( panel ).map( ( node ) => node.data ).join( '' ) );

// Returns how many panels match. One that only holds a match does not count.
export function applyFilter( accordion: Searched, words: string[], topics: string[] ): number {
	const panels = all( accordion, ANY_PANEL );
	const wasOpen = accordion.wasOpen || panels.filter( isOpen );
	const found: HTMLElement[] = [];
	const opened: HTMLElement[] = [];

	// From the end, so that the latest match is inside a panel if any match is.
	panels.reverse().forEach( ( panel ) => {
		if (
			! panel.contains( found[ 0 ] ) &&
			topics.every( ( topic ) => hasTopic( panel, topic ) ) &&
			words.every( ( word ) => textOf( panel ).includes( word ) )
		) {
			found.unshift( panel );
			all( panel, ANY_PANEL ).forEach( ( inner ) => ( inner.hidden = false ) );
		}
		if ( panel.contains( found[ 0 ] ) ) {
			opened.unshift( panel );
		}
		panel.hidden = opened[ 0 ] !== panel;
	} );

	const wanted = words[ 0 ]
		? opened
				.slice( 0, MAX_OPENED )
				.filter( ( panel ) => panel.dataset.state && ( panel.contains( found[ 0 ] ) || ! closest( panel, '[data-mode=single]' ) ) )
		: wasOpen;
	// Opening first lets `keepOneOpen` release the panel that was open.
	[ ...wanted, ...panels.filter( ( panel ) => ! wasOpen.includes( panel ) ) ].forEach( ( panel ) =>
		window.pleat.set( panel, wanted.includes( panel ), 'search' )
	);
	accordion.wasOpen = !! words[ 0 ] && wasOpen;

	highlight( accordion, found, words );
	return found.length;
}
