// Opens WooCommerce's Questions tab when a link points into it.
import { byAnchor, linkedBy, triggerOf, DISCLOSURE } from '../dom';
import { feature } from '../feature';

// WooCommerce's tabs, and the items of the two accordions that Product Details can be.
const TAB =
	'.wc-tab,.wp-block-accordion-panel,.wp-block-woocommerce-accordion-panel';

function showTabOf( target: HTMLElement | null | undefined ): void {
	const tab = target?.closest( TAB );
	const control =
		tab &&
		document.querySelector< HTMLElement >(
			`[aria-controls="${ CSS.escape( tab.id ) }"]`
		);
	if (
		target &&
		control &&
		! control.matches( '[aria-selected=true],[aria-expanded=true]' )
	) {
		control.click();
		// An accordion opens in the next frame.
		requestAnimationFrame( () =>
			setTimeout( () => {
				target.scrollIntoView();
				if ( target.matches( DISCLOSURE ) ) {
					triggerOf( target ).focus( { preventScroll: true } );
				}
			} )
		);
	}
}

feature( 'product-tab', ( on ) => {
	const showLinked = (): void => showTabOf( byAnchor( location.hash ) );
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
