/**
 * `parent`, `ancestor` and `allowedBlocks` can require an ancestor or limit
 * direct children, but cannot forbid a block at any depth. WordPress has only an
 * unstable filter for that.
 */
import type { Block, BlockType } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';

import { BLOCK_EDITOR, selectors } from './store';

/** WordPress hands the filter only these selectors. */
export interface InsertionSelectors {
	getBlock: ( clientId: string ) => Block | null;
	getBlockParentsByBlockName: (
		clientId: string,
		names: string[]
	) => string[];
}

/** `canInsert` is asked about each block that WordPress would allow. */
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
		) => isAllowed && canInsert( name, root ?? '', store )
	);
}

/**
 * The filter can only forbid. So a block that may at times stand outside its
 * `ancestor` has to be allowed there, and the filter forbids it the rest of the
 * time. To WordPress, `core/post-content` also means the top level.
 */
export const allowedOutsideAncestor = ( settings: BlockType ): BlockType => {
	const parent = [ ...( settings.parent ?? [] ), 'core/post-content' ];
	return { ...settings, parent, ancestor: parent };
};

/**
 * WordPress remembers the filter's answers until one of a few settings changes.
 * One is the template lock, which has two values that mean “none”.
 */
export function forgetWhatCanBeInserted(): void {
	const { templateLock } = selectors().getSettings();
	if ( ! templateLock ) {
		dispatch( BLOCK_EDITOR ).updateSettings( {
			templateLock: templateLock === false ? undefined : false,
		} as never );
		// It notices only when it is asked, and the editor may put the old value back first.
		selectors().canInsertBlockType( 'core/paragraph' );
	}
}
