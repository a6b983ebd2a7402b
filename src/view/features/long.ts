// Measures a long list's closed panels, so that the browser can skip those far
// from the screen without guessing their heights: see long.scss.
import { all, topOf } from '../dom';
import { feature } from '../feature';

const SKIPPABLE = '[data-long]>[data-far]';

// The browser would blank these for a frame before it saw that they show.
function isNearScreen( panel: Element ): boolean {
	return Math.abs( topOf( panel ) ) < 2 * innerHeight;
}

const sizes = new ResizeObserver( ( entries ) => {
	sizes.disconnect();
	const skippable = entries.filter(
		( { target, contentRect } ) =>
			target.matches( '[data-state=closed]' ) &&
			contentRect.height > 0 &&
			! isNearScreen( target )
	);
	for ( const { target, contentRect } of skippable ) {
		const { style } = target as HTMLElement;
		style.containIntrinsicBlockSize = `${ contentRect.height }px`;
	}
} );

function measure(): void {
	for ( const panel of all( document, SKIPPABLE ) ) {
		panel.style.containIntrinsicBlockSize = '';
		sizes.observe( panel );
	}
}

feature( 'long', ( on, signal ) => {
	let width = innerWidth;

	function start(): void {
		measure();
		document.fonts.addEventListener( 'loadingdone', measure, { signal } );
		// Opening a panel also fires this, and so does a phone's address bar.
		on( 'resize', () => {
			if ( width !== innerWidth ) {
				width = innerWidth;
				measure();
			}
		} );
	}

	// Until the page has loaded, the browser may still jump to an anchor or an
	// earlier scroll position, and so to panels that were far from the screen.
	if ( document.readyState === 'complete' ) {
		start();
	} else {
		on( 'load', start );
	}
} );
