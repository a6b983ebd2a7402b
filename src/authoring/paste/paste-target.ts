/**
 * Finds where a pasted FAQ goes: in place of an empty title's panel, at the end
 * of a selected accordion, or after its last answer.
 */
import type { Block } from '@wordpress/blocks';

import { isEmptyParagraph } from '../../editor/empty-paragraph';
import { ACCORDION, PANEL } from '../../editor/filtering';
import { accordionAround, panelsOf, pointAfter } from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { canTakePanels, destinationAfter, destinationAtEnd } from '../insert';
import type { Destination } from '../insert';
import { richTextOf } from './lines';

export interface PasteTarget {
	destination: Destination;
	/** The panel whose answer has the caret. */
	answerPanel?: Block;
}

function isCaretAtEnd( block: Block ): boolean {
	const store = blockSelectors();
	const { length } = richTextOf( block.attributes.content ).text;
	return (
		block.name === 'core/paragraph' &&
		( store.getSelectionStart().offset ?? 0 ) === length
	);
}

export function targetAt( block: Block ): PasteTarget | undefined {
	const { clientId, name, attributes } = block;
	if ( name === ACCORDION ) {
		return { destination: destinationAtEnd( clientId ) };
	}
	const store = blockSelectors();
	const accordion = accordionAround( store, clientId );
	if ( accordion === undefined ) {
		return undefined;
	}
	if ( name === PANEL ) {
		return plainText( attributes.title as Title )
			? undefined
			: { destination: destinationAfter( accordion, block ) };
	}

	const { root, index } = pointAfter( store, clientId );
	if ( isEmptyParagraph( block ) && canTakePanels( { root, index } ) ) {
		return {
			destination: { accordion, root, index: index - 1, replaced: block },
		};
	}
	const last = panelsOf( store, accordion ).at( -1 );
	if (
		last?.innerBlocks.at( -1 )?.clientId !== clientId ||
		! isCaretAtEnd( block )
	) {
		return undefined;
	}
	const destination = destinationAfter( accordion, last );
	return {
		destination,
		answerPanel: destination.replaced ? undefined : last,
	};
}

// The blocks replace the empty paragraph that has the caret, unless the panel
// would be left with nothing.
export function addToAnswer( panel: string, blocks: Block[] ): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const content = store.getBlocks( panel );
	const last = content.at( -1 );
	actions.insertBlocks( blocks, content.length, panel, false );
	if (
		last &&
		isEmptyParagraph( last ) &&
		content.length + blocks.length > 1
	) {
		actions.removeBlock( last.clientId, false );
	}
}
