/**
 * Puts panels, and the blocks that came with them, into an accordion.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { isEmpty } from '../../blocks/panel/typing';
import { isPanel } from '../../model/types';
import type { Conversion } from '../../model/types';
import { accordionToBlocks } from '../../model/to-blocks';
import { ACCORDION, PANEL } from '../../editor/filtering';
import { endOf, holdsBreak, panelsOf, placeAfter } from '../../editor/panels';
import type { Place } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import type { Items } from './faq';
import { isEmptyParagraph } from '../../editor/empty-paragraph';

/** Where in an accordion new panels go. */
export interface Spot extends Place {
	accordion: string;
	/** An empty panel, which they take the place of. */
	replaced?: Block;
}

export function spotAfter( accordion: string, panel: Block ): Spot {
	const store = blockSelectors();
	const { root, index } = placeAfter( store, panel.clientId );
	return isEmpty( panel ) && store.canRemoveBlock( panel.clientId )
		? { accordion, root, index: index - 1, replaced: panel }
		: { accordion, root, index };
}

export function spotAtEnd( accordion: string ): Spot {
	const store = blockSelectors();
	const last = panelsOf( store, accordion ).at( -1 );
	return last && isEmpty( last )
		? spotAfter( accordion, last )
		: { accordion, ...endOf( store, accordion ) };
}

export const canTakePanels = ( { root }: Place ): boolean =>
	blockSelectors().canInsertBlockType( PANEL, root );

export const allFit = ( blocks: Block[], root: string ): boolean =>
	blocks.every( ( { name } ) =>
		blockSelectors().canInsertBlockType( name, root )
	);

/** What stands before the first panel, and from there on. A first section keeps its heading. */
export function splitLead( items: Items ): { lead: Block[]; rest: Items } {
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
		lead: ( items.slice( 0, first ) as Block[] ).map( ( block ) =>
			cloneBlock( block )
		),
		rest: items.slice( first ),
	};
}

/** The writer's blocks without their accordion. The one that takes them has a heading level already. */
export function writeItems( items: Items ): Conversion {
	const { blocks, notes } = accordionToBlocks( {
		items: items.map( ( item ) =>
			isPanel( item ) ? { ...item, level: 3 } : item
		),
	} );
	return { blocks: blocks[ 0 ].innerBlocks, notes };
}

/**
 * Call it inside a batch, so that it is one step to undo. WordPress silently
 * leaves out a block that is not allowed in its place, so each is given one where it is.
 *
 * @param spot   Where the panels go.
 * @param blocks The panels, and any blocks between them.
 * @param lead   Blocks that stay before them: outside, if the panels are the first.
 * @return The blocks that were added.
 */
export function place(
	spot: Spot,
	blocks: Block[],
	lead: Block[] = []
): Block[] {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const { accordion, root, index, replaced } = spot;
	const outside = placeAfter( store, accordion );
	const isFirst =
		panelsOf( store, accordion ).every(
			( panel ) => panel.clientId === replaced?.clientId
		) ||
		( root === accordion && index === 0 );
	const before = isFirst && allFit( lead, outside.root ) ? lead : [];
	const all = [ ...lead.slice( before.length ), ...blocks ].filter(
		( block ) => ! isEmptyParagraph( block )
	);
	const after = all.filter( holdsBreak );
	// A panel with no title shows its content plainly.
	const inside = all
		.filter( ( block ) => ! holdsBreak( block ) )
		.map( ( block ) =>
			allFit( [ block ], root )
				? block
				: createBlock( PANEL, {}, [ block ] )
		);

	actions.insertBlocks( after, outside.index, outside.root, false );
	actions.insertBlocks( before, outside.index - 1, outside.root, false );
	actions.insertBlocks( inside, index, root, false );
	if ( replaced ) {
		actions.removeBlock( replaced.clientId, false );
	}
	return [ ...before, ...inside, ...after ];
}

/** Replaces an empty paragraph, or else follows the innermost block that an accordion may follow. */
export function placeBeside( clientId: string, blocks: Block[] ): boolean {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	for ( let id = clientId; id; id = store.getBlockRootClientId( id ) ) {
		const { root, index } = placeAfter( store, id );
		if (
			store.canInsertBlockType( ACCORDION, root ) &&
			allFit( blocks, root )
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
