/**
 * Where a panel and a break may go, which block.json cannot say.
 */
import type { Block, BlockType } from '@wordpress/blocks';

import { ACCORDION, PANEL } from '../../editor/filtering';
import { isBreak } from '../../editor/panels';

interface Selectors {
	getBlock: ( clientId: string ) => Block | null;
	getBlockParentsByBlockName: (
		clientId: string,
		names: string[]
	) => string[];
}

// The innermost of these kinds that is the block, or is around it.
function nearest(
	names: string[],
	clientId: string,
	{ getBlock, getBlockParentsByBlockName }: Selectors
): string | undefined {
	return [ ...getBlockParentsByBlockName( clientId, names ), clientId ]
		.map( ( id ) => getBlock( id )?.name ?? '' )
		.findLast( ( name ) => names.includes( name ) );
}

export function canInsert(
	isAllowed: boolean,
	{ name }: BlockType,
	root: string | null,
	store: Selectors
): boolean {
	if ( ! isAllowed || ! root ) {
		return isAllowed;
	}
	if ( isBreak( name ) ) {
		return ! nearest(
			[ ACCORDION, PANEL, 'pleat/read-more' ],
			root,
			store
		);
	}
	// A Group in an answer is in the accordion too, but is no place for its panels.
	return (
		name !== PANEL || nearest( [ ACCORDION, PANEL ], root, store ) !== PANEL
	);
}

/**
 * The canvas lets a block be dropped only in the first of its parents, unless
 * that is empty. Then it asks where the block can be inserted, as List View does.
 */
export const droppableInEveryParent = ( settings: BlockType ): BlockType => ( {
	...settings,
	parent: [ '', ...( settings.parent ?? [] ) ],
} );
