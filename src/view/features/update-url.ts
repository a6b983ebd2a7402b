// Keeps the address on the panel that the visitor opened last.
import { PANEL, accordionOf, byAnchor, closest } from '../dom';
import { feature } from '../feature';

const isTracked = ( panel?: HTMLElement | null ): panel is HTMLElement =>
	!! panel && 'updateUrl' in ( accordionOf( panel ) || panel ).dataset;

feature( 'updateUrl', ( on ) => {
	let timer: ReturnType< typeof setTimeout >;
	let shown: HTMLElement | null | undefined;

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const panel = target as HTMLElement;
		// What the page does by itself, and a link that is already in the address, leave it alone.
		if (
			! isTracked( panel ) ||
			! [ 'trigger', 'button', 'api' ].includes( cause )
		) {
			return;
		}

		if ( open ) {
			shown = panel;
		} else if (
			panel.contains( shown || byAnchor( location.hash ) || null )
		) {
			const outer = closest( panel.parentNode, PANEL );
			shown = isTracked( outer ) ? outer : null;
		} else {
			return;
		}

		// One write for many toggles: Safari throws after a hundred.
		clearTimeout( timer );
		timer = setTimeout( () => {
			const hash = shown ? '#' + encodeURIComponent( shown.id ) : '';
			shown = null;
			history.replaceState(
				history.state,
				'',
				location.pathname + location.search + hash
			);
		} );
	} );
} );
