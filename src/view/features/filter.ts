// Connects Search, Radio Group and Listbox to the panels that they filter.
import { all, byAnchor, closest, linkedBy } from '../dom';
import { consume } from '../events';
import { feature } from '../feature';
import { applyFilters, firstPanelOf } from '../filter/apply';
import { isForInputMethod, isUnfinished } from '../filter/composing';
import {
	FIELD,
	SEARCH,
	readFilters,
	rootOf,
	setValue,
	valueOf,
} from '../filter/fields';
import { clearHighlights } from '../filter/highlight';
import {
	focusOn,
	goTo,
	holdScroll,
	releaseScroll,
	showWithField,
} from '../filter/in-sight';
import { firstNoteOf } from '../filter/no-match';
import { ANY_PANEL, LEFT_OUT, corpusOf, forgetText } from '../filter/reading';

const changes = new MutationObserver( followChanges );

// The last input, if it is waiting for its input method or for its letter to be painted.
let waiting: Event | undefined;

function apply( root: HTMLElement, cause?: 'input' | 'return' ): void {
	applyFilters( root, cause );
	// Discard the mutations that we caused, or the observer filters again.
	changes.takeRecords();
}

const applyAll = ( cause?: 'return' ): void =>
	readFilters().forEach( ( { root } ) => apply( root, cause ) );

function keepValues(): void {
	const { place } = window.pleat.shared;
	place.fields = all( document, FIELD ).map( valueOf );
	place.isUsed = true;
}

const bringsPanels = ( node: Node ): boolean =>
	node instanceof Element &&
	( node.matches( ANY_PANEL ) || !! node.querySelector( ANY_PANEL ) );

// A translator changes the text, and a Query Loop's next page the panels.
function followChanges( records: MutationRecord[] ): void {
	for ( const { root } of readFilters() ) {
		const inside = records.filter(
			( { target } ) =>
				( root.contains( target ) || target.contains( root ) ) &&
				! closest( target, LEFT_OUT )
		);
		if ( inside.length > 0 ) {
			forgetText( root );
		}
		if (
			inside.some( ( { addedNodes, removedNodes } ) =>
				[ ...addedNodes, ...removedNodes ].some( bringsPanels )
			)
		) {
			apply( root );
		}
	}
}

function onInput( event: Event ): void {
	const field = closest( event.target, FIELD );
	const root = field && rootOf( field );
	waiting = root && isUnfinished( event, root ) ? event : undefined;
	if ( ! root || waiting ) {
		return;
	}
	holdScroll();
	window.pleat.shared.keepInView( event.target as Element, () =>
		apply( root, 'input' )
	);
	keepValues();

	const best = firstPanelOf( root );
	if (
		best &&
		field.matches( `${ SEARCH }:focus-within` ) &&
		valueOf( field ).trim()
	) {
		showWithField( best, field );
	}
}

// In a long list the typed letter shows first. A script that sends the event has its result at once.
function onTyping( event: Event ): void {
	const { afterPaint } = window.pleat.shared;
	if ( afterPaint && event.isTrusted && closest( event.target, SEARCH ) ) {
		waiting = event;
		afterPaint( () => waiting === event && onInput( event ) );
	} else {
		onInput( event );
	}
}

function submit( search: HTMLElement ): void {
	const root = rootOf( search );
	const best = root && firstPanelOf( root );
	if ( best ) {
		goTo( best, firstNoteOf( root ) );
	} else if ( matchMedia( '(pointer:coarse)' ).matches ) {
		// The keyboard may cover the message. With a real one, the visitor can type on.
		focusOn( search );
	}
}

function onKeyDown( event: KeyboardEvent ): void {
	const search = closest( event.target, SEARCH );
	if ( ! search || ! valueOf( search ) || isForInputMethod( event ) ) {
		return;
	}
	if ( event.key === 'Escape' ) {
		consume( event );
		setValue( search, '' );
		onTyping( event );
	} else if ( event.key === 'Enter' && closest( event.target, 'input' ) ) {
		consume( event );
		if ( waiting ) {
			onInput( event );
		}
		submit( search );
	}
}

// Clears whatever filter hides the target of a link.
function clearFor( target?: Element | null ): void {
	if (
		target &&
		closest( target, `${ ANY_PANEL }[hidden],[data-emptied]` )
	) {
		for ( const { root, fields } of readFilters() ) {
			if ( root.contains( target ) ) {
				fields.forEach( ( field ) => setValue( field, '' ) );
			}
		}
		applyAll();
		keepValues();
		target.scrollIntoView();
	}
}

// Sets the fields as the visitor left them. False if they are not the same fields.
function restoreValues(): boolean {
	const values = window.pleat.shared.place.fields;
	const fields = all( document, FIELD );
	if ( values?.length !== fields.length ) {
		return false;
	}
	fields.forEach( ( field, index ) => setValue( field, values[ index ] ) );
	applyAll( 'return' );
	return true;
}

feature( 'filter', ( on, signal ) => {
	const { place, entry } = window.pleat.shared;
	if ( ! restoreValues() ) {
		place.fields = all( document, FIELD ).map( valueOf );
		applyAll();
		clearFor( byAnchor( location.hash ) );
	}

	changes.observe( document.body, { childList: true, subtree: true } );
	signal.addEventListener( 'abort', () => {
		changes.disconnect();
		waiting = undefined;
		clearHighlights( document.body );
		releaseScroll();
	} );

	on( 'input', onTyping );
	on( 'compositionend', ( event ) => {
		if ( waiting ) {
			onInput( event );
		}
	} );
	// Reading the panels now leaves the first letter as quick as the rest.
	on( 'focusin', ( { target } ) => {
		const search = closest( target, SEARCH );
		const root = search && rootOf( search );
		// During a search, they are not in their own order.
		if ( root && readFilters().every( ( { query } ) => ! query ) ) {
			corpusOf( root );
		}
	} );
	on( 'keydown', onKeyDown );
	// The fields change after the event.
	on( 'reset', () => setTimeout( applyAll ) );
	on( 'click', ( event ) => clearFor( linkedBy( event ) ) );
	// Unlike `hashchange`, this comes before the view script opens the target.
	on( 'popstate', () => {
		if ( ! entry.isRestored ) {
			clearFor( byAnchor( location.hash ) );
		}
	} );
	on( 'pleat:return', restoreValues );
} );
