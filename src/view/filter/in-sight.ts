/**
 * Keeps the field and the best answer on screen.
 */
import { PANEL, topOf, triggerOf } from '../dom';
import { restingTop, scrollerOf } from '../scrolling';

// In pixels. The width or height below which a screen counts as small, how
// much of an answer must show under its title, and the room to leave at an edge.
const SMALL_SCREEN = 600;
const FIRST_LINES = 60;
const MARGIN = 8;

let spacer: HTMLElement | undefined;

/**
 * Keeps the page long enough to be scrolled this far. As panels are hidden, the
 * browser would otherwise scroll back, and the field would jump down the screen.
 */
export function holdScroll( position = scrollY ): void {
	if ( position > 0 ) {
		spacer ??= document.createElement( 'div' );
		spacer.className = 'pleat-field__spacer';
		spacer.style.top = `${ position + innerHeight }px`;
		// Outside the body, no layout of the theme's counts it among its children.
		if ( ! spacer.isConnected ) {
			document.documentElement.append( spacer );
		}
	}
}

export const releaseScroll = (): void => spacer?.remove();

const screenBottom = (): number =>
	visualViewport
		? visualViewport.offsetTop + visualViewport.height
		: innerHeight;

// The part of the screen that neither a sticky header nor the keyboard covers.
function spaceFor( element: Element ): { top: number; bottom: number } {
	const scroller = scrollerOf( element );
	const end =
		scroller === document.scrollingElement
			? Infinity
			: scroller.getBoundingClientRect().bottom;
	return {
		top: Math.max(
			visualViewport?.offsetTop ?? 0,
			restingTop( element, scroller )
		),
		bottom: Math.min( screenBottom(), end ),
	};
}

function endOfFirstLines( panel: Element ): number {
	const { top, bottom } = panel.getBoundingClientRect();
	const start = panel.matches( PANEL )
		? triggerOf( panel ).getBoundingClientRect().bottom
		: top;
	return Math.min( bottom, start + FIRST_LINES );
}

/**
 * Scrolls until all of the panel shows, but no further than leaves `first` at the top.
 *
 * @param panel    The answer.
 * @param first    What must stay in sight: the panel, or something above it.
 * @param behavior As for `scrollBy()`.
 */
function scrollToShow(
	panel: Element,
	first: Element,
	behavior: ScrollBehavior
): void {
	const { top, bottom } = spaceFor( first );
	const scroller = scrollerOf( panel );
	const distance = Math.min(
		topOf( first ) - top - MARGIN,
		Math.max( 0, panel.getBoundingClientRect().bottom - bottom + MARGIN )
	);
	if ( scroller === document.scrollingElement ) {
		holdScroll( scrollY + distance );
	}
	scroller.scrollBy( { top: distance, behavior } );
}

/** While the visitor types on a small screen, glides to the answer if it can show along with the field. */
export function showWithField( panel: Element, field: Element ): void {
	if ( Math.min( innerWidth, innerHeight ) >= SMALL_SCREEN ) {
		return;
	}
	const end = endOfFirstLines( panel );
	if ( end <= screenBottom() ) {
		return;
	}
	const { top, bottom } = spaceFor( field );
	const fitsUnder = ( element: Element ): boolean =>
		topOf( element ) - top > MARGIN &&
		end - topOf( element ) + MARGIN <= bottom - top;
	// The label and the count give way if they must.
	const first = [ field, field.querySelector( 'input' )! ].find( fitsUnder );
	if ( first ) {
		const isCalm = matchMedia( '(prefers-reduced-motion:reduce)' ).matches;
		scrollToShow( panel, first, isCalm ? 'instant' : 'smooth' );
	}
}

/** Taking the focus out of the field puts a phone's keyboard away. */
export function focusOn( element: HTMLElement ): void {
	if ( ! element.matches( 'button,[tabindex]' ) ) {
		element.tabIndex = -1;
		element.addEventListener(
			'blur',
			() => element.removeAttribute( 'tabindex' ),
			{ once: true }
		);
	}
	element.focus( { preventScroll: true } );
}

/**
 * Takes the visitor to an answer, so that the next key or swipe goes on from its title.
 *
 * @param panel The answer.
 * @param first What must come into sight with it, if that is above it.
 */
export function goTo( panel: HTMLElement, first: Element = panel ): void {
	focusOn( panel.matches( PANEL ) ? triggerOf( panel ) : panel );
	const { top, bottom } = spaceFor( first );
	if ( topOf( first ) < top || endOfFirstLines( panel ) > bottom ) {
		scrollToShow( panel, first, 'instant' );
	}
}
