/**
 * Pasting, importing and arranging panels. Import it after converting, and
 * before the blocks are registered.
 */
import type { BlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';

import { ACCORDION, PANEL } from '../editor/filtering';
import { Commands } from './ui/commands';
import { withControls } from './ui/controls';
import { canInsert, droppableInEveryParent } from './arranging/allowed';
import { watchEditor } from './arranging/watch';
import { fromText } from './transform';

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

addFilter( 'blocks.registerBlockType', 'pleat/writing', extend );
addFilter(
	'blockEditor.__unstableCanInsertBlockType',
	'pleat/writing',
	canInsert
);
addFilter( 'editor.BlockEdit', 'pleat/writing', withControls );
registerPlugin( 'pleat-writing', { render: Commands } );
watchEditor();
