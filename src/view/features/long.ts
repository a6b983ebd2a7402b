// Measures a long list's closed panels, so that the browser can skip those far
// from the screen without guessing their heights: see long.scss.
import { all } from '../dom';
import { feature } from '../feature';

// The first screens are laid out in any case.
const SKIPPABLE = '[data-long]>.wp-block-pleat-panel:nth-child(n+31)';

const sizes = new ResizeObserver( ( entries ) => {
	sizes.disconnect();
	for ( const { target, contentRect } of entries ) {
		const { dataset, style } = target as HTMLElement;
		if ( dataset.state === 'closed' && contentRect.height > 0 ) {
			style.containIntrinsicBlockSize = `${ contentRect.height }px`;
		}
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

	measure();
	document.fonts.addEventListener( 'loadingdone', measure, { signal } );
	// Opening a panel also fires this, and so does a phone's address bar.
	on( 'resize', () => {
		if ( width !== innerWidth ) {
			width = innerWidth;
			measure();
		}
	} );
} );
