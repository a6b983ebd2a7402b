/**
 * Adds what a file held to the post.
 */
import { reportOnceInserted } from '../../editor/report';
import { ACCORDION } from '../../editor/filtering';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { inOneStep } from '../one-step';
import type { Items } from './faq';
import { writeAccordions } from '../transform';
import {
	place,
	placeBeside,
	spotAtEnd,
	splitLead,
	writeItems,
} from './placing';

function addAccordion( items: Items ): boolean {
	const store = blockSelectors();
	const blocks = reportOnceInserted( writeAccordions( items ) );
	const beside = store.getSelectedBlockClientIds().at( -1 );
	if ( beside ) {
		return placeBeside( beside, blocks );
	}
	blockActions().insertBlocks( blocks, store.getBlockCount(), '' );
	return store.canInsertBlockType( ACCORDION );
}

/** At the end of an accordion, or else as a new one after the selection. Returns whether it could. */
export function addImported( items: Items, accordion?: string ): boolean {
	if ( ! accordion ) {
		return addAccordion( items );
	}
	const { lead, rest } = splitLead( items );
	const blocks = reportOnceInserted( writeItems( rest ) );
	inOneStep( () => {
		place( spotAtEnd( accordion ), blocks, lead );
		blockActions().selectBlock( accordion, null );
	} );
	return true;
}
