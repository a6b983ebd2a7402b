/**
 * Takes the visitor to the one thing that a Toggle has opened, if they cannot see it.
 */
import { DISCLOSURE, closest, contentOf, topOf, triggerOf } from '../dom';
import { feature } from '../feature';
import { restingTop, scrollerOf } from '../scrolling';

const BUTTON =
	'.wp-block-pleat-toggle__button[data-targets]:not([data-action=close])';

// In pixels. A smaller strip of the answer would go unnoticed.
const STRIP = 40;

const nextFrame = (): Promise< number > => new Promise( requestAnimationFrame );

// Where a panel ends up is known only once it, and any that it closes, have slid.
async function slidesEnded(): Promise< void > {
	await nextFrame();
	await Promise.allSettled(
		document
			.getAnimations()
			.filter( ( { id } ) => id === 'pleat' )
			.map( ( { finished } ) => finished )
	);
	// `keepInView()` holds the button on screen for one frame more.
	await nextFrame();
}

function openedBy( button: HTMLElement ): HTMLElement | null | undefined {
	// A list of several ids finds nothing.
	const content = document.getElementById(
		button.getAttribute( 'aria-controls' )!
	);
	return button.matches( '[aria-expanded=true]' )
		? closest( content, DISCLOSURE )
		: null;
}

// Asking what is painted there also allows for a sticky header and a scrolling box.
function isSeen( element: Element, edge: 'top' | 'bottom' ): boolean {
	const { left, width, top, bottom, height } =
		element.getBoundingClientRect();
	const inset = Math.min( STRIP, height / 2 );
	return element.contains(
		document.elementFromPoint(
			left + width / 2,
			edge === 'top' ? top + inset : bottom - inset
		)
	);
}

// A short one goes to the middle of the screen, and a long one to the top, below any sticky header.
function jumpTo( target: HTMLElement ): void {
	const block = target.offsetHeight < innerHeight / 2 ? 'center' : 'start';
	target.scrollIntoView( { block, behavior: 'instant' } );

	const scroller = scrollerOf( target );
	const covered = restingTop( target, scroller ) - topOf( target );
	if ( covered > 0 ) {
		scroller.scrollBy( { top: -covered, behavior: 'instant' } );
	}
}

function bringIntoView( target: HTMLElement, button: HTMLElement ): void {
	const content = contentOf( target );
	const isInSight =
		( isSeen( target, 'top' ) && isSeen( content, 'top' ) ) ||
		// A long answer right above its button has grown upwards.
		( isSeen( button, 'top' ) && isSeen( content, 'bottom' ) );
	if ( ! isInSight ) {
		jumpTo( target );
	}

	// If the button is left behind, the next Tab goes on from the target, as after a link.
	const isLeftBehind = ! isInSight || closest( button, '[hidden]' );
	if ( isLeftBehind && ! target.matches( ':focus-within' ) ) {
		triggerOf( target ).focus( { preventScroll: true } );
	}
}

feature( 'toggleTarget', ( on ) =>
	on( 'click', async ( event ) => {
		const button = closest( event.target, BUTTON );
		if ( button ) {
			await slidesEnded();
			const target = openedBy( button );
			if ( target ) {
				bringIntoView( target, button );
			}
		}
	} )
);
