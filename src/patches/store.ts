import { select } from '@wordpress/data';

export const BLOCK_EDITOR = 'core/block-editor';

interface Selectors {
	canInsertBlockType: ( name: string, root?: string ) => boolean;
	getBlockEditingMode: ( clientId: string ) => string;
	getBlockParents: ( clientId: string ) => string[];
	getBlocksByName: ( name: string ) => string[];
	getBlockName: ( clientId: string ) => string | null;
	getDraggedBlockClientIds: () => string[];
	getSelectedBlockClientIds: () => string[];
	getSettings: () => { templateLock?: unknown };
	getSelectionEnd: () => { clientId?: string; attributeKey?: string };
	getSelectionStart: () => { clientId?: string; attributeKey?: string };
	isMultiSelecting: () => boolean;
}

/** Returns the few selectors that the patches need. WordPress publishes no types for them. */
export const selectors = (): Selectors =>
	select( BLOCK_EDITOR ) as unknown as Selectors;
