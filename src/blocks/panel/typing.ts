/**
 * What Enter and Backspace do in a panel, so that an FAQ can be typed without
 * the mouse. Each returns whether it took the key.
 */
import type { Block } from '@wordpress/blocks';

import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import type { BlockActions, BlockSelectors } from '../../editor/wordpress';
import { createPanel, createParagraph } from './create';

export interface Typing {
	store: BlockSelectors;
	actions: BlockActions;
	panel: Block;
}

const isEmptyParagraph = ( { name, attributes }: Block ): boolean =>
	name === 'core/paragraph' && ! String( attributes.content ?? '' );

export const hasNoContent = ( blocks: Block[] ): boolean =>
	blocks.length < 2 && blocks.every( isEmptyParagraph );

export const isEmpty = ( { attributes, innerBlocks }: Block ): boolean =>
	! plainText( attributes.title as Title ) &&
	! attributes.subtitle &&
	! attributes.badge &&
	! attributes.imageId &&
	hasNoContent( innerBlocks );

// Only a panel right inside an accordion has neighbours: a Query Loop's has none.
export function accordionOf( { store, panel }: Typing ): string | undefined {
	const root = store.getBlockRootClientId( panel.clientId );
	return store.getBlockName( root ) === 'pleat/accordion' ? root : undefined;
}

// Swaps an empty last panel for a paragraph after the accordion.
function leaveAccordion( typing: Typing ): boolean {
	const { store, actions, panel } = typing;
	const accordion = accordionOf( typing );
	if (
		! accordion ||
		! isEmpty( panel ) ||
		store.getNextBlockClientId( panel.clientId ) ||
		! store.canRemoveBlock( panel.clientId )
	) {
		return false;
	}

	const outside = store.getBlockRootClientId( accordion );
	if ( ! store.canInsertBlockType( 'core/paragraph', outside ) ) {
		return false;
	}

	const isOnlyPanel =
		store.getBlockCount( accordion ) === 1 &&
		store.canRemoveBlock( accordion );
	actions.insertBlock(
		createParagraph(),
		store.getBlockIndex( accordion ) + 1,
		outside
	);
	actions.removeBlock( isOnlyPanel ? accordion : panel.clientId, false );
	return true;
}

export function enterInTitle( typing: Typing ): boolean {
	const { actions, panel } = typing;
	if ( ! leaveAccordion( typing ) ) {
		if ( panel.innerBlocks.length ) {
			actions.selectBlock( panel.innerBlocks[ 0 ].clientId, 0 );
		} else {
			actions.insertBlock( createParagraph(), 0, panel.clientId );
		}
	}
	return true;
}

export function enterInContent( typing: Typing, block: Block ): boolean {
	const { store, actions, panel } = typing;
	if (
		! isEmptyParagraph( block ) ||
		store.getNextBlockClientId( block.clientId )
	) {
		return false;
	}
	if ( leaveAccordion( typing ) ) {
		return true;
	}

	const accordion = accordionOf( typing );
	if (
		! accordion ||
		! store.canInsertBlockType( 'pleat/panel', accordion )
	) {
		return false;
	}
	if ( panel.innerBlocks.length > 1 ) {
		actions.removeBlock( block.clientId, false );
	}
	actions.insertBlock(
		createPanel(),
		store.getBlockIndex( panel.clientId ) + 1,
		accordion
	);
	return true;
}

const lastLeaf = ( block: Block ): Block =>
	block.innerBlocks.length ? lastLeaf( block.innerBlocks.at( -1 )! ) : block;

export function backspaceInTitle( typing: Typing ): boolean {
	const { store, actions, panel } = typing;
	if (
		! isEmpty( panel ) ||
		! accordionOf( typing ) ||
		! store.canRemoveBlock( panel.clientId )
	) {
		return false;
	}

	const previous = store.getBlock(
		store.getPreviousBlockClientId( panel.clientId ) ?? ''
	);
	const next = store.getNextBlockClientId( panel.clientId );
	if ( previous ) {
		actions.removeBlock( panel.clientId, false );
		actions.selectBlock( lastLeaf( previous ).clientId, -1 );
	} else if ( next ) {
		actions.removeBlock( panel.clientId, false );
		actions.selectBlock( next, 0 );
	} else {
		return leaveAccordion( typing );
	}
	return true;
}

// Core would lift the first paragraph out of its panel.
export function backspaceInContent(
	{ store, actions, panel }: Typing,
	block: Block
): boolean {
	if (
		block.name !== 'core/paragraph' ||
		store.getPreviousBlockClientId( block.clientId ) ||
		( ! isEmptyParagraph( block ) && store.getSelectionEnd().offset !== 0 )
	) {
		return false;
	}

	if ( isEmptyParagraph( block ) && panel.innerBlocks.length > 1 ) {
		actions.removeBlock( block.clientId, false );
	}
	const end = plainText( panel.attributes.title as Title ).length;
	actions.selectionChange( panel.clientId, 'title', end, end );
	return true;
}
