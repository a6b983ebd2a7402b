// Brings the title that a visitor opened to the top, below whatever sticks there.
import { accordionOf, contentOf, topOf } from '../dom';
import { feature } from '../feature';
import { restingTop, scrollerOf } from '../scrolling';

const SHORTEST_GLIDE = 300;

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
