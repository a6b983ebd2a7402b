/**
 * WordPress has no hook for keys, pastes or drops in the editor. It skips an
 * event whose default is prevented, so a listener that runs first can take it
 * over. The listener must be on the window, in the capture phase: when the whole
 * canvas is the editable element, events do not pass through the block.
 */
import { subscribe } from '@wordpress/data';

import { BLOCK_EDITOR, selectors } from './store';

/** The canvas has the first class in a frame, and the second outside one. */
export const CANVAS = '.editor-styles-wrapper, .block-editor-writing-flow';

/** Listens in one window, and returns a function that stops listening. */
export function captureIn< Type extends keyof WindowEventMap >(
	view: Window,
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => void
): () => void {
	view.addEventListener( type, listener, true );
	return () => view.removeEventListener( type, listener, true );
}

/** Listens in the editor's own window and in its canvas. */
export function captureInEditor< Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => void
): void {
	// The canvas is a frame that WordPress replaces at times. Adding the same
	// listener to a window again does nothing.
	function listen(): void {
		captureIn( window, type, listener );
		for ( const {
			contentWindow,
		} of document.querySelectorAll< HTMLIFrameElement >(
			'iframe[name=editor-canvas]'
		) ) {
			if ( contentWindow ) {
				captureIn( contentWindow, type, listener );
			}
		}
	}

	listen();
	// Before an event can happen in a new canvas, the focus moves into it or a
	// block is selected.
	window.addEventListener( 'blur', listen );
	let selected: string | undefined;
	subscribe( () => {
		const { clientId } = selectors().getSelectionStart();
		if ( clientId !== selected ) {
			selected = clientId;
			listen();
		}
	}, BLOCK_EDITOR );
}
