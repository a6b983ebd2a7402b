/**
 * Listens for pasting, dropping and copying wherever in the editor they happen.
 */
import type { Block } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';

import { PANEL } from '../../editor/filtering';
import { BLOCK_EDITOR, blockSelectors } from '../../editor/wordpress';
import { inOneStep } from '../one-step';
import { pastedBlocks } from '../paste/html';
import type { Pasted } from '../paste/html';
import { separateCopies } from './copies';
import { pasteAtTop, pastePanels } from '../paste/paste-panels';
import { pasteText } from '../paste/paste-text';
import { mendStrays, structureNow } from './strays';

// Markup pasted in these is meant as text.
const SHOWS_CODE = [
	'core/code',
	'core/preformatted',
	'core/html',
	'core/shortcode',
	'core/freeform',
];

// The selected blocks, or the row that has the focus in List View. None for a field or dialog.
function blocksAt( element: Element ): string[] {
	if ( element.closest( 'input, textarea, [role=dialog]' ) ) {
		return [];
	}
	const selected = blockSelectors().getSelectedBlockClientIds();
	const row = element.closest< HTMLElement >( '[role=row][data-block]' )
		?.dataset.block;
	if ( row ) {
		return selected.includes( row ) ? selected : [ row ];
	}
	return element.closest(
		'.block-editor-writing-flow, .editor-styles-wrapper, .block-editor-block-toolbar'
	)
		? selected
		: [];
}

// The copied blocks, if a panel is among them. The block menu writes them as plain text alone.
function copiedPanels( { HTML, plainText }: Pasted ): Block[] | undefined {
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

function takePaste( data: DataTransfer, focused: Element ): boolean {
	const pasted = {
		HTML: data.getData( 'text/html' ),
		plainText: data.getData( 'text/plain' ),
	};
	// A new post starts with the caret in its title.
	if ( focused.matches( '.editor-post-title__input' ) ) {
		return pasteAtTop( copiedPanels( pasted ) ?? [] );
	}

	const selected = blocksAt( focused );
	const first = blockSelectors().getBlock( selected[ 0 ] ?? '' );
	const isOne = selected.length === 1;
	if ( ! first || ( isOne && SHOWS_CODE.includes( first.name ) ) ) {
		return false;
	}
	const blocks = copiedPanels( pasted );
	return blocks
		? pastePanels( blocks, selected )
		: isOne &&
				data.getData( 'rich-text' ) !== 'true' &&
				pasteText( pasted, first );
}

function onPaste( event: ClipboardEvent ): void {
	const { clipboardData, defaultPrevented, target } = event;
	// With no caret the event goes to the body, wherever the focus is.
	const focused = ( target as Node ).ownerDocument?.activeElement;
	if ( clipboardData && focused && ! defaultPrevented ) {
		inOneStep( () => {
			if ( takePaste( clipboardData, focused ) ) {
				event.preventDefault();
				// The post's title would paste it all the same.
				event.stopPropagation();
			}
		} );
	}
}

/**
 * Where a panel may not go, WordPress shows no insertion point, but on a drop
 * still acts on the last that it showed there. If that was to replace an empty
 * paragraph, it removes the panel and inserts nothing.
 */
function onDrop( event: DragEvent ): void {
	const store = blockSelectors();
	const zone = ( event.target as Element ).closest?.( '[data-is-drop-zone]' );
	const hasPanel = store
		.getDraggedBlockClientIds()
		.some( ( id ) => store.getBlockName( id ) === PANEL );
	if ( ! hasPanel || ! zone?.matches( '.block-editor-block-list__layout' ) ) {
		return;
	}
	const root = zone.closest< HTMLElement >( '[data-block]' )?.dataset.block;
	if ( ! store.canInsertBlockType( PANEL, root ) ) {
		event.preventDefault();
	}
}

// The canvas is a frame that comes and goes. Adding the same listener again does nothing.
function listen(): void {
	const frames = document.querySelectorAll< HTMLIFrameElement >(
		'iframe[name=editor-canvas]'
	);
	for ( const view of [
		window,
		...[ ...frames ].map( ( frame ) => frame.contentWindow ),
	] ) {
		view?.addEventListener( 'paste', onPaste, true );
		view?.addEventListener( 'drop', onDrop, true );
	}
}

/** On a keystroke this compares two values, and does no more. */
export function watchEditor(): void {
	const seen = new Set< string >();
	let order: string[] | undefined;
	let selected: string | undefined;
	let structure = structureNow();

	listen();
	// The focus moves into the canvas before anything can be pasted there.
	window.addEventListener( 'blur', listen );
	subscribe( () => {
		const store = blockSelectors();
		const { clientId } = store.getSelectionStart();
		if ( clientId !== selected ) {
			selected = clientId;
			listen();
		}
		if ( order === store.getClientIdsWithDescendants() ) {
			return;
		}

		order = store.getClientIdsWithDescendants();
		const added = order.filter( ( id ) => ! seen.has( id ) );
		added.forEach( ( id ) => seen.add( id ) );
		// Loading, Undo and Redo are not persistent. The editor has to record the insertion first.
		if ( store.isLastBlockChangePersistent() ) {
			const before = structure;
			window.queueMicrotask( () => {
				separateCopies( added );
				mendStrays( before );
			} );
		}
		structure = structureNow();
	}, BLOCK_EDITOR );
}
