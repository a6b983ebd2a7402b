import { useRefEffect } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import type { RefCallback } from 'react';

import { blockActions, blockSelectors } from '../../editor/wordpress';
import {
	backspaceInContent,
	backspaceInTitle,
	enterInContent,
	enterInTitle,
} from './typing';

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

// Gives a panel its keys while the selection is in it.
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

			const onKeyDown = ( event: KeyboardEvent ): void => {
				const handlers = KEYS.get( event.key );
				if ( ! handlers || ! isPlainTyping( event, element ) ) {
					return;
				}

				const store = blockSelectors( registry.select );
				const panel = store.getBlock( clientId );
				const block = store.getBlock(
					store.getSelectedBlockClientId() ?? ''
				);
				if ( ! panel || ! block ) {
					return;
				}

				// One batch is one step to undo.
				registry.batch( () => {
					const typing = {
						store,
						actions: blockActions( registry.dispatch ),
						panel,
					};
					const isTaken =
						block.clientId === clientId
							? handlers.inTitle( typing )
							: store.getBlockRootClientId( block.clientId ) ===
									clientId &&
								handlers.inContent( typing, block );
					if ( isTaken ) {
						event.preventDefault();
					}
				} );
			};

			// The canvas itself may be the editable element, so the key need not pass the panel.
			view.addEventListener( 'keydown', onKeyDown, true );
			return () => view.removeEventListener( 'keydown', onKeyDown, true );
		},
		[ clientId, isActive, registry ]
	);
}
