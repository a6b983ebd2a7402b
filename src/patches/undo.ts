/**
 * WordPress records every change to the blocks as a step of its own to undo.
 * These functions join changes into one step.
 */
import { createReduxStore, dispatch, register } from '@wordpress/data';

import { BLOCK_EDITOR } from './store';

interface Thunk {
	registry: { batch: ( change: () => void ) => void };
}

// Outside a component, only a store's action can reach `registry.batch()`.
const store = createReduxStore( 'pleat/batch', {
	reducer: () => null,
	actions: {
		batch:
			( change: () => void ) =>
			( { registry }: Thunk ) =>
				registry.batch( change ),
	},
} );
register( store );

/** Makes several changes one step to undo. */
export function inOneUndoStep( change: () => void ): void {
	dispatch( store ).batch( change );
}

/** Adds one change to the previous step, so that Undo reverts both together. */
export function inLastUndoStep( change: () => void ): void {
	const actions = dispatch( BLOCK_EDITOR ) as unknown as {
		__unstableMarkNextChangeAsNotPersistent: () => void;
	};
	actions.__unstableMarkNextChangeAsNotPersistent();
	change();
}
