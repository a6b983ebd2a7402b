/**
 * The view script: one set of delegated listeners, and `window.pleat`.
 */
import type { Target } from '../../types/pleat';
import { reveal, setOpen } from './disclosure';
import {
	CONTENT,
	DISCLOSURE,
	TRIGGER,
	all,
	byAnchor,
	closest,
	disclosuresOf,
	isOpen,
	topOf,
} from './dom';
import { moveFocus } from './keys';
import { followLink } from './links';
import { keepInView } from './motion';

const state = document.documentElement.dataset;
let running: AbortController | undefined;

function start(): void {
	const { signal } = ( running = new AbortController() );
	const on = < E extends Event >(
		type: string,
		listener: ( event: E ) => unknown,
		capture = true
	): void =>
		addEventListener( type, listener as EventListener, {
			signal,
			capture,
		} );

	// A tap before the script ran has opened its panel through CSS. Its click
	// may still be on the way, or be replayed by a plugin that delays scripts.
	let tapped: unknown = ! state.pleat && document.activeElement;
	let validating: unknown;
	const linked = ! state.pleat && byAnchor( location.hash );

	// Take over what the stylesheet and the browser have shown so far.
	if ( linked ) {
		const top = topOf( linked );
		reveal( linked, 'link' );
		if ( topOf( linked ) !== top ) {
			linked.scrollIntoView();
		}
	}
	all( document, `[data-state=closed]>${ CONTENT }:not([hidden])` ).forEach(
		( content ) => reveal( content, 'find' )
	);
	reveal( tapped as Element, 'trigger' );

	on( 'pointerdown', () => ( tapped = 0 ) );
	on( 'keydown', () => ( tapped = 0 ) );
	// Widgets inside a panel get the first say on a key.
	on( 'keydown', moveFocus, false );
	on( 'click', ( event ) => {
		const trigger = closest( event.target, TRIGGER );
		const disclosure = closest( trigger, DISCLOSURE );
		const link = closest< HTMLAnchorElement >( event.target, 'a' );
		if ( disclosure && trigger !== tapped ) {
			keepInView( trigger!, () =>
				setOpen( disclosure, ! isOpen( disclosure ), 'trigger', true )
			);
		} else if ( link?.pathname === location.pathname ) {
			// No `hashchange` comes when the address already ends in this anchor.
			setTimeout( followLink, 0, link.hash );
		}
		tapped = 0;
	} );
	on( 'hashchange', () => followLink( location.hash ) );
	on( 'beforematch', ( event ) => reveal( event.target, 'find' ) );
	// The browser reports only the first invalid field, and only if it shows.
	on( 'invalid', ( event ) => {
		if ( ! validating ) {
			validating = setTimeout( () => ( validating = 0 ) );
			reveal( event.target, 'invalid' );
		}
	} );

	state.pleat = 'ready';
	window.pleat.signal = signal;
	dispatchEvent( new Event( 'pleat:init' ) );
}

const find = ( target: Target ): HTMLElement[] =>
	disclosuresOf( typeof target === 'string' ? byAnchor( target ) : target );

function setAll( target: Target, open: boolean ): boolean {
	const found = find( target );
	const animate = ! found[ 1 ];
	return found
		.map( ( disclosure ) =>
			open
				? reveal( disclosure, 'api', animate )
				: setOpen( disclosure, open, 'api', animate )
		)
		.includes( true );
}

function allOpen( target: Target ): boolean {
	const found = find( target );
	return !! found[ 0 ] && found.every( isOpen );
}

// An element with the id "pleat" is also `window.pleat`, so look for a method.
if ( ! window.pleat?.init ) {
	const { init } = ( window.pleat = {
		open: ( target ) => setAll( target, true ),
		close: ( target ) => setAll( target, false ),
		toggle: ( target ) => setAll( target, ! allOpen( target ) ),
		isOpen: allOpen,
		set: setOpen,
		init() {
			if ( ! running ) {
				start();
			}
		},
		destroy() {
			running?.abort();
			running = undefined;
			state.pleat = 'off';
		},
	} );

	// Optimisation plugins may strip `defer`.
	if ( document.readyState === 'loading' ) {
		addEventListener( 'DOMContentLoaded', init );
	} else {
		init();
	}
}
