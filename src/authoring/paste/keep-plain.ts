/**
 * Replaces pasted panels with the same text as ordinary blocks.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { lastLeaf } from '../../blocks/panel/typing';
import { PANEL } from '../../editor/filtering';
import { pointAfter, pointAfterAccordion } from '../../editor/panels';
import { reportOnceInserted } from '../../editor/report';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { inOneUndoStep } from '../../patches/undo';
import { canInsertAll, insertPanels } from '../insert';
import { blocksFromClipboard } from './clipboard';
import type { Clipboard } from './html';
import { addToAnswer } from './paste-target';
import type { PasteTarget } from './paste-target';

export function keepPlain(
	{ destination, answerPanel }: PasteTarget,
	added: Block[],
	clipboard: Clipboard
): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const blocks = reportOnceInserted( blocksFromClipboard( clipboard ) );
	const outside = pointAfterAccordion( store, destination.accordion );
	const ids = added.map( ( { clientId } ) => clientId );
	const fillsAccordion = store
		.getBlockOrder( destination.accordion )
		.every( ( id ) => ids.includes( id ) );
	const insertsAfterAccordion =
		outside &&
		! answerPanel &&
		( fillsAccordion || ! destination.replaced ) &&
		canInsertAll( blocks, outside.root ) &&
		store.canRemoveBlock( destination.accordion );

	inOneUndoStep( () => {
		if ( answerPanel && store.getBlockName( answerPanel.clientId ) ) {
			addToAnswer( answerPanel.clientId, blocks );
		} else if ( insertsAfterAccordion ) {
			actions.insertBlocks( blocks, outside.index, outside.root, false );
		} else {
			const after = pointAfter(
				store,
				ids.findLast( ( id ) => store.getBlockName( id ) === PANEL )!
			);
			const untitled =
				destination.replaced?.name === PANEL
					? [ cloneBlock( destination.replaced, {}, blocks ) ]
					: blocks;
			insertPanels(
				{ accordion: destination.accordion, ...after },
				untitled
			);
		}
		for ( const id of insertsAfterAccordion && fillsAccordion
			? [ ...ids, destination.accordion ]
			: ids ) {
			actions.removeBlock( id, false );
		}
		actions.selectBlock(
			lastLeaf( blocks[ blocks.length - 1 ] ).clientId,
			-1
		);
	} );
}
