/**
 * What scrolls an element, and how far up it can go before a header covers it.
 */
import { topOf } from './dom';

// A floating header may leave a gap above itself, of up to this many pixels.
const HEADER_GAP = 48;

export function scrollerOf( element: Element ): Element {
	const parent = element.parentElement;
	if ( ! parent || parent === document.documentElement ) {
		return document.scrollingElement!;
	}
	const scrolls =
		/auto|scroll/.test( getComputedStyle( parent ).overflowY ) &&
		parent.scrollHeight > parent.clientHeight &&
		parent !== document.body;
	return scrolls ? parent : scrollerOf( parent );
}

function isHeader( element: Element, panel: Element ): boolean {
	return (
		/fixed|sticky/.test( getComputedStyle( element ).position ) &&
		! element.contains( panel ) &&
		element.clientHeight < innerHeight / 2
	);
}

// Where headers end, such as the admin bar and a theme's under it.
function belowHeaders( panel: Element, top: number ): number {
	const { left, width } = panel.getBoundingClientRect();
	let bottom = top;
	for ( let y = top + 1; y < bottom + HEADER_GAP; y += 8 ) {
		for ( const element of document.elementsFromPoint(
			left + width / 2,
			y
		) ) {
			if ( isHeader( element, panel ) ) {
				bottom = Math.max(
					bottom,
					element.getBoundingClientRect().bottom
				);
				y = Math.max( y, bottom );
			}
		}
	}
	return bottom;
}

// It must be asked anew each time, since many headers appear or shrink as the page scrolls.
export function restingTop( panel: Element, scroller: Element ): number {
	const edge = scroller === document.scrollingElement ? 0 : topOf( scroller );
	const padding =
		parseFloat( getComputedStyle( scroller ).scrollPaddingTop ) || 0;
	const margin = parseFloat( getComputedStyle( panel ).scrollMarginTop ) || 0;
	return Math.max( edge + padding + margin, belowHeaders( panel, edge ) );
}
