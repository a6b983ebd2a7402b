/**
 * WordPress asks whether a block may go somewhere, but not what is inside it.
 * So a Group can carry a More block into a panel, or panels out of their accordion.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { ACCORDION, PANEL } from '../../editor/filtering';
import { BREAKS, placeAfter } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { say } from '../ui/say';
import { inOneStep } from '../one-step';

export interface Structure {
	/** Every block that is in an accordion. */
	inAccordions: Set< string >;
	/** The breaks that are in an accordion or a Read More. */
	enclosedBreaks: string[];
}

const outermostAround = ( clientId: string ): string | undefined =>
	blockSelectors().getBlockParentsByBlockName( clientId, [
		ACCORDION,
		'pleat/read-more',
	] )[ 0 ];

export function structureNow(): Structure {
	const store = blockSelectors();
	return {
		inAccordions: new Set(
			store.getClientIdsOfDescendants(
				store.getBlocksByName( ACCORDION )
			)
		),
		enclosedBreaks: store
			.getBlocksByName( BREAKS )
			.filter( outermostAround ),
	};
}

// Undo takes it back together with the change that called for it.
function amend( change: () => void ): void {
	blockActions().__unstableMarkNextChangeAsNotPersistent();
	change();
}

function freeBreak( clientId: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const block = store.getBlock( clientId )!;
	const { root, index } = placeAfter( store, outermostAround( clientId )! );
	if (
		store.canRemoveBlock( clientId ) &&
		store.canInsertBlockType( block.name, root )
	) {
		amend( () => actions.removeBlock( clientId, false ) );
		amend( () => actions.insertBlock( block, index, root, false ) );
		say(
			__(
				'A More or Page Break cannot be in content that opens and closes, so it has moved below.',
				'pleat'
			)
		);
	}
}

// The block that was moved out with this panel in it.
function carrierOf( panel: string, inAccordions: Set< string > ): string {
	const parent = blockSelectors().getBlockRootClientId( panel );
	return inAccordions.has( parent )
		? carrierOf( parent, inAccordions )
		: panel;
}

function wrap( clientId: string ): void {
	const store = blockSelectors();
	if (
		store.canInsertBlockType(
			ACCORDION,
			store.getBlockRootClientId( clientId )
		)
	) {
		// With the same id inside its replacement, the editor would loop for ever.
		const accordion = createBlock( ACCORDION, {}, [
			cloneBlock( store.getBlock( clientId )! ),
		] );
		amend( () => blockActions().replaceBlocks( clientId, [ accordion ] ) );
	}
}

/** Mends only what the last change did: a post is never altered by being opened. */
export function mendStrays( before: Structure ): void {
	const now = structureNow();
	const breaks = now.enclosedBreaks.filter(
		( id ) => ! before.enclosedBreaks.includes( id )
	);
	const carriers = blockSelectors()
		.getBlocksByName( PANEL )
		.filter(
			( id ) =>
				before.inAccordions.has( id ) && ! now.inAccordions.has( id )
		)
		.map( ( id ) => carrierOf( id, before.inAccordions ) );

	if ( breaks.length || carriers.length ) {
		inOneStep( () => {
			breaks.forEach( freeBreak );
			new Set( carriers ).forEach( wrap );
		} );
	}
}
