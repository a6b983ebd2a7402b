/**
 * Typing or pasting over several selected panels replaces them with one new
 * panel, as it would replace selected text.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { createParagraph } from '../blocks/panel/create';
import { PANEL } from '../editor/filtering';
import { htmlOf } from '../editor/html';
import { pointAfter } from '../editor/panels';
import { blockActions, blockSelectors } from '../editor/wordpress';
import { canTakePanels } from './insert';

/** Returns the new panel, with the caret after its title, or nothing if no panels can be replaced. */
export function replaceSelectedPanels(
	title: string,
	selected: string[]
): Block | undefined {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	if (
		! selected.some( ( id ) => store.getBlockName( id ) === PANEL ) ||
		! selected.every( ( id ) => store.canRemoveBlock( id ) ) ||
		! canTakePanels( pointAfter( store, selected[ 0 ] ) )
	) {
		return undefined;
	}
	const panel = createBlock( PANEL, { title: htmlOf( title ) }, [
		createParagraph(),
	] );
	actions.replaceBlocks( selected, [ panel ] );
	actions.selectionChange(
		panel.clientId,
		'title',
		title.length,
		title.length
	);
	return panel;
}
