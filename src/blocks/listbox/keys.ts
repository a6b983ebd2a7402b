/**
 * The keys of the W3C's select-only combobox.
 */
import { activate, activeIndex } from './items';
import { canChoose, isRightToLeft } from './parts';
import type { Parts } from './parts';
import { choose, close, isExpanded, open } from './popup';
import { addLetter, endWord, findTyped, isMidWord } from './typeahead';

const PAGE = 10;
const OPENING_KEYS = [ 'Enter', ' ', 'ArrowDown', 'ArrowUp', 'Home', 'End' ];

/** The options that can be chosen, and which of them is active, or -1. */
function choicesOf( parts: Parts ): {
	choices: HTMLOptionElement[];
	current: number;
} {
	const { options } = parts.select;
	const choices = [ ...options ].filter( canChoose );
	return {
		choices,
		current: choices.indexOf( options[ activeIndex( parts ) ] ),
	};
}

/** How far a key moves in the open list. Arrows across the list stay put. */
function stepOf( key: string, { root }: Parts ): number | undefined {
	const isHorizontal = root.dataset.orientation === 'horizontal';
	const forward = isRightToLeft( root ) ? -1 : 1;
	const steps: Record< string, number > = {
		ArrowDown: isHorizontal ? 0 : 1,
		ArrowUp: isHorizontal ? 0 : -1,
		ArrowRight: isHorizontal ? forward : 0,
		ArrowLeft: isHorizontal ? -forward : 0,
		PageDown: PAGE,
		PageUp: -PAGE,
		Home: -Infinity,
		End: Infinity,
	};
	return steps[ key ];
}

/** Moves through the options, and stops at either end. */
function move( parts: Parts, step: number ): void {
	const { choices, current } = choicesOf( parts );
	const last = choices.length - 1;
	const next = choices[ Math.min( Math.max( current + step, 0 ), last ) ];
	if ( next ) {
		activate( parts, next.index );
	}
}

function openByKey( parts: Parts ): void {
	// The focus is on the select when the browser's validation has put it there.
	parts.combobox.focus();
	open( parts );
}

function isTyping( { key, timeStamp }: KeyboardEvent ): boolean {
	// Any other key has a name, such as "Enter".
	const isCharacter = [ ...key ].length === 1;
	return key === ' ' ? isMidWord( timeStamp ) : isCharacter;
}

function onTyping( { key, timeStamp }: KeyboardEvent, parts: Parts ): void {
	const wasExpanded = isExpanded( parts );
	if ( ! wasExpanded ) {
		endWord();
		openByKey( parts );
	}

	const { choices, current } = choicesOf( parts );
	// With nothing chosen yet, the first option is a candidate too.
	const isOnOption = wasExpanded || choices[ current ]?.selected;
	const word = addLetter( key, timeStamp );
	const found = findTyped( word, choices, isOnOption ? current : -1 );
	if ( found ) {
		activate( parts, found.index );
	}
}

function onKeyWhileClosed( { key }: KeyboardEvent, parts: Parts ): boolean {
	if ( ! OPENING_KEYS.includes( key ) ) {
		return false;
	}
	openByKey( parts );
	if ( key === 'Home' || key === 'End' ) {
		move( parts, key === 'Home' ? -Infinity : Infinity );
	}
	return true;
}

function onKeyWhileOpen(
	{ key, altKey }: KeyboardEvent,
	parts: Parts
): boolean {
	if ( key === 'Tab' ) {
		choose( parts, activeIndex( parts ) );
		// It goes on to move the focus.
		return false;
	}

	const step = stepOf( key, parts );
	if ( key === 'Enter' || key === ' ' || ( altKey && key === 'ArrowUp' ) ) {
		choose( parts, activeIndex( parts ) );
	} else if ( key === 'Escape' ) {
		close( parts );
	} else if ( step !== undefined ) {
		move( parts, step );
	} else {
		return false;
	}
	return true;
}

/** Acts on a key, and says whether the Listbox used it. */
export function handleKey( event: KeyboardEvent, parts: Parts ): boolean {
	const { key, ctrlKey, altKey, metaKey } = event;
	// Control with Alt is how Windows reports AltGr, which types letters.
	const isShortcut = metaKey || ( ctrlKey && ! altKey );
	// Autofill sends a `keydown` that has no key.
	if ( ! key || isShortcut ) {
		return false;
	}

	if ( isTyping( event ) ) {
		onTyping( event, parts );
		return true;
	}
	if ( key !== 'Shift' ) {
		endWord();
	}
	return isExpanded( parts )
		? onKeyWhileOpen( event, parts )
		: onKeyWhileClosed( event, parts );
}
