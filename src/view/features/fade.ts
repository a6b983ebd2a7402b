/**
 * Fades a panel's content as it slides.
 */
import { accordionOf, contentOf } from '../dom';
import { feature } from '../feature';

// The opacity follows the height, so a slide that turns back halfway does not flash.
function fadeWith( slide: Animation, content: HTMLElement ): void {
	const effect = slide.effect as KeyframeEffect;
	const fullHeight = content.firstElementChild?.clientHeight || 1;
	effect.setKeyframes(
		effect.getKeyframes().map( ( frame ) => ( {
			...frame,
			opacity: Math.min(
				1,
				parseFloat( String( frame.height ) ) / fullHeight
			),
		} ) )
	);
}

feature( 'fade', ( on ) => {
	on( 'pleat:toggle', ( { target, detail } ) => {
		const panel = target as HTMLElement;
		const accordion = accordionOf( panel );
		if ( ! accordion || ! accordion.hasAttribute( 'data-fade' ) ) {
			return;
		}

		const content = contentOf( panel );
		const slide = content
			.getAnimations()
			.find( ( { id } ) => id === 'pleat' );
		// Side by side, the panel widens instead, and closed content goes at once.
		const [ widening ] = panel.getAnimations();

		if ( slide ) {
			fadeWith( slide, content );
		} else if ( widening && detail.open ) {
			content.animate(
				{ opacity: [ 0, 1 ] },
				widening.effect?.getTiming()
			);
		}
	} );
} );
