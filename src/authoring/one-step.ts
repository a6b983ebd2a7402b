import { createReduxStore, dispatch, register } from '@wordpress/data';

interface Thunk {
	registry: { batch: ( change: () => void ) => void };
}

// Outside a component, only a store's action is handed the registry.
const store = createReduxStore( 'pleat/writing', {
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
export function inOneStep( change: () => void ): void {
	dispatch( store ).batch( change );
}
