/**
 * WordPress drops a pasted block that is not allowed beside the selected one,
 * and pastes everything inline in a field that cannot be split, such as a title.
 * Its raw transforms see one element at a time, and not where it will go. So
 * Pleat has to see a paste first, and work out from the DOM where it is aimed.
 */
import { CANVAS, captureInEditor } from './events';
import { selectors } from './store';
import { inOneUndoStep } from './undo';

export interface Paste {
	clipboard: { HTML: string; plainText: string };
	/** Whether the text was copied from inside one of the editor's own fields. */
	isFromRichText: boolean;
	isInPostTitle: boolean;
	/** The client ids of the blocks pasted on. A dialog or an input has none. */
	selected: string[];
}

function blocksAt( focused: Element ): string[] {
	if ( focused.closest( 'input, textarea, [role=dialog]' ) ) {
		return [];
	}
	const selected = selectors().getSelectedBlockClientIds();
	// In List View, the row that has the focus need not be selected.
	const row = focused.closest< HTMLElement >( '[role=row][data-block]' )
		?.dataset.block;
	if ( row ) {
		return selected.includes( row ) ? selected : [ row ];
	}
	return focused.closest( `${ CANVAS }, .block-editor-block-toolbar` )
		? selected
		: [];
}

/** WordPress gets only the pastes for which `handle` returns false. */
export function interceptPaste( handle: ( paste: Paste ) => boolean ): void {
	captureInEditor( 'paste', ( event ) => {
		const { clipboardData, defaultPrevented, target } = event;
		// With no caret the event goes to the body, wherever the focus is.
		const focused = ( target as Node ).ownerDocument?.activeElement;
		if ( ! clipboardData || ! focused || defaultPrevented ) {
			return;
		}
		const paste = {
			clipboard: {
				HTML: clipboardData.getData( 'text/html' ),
				plainText: clipboardData.getData( 'text/plain' ),
			},
			isFromRichText: clipboardData.getData( 'rich-text' ) === 'true',
			isInPostTitle: focused.matches( '.editor-post-title__input' ),
			selected: blocksAt( focused ),
		};
		inOneUndoStep( () => {
			if ( handle( paste ) ) {
				event.preventDefault();
				// The post's title pastes even if the default is prevented.
				event.stopPropagation();
			}
		} );
	} );
}
