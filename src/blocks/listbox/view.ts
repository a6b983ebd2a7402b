/**
 * Lays a combobox over each Listbox's select. A form needs no other script for it.
 */
import { closest } from '../../view/dom';
import { relink } from './ids';
import { itemsOf } from './items';
import { handleKey } from './keys';
import { LISTBOX, canChoose, listboxes, partsOf } from './parts';
import type { Parts } from './parts';
import { place } from './placement';
import { choose, close, isExpanded, open } from './popup';

const OPEN = `${ LISTBOX }[data-state=open]`;
const page = document.documentElement;

function isDestroyed(): boolean {
	return page.dataset.pleat === 'off';
}

/** Brings the combobox into line with its select, or takes it away. */
function refresh( parts: Parts ): void {
	const { select, combobox } = parts;
	const isUsable = ! isDestroyed() && ! select.matches( ':disabled' );
	if ( ! isUsable && isExpanded( parts ) ) {
		close( parts );
	}
	relink( parts );

	const value = select.options[ select.selectedIndex ]?.label ?? '';
	// A screen reader would repeat text that is written again.
	if ( combobox.textContent !== value ) {
		combobox.textContent = value;
	}
	combobox.hidden = ! isUsable;
	select.tabIndex = isUsable ? -1 : 0;
	// The browser focuses the select to report that it is empty.
	select.ariaHidden = String( isUsable && ! select.matches( ':focus' ) );
}

let pendingRefresh: number | undefined;

/** A moment later: fields change after `reset`, and the page after `destroy()` aborts. */
function refreshAllSoon(): void {
	window.pleat?.signal?.addEventListener( 'abort', refreshAllSoon );
	clearTimeout( pendingRefresh );
	pendingRefresh = window.setTimeout( () => listboxes().forEach( refresh ) );
}

function onClick( event: MouseEvent, parts: Parts ): void {
	const { select, combobox } = parts;
	const item = closest( event.target, '[role=option]' );

	if ( closest( event.target, '[role=combobox]' ) ) {
		combobox.focus();
		if ( isExpanded( parts ) ) {
			close( parts );
		} else {
			open( parts );
		}
	} else if ( item && isExpanded( parts ) ) {
		const index = itemsOf( parts ).indexOf( item );
		if ( canChoose( select.options[ index ] ) ) {
			choose( parts, index );
		}
	} else if ( closest( event.target, 'label' ) ) {
		// The label is the select's, and would focus that.
		event.preventDefault();
		combobox.focus();
	}
}

/** The focus stays on the combobox while the pointer is in the list. */
function onMouseDown( event: MouseEvent, { list }: Parts ): void {
	if ( event.composedPath().includes( list ) ) {
		event.preventDefault();
	}
}

/** On iOS, a tap on nothing in particular moves no focus. */
function closeOthers( { target }: PointerEvent ): void {
	for ( const parts of listboxes( OPEN ) ) {
		if ( parts.root !== closest( target, LISTBOX ) ) {
			close( parts );
		}
	}
}

function placeOpenLists(): void {
	listboxes( OPEN ).forEach( place );
}

/** The key that a Listbox has used, until it is let go. */
let usedKey: string | undefined;

/** A key that was used does nothing else, such as close the dialog around the field. */
function onKeyDown( event: KeyboardEvent, parts: Parts ): void {
	const isHeldEscape =
		event.repeat && event.key === 'Escape' && usedKey === 'Escape';
	const isUsed = isHeldEscape || handleKey( event, parts );

	usedKey = isUsed ? event.key : undefined;
	if ( isUsed ) {
		event.preventDefault();
		event.stopImmediatePropagation();
	}
}

/** Many pop-ups close when Escape comes up. */
function onKeyUp( event: KeyboardEvent ): void {
	if ( event.key === usedKey ) {
		usedKey = undefined;
		event.stopImmediatePropagation();
	}
}

/** Listens on the way down, where the page's own code cannot stop the event. */
function onPage< Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ] ) => void
): void {
	addEventListener( type, listener, { capture: true } );
}

function onListbox< Type extends keyof WindowEventMap >(
	type: Type,
	listener: ( event: WindowEventMap[ Type ], parts: Parts ) => void
): void {
	onPage( type, ( event ) => {
		const parts = partsOf( event.target );
		if ( parts && ! isDestroyed() ) {
			listener( event, parts );
		}
	} );
}

function start(): void {
	onListbox( 'click', onClick );
	onListbox( 'mousedown', onMouseDown );
	onListbox( 'keydown', onKeyDown );
	onListbox( 'keyup', onKeyUp );
	onListbox( 'focusout', ( _, parts ) => close( parts ) );
	onPage( 'pointerdown', closeOthers );
	onPage( 'scroll', placeOpenLists );
	onPage( 'resize', placeOpenLists );

	// A script that changes the select fires no event, so catch up before each use.
	const catchUp = ( _: Event, parts: Parts ): void => refresh( parts );
	onListbox( 'pointerover', catchUp );
	onListbox( 'focusin', catchUp );
	onListbox( 'focusout', catchUp );
	onListbox( 'change', catchUp );

	// The stylesheet's way to say that a Listbox has arrived. It may have taken another's ids.
	onListbox( 'animationstart', refreshAllSoon );
	onPage( 'reset', refreshAllSoon );
	onPage( 'pageshow', refreshAllSoon );
	onPage( 'pleat:init', refreshAllSoon );
	onPage( 'pleat:filter', refreshAllSoon );
	listboxes().forEach( refresh );
	refreshAllSoon();
}

// Without the top layer, the browser's own list is the better one.
const hasTopLayer = 'popover' in HTMLElement.prototype;
const isSecondCopy = 'pleatListbox' in page.dataset;
if ( hasTopLayer && ! isSecondCopy ) {
	page.dataset.pleatListbox = 'ready';
	start();
}
