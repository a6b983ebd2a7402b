/**
 * Keeps the visitor's place through Back and Forward within the page: it is
 * saved as each history entry is left, and restored on a return to that entry.
 */
import type { HistoryEntry, Place } from '../../types/pleat';
import { DISCLOSURE, all, closest, contentOf, isOpen } from './dom';
import { on } from './events';
import { entryKey, earlierPlaces, readPlace, restorePlace } from './place';

// `popstate` comes once the entry has changed, so these describe the one being left.
let key: string;
let entryCount: number;

const focusedIn = new Map< string, Element | null >();

export const entry: HistoryEntry = {
	isRestored: false,
	update() {
		key = entryKey();
		entryCount = history.length;
	},
};

function save( place: Place ): void {
	// All of them, since any may change before the visitor comes back.
	const open = Object.fromEntries(
		all( document, DISCLOSURE ).map( ( disclosure ) => [
			contentOf( disclosure ).id,
			isOpen( disclosure ),
		] )
	);
	earlierPlaces[ key ] = JSON.stringify( { ...place, open } );
	focusedIn.set( key, document.activeElement );
}

function restore( place: Place, saved: Place ): void {
	place.fields = saved.fields;
	place.beforeSearch = saved.beforeSearch;
	// The fields go first, as `keepOneOpen` answers a filter by opening panels.
	dispatchEvent( new Event( 'pleat:return' ) );
	restorePlace( saved );

	// The browser's own position is from after the link had moved the content.
	requestAnimationFrame( () => {
		// The focus is not given back to a field, which would bring up a phone's keyboard.
		closest( focusedIn.get( key ), 'a,button' )?.focus( {
			preventScroll: true,
		} );
		if ( history.scrollRestoration !== 'manual' ) {
			scrollTo( { top: saved.scrolledTo, behavior: 'instant' } );
		}
	} );
}

export function listenToHistory( place: Place ): void {
	let followed: string | undefined;

	// Apart from `update()`, since reading the position takes a layout.
	function updateWithScroll(): void {
		entry.update();
		place.scrolledTo = scrollY;
	}

	entry.update();
	// Other scripts add entries with no event, so look again whenever the place changes.
	on( 'input', entry.update );
	on( 'pleat:toggle', entry.update );
	on( 'scroll', updateWithScroll );

	// A link opens its target on the click, before the browser leaves the entry.
	on( 'click', ( { target } ) => {
		followed = closest< HTMLAnchorElement >( target, 'a' )?.href;
		if ( followed ) {
			updateWithScroll();
			save( place );
		}
	} );

	on( 'popstate', () => {
		const isLink = followed === location.href;
		const isOther = key !== entryKey();
		// Without the Navigation API, a new entry may have the key of an earlier one.
		const isNew =
			! window.navigation && ! followed && entryCount !== history.length;
		if ( isOther && ! isLink ) {
			save( place );
		}
		// A theme that handles a link itself may have added an entry unnoticed.
		const isReturn = ! isLink && ! isNew && ( isOther || followed );
		const saved = isReturn && readPlace( entryKey() );

		followed = undefined;
		entry.update();
		entry.isRestored = !! saved;
		if ( saved ) {
			restore( place, saved );
		}
	} );
}
