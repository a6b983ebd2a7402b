/**
 * Answers how WordPress treats several selected blocks that it cannot merge.
 */
import { getBlockType } from '@wordpress/blocks';
import { dispatch, subscribe } from '@wordpress/data';

import { CANVAS, captureInEditor } from './events';
import { BLOCK_EDITOR, selectors } from './store';
import { inOneUndoStep } from './undo';

/**
 * WordPress takes a selection from one block's field to the next block's for a
 * range of text, even if the blocks cannot merge. Cut then does nothing, and
 * Enter or a paste cuts the fields apart. This selects such blocks whole.
 */
export function selectUnmergeableBlocksWhole( namespace: string ): void {
	subscribe( () => {
		const store = selectors();
		const [ start, end ] = [
			store.getSelectionStart(),
			store.getSelectionEnd(),
		];
		if (
			! start.clientId ||
			! end.clientId ||
			start.clientId === end.clientId ||
			! start.attributeKey ||
			store.isMultiSelecting()
		) {
			return;
		}
		const hasUnmergeableEnd = [ start.clientId, end.clientId ]
			.map( ( clientId ) => store.getBlockName( clientId ) ?? '' )
			.some(
				( name ) =>
					name.startsWith( `${ namespace }/` ) &&
					! getBlockType( name )?.merge
			);
		if ( hasUnmergeableEnd ) {
			// In WordPress 6.8, `multiSelect()` does nothing if the same blocks
			// are partly selected.
			const actions = dispatch( BLOCK_EDITOR );
			const [ first, last ] = [ start.clientId, end.clientId ];
			inOneUndoStep( () => {
				actions.clearSelectedBlock();
				actions.multiSelect( first, last );
			} );
		}
	}, BLOCK_EDITOR );
}

/**
 * Over whole blocks WordPress ignores a typed character, and Enter leaves a
 * paragraph. `handle` gets the character, or no text for Enter, and returns
 * whether it handled the key.
 */
export function interceptTypingOverBlocks(
	handle: ( text: string, selected: string[] ) => boolean
): void {
	captureInEditor( 'keydown', ( event ) => {
		const text = event.key === 'Enter' ? '' : event.key;
		const selected = selectors().getSelectedBlockClientIds();
		const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
		if (
			selected.length > 1 &&
			text?.length < 2 &&
			! isShortcut &&
			! event.defaultPrevented &&
			( event.target as Element ).closest?.( CANVAS )
		) {
			inOneUndoStep( () => {
				if ( handle( text, selected ) ) {
					event.preventDefault();
				}
			} );
		}
	} );
}
