/**
 * Adds what a file held to the post.
 */
import { reportOnceInserted } from '../editor/report';
import { ACCORDION } from '../editor/filtering';
import { blockActions, blockSelectors } from '../editor/wordpress';
import { inOneUndoStep } from '../patches/undo';
import type { CheckedItems } from './paste/reading';
import { toAccordionBlocks } from './transform';
import {
	insertPanels,
	insertBeside,
	destinationAtEnd,
	splitIntro,
	toPanelBlocks,
} from './insert';

function addAccordion( imported: CheckedItems ): boolean {
	const store = blockSelectors();
	const blocks = reportOnceInserted( toAccordionBlocks( imported ) );
	const beside = store.getSelectedBlockClientIds().at( -1 );
	if ( beside ) {
		return insertBeside( beside, blocks );
	}
	blockActions().insertBlocks( blocks, store.getBlockCount(), '' );
	return store.canInsertBlockType( ACCORDION );
}

/**
 * Adds the items at the end of the given accordion, or else as a new accordion
 * after the selection. Returns whether the editor allowed it.
 */
export function addImported(
	imported: CheckedItems,
	accordion?: string
): boolean {
	if ( accordion === undefined ) {
		return addAccordion( imported );
	}
	const { intro, rest } = splitIntro( imported.items );
	const blocks = reportOnceInserted( toPanelBlocks( rest, imported.notes ) );
	inOneUndoStep( () => {
		const added = insertPanels(
			destinationAtEnd( accordion ),
			blocks,
			intro
		);
		// The top level cannot be selected.
		blockActions().selectBlock( accordion || added[ 0 ].clientId, null );
	} );
	return true;
}
