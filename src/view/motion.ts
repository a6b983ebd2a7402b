import { CONTENT, all, topOf } from './dom';

// Frames with these permissions or addresses play media; forms and maps do not.
const PLAYER =
	'iframe:is([allow*=autoplay]:not([allow*=camera]),[src*=youtu],[src*=vimeo],.is-type-video *,.is-type-audio *)';

let resizeTimer: ReturnType< typeof setTimeout >;

function settle( content: HTMLElement, open: boolean ): void {
	content.inert = false;
	// One that plays by itself may have no controls, so it has to start again.
	all< HTMLMediaElement >( content, 'video,audio' ).forEach( ( media ) =>
		open ? media.autoplay && media.load() : media.pause()
	);
	if ( open ) {
		// Sliders and maps measure themselves again on `resize`.
		clearTimeout( resizeTimer );
		resizeTimer = setTimeout( () =>
			dispatchEvent( new Event( 'resize' ) )
		);
	} else {
		// Putting a frame back unloads it; lazy, it stays so until it is shown.
		all< HTMLIFrameElement >( content, PLAYER ).forEach( ( frame ) => {
			frame.loading = 'lazy';
			frame.after( frame );
		} );
	}
}

/**
 * Applies a change of state at once, then lets the height catch up. Closing
 * content is `inert`, which the stylesheet also takes as the cue to paint it.
 */
export function slide(
	content: HTMLElement,
	open: boolean,
	animate: boolean | undefined,
	applyState: () => void
): void {
	// The stylesheet owns the duration, and drops it under reduced motion.
	const duration =
		animate &&
		parseFloat( getComputedStyle( content ).animationDuration ) * 1000;
	const from = duration && content.offsetHeight;

	( content as Sliding ).slide?.cancel();
	content.inert = false;
	applyState();

	if ( duration ) {
		( ( content as Sliding ).slide = content.animate(
			{
				height: [ from + 'px', content.offsetHeight + 'px' ],
				overflow: [ 'clip', 'clip' ],
			},
			{ duration, easing: 'ease' }
		) ).onfinish = () => settle( content, open );
		content.inert = ! open;
	} else {
		settle( content, open );
	}
}

type Sliding = HTMLElement & { slide?: Animation };

// Runs a toggle and holds its trigger on screen while content above it closes.
export function keepInView( trigger: Element, toggle: () => void ): void {
	const top = topOf( trigger );
	const hold = (): void => {
		if ( topOf( trigger ) < top ) {
			trigger.scrollIntoView( { block: 'nearest', behavior: 'instant' } );
		}
		if ( all( document, CONTENT + '[inert]' )[ 0 ] ) {
			requestAnimationFrame( hold );
		}
	};
	toggle();
	hold();
}
