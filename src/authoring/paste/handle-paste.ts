/**
 * Decides which pastes Pleat handles: copied panels, an FAQ, and text in a title.
 */
import type { Block } from '@wordpress/blocks';

import { ACCORDION, PANEL } from '../../editor/filtering';
import { htmlOf } from '../../editor/html';
import { PATTERN, RELATED } from '../../editor/panels-among';
import { blockSelectors } from '../../editor/wordpress';
import type { Paste } from '../../patches/paste';
import { replaceSelectedPanels } from '../replace-selection';
import { pastedBlocks } from './html';
import type { Clipboard } from './html';
import { pasteFaq } from './paste-faq';
import { insertInTitle, pasteInTitle } from './paste-in-title';
import { pasteAtTop, pasteLoosePanels, pastePanels } from './paste-panels';

// Markup that is pasted in these blocks is meant as text.
const CODE_BLOCKS = [
	'core/code',
	'core/preformatted',
	'core/html',
	'core/shortcode',
	'core/freeform',
];

const HAS_PANEL = /<!-- wp:pleat\/panel/;
const HAS_SHARED = /<!-- wp:(block|pleat\/related-questions) /;

// Returns the copied blocks if their markup matches. The block menu's Copy
// writes them as plain text only.
function copiedBlocks(
	{ HTML, plainText }: Clipboard,
	pattern: RegExp
): Block[] | undefined {
	const markup = [
		HTML,
		/^\s*<!-- wp:/.test( plainText ) ? plainText : '',
	].find( ( text ) => pattern.test( text ) );
	// Browsers and Windows put markup of their own around what was copied.
	return markup
		? pastedBlocks( {
				HTML: markup
					.slice( markup.indexOf( '<!-- wp:' ) )
					.replace( /<!--EndFragment-->[^]*/, '' ),
			} )
		: undefined;
}

// WordPress would drop them in a title, and put them in place of a selected accordion.
function pasteSharedQuestions(
	clipboard: Clipboard,
	selected: Block
): boolean {
	const blocks =
		[ ACCORDION, PANEL ].includes( selected.name ) &&
		copiedBlocks( clipboard, HAS_SHARED );
	if ( ! blocks ) {
		return false;
	}
	if (
		blocks.every( ( { name } ) => [ PATTERN, RELATED ].includes( name ) )
	) {
		pasteLoosePanels( blocks, [ selected.clientId ] );
		return true;
	}
	return pastePanels( blocks, [ selected.clientId ] );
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
		return pasteAtTop( copiedBlocks( clipboard, HAS_PANEL ) ?? [] );
	}

	const first = blockSelectors().getBlock( selected[ 0 ] ?? '' );
	const isSingle = selected.length === 1;
	if ( ! first || ( isSingle && CODE_BLOCKS.includes( first.name ) ) ) {
		return false;
	}
	const blocks = copiedBlocks( clipboard, HAS_PANEL );
	if ( blocks ) {
		return pastePanels( blocks, selected );
	}
	if ( ! isSingle ) {
		return pasteOverPanels( clipboard, selected );
	}
	return (
		pasteSharedQuestions( clipboard, first ) ||
		( ! isFromRichText && pasteFaq( clipboard, first ) ) ||
		( first.name === PANEL && pasteInTitle( clipboard, first ) )
	);
}
