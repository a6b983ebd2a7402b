/**
 * Makes panels of a pasted FAQ: in an empty title, on a selected accordion, or at its end.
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
	placeAfter,
} from '../../editor/panels';
import { plainText } from '../../editor/text';
import type { Title } from '../../editor/text';
import {
	BLOCK_EDITOR,
	blockActions,
	blockSelectors,
} from '../../editor/wordpress';
import { inOneStep } from '../one-step';
import { say, unsay } from '../ui/say';
import { findInPasted } from './clipboard';
import { pastedBlocks } from './html';
import type { Pasted } from './html';
import { valueOf } from './lines';
import {
	allFit,
	canTakePanels,
	place,
	spotAfter,
	spotAtEnd,
	splitLead,
	writeItems,
} from './placing';
import type { Spot } from './placing';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

interface Target {
	spot: Spot;
	/** The panel whose answer has the caret. */
	answered?: Block;
}

function isCaretAtEnd( block: Block ): boolean {
	const store = blockSelectors();
	const { length } = valueOf( block.attributes.content ).text;
	return (
		block.name === 'core/paragraph' &&
		( store.getSelectionStart().offset ?? 0 ) === length
	);
}

function targetAt( block: Block ): Target | undefined {
	const { clientId, name, attributes } = block;
	if ( name === ACCORDION ) {
		return { spot: spotAtEnd( clientId ) };
	}
	const store = blockSelectors();
	const accordion = accordionAround( store, clientId );
	if ( ! accordion ) {
		return undefined;
	}
	if ( name === PANEL ) {
		return plainText( attributes.title as Title )
			? undefined
			: { spot: spotAfter( accordion, block ) };
	}

	const { root, index } = placeAfter( store, clientId );
	if ( isEmptyParagraph( block ) && canTakePanels( { root, index } ) ) {
		return { spot: { accordion, root, index: index - 1, replaced: block } };
	}
	const last = panelsOf( store, accordion ).at( -1 );
	if (
		last?.innerBlocks.at( -1 )?.clientId !== clientId ||
		! isCaretAtEnd( block )
	) {
		return undefined;
	}
	const spot = spotAfter( accordion, last );
	return { spot, answered: spot.replaced ? undefined : last };
}

// In place of the empty paragraph that has the caret, unless that is all the panel holds.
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

// Swaps the panels for what WordPress makes of the same text.
function keepPlain(
	{ spot, answered }: Target,
	added: Block[],
	pasted: Pasted
): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const blocks = pastedBlocks( pasted );
	const outside = (): ReturnType< typeof placeAfter > =>
		placeAfter( store, spot.accordion );
	const ids = added
		.map( ( { clientId } ) => clientId )
		.filter( store.getBlockName );
	const isAll = store
		.getBlockOrder( spot.accordion )
		.every( ( id ) => ids.includes( id ) );
	const goesOutside =
		! answered &&
		( isAll || ! spot.replaced ) &&
		allFit( blocks, outside().root ) &&
		store.canRemoveBlock( spot.accordion );

	inOneStep( () => {
		if ( answered && store.getBlockName( answered.clientId ) ) {
			addToAnswer( answered.clientId, blocks );
		} else if ( goesOutside ) {
			actions.insertBlocks(
				blocks,
				outside().index,
				outside().root,
				false
			);
		} else {
			const after = placeAfter(
				store,
				ids.findLast( ( id ) => store.getBlockName( id ) === PANEL )!
			);
			const untitled =
				spot.replaced?.name === PANEL
					? [ cloneBlock( spot.replaced, {}, blocks ) ]
					: blocks;
			place( { accordion: spot.accordion, ...after }, untitled );
		}
		for ( const id of goesOutside && isAll
			? [ ...ids, spot.accordion ]
			: ids ) {
			actions.removeBlock( id, false );
		}
		actions.selectBlock(
			lastLeaf( blocks[ blocks.length - 1 ] ).clientId,
			-1
		);
	} );
}

let stopWatching: ( () => void ) | undefined;

function offerPlain( panels: Block[], onClick: () => void ): void {
	stopWatching?.();
	say(
		sprintf(
			/* translators: %d: A number of panels. */
			_n(
				'Pasted as %d panel.',
				'Pasted as %d panels.',
				panels.length,
				'pleat'
			),
			panels.length
		),
		[ { label: __( 'Keep as plain content', 'pleat' ), onClick } ]
	);
	// After Undo there is nothing to offer.
	stopWatching = subscribe( () => {
		if ( ! blockSelectors().getBlockName( panels[ 0 ].clientId ) ) {
			stopWatching?.();
			unsay();
		}
	}, BLOCK_EDITOR );
}

/** Returns whether it took the paste. */
export function pasteText( pasted: Pasted, selected: Block ): boolean {
	const target = targetAt( selected );
	const faq =
		target && canTakePanels( target.spot )
			? findInPasted( pasted )
			: undefined;
	if ( ! target || ! faq ) {
		return false;
	}
	const { spot, answered } = target;
	// Under a question that waits for its answer, subheadings or a table are that answer.
	if ( answered && hasNoContent( answered.innerBlocks ) && ! faq.form.asks ) {
		return false;
	}

	const { lead, rest } = splitLead( faq.items );
	const blocks = reportOnceInserted( writeItems( rest ) );
	const continues =
		answered &&
		! lead.some( holdsBreak ) &&
		allFit( lead, answered.clientId );
	if ( answered ) {
		addToAnswer( answered.clientId, continues ? lead : [] );
	}
	const added = continues
		? [ ...lead, ...place( spot, blocks ) ]
		: place( spot, blocks, lead );
	const panels = panelsAmong( blocks );

	blockActions().selectBlock(
		lastLeaf( panels[ panels.length - 1 ] ).clientId,
		-1
	);
	offerPlain( panels, () => keepPlain( target, added, pasted ) );
	return true;
}
