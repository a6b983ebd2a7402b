/**
 * Decides which pastes Pleat handles: copied panels, an FAQ, and text in a title.
 */
import type { Block } from '@wordpress/blocks';

import { PANEL } from '../../editor/filtering';
import { htmlOf } from '../../editor/html';
import { blockSelectors } from '../../editor/wordpress';
import type { Paste } from '../../patches/paste';
import { replaceSelectedPanels } from '../replace-selection';
import { pastedBlocks } from './html';
import type { Clipboard } from './html';
import { pasteFaq } from './paste-faq';
import { insertInTitle, pasteInTitle } from './paste-in-title';
import { pasteAtTop, pastePanels } from './paste-panels';

// Markup that is pasted in these blocks is meant as text.
const CODE_BLOCKS = [
	'core/code',
	'core/preformatted',
	'core/html',
	'core/shortcode',
	'core/freeform',
];

// Returns the copied blocks if a panel is among them. The block menu's Copy
// writes them as plain text only.
function copiedPanels( { HTML, plainText }: Clipboard ): Block[] | undefined {
	const markup = [
		HTML,
		/^\s*<!-- wp:/.test( plainText ) ? plainText : '',
	].find( ( text ) => text.includes( '<!-- wp:pleat/panel' ) );
	// Browsers and Windows put markup of their own around what was copied.
	return markup
		? pastedBlocks( {
				HTML: markup
					.slice( markup.indexOf( '<!-- wp:' ) )
					.replace( /<!--EndFragment-->[^]*/, '' ),
			} )
		: undefined;
}

// The text goes where it would go in the title of a new panel.
function pasteOverPanels( clipboard: Clipboard, selected: string[] ): boolean {
	const text = clipboard.plainText.trim();
	const panel = text ? replaceSelectedPanels( '', selected ) : undefined;
	if (
		panel &&
		! pasteFaq( clipboard, panel ) &&
		! pasteInTitle( clipboard, panel )
	) {
		insertInTitle( panel, htmlOf( text.replace( /\s+/g, ' ' ) ) );
	}
	return !! panel;
}

/** Returns whether it handled the paste. */
export function handlePaste( {
	clipboard,
	isFromRichText,
	isInPostTitle,
	selected,
}: Paste ): boolean {
	// A new post starts with the caret in its title.
	if ( isInPostTitle ) {
		return pasteAtTop( copiedPanels( clipboard ) ?? [] );
	}

	const first = blockSelectors().getBlock( selected[ 0 ] ?? '' );
	const isSingle = selected.length === 1;
	if ( ! first || ( isSingle && CODE_BLOCKS.includes( first.name ) ) ) {
		return false;
	}
	const blocks = copiedPanels( clipboard );
	if ( blocks ) {
		return pastePanels( blocks, selected );
	}
	if ( ! isSingle ) {
		return pasteOverPanels( clipboard, selected );
	}
	return (
		( ! isFromRichText && pasteFaq( clipboard, first ) ) ||
		( first.name === PANEL && pasteInTitle( clipboard, first ) )
	);
}
