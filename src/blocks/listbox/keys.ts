/**
 * The keys of the W3C's select-only combobox.
 */
import type { Parts } from './parts';
import {
	activate,
	activeIndex,
	canChoose,
	choose,
	close,
	isExpanded,
	isRtl,
	open,
} from './popup';

const PAGE = 10;
const TYPING_PAUSE = 600;

let typed = '';
let typedAt = 0;

const fold = ( text: string ): string =>
	text
		.normalize( 'NFD' )
		.toUpperCase()
		.replace( /[\u0300-\u036f]/g, '' );

// A word finds the option that starts with it; one letter, repeated, visits each that does.
function findTyped(
	options: HTMLOptionElement[],
	at: number
): HTMLOptionElement | undefined {
	const isOneLetter = new Set( typed ).size < 2;
	return [ ...options.slice( at + +isOneLetter ), ...options ].find(
		( { text } ) =>
			fold( text ).startsWith( isOneLetter ? typed[ 0 ] : typed )
	);
}

function stepsOf( { root }: Parts ): Record< string, number | undefined > {
	const forward = isRtl( root ) ? -1 : 1;
	return {
		...( root.dataset.orientation === 'horizontal'
			? { ArrowRight: forward, ArrowLeft: -forward }
			: { ArrowDown: 1, ArrowUp: -1 } ),
		PageDown: PAGE,
		PageUp: -PAGE,
		Home: -Infinity,
		End: Infinity,
	};
}

export function onKey( event: KeyboardEvent, parts: Parts ): void {
	const { key, altKey, timeStamp } = event;
	const wasExpanded = isExpanded( parts );
	const isNamed = key[ 1 ];
	// Shift is part of typing; any other named key ends the word.
	if (
		timeStamp - typedAt > TYPING_PAUSE ||
		( isNamed && key !== 'Shift' )
	) {
		typed = '';
	}
	const isTyping = ! isNamed && ( key !== ' ' || typed );
	const isOwn = wasExpanded
		? /^( |Enter|Home|End|Arrow|Page|Esc)/
		: /^( |Enter|Home|End|Arrow[UD])/;
	const step = stepsOf( parts )[ key ];

	if ( wasExpanded && key === 'Tab' ) {
		choose( parts );
	}
	// Control with Alt is how Windows reports AltGr, which types letters.
	if (
		event.metaKey ||
		( event.ctrlKey && ! altKey ) ||
		! ( isTyping || isOwn.test( key ) )
	) {
		return;
	}

	event.preventDefault();
	// From the select, where the browser's validation leaves it.
	parts.combobox.focus();
	if ( ! wasExpanded ) {
		open( parts );
	}

	const options = [ ...parts.select.options ].filter( canChoose );
	const at = options.indexOf( parts.select.options[ activeIndex( parts ) ] );
	let next: HTMLOptionElement | undefined;

	if ( isTyping ) {
		typed += fold( key );
		typedAt = timeStamp;
		// With nothing chosen yet, the first option is a candidate too.
		next = findTyped(
			options,
			wasExpanded || options[ at ]?.selected ? at : -1
		);
	} else if ( key === 'Escape' ) {
		close( parts );
	} else if (
		wasExpanded &&
		( key === ' ' || key === 'Enter' || ( altKey && key === 'ArrowUp' ) )
	) {
		choose( parts );
	} else if ( step && ( wasExpanded || ! isFinite( step ) ) ) {
		next = options[ at + step ] || options.at( step < 0 ? 0 : -1 );
	}
	if ( next ) {
		activate( parts, next.index );
	}
}
