/**
 * Handles text that is pasted in a title. WordPress would put every line in the
 * title, and read even one line as Markdown.
 */
import type { Block } from '@wordpress/blocks';
import { create, insert, toHTMLString } from '@wordpress/rich-text';

import { createParagraph } from '../../blocks/panel/create';
import { hasNoContent } from '../../blocks/panel/typing';
import { withoutLinks } from '../../blocks/panel/without-links';
import { htmlOf } from '../../editor/html';
import { report } from '../../editor/report';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { differences, notesOn } from '../../model/guard/compare';
import { canInsertAll } from '../insert';
import { blocksFromClipboard, isOnlyText } from './clipboard';
import type { Clipboard } from './html';
import { isMarkdown } from './markdown';

/** Inserts HTML at the caret, or else at the end of the title. */
export function insertInTitle(
	{ clientId, attributes }: Block,
	html: string
): void {
	const [ store, actions ] = [ blockSelectors(), blockActions() ];
	const title = create( { html: String( attributes.title ?? '' ) } );
	const value = insert(
		title,
		create( { html: withoutLinks( html ) } ),
		store.getSelectionStart().offset ?? title.text.length,
		store.getSelectionEnd().offset ?? title.text.length
	);
	actions.updateBlockAttributes( clientId, {
		title: toHTMLString( { value } ),
	} );
	actions.selectionChange( clientId, 'title', value.start, value.end );
}

// The first line goes in the title, and the rest starts the content.
function pasteLines( clipboard: Clipboard, panel: Block ): boolean {
	const { blocks, notes } = blocksFromClipboard( clipboard );
	const isText = /^core\/(heading|paragraph)$/.test( blocks[ 0 ]?.name );
	const [ line, ...lines ] = isText
		? String( blocks[ 0 ].attributes.content ).split( '<br>' )
		: [ '' ];
	const content = [
		...( lines.length ? [ createParagraph( lines.join( '<br>' ) ) ] : [] ),
		...blocks.slice( isText ? 1 : 0 ),
	];
	if ( ! content.length || ! canInsertAll( content, panel.clientId ) ) {
		return false;
	}

	insertInTitle( panel, line );
	const [ placeholder ] = panel.innerBlocks;
	if ( placeholder && hasNoContent( panel.innerBlocks ) ) {
		blockActions().replaceBlocks( placeholder.clientId, content );
	} else {
		blockActions().insertBlocks( content, 0, panel.clientId );
	}
	const leftOut = [
		...notes,
		...notesOn( differences( line, withoutLinks( line ) ) ),
	];
	if ( leftOut.length ) {
		report( 'info', leftOut );
	}
	return true;
}

/** Returns whether it handled the paste. */
export function pasteInTitle( clipboard: Clipboard, panel: Block ): boolean {
	const { plainText } = clipboard;
	if ( /[\r\n]/.test( plainText.trim() ) ) {
		return pasteLines( clipboard, panel );
	}
	const isLiteral =
		blockSelectors().getSelectionStart().offset !== undefined &&
		isOnlyText( clipboard ) &&
		! isMarkdown( plainText ) &&
		! plainText.startsWith( '<!-- wp:' );
	if ( isLiteral ) {
		insertInTitle( panel, htmlOf( plainText.replace( /[\r\n]/g, '' ) ) );
	}
	return isLiteral;
}
