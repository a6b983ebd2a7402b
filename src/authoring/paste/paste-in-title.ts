/**
 * Handles several lines pasted in a title. The first line goes in the title and
 * the rest starts the content, where WordPress would put them all in the title.
 */
import type { Block } from '@wordpress/blocks';
import { create, insert, toHTMLString } from '@wordpress/rich-text';

import { createParagraph } from '../../blocks/panel/create';
import { hasNoContent } from '../../blocks/panel/typing';
import { withoutLinks } from '../../blocks/panel/without-links';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { pastedBlocks } from './html';
import type { Clipboard } from './html';

/** Returns whether it handled the paste. */
export function pasteInTitle( clipboard: Clipboard, panel: Block ): boolean {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const blocks = /[\r\n]/.test( clipboard.plainText.trim() )
		? pastedBlocks( clipboard )
		: [];
	if ( ! blocks.length ) {
		return false;
	}

	const [ { name, attributes } ] = blocks;
	const isText = name === 'core/heading' || name === 'core/paragraph';
	const [ line, ...lines ] = isText
		? String( attributes.content ).split( '<br>' )
		: [ '' ];
	const content = [
		...( lines.length ? [ createParagraph( lines.join( '<br>' ) ) ] : [] ),
		...blocks.slice( isText ? 1 : 0 ),
	];
	if (
		! content.length ||
		! content.every( ( block ) =>
			store.canInsertBlockType( block.name, panel.clientId )
		)
	) {
		return false;
	}

	const title = create( { html: String( panel.attributes.title ?? '' ) } );
	const value = insert(
		title,
		create( { html: withoutLinks( line ) } ),
		store.getSelectionStart().offset ?? title.text.length,
		store.getSelectionEnd().offset ?? title.text.length
	);
	actions.updateBlockAttributes( panel.clientId, {
		title: toHTMLString( { value } ),
	} );

	const [ placeholder ] = panel.innerBlocks;
	if ( placeholder && hasNoContent( panel.innerBlocks ) ) {
		actions.replaceBlocks( placeholder.clientId, content );
	} else {
		actions.insertBlocks( content, 0, panel.clientId );
	}
	return true;
}
