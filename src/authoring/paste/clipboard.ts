/**
 * Reads the clipboard, as ordinary blocks or as an FAQ. Either way the guard
 * compares the result with what was pasted.
 */
import { blocksFromPastedHtml } from '../../model/pasted-html';
import type { Conversion } from '../../model/types';
import { withAllLineFeeds } from '../line-ends';
import { applyRoles, documentOfClipboard } from './document';
import type { FaqDocument, Role } from './document';
import { guess } from './guess';
import { isBlockMarkup, isOnlyText, pastedBlocks, prepareHtml } from './html';
import type { Clipboard } from './html';
import { blocksFromMarkdown, isMarkdown } from './markdown';
import { blocksFromPlainText } from './plain-text';
import type { CheckedItems } from './reading';

export { isOnlyText };

export interface FoundFaq extends CheckedItems {
	areQuestions: boolean;
	document: FaqDocument;
	roles: Role[];
}

/** Reads the clipboard as ordinary blocks. */
export function blocksFromClipboard( clipboard: Clipboard ): Conversion {
	if ( isBlockMarkup( clipboard ) ) {
		return { blocks: pastedBlocks( clipboard ), notes: [] };
	}
	if ( ! isOnlyText( clipboard ) ) {
		return blocksFromPastedHtml( prepareHtml( clipboard.HTML ).innerHTML );
	}
	const text = withAllLineFeeds( clipboard.plainText );
	return isMarkdown( text )
		? blocksFromMarkdown( text )
		: blocksFromPlainText( text );
}

export function findInClipboard( clipboard: Clipboard ): FoundFaq | undefined {
	const document = documentOfClipboard( clipboard );
	const found = guess( document.lines );
	return (
		found && {
			...applyRoles( document, found.roles ),
			areQuestions: found.areQuestions || !! document.isTabbed,
			document,
			roles: found.roles,
		}
	);
}
