/**
 * Pastes copied panels. WordPress would refuse them, or take them apart,
 * anywhere but on another panel.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isEmpty } from '../../blocks/panel/typing';
import { ACCORDION, PANEL, accordionOf, loopOf } from '../../editor/filtering';
import { panelsAmong, panelsOf, pointAfter } from '../../editor/panels';
import { parentsNamed } from '../../editor/parents';
import { TOP_LEVEL, isTopLevelAnAccordion } from '../../editor/top-level';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { showSnackbar } from '../ui/snackbar';
import {
	canTakePanels,
	insertPanels,
	insertBeside,
	destinationAfter,
	destinationAtEnd,
} from '../insert';
import type { Destination } from '../insert';

// Panels go after the panel that holds the selected block. Outside a panel they
// go beside the block, or else at the end of the accordion.
function destinationFor( clientId: string ): Destination | undefined {
	const store = blockSelectors();
	const kinds = [ ACCORDION, PANEL ];
	const nearest = [ ...parentsNamed( store, clientId, kinds ), clientId ]
		.map( ( id ) => store.getBlock( id )! )
		.findLast( ( { name } ) => kinds.includes( name ) );
	if ( ! nearest ) {
		return isTopLevelAnAccordion()
			? { accordion: TOP_LEVEL, ...pointAfter( store, clientId ) }
			: undefined;
	}

	if ( nearest.name === PANEL ) {
		const accordion = accordionOf( store, nearest.clientId );
		if ( accordion === undefined ) {
			return undefined;
		}
		return loopOf( store, nearest.clientId )
			? destinationAtEnd( accordion )
			: destinationAfter( accordion, nearest );
	}

	const accordion = nearest.clientId;
	const candidates = [
		// A selected column or Read More takes them at its end.
		{ accordion, root: clientId, index: store.getBlockCount( clientId ) },
		{ accordion, ...pointAfter( store, clientId ) },
	];
	return (
		( clientId !== accordion &&
			! loopOf( store, clientId ) &&
			candidates.find( canTakePanels ) ) ||
		destinationAtEnd( accordion )
	);
}

export function pasteLoosePanels( blocks: Block[], selected: string[] ): void {
	const actions = blockActions();
	const last = selected[ selected.length - 1 ];
	const destination = destinationFor( last );
	const accordion = createBlock( ACCORDION, {}, blocks );

	if ( destination && canTakePanels( destination ) ) {
		actions.selectBlock(
			insertPanels( destination, blocks ).at( -1 )!.clientId,
			-1
		);
	} else if (
		! insertBeside( destination?.accordion ?? last, [ accordion ] )
	) {
		showSnackbar(
			__(
				'A panel cannot be added here. It is still on the clipboard.',
				'pleat'
			)
		);
	}
}

// WordPress would nest the copy in the empty title's panel, or put it in place of the selected accordion.
function pasteAccordion( copy: Block, target: Block ): boolean {
	const destination =
		target.name === ACCORDION ||
		( target.name === PANEL && isEmpty( target ) )
			? destinationFor( target.clientId )
			: undefined;
	if (
		! destination ||
		! canTakePanels( destination ) ||
		! copy.innerBlocks.length
	) {
		return false;
	}

	const store = blockSelectors();
	const isBlank =
		destination.accordion !== TOP_LEVEL &&
		store.getBlockCount( destination.accordion ) <= 1 &&
		panelsOf( store, destination.accordion ).length === 1 &&
		destination.replaced;
	if ( isBlank && store.canRemoveBlock( destination.accordion ) ) {
		blockActions().replaceBlocks( destination.accordion, [ copy ] );
	} else {
		blockActions().selectBlock(
			insertPanels( destination, copy.innerBlocks ).at( -1 )!.clientId,
			-1
		);
	}
	return true;
}

/** Returns whether it handled the paste. */
export function pastePanels( blocks: Block[], selected: string[] ): boolean {
	const store = blockSelectors();
	if ( panelsAmong( blocks ).length ) {
		// Several selected panels are replaced, as any selection is.
		const isReplacing =
			selected.length > 1 &&
			canTakePanels( pointAfter( store, selected[ 0 ] ) );
		if ( ! isReplacing ) {
			pasteLoosePanels( blocks, selected );
		}
		return ! isReplacing;
	}
	return (
		blocks.length === 1 &&
		blocks[ 0 ].name === ACCORDION &&
		selected.length === 1 &&
		pasteAccordion( blocks[ 0 ], store.getBlock( selected[ 0 ] )! )
	);
}

/**
 * Inserts the panels at the top of the post, in an accordion if they need one,
 * and returns whether it did.
 */
export function pasteAtTop( blocks: Block[] ): boolean {
	if ( ! panelsAmong( blocks ).length ) {
		return false;
	}
	if ( isTopLevelAnAccordion() ) {
		insertPanels(
			{ accordion: TOP_LEVEL, root: TOP_LEVEL, index: 0 },
			blocks
		);
		return true;
	}
	const canAdd = blockSelectors().canInsertBlockType( ACCORDION );
	if ( canAdd ) {
		blockActions().insertBlock( createBlock( ACCORDION, {}, blocks ), 0 );
	}
	return canAdd;
}
