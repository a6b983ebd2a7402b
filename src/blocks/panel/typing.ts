/**
 * What Enter and Backspace do in a panel, so that an FAQ can be typed without
 * the mouse. Each returns whether it took the key.
 */
import type { Block } from '@wordpress/blocks';

import { accordionAround, entriesOf, pointAfter } from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import { TOP_LEVEL } from '../../editor/top-level';
import type { BlockActions, BlockSelectors } from '../../editor/wordpress';
import { createPanel, createParagraph } from './create';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

export interface Typing {
	store: BlockSelectors;
	actions: BlockActions;
	panel: Block;
}

export const hasNoContent = ( blocks: Block[] ): boolean =>
	blocks.length < 2 && blocks.every( isEmptyParagraph );

export const isEmpty = ( { attributes, innerBlocks }: Block ): boolean =>
	! plainText( attributes.title as Title ) &&
	! attributes.subtitle &&
	! attributes.badge &&
	! attributes.imageId &&
	hasNoContent( innerBlocks );

interface Neighbours {
	accordion?: string;
	previous?: Block;
	next?: Block;
}

// In its own container a neighbour is any block. Past its ends, it is a panel.
function neighboursOf( { store, panel: { clientId } }: Typing ): Neighbours {
	const accordion = accordionAround( store, clientId );
	const panels = accordion === undefined ? [] : entriesOf( store, accordion );
	const index = panels.findIndex( ( each ) => each.clientId === clientId );
	return {
		accordion,
		previous:
			store.getBlock(
				store.getPreviousBlockClientId( clientId ) ?? ''
			) ?? panels[ index - 1 ],
		next:
			store.getBlock( store.getNextBlockClientId( clientId ) ?? '' ) ??
			panels[ index + 1 ],
	};
}

// A Read More that held nothing else goes with its panel.
function removePanel( { store, actions, panel }: Typing ): void {
	const root = store.getBlockRootClientId( panel.clientId );
	const isAlone =
		store.getBlockName( root ) === 'pleat/read-more' &&
		store.getBlockCount( root ) === 1 &&
		store.canRemoveBlock( root );
	actions.removeBlock( isAlone ? root : panel.clientId, false );
}

// Gives up an empty last panel for the next column's first, or a paragraph after the accordion.
function moveOn( typing: Typing ): boolean {
	const { store, actions, panel } = typing;
	if (
		! isEmpty( panel ) ||
		store.getNextBlockClientId( panel.clientId ) ||
		! store.canRemoveBlock( panel.clientId )
	) {
		return false;
	}

	const { accordion, next } = neighboursOf( typing );
	if ( next ) {
		removePanel( typing );
		actions.selectBlock( next.clientId, 0 );
		return true;
	}

	// Shared questions have nothing after them, and need no second empty panel.
	if ( accordion === TOP_LEVEL ) {
		return true;
	}

	const outside = accordion && pointAfter( store, accordion );
	if (
		! outside ||
		! store.canInsertBlockType( 'core/paragraph', outside.root )
	) {
		return false;
	}

	const isOnlyBlock =
		store.getBlockOrder( accordion ).join() === panel.clientId &&
		store.canRemoveBlock( accordion );
	actions.insertBlock( createParagraph(), outside.index, outside.root );
	if ( isOnlyBlock ) {
		actions.removeBlock( accordion, false );
	} else {
		removePanel( typing );
	}
	return true;
}

export function enterInTitle( typing: Typing ): boolean {
	const { actions, panel } = typing;
	if ( ! moveOn( typing ) ) {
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
	if ( moveOn( typing ) ) {
		return true;
	}

	const { root, index } = pointAfter( store, panel.clientId );
	if (
		accordionAround( store, panel.clientId ) === undefined ||
		! store.canInsertBlockType( 'pleat/panel', root )
	) {
		return false;
	}
	if ( panel.innerBlocks.length > 1 ) {
		actions.removeBlock( block.clientId, false );
	}
	actions.insertBlock( createPanel(), index, root );
	return true;
}

export const lastLeaf = ( block: Block ): Block =>
	block.innerBlocks.length ? lastLeaf( block.innerBlocks.at( -1 )! ) : block;

export function backspaceInTitle( typing: Typing ): boolean {
	const { store, actions, panel } = typing;
	if (
		! isEmpty( panel ) ||
		accordionAround( store, panel.clientId ) === undefined ||
		! store.canRemoveBlock( panel.clientId )
	) {
		return false;
	}

	const { previous, next } = neighboursOf( typing );
	if ( previous ) {
		removePanel( typing );
		actions.selectBlock( lastLeaf( previous ).clientId, -1 );
	} else if ( next ) {
		removePanel( typing );
		actions.selectBlock( next.clientId, 0 );
	} else {
		return moveOn( typing );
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
