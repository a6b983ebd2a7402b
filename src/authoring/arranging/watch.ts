/**
 * Tidies up after each change that adds or moves blocks, however it was made.
 */
import { subscribe } from '@wordpress/data';

import { BLOCK_EDITOR, blockSelectors } from '../../editor/wordpress';
import { renameDuplicateAnchors } from './duplicates';
import { currentStructure, fixMisplacedBlocks } from './misplaced';

export function watchBlockChanges(): void {
	const seen = new Set< string >();
	let order: string[] | undefined;
	let structure = currentStructure();

	subscribe( () => {
		const store = blockSelectors();
		// This runs on every keystroke, so it must return early and cheaply.
		if ( order === store.getClientIdsWithDescendants() ) {
			return;
		}

		order = store.getClientIdsWithDescendants();
		const added = order.filter( ( id ) => ! seen.has( id ) );
		added.forEach( ( id ) => seen.add( id ) );
		// Loading, Undo and Redo are not persistent changes, and are left alone.
		if ( store.isLastBlockChangePersistent() ) {
			const before = structure;
			// The editor has to record the change before it is amended.
			window.queueMicrotask( () => {
				renameDuplicateAnchors( added );
				fixMisplacedBlocks( before );
			} );
		}
		structure = currentStructure();
	}, BLOCK_EDITOR );
}
