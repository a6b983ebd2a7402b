// Gives an id back to its block when the render that took it was never printed.
import { all, byAnchor } from '../dom';
import { feature } from '../feature';

feature( 'anchors', () => {
	const wasLinked = byAnchor( location.hash );
	for ( const block of all(
		document,
		'[class*=wp-block-pleat-][data-anchor]'
	) ) {
		const anchor = block.dataset.anchor!;
		if ( ! document.getElementById( anchor ) ) {
			block.id = anchor;
		}
	}

	const linked = byAnchor( location.hash );
	if ( linked && ! wasLinked ) {
		dispatchEvent( new HashChangeEvent( 'hashchange' ) );
		linked.scrollIntoView();
	}
} );
