/**
 * Narrows an accordion to the panels that have some words and topics.
 */
import { all, closest, isOpen } from '../dom';
import { highlight } from './highlight';
import { UNREADABLE, fold, textOf } from './text';

// Untitled panels too, which have no state.
export const ANY_PANEL = '.wp-block-pleat-panel';

// More open answers than this are no list to scan, and slow the typing down.
const MAX_OPENED = 10;

/** While it is searched, an accordion holds the panels that were open before. */
type Searched = HTMLElement & { wasOpen?: HTMLElement[] | '' };

/** And a panel holds its folded text, so that only the first letter reads the page. */
type Panel = HTMLElement & { text?: string };

// A nested panel shares the topics of those around it.
const hasTopic = (
	panel: HTMLElement | null | undefined,
	topic: string
): unknown =>
	panel &&
	( JSON.parse( panel.dataset.topics || '[]' ).includes( topic ) ||
		hasTopic( closest( panel.parentNode, ANY_PANEL ), topic ) );

// Returns how many panels match. One that only holds a match does not count.
export function applyFilter(
	accordion: Searched,
	words: string[],
	topics: string[]
): number {
	const panels = all< Panel >( accordion, ANY_PANEL );
	const wasOpen = accordion.wasOpen || panels.filter( isOpen );
	const found: HTMLElement[] = [];

	// From the end, so that the latest match is inside a panel if any match is.
	panels.reverse().forEach( ( panel ) => {
		panel.text = words[ 0 ] && ( panel.text || fold( textOf( panel ) ) );
		if (
			! panel.contains( found[ 0 ] ) &&
			! closest( panel, UNREADABLE ) &&
			topics.every( ( topic ) => hasTopic( panel, topic ) ) &&
			words.every( ( word ) => panel.text!.includes( word ) )
		) {
			found.unshift( panel );
			all( panel, ANY_PANEL ).forEach(
				( inner ) => ( inner.hidden = false )
			);
		}
		// Setting `hidden` would restyle the panels that have it already.
		panel.toggleAttribute( 'hidden', ! panel.contains( found[ 0 ] ) );
	} );

	const wanted = words[ 0 ]
		? panels.filter( ( panel ) =>
				found
					.slice(
						0,
						closest( panel, '[data-mode=single]' ) ? 1 : MAX_OPENED
					)
					.some(
						( match ) =>
							panel.dataset.state && panel.contains( match )
					)
			)
		: wasOpen;
	// Opening first lets `keepOneOpen` release the panel that was open.
	wanted.forEach( ( panel ) => window.pleat.set( panel, true, 'search' ) );
	panels.forEach(
		( panel ) =>
			wanted.includes( panel ) ||
			wasOpen.includes( panel ) ||
			window.pleat.set( panel, false, 'search' )
	);
	accordion.wasOpen = words[ 0 ] && wasOpen;

	highlight( accordion, found, words );
	return found.length;
}
