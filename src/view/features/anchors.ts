// Gives an id back to its block when the render that took it was never printed.
import { all, byAnchor } from '../dom';
import { feature } from '../feature';

feature( 'anchors', () => {
	const wasLinked = byAnchor( location.hash );
	all( document, '[class*=wp-block-pleat-][data-anchor]' ).forEach(
		( block ) => {
			const anchor = block.dataset.anchor!;
			if ( ! document.getElementById( anchor ) ) {
				block.id = anchor;
			}
		}
	);

	const linked = ! wasLinked && byAnchor( location.hash );
	if ( linked ) {
		dispatchEvent( new HashChangeEvent( 'hashchange' ) );
		linked.scrollIntoView();
	}
} );
