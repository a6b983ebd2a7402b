/**
 * Sets up pasting, importing, arranging and sharing. It adds to the blocks as they
 * register, so it must be imported before them, and after converting.
 */
import type { BlockType } from '@wordpress/blocks';
import { addAction, addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import {
	OPEN_IMPORT,
	OPEN_SHARED_QUESTIONS,
} from '../blocks/accordion/empty-hint';
import { ACCORDION, PANEL } from '../editor/filtering';
import { afterInsertion } from '../editor/inserted';
import { cancelRefusedDrops, droppableInEveryParent } from '../patches/drop';
import {
	allowedOutsideAncestor,
	restrictInsertion,
} from '../patches/insertion';
import { interceptPaste } from '../patches/paste';
import { duringPatternClick } from '../patches/pattern-click';
import {
	interceptTypingOverBlocks,
	selectUnmergeableBlocksWhole,
} from '../patches/selection';
import { allowLoosePanels, canInsert } from './arranging/can-insert';
import { wrapLoosePanels } from './arranging/misplaced';
import { watchBlockChanges } from './arranging/watch';
import { handlePaste } from './paste/handle-paste';
import { replaceSelectedPanels } from './replace-selection';
import { PatternEditor } from './sharing/pattern-editor';
import { openPicker } from './sharing/picker';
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
	return name === PANEL
		? droppableInEveryParent( allowedOutsideAncestor( settings ) )
		: settings;
}

addFilter( 'blocks.registerBlockType', 'pleat/authoring', extend );
addFilter( 'editor.BlockEdit', 'pleat/authoring', withControls );
addAction( OPEN_IMPORT, 'pleat/authoring', openImport );
addAction( OPEN_SHARED_QUESTIONS, 'pleat/authoring', openPicker );
registerPlugin( 'pleat-sharing', { render: PatternEditor } );
registerPlugin( 'pleat-authoring', { render: Commands } );
restrictInsertion( canInsert );
duringPatternClick( allowLoosePanels );
afterInsertion( wrapLoosePanels );
interceptPaste( handlePaste );
cancelRefusedDrops( PANEL );
selectUnmergeableBlocksWhole( 'pleat' );
interceptTypingOverBlocks(
	( text, selected ) => !! replaceSelectedPanels( text, selected )
);
watchBlockChanges();
