import type { Block } from '@wordpress/blocks';
import { useRefEffect } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import type { RefCallback } from 'react';

import { blockActions, blockSelectors } from '../../editor/wordpress';
import { captureIn } from '../../patches/events';
import {
	backspaceInContent,
	backspaceInTitle,
	enterInContent,
	enterInTitle,
} from './typing';
import type { Typing } from './typing';

const KEYS = new Map( [
	[ 'Enter', { inTitle: enterInTitle, inContent: enterInContent } ],
	[
		'Backspace',
		{ inTitle: backspaceInTitle, inContent: backspaceInContent },
	],
] );

function isPlainTyping( event: KeyboardEvent, panel: HTMLElement ): boolean {
	const target = event.target as HTMLElement;
	return (
		! (
			event.defaultPrevented ||
			event.isComposing ||
			event.keyCode === 229
		) &&
		! (
			event.shiftKey ||
			event.altKey ||
			event.ctrlKey ||
			event.metaKey
		) &&
		target.isContentEditable &&
		( panel.contains( target ) || target.contains( panel ) ) &&
		// An open autocomplete list needs Enter.
		! target.getAttribute( 'aria-activedescendant' )
	);
}

function onKey( event: KeyboardEvent, typing: Typing, block: Block ): boolean {
	const { store, panel } = typing;
	const handlers = KEYS.get( event.key )!;
	return block.clientId === panel.clientId
		? handlers.inTitle( typing )
		: store.getBlockRootClientId( block.clientId ) === panel.clientId &&
				handlers.inContent( typing, block );
}

// Handles Enter and Backspace while the selection is in the panel.
export function useTyping(
	clientId: string,
	isActive: boolean
): RefCallback< HTMLElement > {
	const registry = useRegistry();

	return useRefEffect(
		( element: HTMLElement ) => {
			const view = element.ownerDocument.defaultView;
			if ( ! isActive || ! view ) {
				return;
			}

			return captureIn( view, 'keydown', ( event ) => {
				if (
					! KEYS.has( event.key ) ||
					! isPlainTyping( event, element )
				) {
					return;
				}
				const store = blockSelectors( registry.select );
				const actions = blockActions( registry.dispatch );
				const panel = store.getBlock( clientId );
				const block = store.getBlock(
					store.getSelectedBlockClientId() ?? ''
				);
				// One batch is one step to undo.
				registry.batch( () => {
					if (
						panel &&
						block &&
						onKey( event, { store, actions, panel }, block )
					) {
						event.preventDefault();
					}
				} );
			} );
		},
		[ clientId, isActive, registry ]
	);
}
