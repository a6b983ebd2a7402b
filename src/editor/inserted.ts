/**
 * Lets a block adapt to the place where an author puts it.
 */
import type { Block } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';

import { inLastUndoStep, inOneUndoStep } from '../patches/undo';
import { BLOCK_EDITOR, blockActions, blockSelectors } from './wordpress';

export interface Insertion {
	/** Whether a block came with the insertion, or from the template of one that did. */
	isAdded: ( clientId: string ) => boolean;
	/** The blocks that they replaced, at any depth, as in a transform. */
	removed: Block[];
	/** Sets attributes as part of the insertion, so that one Undo reverts both. */
	update: ( clientId: string, attributes: Record< string, unknown > ) => void;
}

const listeners: Array< ( insertion: Insertion ) => void > = [];
// Each block's number tells the order in which the editor first had it.
const seen = new Map< string, number >();
let order: string[] | undefined;
let blocks: Block[] = [];

function update(
	clientId: string,
	attributes: Record< string, unknown >
): void {
	inLastUndoStep( () =>
		blockActions().updateBlockAttributes( clientId, attributes )
	);
}

subscribe( () => {
	const store = blockSelectors();
	// This runs on every keystroke, so it must return early and cheaply.
	if ( order === store.getClientIdsWithDescendants() ) {
		return;
	}

	order = store.getClientIdsWithDescendants();
	const added = order.filter( ( id ) => ! seen.has( id ) );
	const removed = blocks.filter(
		( { clientId } ) => ! store.getBlockName( clientId )
	);
	const firstAdded = seen.size;
	added.forEach( ( id ) => seen.set( id, seen.size ) );
	blocks = order.flatMap( ( id ) => store.getBlock( id ) ?? [] );

	// Loading a post, a template or a synced pattern is no insertion, nor is Redo.
	if (
		store.isLastBlockChangePersistent() &&
		added.some( ( id ) => store.wasBlockJustInserted( id ) )
	) {
		const isAdded = ( id: string ): boolean =>
			( seen.get( id ) ?? firstAdded ) >= firstAdded;
		const insertion = { isAdded, removed, update };
		// The editor has to record the change before it is amended.
		window.queueMicrotask( () =>
			inOneUndoStep( () =>
				listeners.forEach( ( listener ) => listener( insertion ) )
			)
		);
	}
}, BLOCK_EDITOR );

/** Calls the listener after an author has inserted, pasted or transformed blocks. */
export function afterInsertion(
	listener: ( insertion: Insertion ) => void
): void {
	listeners.push( listener );
}
