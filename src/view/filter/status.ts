/**
 * Shows and speaks the number of results.
 */
import type { Filter } from './fields';

/** From `status_html()` on the server. */
interface Messages {
	/** What stands in for the panels when none is left. */
	empty: string;
	/** What stands above the closest panels. */
	closest: string;
	/** What stands above a Query Loop's page links. */
	otherPages: string;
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

export const messagesOf = ( filter: Filter ): Messages =>
	JSON.parse( statusOf( filter ).dataset.messages! );

export function countText( filter: Filter, count: number ): string {
	// From 100 on, a gettext rule depends on the last two digits only.
	const like = count < 100 ? count : 100 + ( count % 100 );
	return messagesOf( filter )
		.forms.find( ( { counts } ) => counts?.includes( like ) ?? true )!
		.text.replace( '%s', `${ count }` );
}

export function showStatus( filter: Filter, text: string ): void {
	const status = statusOf( filter );
	status.textContent = text;
	// An empty one would be read out as "status bar".
	status.role = text ? 'status' : null;
}

export function announce( filter: Filter, text: string ): void {
	const speaker = statusOf( filter ).nextElementSibling!;
	// Emptied first, so that the same count is news again.
	speaker.textContent = '';
	clearTimeout( timer );
	timer = setTimeout( () => {
		// Orca drops a message that is the same as the last.
		padding = padding ? '' : '\u00a0';
		speaker.textContent = text + padding;
		timer = setTimeout( () => ( speaker.textContent = '' ), TIME_TO_SPEAK );
	}, PAUSE );
}
