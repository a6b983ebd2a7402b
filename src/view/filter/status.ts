/**
 * Shows and speaks the number of results.
 */
import { ACCORDION } from '../dom';
import { SEARCH } from './fields';
import type { Filter } from './fields';
import { move } from './order';

/** From `count_messages()` on the server. */
interface Messages {
	/** What stands in for the panels when none is left. */
	empty: string;
	/** Each plural form, with the counts below 200 that take it. The last takes the rest. */
	forms: { text: string; counts?: number[] }[];
}

// In milliseconds. A screen reader drops what comes while the visitor types.
const PAUSE = 500;

// Then it is taken away, or reading the page would give the count twice.
const TIME_TO_SPEAK = 3000;

let timer: ReturnType< typeof setTimeout >;
let padding = '';

// One field speaks for all.
const statusOf = ( { fields }: Filter ): HTMLElement =>
	fields[ 0 ].querySelector( '[data-messages]' )!;

const messagesOf = ( filter: Filter ): Messages =>
	JSON.parse( statusOf( filter ).dataset.messages! );

function countText( filter: Filter, count: number ): string {
	// From 100 on, a gettext rule depends on the last two digits only.
	const like = count < 100 ? count : 100 + ( count % 100 );
	return messagesOf( filter )
		.forms.find( ( { counts } ) => counts?.includes( like ) ?? true )!
		.text.replace( '%s', `${ count }` );
}

export function showCount( filter: Filter, count: number ): void {
	const { root, query, topics, search } = filter;
	const status = statusOf( filter );
	const isActive = query !== '' || topics.length > 0;
	const isEmpty = isActive && count === 0;

	status.textContent = isActive ? countText( filter, count ) : '';
	// An empty one would be read out as "status bar".
	status.role = isActive ? 'status' : null;

	const emptyText = search?.querySelector< HTMLElement >(
		`${ SEARCH }__empty`
	);
	root.dataset.empty = isEmpty ? messagesOf( filter ).empty : '';
	if ( emptyText ) {
		emptyText.hidden = ! isEmpty;
		// It stands in for an accordion's panels. In a post, it stays under the field.
		if ( isEmpty && root.matches( ACCORDION ) ) {
			move( emptyText, root, null );
		}
	}
}

export function announceCount( filter: Filter, count: number ): void {
	const speaker = statusOf( filter ).nextElementSibling!;
	// Emptied first, so that the same count is news again.
	speaker.textContent = '';
	clearTimeout( timer );
	timer = setTimeout( () => {
		// Orca drops a message that is the same as the last.
		padding = padding ? '' : '\u00a0';
		speaker.textContent = countText( filter, count ) + padding;
		timer = setTimeout( () => ( speaker.textContent = '' ), TIME_TO_SPEAK );
	}, PAUSE );
}
