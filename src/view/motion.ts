import { silence, wake } from './media';

const slides = new WeakMap< Element, Animation >();

/**
 * Applies a change of state at once, then lets the height catch up. Closing
 * content is `inert`, which the stylesheet also takes as the cue to paint it.
 */
export function slide(
	content: HTMLElement,
	open: boolean,
	animate: boolean | undefined,
	writeState: () => void
): void {
	// The stylesheet owns the timing, and drops it under reduced motion.
	const style = getComputedStyle( content );
	const duration = animate ? parseFloat( style.animationDuration ) * 1000 : 0;
	// Measuring takes a layout, so it is done only for a slide.
	const startHeight = duration ? content.offsetHeight : 0;

	function finish(): void {
		content.inert = false;
		if ( open ) {
			wake( content );
		} else {
			silence( content );
		}
	}

	slides.get( content )?.cancel();
	content.inert = false;
	writeState();
	if ( ! duration ) {
		return finish();
	}

	const animation = content.animate(
		{
			height: [ `${ startHeight }px`, `${ content.offsetHeight }px` ],
			overflowY: [ 'clip', 'clip' ],
		},
		{ id: 'pleat', duration, easing: style.animationTimingFunction }
	);
	animation.onfinish = finish;
	slides.set( content, animation );
	content.inert = ! open;
}
