/**
 * Takes over from the stylesheet, and adds the delegated listeners.
 */
import type { Place } from '../../types/pleat';
import { reveal } from './disclosure';
import { CONTENT, TRIGGER, all, byAnchor, closest, topOf } from './dom';
import { on } from './events';
import { listenToHistory } from './history';
import { moveFocus } from './keys';
import { listenToLinks } from './links';
import { isReturning, keepPlace, restorePlace } from './place';
import { listenToTriggers } from './triggers';

export function start( place: Place ): void {
	const isFirstStart = ! document.documentElement.dataset.pleat;

	if ( isFirstStart ) {
		openAsVisited( place );
	}
	keepPlace( place );
	// Before the links' listener, so that it sees the page as it was before a click.
	listenToHistory( place );

	// Find-in-page has taken `hidden` off these while no script was listening.
	for ( const content of all(
		document,
		`[data-state=closed]>${ CONTENT }:not([hidden])`
	) ) {
		reveal( content, 'find' );
	}
	on( 'beforematch', ( event ) => reveal( event.target, 'find' ) );

	listenToTriggers( isFirstStart ? document.activeElement : null );
	listenToLinks();
	listenToKeys();
	listenToValidation();
}

// Opens what the address points to, then what a returning visitor had open.
function openAsVisited( place: Place ): void {
	const linked = byAnchor( location.hash );
	const top = linked && topOf( linked );

	reveal( linked, 'link' );
	restorePlace( place );
	// On a return, the browser puts the scroll position back itself.
	if ( linked && topOf( linked ) !== top && ! isReturning() ) {
		linked.scrollIntoView();
	}
}

// A title's keys are Pleat's alone. Inside a panel, other widgets get the first say.
function listenToKeys(): void {
	on( 'keydown', ( event ) => {
		if ( closest( event.target, TRIGGER ) ) {
			moveFocus( event );
		}
	} );
	on( 'keydown', moveFocus, false );
}

// The browser reports only the first invalid field, and only if it shows.
function listenToValidation(): void {
	let isValidating = false;
	on( 'invalid', ( event ) => {
		if ( ! isValidating ) {
			isValidating = true;
			setTimeout( () => ( isValidating = false ) );
			reveal( event.target, 'invalid' );
		}
	} );
}
