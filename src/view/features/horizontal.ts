// Left and Right move between titles that stand side by side.
import { PANEL, closest } from '../dom';
import { feature } from '../feature';
import { moveFocus } from '../keys';

feature( 'horizontal', ( on ) =>
	on( 'keydown', ( event ) => {
		const panel = closest( event.target, PANEL );
		if ( panel?.dataset.orientation === 'horizontal' ) {
			const { direction, display } = getComputedStyle( panel );
			const keys = [ 'ArrowRight', 'ArrowLeft' ];
			// In a narrow container they are stacked, and Up and Down serve.
			if ( display === 'flex' ) {
				moveFocus(
					event,
					...( direction === 'rtl' ? keys.reverse() : keys )
				);
			}
		}
	} )
);
