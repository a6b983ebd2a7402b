/**
 * What pasting does in a title, where WordPress would put everything in it.
 */
import type { Block } from '@wordpress/blocks';
import {
	create,
	insert,
	removeFormat,
	toHTMLString,
} from '@wordpress/rich-text';

import { createParagraph } from './create';
import { hasNoContent } from './typing';
import type { Typing } from './typing';

// A link cannot be inside a button.
export function withoutLinks( html: string ): string {
	if ( ! html.includes( '<a' ) ) {
		return html;
	}
	const value = create( { html } );
	return toHTMLString( {
		value: removeFormat( value, 'core/link', 0, value.text.length ),
	} );
}

// The first line goes in the title, and the rest starts the content.
export function pasteInTitle(
	{ store, actions, panel }: Typing,
	blocks: Block[]
): boolean {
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
