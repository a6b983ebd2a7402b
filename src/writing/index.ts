/**
 * Pasting, importing and arranging panels. Import it after converting, and
 * before the blocks are registered.
 */
import type { BlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';

import { PANEL } from '../editor/filtering';
import { canInsert, droppableInEveryParent } from './moving/allowed';

addFilter(
	'blockEditor.__unstableCanInsertBlockType',
	'pleat/writing',
	canInsert
);
addFilter(
	'blocks.registerBlockType',
	'pleat/writing',
	( settings: BlockType, name: string ) =>
		name === PANEL ? droppableInEveryParent( settings ) : settings
);
