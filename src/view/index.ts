/**
 * The view script, and `window.pleat`.
 *
 * A click goes from triggers.ts to `setOpen()` in disclosure.ts, which writes
 * the state into the DOM and has motion.ts slide the content.
 */
import { areAllOpen, setAll } from './api';
import { setOpen } from './disclosure';
import { on } from './events';
import { entry } from './history';
import { keepInView } from './keep-in-view';
import { takePlace } from './place';
import { start } from './start';

let running: AbortController | undefined;

function init(): void {
	if ( ! running ) {
		running = new AbortController();
		window.pleat.signal = running.signal;
		start( window.pleat.shared.place );
		document.documentElement.dataset.pleat = 'ready';
		dispatchEvent( new Event( 'pleat:init' ) );
	}
}

function destroy(): void {
	running?.abort();
	running = undefined;
	document.documentElement.dataset.pleat = 'off';
}

// An element with the id "pleat" is also `window.pleat`, so look for a method.
if ( ! window.pleat?.init ) {
	window.pleat = {
		open: ( target ) => setAll( target, true ),
		close: ( target ) => setAll( target, false ),
		toggle: ( target ) => setAll( target, ! areAllOpen( target ) ),
		isOpen: areAllOpen,
		set: setOpen,
		init,
		destroy,
		shared: { started: {}, on, place: takePlace(), entry, keepInView },
	};

	// Optimisation plugins may strip `defer`.
	if ( document.readyState === 'loading' ) {
		addEventListener( 'DOMContentLoaded', init );
	} else {
		init();
	}
}
