// Opens WooCommerce's Questions tab when a link points into it.
import { DISCLOSURE, byAnchor, linkedBy, triggerOf } from '../dom';
import { feature } from '../feature';

// Product Details may also be WordPress's own accordion, which follows links by itself.
const TAB = '.wc-tab,.wp-block-woocommerce-accordion-panel';
const SHOWN = '[aria-selected=true],[aria-expanded=true]';

async function showTabOf( target?: HTMLElement | null ): Promise< void > {
	const tab = target?.closest( TAB );
	const control =
		tab &&
		document.querySelector< HTMLElement >(
			`[aria-controls="${ CSS.escape( tab.id ) }"]`
		);
	if ( ! target || ! control || control.matches( SHOWN ) ) {
		return;
	}

	control.click();
	// WooCommerce's accordion starts to slide open in the next frame.
	await new Promise( requestAnimationFrame );
	await Promise.allSettled(
		tab.getAnimations().map( ( { finished } ) => finished )
	);

	target.scrollIntoView();
	if ( target.matches( DISCLOSURE ) ) {
		triggerOf( target ).focus( { preventScroll: true } );
	}
}

feature( 'product-tab', ( on ) => {
	const showLinked = () => void showTabOf( byAnchor( location.hash ) );
	const { jQuery } = window as { jQuery?: ( ready: () => void ) => void };

	// WooCommerce selects its first tab when jQuery is ready, whatever was selected before.
	if ( jQuery && document.querySelector( '.wc-tab' ) ) {
		jQuery( () => setTimeout( showLinked ) );
	} else {
		addEventListener( 'load', () => setTimeout( showLinked ) );
	}
	on( 'hashchange', showLinked );
	on( 'click', ( event ) => setTimeout( showTabOf, 0, linkedBy( event ) ) );
} );
