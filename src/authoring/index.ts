/**
 * Sets up pasting, importing and arranging. It adds to the blocks as they
 * register, so it must be imported before them, and after converting.
 */
import type { BlockType } from '@wordpress/blocks';
import { addAction, addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { OPEN_IMPORT } from '../blocks/accordion/empty-hint';
import { ACCORDION, PANEL } from '../editor/filtering';
import { cancelRefusedDrops, droppableInEveryParent } from '../patches/drop';
import { restrictInsertion } from '../patches/insertion';
import { interceptPaste } from '../patches/paste';
import {
	interceptTypingOverBlocks,
	selectUnmergeableBlocksWhole,
} from '../patches/selection';
import { canInsert } from './arranging/can-insert';
import { watchBlockChanges } from './arranging/watch';
import { handlePaste } from './paste/handle-paste';
import { replaceSelectedPanels } from './replace-selection';
import { fromText } from './transform';
import { Commands } from './ui/commands';
import { withControls } from './ui/controls';
import { openImport } from './ui/import-dialog';

function extend( settings: BlockType, name: string ): object {
	if ( name === ACCORDION ) {
		const { transforms } = settings;
		return {
			...settings,
			transforms: {
				...transforms,
				from: [ ...( transforms?.from ?? [] ), fromText ],
			},
		};
	}
	return name === PANEL ? droppableInEveryParent( settings ) : settings;
}

addFilter( 'blocks.registerBlockType', 'pleat/authoring', extend );
addFilter( 'editor.BlockEdit', 'pleat/authoring', withControls );
addAction( OPEN_IMPORT, 'pleat/authoring', openImport );
registerPlugin( 'pleat-authoring', { render: Commands } );
restrictInsertion( canInsert );
interceptPaste( handlePaste );
cancelRefusedDrops( PANEL );
selectUnmergeableBlocksWhole( 'pleat' );
interceptTypingOverBlocks(
	( text, selected ) => !! replaceSelectedPanels( text, selected )
);
watchBlockChanges();
