/**
 * Keeps the visitor's place through Back, Forward, a reload, and a form that
 * answers on the same page.
 *
 * It is filed in the tab's storage under the history entry. `history.state`
 * will not do: it misses a form's reply, and WordPress's router reloads the
 * page for a state that is not its own.
 */
import type { Place } from '../../types/pleat';
import { setOpen } from './disclosure';
import { DISCLOSURE, all, contentOf } from './dom';
import { on } from './events';

export const entryKey = (): string =>
	`pleat:${ window.navigation?.currentEntry?.key ?? location.href }`;

const formKey = (): string => `pleat:${ location.pathname }`;

/** The places of the page's other history entries, as JSON, by key: see history.ts. */
export const earlierPlaces: Record< string, string > = {};

export function readPlace( key: string ): Place | undefined {
	try {
		return JSON.parse( earlierPlaces[ key ] ?? sessionStorage[ key ] );
	} catch {
		// Nothing is kept, or storage is blocked.
	}
}

export const isReturning = (): boolean =>
	(
		performance.getEntriesByType(
			'navigation'
		) as PerformanceNavigationTiming[]
	 )[ 0 ]?.type !== 'navigate';

// False where the browser says that the visitor comes from another site or path.
function mayAnswerForm(): boolean {
	const from = window.navigation?.activation?.from;
	return (
		from !== null && ( from?.url?.includes( location.pathname ) ?? true )
	);
}

// The place that this page was left in. An ordinary visit has none.
export function takePlace(): Place {
	const key = isReturning() ? entryKey() : formKey();
	// Opening the storage takes half of the script's start.
	const place = ( isReturning() || mayAnswerForm() ) && readPlace( key );
	if ( place ) {
		delete sessionStorage[ key ];
		// The page that sent the form was left after this one began to load.
		if ( isReturning() || Date.now() - place.leftAt! < performance.now() ) {
			return place;
		}
	}
	return { open: {} };
}

export function restorePlace( place: Place ): void {
	if ( Object.keys( place.open ).length === 0 ) {
		return;
	}
	// Opening comes first, or `keepOneOpen` would open a panel of its own choice.
	for ( const open of [ true, false ] ) {
		for ( const disclosure of all( document, DISCLOSURE ) ) {
			if ( place.open[ contentOf( disclosure ).id ] === open ) {
				setOpen( disclosure, open, 'history' );
			}
		}
	}
}

export function keepPlace( place: Place ): void {
	let isSendingForm = false;

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		if ( cause !== 'width' ) {
			place.open[ contentOf( target as Element ).id ] = open;
			place.isUsed = true;
		}
	} );
	// Unlike `submit`, this also comes when a script sends the form.
	on( 'formdata', () => ( isSendingForm = true ) );
	// Unlike `pagehide`, this also comes before a phone discards the tab.
	on( 'visibilitychange', () => {
		try {
			if ( place.isUsed ) {
				place.leftAt = Date.now();
				Object.assign( sessionStorage, earlierPlaces );
				sessionStorage[ entryKey() ] = JSON.stringify( place );
				if ( isSendingForm ) {
					sessionStorage[ formKey() ] = JSON.stringify( place );
				}
			}
		} catch {
			// Blocked or full: the page works on, and forgets.
		}
	} );
}
