/**
 * Puts panels, and the blocks that came with them, into an accordion.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { isEmpty } from '../blocks/panel/typing';
import { isPanel } from '../model/types';
import type { Conversion } from '../model/types';
import { accordionToBlocks } from '../model/to-blocks';
import { ACCORDION, PANEL } from '../editor/filtering';
import {
	pointAfterLastPanel,
	holdsBreak,
	entriesOf,
	pointAfter,
	pointAfterAccordion,
} from '../editor/panels';
import type { InsertionPoint } from '../editor/panels';
import { blockActions, blockSelectors } from '../editor/wordpress';
import type { Items } from './paste/reading';
import { isEmptyParagraph } from '../editor/empty-paragraph';

/** The position in an accordion at which new panels are inserted. */
export interface Destination extends InsertionPoint {
	accordion: string;
	/** An empty panel or paragraph that the new panels replace. */
	replaced?: Block;
}

export function destinationAfter(
	accordion: string,
	panel: Block
): Destination {
	const store = blockSelectors();
	const { root, index } = pointAfter( store, panel.clientId );
	return isEmpty( panel ) && store.canRemoveBlock( panel.clientId )
		? { accordion, root, index: index - 1, replaced: panel }
		: { accordion, root, index };
}

export function destinationAtEnd( accordion: string ): Destination {
	const store = blockSelectors();
	const last = entriesOf( store, accordion ).at( -1 );
	return last?.name === PANEL && isEmpty( last )
		? destinationAfter( accordion, last )
		: { accordion, ...pointAfterLastPanel( store, accordion ) };
}

export const canTakePanels = ( { root }: InsertionPoint ): boolean =>
	blockSelectors().canInsertBlockType( PANEL, root );

export const canInsertAll = ( blocks: Block[], root: string ): boolean =>
	blocks.every( ( { name } ) =>
		blockSelectors().canInsertBlockType( name, root )
	);

/**
 * Separates the blocks before the first panel from the rest. If the panels have
 * section headings, the first section keeps its heading.
 */
export function splitIntro( items: Items ): { intro: Block[]; rest: Items } {
	let first = items.findIndex( isPanel );
	const isSection = ( item?: Items[ number ] ): boolean => {
		const [ before ] = items.slice( first - 1, first ) as Block[];
		return (
			!! item &&
			! isPanel( item ) &&
			item.name === 'core/heading' &&
			before?.name === item.name &&
			before.attributes.level === item.attributes.level
		);
	};
	if ( items.slice( first ).some( isSection ) ) {
		first--;
	}
	return {
		intro: ( items.slice( 0, first ) as Block[] ).map( ( block ) =>
			cloneBlock( block )
		),
		rest: items.slice( first ),
	};
}

/**
 * Makes panel blocks for an existing accordion, which sets their heading level.
 */
export function toPanelBlocks(
	items: Items,
	earlierNotes: string[]
): Conversion {
	const { blocks, notes } = accordionToBlocks( {
		notes: earlierNotes,
		items: items.map( ( item ) =>
			isPanel( item ) ? { ...item, level: 3 } : item
		),
	} );
	return { blocks: blocks[ 0 ].innerBlocks, notes };
}

/**
 * Inserts panels and the blocks that came with them. WordPress silently drops a
 * block that is not allowed where it is inserted, so each goes where it is
 * allowed. Call this inside `inOneUndoStep()`.
 *
 * @param destination Where the panels go.
 * @param blocks      The panels, and any blocks between them.
 * @param intro       Blocks that go before the panels, and before the accordion
 *                    if these are its first panels.
 * @return The blocks that were added.
 */
export function insertPanels(
	destination: Destination,
	blocks: Block[],
	intro: Block[] = []
): Block[] {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const { accordion, root, index, replaced } = destination;
	const outside = pointAfterAccordion( store, accordion );
	const isFirst =
		entriesOf( store, accordion ).every(
			( panel ) => panel.clientId === replaced?.clientId
		) ||
		( root === accordion && index === 0 );
	const before =
		outside && isFirst && canInsertAll( intro, outside.root ) ? intro : [];
	const all = [ ...intro.slice( before.length ), ...blocks ].filter(
		( block ) => ! isEmptyParagraph( block )
	);
	const after = outside ? all.filter( holdsBreak ) : [];
	// A block that is not allowed here goes in an untitled panel, which is
	// always open.
	const inside = all
		.filter( ( block ) => ! after.includes( block ) )
		.map( ( block ) =>
			canInsertAll( [ block ], root )
				? block
				: createBlock( PANEL, {}, [ block ] )
		);

	if ( outside ) {
		actions.insertBlocks( after, outside.index, outside.root, false );
		actions.insertBlocks( before, outside.index - 1, outside.root, false );
	}
	actions.insertBlocks( inside, index, root, false );
	if ( replaced ) {
		actions.removeBlock( replaced.clientId, false );
	}
	return [ ...before, ...inside, ...after ];
}

/**
 * Inserts blocks after the given one, or after its nearest ancestor that an
 * accordion may follow. An empty paragraph is replaced.
 */
export function insertBeside( clientId: string, blocks: Block[] ): boolean {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	for ( let id = clientId; id; id = store.getBlockRootClientId( id ) ) {
		const { root, index } = pointAfter( store, id );
		if (
			store.canInsertBlockType( ACCORDION, root ) &&
			canInsertAll( blocks, root )
		) {
			if (
				isEmptyParagraph( store.getBlock( id )! ) &&
				store.canRemoveBlock( id )
			) {
				actions.replaceBlocks( id, blocks );
			} else {
				actions.insertBlocks( blocks, index, root );
			}
			return true;
		}
	}
	return false;
}
