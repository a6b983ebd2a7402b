/**
 * Answers two faults in how the canvas drops a block that has a `parent`.
 */
import type { BlockType } from '@wordpress/blocks';

import { captureInEditor } from './events';
import { selectors } from './store';

/**
 * WordPress finds the position of a drop only in the first of a block’s
 * parents. If that name is empty, it does so wherever the block can be
 * inserted.
 */
export const droppableInEveryParent = ( settings: BlockType ): BlockType => ( {
	...settings,
	parent: [ '', ...( settings.parent ?? [] ) ],
} );

/**
 * Where a block may not go, WordPress shows no insertion point, but a drop still
 * acts on the last one that it showed there. If that was to replace an empty
 * paragraph, it removes the dragged block and inserts nothing.
 */
export function cancelRefusedDrops( blockName: string ): void {
	captureInEditor( 'drop', ( event ) => {
		const store = selectors();
		const zone = ( event.target as Element ).closest?.(
			'[data-is-drop-zone]'
		);
		const isDragged = store
			.getDraggedBlockClientIds()
			.some( ( id ) => store.getBlockName( id ) === blockName );
		if (
			isDragged &&
			zone?.matches( '.block-editor-block-list__layout' )
		) {
			const root =
				zone.closest< HTMLElement >( '[data-block]' )?.dataset.block;
			if ( ! store.canInsertBlockType( blockName, root ) ) {
				event.preventDefault();
			}
		}
	} );
}
