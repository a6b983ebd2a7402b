/**
 * `parent`, `ancestor` and `allowedBlocks` can require an ancestor or limit
 * direct children, but cannot forbid a block at any depth. WordPress has only an
 * unstable filter for that.
 */
import type { Block, BlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';

/** WordPress hands the filter only these selectors. */
export interface InsertionSelectors {
	getBlock: ( clientId: string ) => Block | null;
	getBlockParentsByBlockName: (
		clientId: string,
		names: string[]
	) => string[];
}

/** `canInsert` is asked about each inner block that WordPress would allow. */
export function restrictInsertion(
	canInsert: (
		name: string,
		root: string,
		store: InsertionSelectors
	) => boolean
): void {
	addFilter(
		'blockEditor.__unstableCanInsertBlockType',
		'pleat/insertion',
		(
			isAllowed: boolean,
			{ name }: BlockType,
			root: string | null,
			store: InsertionSelectors
		) => isAllowed && ( ! root || canInsert( name, root, store ) )
	);
}
