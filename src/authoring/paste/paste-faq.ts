/**
 * Makes panels of an FAQ that is pasted in an empty title, on a selected
 * accordion, or at the end of its last answer.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { createParagraph } from '../../blocks/panel/create';
import { hasNoContent, lastLeaf } from '../../blocks/panel/typing';
import { reportOnceInserted } from '../../editor/report';
import { ACCORDION, PANEL } from '../../editor/filtering';
import {
	accordionAround,
	holdsBreak,
	panelsAmong,
	pointAfter,
} from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { isPanel } from '../../model/types';
import { inOneUndoStep } from '../../patches/undo';
import type { Draft } from '../review';
import { canReviewPanel, panelToReview } from '../review-panel';
import { draftOfPastedTable } from '../tables/pasted-draft';
import { openReview } from '../ui/review';
import { showSnackbar } from '../ui/snackbar';
import { blocksFromClipboard, findInClipboard } from './clipboard';
import { isBlockMarkup } from './html';
import type { Clipboard } from './html';
import { keepPlain } from './keep-plain';
import { makeOffer } from './offer';
import { addToAnswer, targetAt } from './paste-target';
import type { PasteTarget } from './paste-target';
import type { CheckedItems } from './reading';
import {
	canInsertAll,
	canTakePanels,
	insertPanels,
	splitIntro,
	toPanelBlocks,
} from '../insert';
import type { Destination } from '../insert';

// Removes a paste but for its first panel, whose place the new panels take.
function withdraw( { answerPanel }: PasteTarget, added: Block[] ): PasteTarget {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const replaced = added.find( ( { name } ) => name === PANEL )!;
	actions.removeBlocks(
		added.flatMap( ( block ) =>
			block === replaced ? [] : block.clientId
		),
		false
	);
	const answer = answerPanel && store.getBlock( answerPanel.clientId );
	if ( answer && ! answer.innerBlocks.length ) {
		actions.insertBlocks(
			[ createParagraph() ],
			0,
			answer.clientId,
			false
		);
	}
	const { root, index } = pointAfter( store, replaced.clientId );
	const accordion = accordionAround( store, replaced.clientId )!;
	return {
		destination: { accordion, root, index: index - 1, replaced },
		answerPanel: answer ?? undefined,
	};
}

// Returns the blocks that it added.
function insertFaq(
	{ destination, answerPanel }: PasteTarget,
	faq: CheckedItems
): Block[] {
	const { intro, rest } = splitIntro( faq.items );
	const made = toPanelBlocks( rest, faq.notes );
	// A review makes panels of the same blocks again, and each needs an id of its own.
	const blocks = reportOnceInserted( {
		...made,
		blocks: made.blocks.map( ( block ) => cloneBlock( block ) ),
	} );
	const introJoinsAnswer =
		answerPanel &&
		! intro.some( holdsBreak ) &&
		canInsertAll( intro, answerPanel.clientId );
	if ( answerPanel ) {
		addToAnswer( answerPanel.clientId, introJoinsAnswer ? intro : [] );
	}
	const added = introJoinsAnswer
		? [ ...intro, ...insertPanels( destination, blocks ) ]
		: insertPanels( destination, blocks, intro );

	blockActions().selectBlock(
		lastLeaf( panelsAmong( blocks ).at( -1 )! ).clientId,
		-1
	);
	return added;
}

function offerChanges(
	target: PasteTarget,
	clipboard: Clipboard,
	added: Block[],
	count: number,
	draft: () => Draft
): void {
	makeOffer( {
		added,
		count,
		keepPlain: () => keepPlain( target, added, clipboard ),
		review: {
			draft,
			apply: ( faq, reviewed ) =>
				inOneUndoStep( () =>
					offerChanges(
						target,
						clipboard,
						insertFaq( withdraw( target, added ), faq ),
						faq.items.filter( isPanel ).length,
						() => reviewed
					)
				),
		},
	} );
}

// WordPress would put the text in the accordion's place, where no review reaches it.
function pasteAsUntitled(
	clipboard: Clipboard,
	destination: Destination
): boolean {
	if (
		isBlockMarkup( clipboard ) ||
		! /[\r\n]/.test( clipboard.plainText.trim() )
	) {
		return false;
	}
	const { blocks, notes } = blocksFromClipboard( clipboard );
	if ( ! blocks.length || blocks.some( holdsBreak ) ) {
		return false;
	}
	const panel = createBlock( PANEL, {}, blocks );
	insertPanels(
		destination,
		reportOnceInserted( { blocks: [ panel ], notes } )
	);
	blockActions().selectBlock( panel.clientId );
	showSnackbar( __( 'No questions were found.', 'pleat' ), {
		label: __( 'Review', 'pleat' ),
		onClick() {
			const now = blockSelectors().getBlock( panel.clientId );
			if ( now && canReviewPanel( now ) ) {
				openReview( panelToReview( now ) );
			}
		},
	} );
	return true;
}

/** Returns whether it handled the paste. */
export function pasteFaq( clipboard: Clipboard, selected: Block ): boolean {
	const target = targetAt( selected );
	if ( ! target || ! canTakePanels( target.destination ) ) {
		return false;
	}
	const { destination, answerPanel } = target;
	const faq = findInClipboard( clipboard );
	if ( ! faq ) {
		return (
			selected.name === ACCORDION &&
			pasteAsUntitled( clipboard, destination )
		);
	}
	// Under a question that waits for its answer, subheadings or a table are that answer.
	if (
		answerPanel &&
		hasNoContent( answerPanel.innerBlocks ) &&
		! faq.areQuestions
	) {
		return false;
	}

	const { document, roles, items } = faq;
	offerChanges(
		target,
		clipboard,
		insertFaq( target, faq ),
		items.filter( isPanel ).length,
		() => draftOfPastedTable( clipboard ) ?? { document, roles }
	);
	return true;
}
