/**
 * Makes panels of an FAQ that is pasted in an empty title, on a selected
 * accordion, or at the end of its last answer.
 */
import { cloneBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';

import { hasNoContent, lastLeaf } from '../../blocks/panel/typing';
import { reportOnceInserted } from '../../editor/report';
import { ACCORDION, PANEL } from '../../editor/filtering';
import {
	accordionAround,
	holdsBreak,
	panelsAmong,
	panelsOf,
	pointAfter,
} from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import {
	BLOCK_EDITOR,
	blockActions,
	blockSelectors,
} from '../../editor/wordpress';
import { inOneUndoStep } from '../../patches/undo';
import { showSnackbar, dismissSnackbar } from '../ui/snackbar';
import { blocksFromClipboard, findInClipboard } from './clipboard';
import type { Clipboard } from './html';
import { richTextOf } from './lines';
import {
	canInsertAll,
	canTakePanels,
	insertPanels,
	destinationAfter,
	destinationAtEnd,
	splitIntro,
	toPanelBlocks,
} from '../insert';
import type { Destination } from '../insert';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

interface PasteTarget {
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

function targetAt( block: Block ): PasteTarget | undefined {
	const { clientId, name, attributes } = block;
	if ( name === ACCORDION ) {
		return { destination: destinationAtEnd( clientId ) };
	}
	const store = blockSelectors();
	const accordion = accordionAround( store, clientId );
	if ( ! accordion ) {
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
function addToAnswer( panel: string, blocks: Block[] ): void {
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

// Replaces the panels with the same text as ordinary blocks.
function keepPlain(
	{ destination, answerPanel }: PasteTarget,
	added: Block[],
	clipboard: Clipboard
): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const blocks = reportOnceInserted( blocksFromClipboard( clipboard ) );
	const outside = (): ReturnType< typeof pointAfter > =>
		pointAfter( store, destination.accordion );
	const ids = added.map( ( { clientId } ) => clientId );
	const fillsAccordion = store
		.getBlockOrder( destination.accordion )
		.every( ( id ) => ids.includes( id ) );
	const insertsAfterAccordion =
		! answerPanel &&
		( fillsAccordion || ! destination.replaced ) &&
		canInsertAll( blocks, outside().root ) &&
		store.canRemoveBlock( destination.accordion );

	inOneUndoStep( () => {
		if ( answerPanel && store.getBlockName( answerPanel.clientId ) ) {
			addToAnswer( answerPanel.clientId, blocks );
		} else if ( insertsAfterAccordion ) {
			actions.insertBlocks(
				blocks,
				outside().index,
				outside().root,
				false
			);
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

let unsubscribe: ( () => void ) | undefined;

// The offer ends when the author edits the added blocks, as taking it would
// discard those edits. It also ends when Undo removes them.
function offerPlain( added: Block[], count: number, keep: () => void ): void {
	const store = blockSelectors();
	const current = (): Array< Block | null > =>
		added.map( ( { clientId } ) => store.getBlock( clientId ) );
	let known = current();
	let hasEnded = false;

	unsubscribe?.();
	unsubscribe = subscribe( () => {
		const now = current();
		// Blocks also adjust themselves as they mount, which is not persistent.
		const isEdited =
			store.isLastBlockChangePersistent() &&
			now.some( ( block, index ) => block !== known[ index ] );
		known = now;
		if ( isEdited || now.includes( null ) ) {
			hasEnded = true;
			unsubscribe?.();
			dismissSnackbar();
		}
	}, BLOCK_EDITOR );

	showSnackbar(
		sprintf(
			/* translators: %d: A number of panels. */
			_n( 'Pasted as %d panel.', 'Pasted as %d panels.', count, 'pleat' ),
			count
		),
		[
			{
				label: __( 'Keep as plain content', 'pleat' ),
				// A dismissed snackbar can still be clicked while it fades.
				onClick: () => hasEnded || keep(),
			},
		]
	);
}

/** Returns whether it handled the paste. */
export function pasteFaq( clipboard: Clipboard, selected: Block ): boolean {
	const target = targetAt( selected );
	const faq =
		target && canTakePanels( target.destination )
			? findInClipboard( clipboard )
			: undefined;
	if ( ! target || ! faq ) {
		return false;
	}
	const { destination, answerPanel } = target;
	// Under a question that waits for its answer, subheadings or a table are that answer.
	if (
		answerPanel &&
		hasNoContent( answerPanel.innerBlocks ) &&
		! faq.areQuestions
	) {
		return false;
	}

	const { intro, rest } = splitIntro( faq.items );
	const blocks = reportOnceInserted( toPanelBlocks( rest, faq.notes ) );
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
	const panels = panelsAmong( blocks );

	blockActions().selectBlock(
		lastLeaf( panels[ panels.length - 1 ] ).clientId,
		-1
	);
	offerPlain( added, panels.length, () =>
		keepPlain( target, added, clipboard )
	);
	return true;
}
