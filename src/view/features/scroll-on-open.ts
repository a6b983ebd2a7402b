// Brings the title that a visitor opened to the top, below whatever sticks there.
import { accordionOf, contentOf, topOf } from '../dom';
import { feature } from '../feature';

const SHORTEST_GLIDE = 300;

// A floating header may leave a gap above itself, of up to this many pixels.
const HEADER_GAP = 48;

function scrollerOf( element: Element ): Element {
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

// Asked for each frame, since many headers appear or shrink as the page scrolls.
function restingTop( panel: Element, scroller: Element ): number {
	const edge = scroller === document.scrollingElement ? 0 : topOf( scroller );
	const padding =
		parseFloat( getComputedStyle( scroller ).scrollPaddingTop ) || 0;
	const margin = parseFloat( getComputedStyle( panel ).scrollMarginTop ) || 0;
	return Math.max( edge + padding + margin, belowHeaders( panel, edge ) );
}

feature( 'scrollOnOpen', ( on ) => {
	let frame = 0;
	const stop = (): void => cancelAnimationFrame( frame );

	// The browser's smooth scroll would aim once, and miss as the panel above closes.
	function glide( panel: HTMLElement ): void {
		const scroller = scrollerOf( panel );
		const startTop = topOf( panel );
		const startTime = performance.now();
		const slideTime =
			parseFloat(
				getComputedStyle( contentOf( panel ) ).animationDuration
			) * 1000;
		const duration = matchMedia( '(prefers-reduced-motion:reduce)' ).matches
			? 0
			: Math.max( slideTime + 50, SHORTEST_GLIDE );

		function moveTo( progress: number ): void {
			const remaining = ( 1 - progress ) ** 3;
			const end = restingTop( panel, scroller );
			const top = end + ( startTop - end ) * remaining;
			scroller.scrollBy( {
				top: topOf( panel ) - top,
				behavior: 'instant',
			} );
		}

		function step(): void {
			const elapsed = performance.now() - startTime;
			if ( elapsed < duration ) {
				moveTo( elapsed / duration );
				frame = requestAnimationFrame( step );
			} else {
				moveTo( 1 );
				// A header that sticks only once the page has scrolled shows by then.
				frame = requestAnimationFrame( () => moveTo( 1 ) );
			}
		}
		stop();
		step();
	}

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const panel = target as HTMLElement;
		if (
			open &&
			cause === 'trigger' &&
			accordionOf( panel )?.hasAttribute( 'data-scroll-on-open' )
		) {
			glide( panel );
		}
	} );

	// The visitor's own scrolling wins.
	on( 'wheel', stop );
	on( 'pointerdown', stop );
	on( 'keydown', stop );
} );
