/**
 * Repairs two moves that WordPress allows. It checks whether a block may be
 * inserted, but not its inner blocks. So a Group can bring a More block into a
 * panel, or take panels out of their accordion.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { ACCORDION, PANEL, accordionOf } from '../../editor/filtering';
import { BREAKS, pointAfter } from '../../editor/panels';
import { parentsNamed } from '../../editor/parents';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { showSnackbar } from '../ui/snackbar';
import { inLastUndoStep, inOneUndoStep } from '../../patches/undo';

export interface Structure {
	/** Every block that is in an accordion. */
	inAccordions: Set< string >;
	/**
	 * The More and Page Break blocks that are in an accordion or a Read More.
	 */
	enclosedBreaks: string[];
}

const outermostAround = ( clientId: string ): string | undefined =>
	parentsNamed( blockSelectors(), clientId, [
		ACCORDION,
		'pleat/read-more',
	] )[ 0 ];

export function currentStructure(): Structure {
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

function moveBreakBelow( clientId: string ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const block = store.getBlock( clientId )!;
	const { root, index } = pointAfter( store, outermostAround( clientId )! );
	if (
		store.canRemoveBlock( clientId ) &&
		store.canInsertBlockType( block.name, root )
	) {
		inLastUndoStep( () => actions.removeBlock( clientId, false ) );
		inLastUndoStep( () =>
			actions.insertBlock( block, index, root, false )
		);
		showSnackbar(
			__(
				'A More or Page Break cannot be in content that opens and closes, so it has moved below.',
				'pleat'
			)
		);
	}
}

// Returns the outermost block that left an accordion with this panel inside.
function movedAncestorOf( panel: string, inAccordions: Set< string > ): string {
	const parent = blockSelectors().getBlockRootClientId( panel );
	return inAccordions.has( parent )
		? movedAncestorOf( parent, inAccordions )
		: panel;
}

function wrapInAccordion( clientIds: string[] ): void {
	const store = blockSelectors();
	if (
		store.canInsertBlockType(
			ACCORDION,
			store.getBlockRootClientId( clientIds[ 0 ] )
		)
	) {
		// With the same id inside its replacement, the editor would loop for ever.
		const accordion = createBlock(
			ACCORDION,
			{},
			clientIds.map( ( id ) => cloneBlock( store.getBlock( id )! ) )
		);
		inLastUndoStep( () =>
			blockActions().replaceBlocks( clientIds, [ accordion ] )
		);
	}
}

/** Gives an accordion to panels that came without one, as from detaching shared questions. */
export function wrapLoosePanels(): void {
	const store = blockSelectors();
	const loose = store
		.getBlocksByName( PANEL )
		.find(
			( id ) =>
				accordionOf( store, id ) === undefined &&
				store.wasBlockJustInserted( id )
		);
	if ( loose ) {
		wrapInAccordion(
			store
				.getBlockOrder( store.getBlockRootClientId( loose ) )
				.filter( ( id ) => store.wasBlockJustInserted( id ) )
		);
	}
}

/** Repairs only what the last change did, so opening a post never alters it. */
export function fixMisplacedBlocks( before: Structure ): void {
	const now = currentStructure();
	const breaks = now.enclosedBreaks.filter(
		( id ) => ! before.enclosedBreaks.includes( id )
	);
	const movedOut = blockSelectors()
		.getBlocksByName( PANEL )
		.filter(
			( id ) =>
				before.inAccordions.has( id ) && ! now.inAccordions.has( id )
		)
		.map( ( id ) => movedAncestorOf( id, before.inAccordions ) );

	if ( breaks.length || movedOut.length ) {
		inOneUndoStep( () => {
			breaks.forEach( moveBreakBelow );
			new Set( movedOut ).forEach( ( id ) => wrapInAccordion( [ id ] ) );
		} );
	}
}
