import { pasteHandler } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { useRefEffect } from '@wordpress/compose';
import { useRegistry } from '@wordpress/data';
import type { RefCallback } from 'react';

import { blockActions, blockSelectors } from '../../editor/wordpress';
import { pasteInTitle } from './pasting';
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

function onPaste( data: DataTransfer, typing: Typing, block: Block ): boolean {
	const plainText = data.getData( 'text/plain' );
	if (
		block.clientId !== typing.panel.clientId ||
		! /[\r\n]/.test( plainText.trim() )
	) {
		return false;
	}

	const blocks = pasteHandler( {
		HTML: data.getData( 'text/html' ),
		plainText,
		mode: 'BLOCKS',
	} ) as Block[];
	return blocks.length > 0 && pasteInTitle( typing, blocks );
}

// Gives a panel its keys and its pasting while the selection is in it.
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

			const offer = (
				event: Event,
				handle: ( typing: Typing, block: Block ) => boolean
			): void => {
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
						handle( { store, actions, panel }, block )
					) {
						event.preventDefault();
					}
				} );
			};

			// The canvas itself may be the editable element, so events need not pass the panel.
			const listening = new view.AbortController();
			const options = { capture: true, signal: listening.signal };
			view.addEventListener(
				'keydown',
				( event ) =>
					KEYS.has( event.key ) &&
					isPlainTyping( event, element ) &&
					offer( event, ( ...at ) => onKey( event, ...at ) ),
				options
			);
			// On the document, so that a whole FAQ or a copied panel is taken first, on the window.
			view.document.addEventListener(
				'paste',
				( event ) =>
					! event.defaultPrevented &&
					! ( event.target as Element ).matches( 'input,textarea' ) &&
					offer( event, ( ...at ) =>
						onPaste( event.clipboardData!, ...at )
					),
				options
			);
			return () => listening.abort();
		},
		[ clientId, isActive, registry ]
	);
}
