// Keeps the address on the panel that the visitor opened last.
import { PANEL, accordionOf, byAnchor, closest, isOpen } from '../dom';
import { feature } from '../feature';

// What the page does by itself, and a link that is already in the address, leave it alone.
const CHOSEN = [ 'trigger', 'button', 'api' ];

const isTracked = ( panel?: HTMLElement | null ): panel is HTMLElement =>
	!! panel && !! accordionOf( panel )?.hasAttribute( 'data-update-url' );

feature( 'updateUrl', ( on ) => {
	let timer: ReturnType< typeof setTimeout >;
	let pending: HTMLElement | undefined;

	const named = (): HTMLElement | null =>
		pending ?? byAnchor( location.hash ) ?? null;

	// One write for many toggles: Safari throws after a hundred.
	function name( panel: HTMLElement | undefined ): void {
		pending = panel;
		clearTimeout( timer );
		timer = setTimeout( () => {
			const hash = panel ? `#${ encodeURIComponent( panel.id ) }` : '';
			pending = undefined;
			history.replaceState(
				history.state,
				'',
				location.pathname + location.search + hash
			);
		} );
	}

	function nameOuterOf( panel: HTMLElement ): void {
		const outer = closest( panel.parentNode, PANEL );
		name( isTracked( outer ) && isOpen( outer ) ? outer : undefined );
	}

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const panel = target as HTMLElement;
		if ( ! isTracked( panel ) || ! CHOSEN.includes( cause ) ) {
			return;
		}
		if ( open ) {
			name( panel );
		} else if ( panel.contains( named() ) ) {
			nameOuterOf( panel );
		}
	} );

	// Clearing a search closes what the visitor opened during it.
	on( 'pleat:filter', ( { detail: { query } } ) => {
		const panel = closest( named(), PANEL );
		if ( ! query && isTracked( panel ) && ! isOpen( panel ) ) {
			nameOuterOf( panel );
		}
	} );
} );
