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
	if ( ! accordion ) {
		return addAccordion( imported );
	}
	const { intro, rest } = splitIntro( imported.items );
	const blocks = reportOnceInserted( toPanelBlocks( rest, imported.notes ) );
	inOneUndoStep( () => {
		insertPanels( destinationAtEnd( accordion ), blocks, intro );
		blockActions().selectBlock( accordion, null );
	} );
	return true;
}
