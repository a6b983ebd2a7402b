/**
 * Tells the visitor that nothing matches, and where else to look.
 */
import { ACCORDION } from '../dom';
import { FIELD, SEARCH } from './fields';
import type { Filter } from './fields';
import { move } from './order';
import { pageLinksIn, sectionListsIn } from './sections';
import { messagesOf } from './status';

const NOTE = 'pleat-field__note';
const EMPTY_TEXT = `${ SEARCH }__empty`;

// The elements that each root has been given.
const notes = new WeakMap< Element, Element[] >();

function noteOf( text: string ): HTMLElement {
	const note = document.createElement( 'div' );
	note.className = NOTE;
	note.textContent = text;
	return note;
}

/** While a root shows its closest panels, the note above them. */
export const firstNoteOf = ( root: Element ): Element | undefined =>
	notes.get( root )?.[ 0 ];

const emptyTextsOf = ( { fields }: Filter ): HTMLElement[] =>
	fields.flatMap(
		( field ) => field.querySelector< HTMLElement >( EMPTY_TEXT ) ?? []
	);

// The start of the outermost section that holds the panel and no field. A
// note there comes after the topics, and before the panel's heading.
function startOfResults( root: Element, panel: Element ): Element {
	const section = sectionListsIn( root )
		.slice( 1 )
		.flat()
		.find(
			( parts ) =>
				parts.some( ( part ) => part.contains( panel ) ) &&
				! parts.some(
					( part ) =>
						part.matches( FIELD ) || part.querySelector( FIELD )
				) &&
				// A note must not become one of the columns.
				! parts[ 0 ].matches( '.wp-block-column' )
		);
	return section?.[ 0 ] ?? panel;
}

/** The author's text must have been put back in its field. */
export function clearNoMatch( filter: Filter ): void {
	notes.get( filter.root )?.forEach( ( note ) => note.remove() );
	notes.delete( filter.root );
	for ( const emptyText of emptyTextsOf( filter ) ) {
		emptyText.hidden = true;
	}
	filter.root.dataset.empty = '';
}

/**
 * @param filter  One that has no match.
 * @param closest The first of the panels that come closest, if any shows.
 * @return The notes that it has added, to be spoken.
 */
export function showNoMatch( filter: Filter, closest?: Element ): string {
	const { root } = filter;
	const messages = messagesOf( filter );
	const [ pageLinks ] = pageLinksIn( root );
	const added: HTMLElement[] = [];

	if ( closest ) {
		added.push( noteOf( messages.closest ) );
		startOfResults( root, closest ).before( added[ 0 ] );
	}
	if ( pageLinks ) {
		const note = noteOf( messages.otherPages );
		added.push( note );
		pageLinks.before( note );
	}
	notes.set( root, added );

	// The author's text may offer a way to ask, so it always shows. The default would only repeat a note.
	const texts = emptyTextsOf( filter );
	const emptyText =
		texts.find( ( text ) => ! ( 'default' in text.dataset ) ) ??
		( added.length === 0 ? texts[ 0 ] : undefined );
	if ( emptyText ) {
		emptyText.hidden = false;
		// It follows an accordion's panels. In a post, it stays under the field.
		if ( root.matches( ACCORDION ) ) {
			move( emptyText, root, null );
		}
	}
	root.dataset.empty = added.length === 0 ? messages.empty : '';

	return added.map( ( note ) => note.textContent ).join( ' ' );
}
