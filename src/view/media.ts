/**
 * What happens to the things inside content once it has opened or closed.
 */
import { all } from './dom';

// Frames with these permissions or addresses play media; forms and maps do not.
const PLAYER =
	'iframe:is([allow*=autoplay]:not([allow*=camera]),[src*=youtu],[src*=vimeo],.is-type-video *,.is-type-audio *)';

let resizeTimer: ReturnType< typeof setTimeout >;

export function wake( content: HTMLElement ): void {
	for ( const media of all< HTMLMediaElement >( content, 'video,audio' ) ) {
		// One that plays by itself may have no controls, so it has to start again.
		if ( media.autoplay ) {
			media.load();
		}
	}
	// Sliders and maps measure themselves again on `resize`.
	clearTimeout( resizeTimer );
	resizeTimer = setTimeout( () => dispatchEvent( new Event( 'resize' ) ) );
}

export function silence( content: HTMLElement ): void {
	for ( const media of all< HTMLMediaElement >( content, 'video,audio' ) ) {
		media.pause();
	}
	// Putting a frame back unloads it; lazy, it stays so until it is shown.
	for ( const frame of all< HTMLIFrameElement >( content, PLAYER ) ) {
		frame.loading = 'lazy';
		frame.after( frame );
	}
}
