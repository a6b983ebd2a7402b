import { topOf } from './dom';

const isSliding = (): boolean =>
	document.getAnimations().some( ( { id } ) => id === 'pleat' );

/**
 * Makes a change, and holds the control that asked for it on screen while the
 * content above it shrinks or grows.
 */
export function keepInView( control: Element, change: () => void ): void {
	const startTop = topOf( control );

	function hold(): void {
		const moved = topOf( control ) - startTop;
		// A Read More's button is let go, as the focus has gone on to the new text.
		if ( moved < 0 || ( moved > 0 && control.matches( ':focus' ) ) ) {
			control.scrollIntoView( { block: 'nearest', behavior: 'instant' } );
		}
		if ( isSliding() ) {
			requestAnimationFrame( hold );
		}
	}
	change();
	hold();
}
