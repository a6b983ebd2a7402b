// Lays a combobox over each Listbox's select. A form needs no other script for it.
import { all, closest } from '../../view/dom';
import { onKey } from './keys';
import { LISTBOX, enhance, isDestroyed, partsOf } from './parts';
import type { Parts } from './parts';
import { canChoose, choose, close, isExpanded, open, place } from './popup';

const OPEN = LISTBOX + '[data-state=open]';
const state = document.documentElement.dataset;

const each = ( selector: string, run: ( parts: Parts ) => void ): void =>
	all( document, selector + ' select' ).forEach( ( select ) =>
		run( partsOf( select )! )
	);

// A moment later, since the fields change after a reset, and the state after `destroy()` aborts.
function enhanceAll(): void {
	window.pleat?.signal?.addEventListener( 'abort', enhanceAll );
	setTimeout( () => each( LISTBOX, enhance ) );
}

function onClick( event: Event, parts: Parts ): void {
	const { select, combobox, list } = parts;
	const index = [ ...list.children ].indexOf(
		closest( event.target, '[role=option]' )!
	);

	if ( event.target === combobox ) {
		combobox.focus();
		( isExpanded( parts ) ? close : open )( parts );
	} else if ( canChoose( select.options[ index ] ) ) {
		choose( parts, index );
	} else if ( closest( event.target, 'label' ) ) {
		event.preventDefault();
		combobox.focus();
	}
}

function start(): void {
	const on = < Type extends keyof WindowEventMap >(
		type: Type,
		listener: ( event: WindowEventMap[ Type ], parts: Parts ) => void
	): void =>
		addEventListener(
			type,
			( event ) => {
				const parts = partsOf( event.target );
				if ( parts && ! isDestroyed() ) {
					listener( event, parts );
				}
			},
			true
		);

	// This also catches up with markup that came later, and with values set by a script.
	(
		[
			'animationstart',
			'pointerover',
			'focusin',
			'focusout',
			'change',
		] as const
	 ).forEach( ( type ) => on( type, ( _, parts ) => enhance( parts ) ) );
	on( 'keydown', onKey );
	on( 'click', onClick );
	on( 'focusout', ( _, parts ) => close( parts ) );
	// Focus stays on the control while the pointer is in the list.
	on(
		'mousedown',
		( event ) =>
			closest( event.target, '[role=listbox]' ) && event.preventDefault()
	);

	// A tap on nothing in particular moves no focus on iOS.
	addEventListener(
		'pointerdown',
		( event ) =>
			each(
				OPEN,
				( parts ) =>
					parts.root === closest( event.target, LISTBOX ) ||
					close( parts )
			),
		true
	);
	[ 'scroll', 'resize' ].forEach( ( type ) =>
		addEventListener( type, () => each( OPEN, place ), true )
	);
	[ 'reset', 'pageshow', 'pleat:filter', 'pleat:init' ].forEach( ( type ) =>
		addEventListener( type, enhanceAll, true )
	);
	enhanceAll();
}

// Without the top layer, the browser's own list is the better one.
if ( 'popover' in document.documentElement && ! state.pleatListbox ) {
	state.pleatListbox = 'ready';
	start();
}
