// Left and Right move between titles that stand side by side.
import { PANEL, TRIGGER, closest } from '../dom';
import { feature } from '../feature';
import { moveFocus } from '../keys';

feature( 'horizontal', ( on ) =>
	on( 'keydown', ( event ) => {
		const panel = closest( closest( event.target, TRIGGER ), PANEL );
		if ( panel?.dataset.orientation !== 'horizontal' ) {
			return;
		}
		const { direction, display } = getComputedStyle( panel );
		// In a narrow container they are stacked, and Up and Down serve.
		if ( display !== 'flex' ) {
			return;
		}
		if ( direction === 'rtl' ) {
			moveFocus( event, 'ArrowLeft', 'ArrowRight' );
		} else {
			moveFocus( event, 'ArrowRight', 'ArrowLeft' );
		}
	} )
);
