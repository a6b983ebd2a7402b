// A long list's far panels have estimated heights: see long.scss. A jump or a
// scroll position that rests on those would be wrong, so the list is measured
// when the visitor is about to go that far, and not before.
import { all, byAnchor, linkedBy, topOf } from '../dom';
import { feature } from '../feature';
import { isReturning } from '../place';

let isMeasured = false;

const firstFarPanel = (): Element | null =>
	document.querySelector( '[data-long]>[data-far]:not([hidden])' );

const nextFrame = (): Promise< number > => new Promise( requestAnimationFrame );

// Until the page has loaded, the browser may still jump, and fonts may arrive.
const loaded = new Promise( ( resolve ) =>
	document.readyState === 'complete'
		? resolve( null )
		: addEventListener( 'load', resolve )
);

/** Has the browser lay out every panel for one frame, after which it knows their heights. */
async function measure(): Promise< void > {
	const lists = all( document, '[data-long]:not([data-measuring])' );
	isMeasured = true;
	lists.forEach( ( list ) => list.toggleAttribute( 'data-measuring', true ) );
	await loaded;
	await nextFrame();
	await nextFrame();
	lists.forEach( ( list ) => list.removeAttribute( 'data-measuring' ) );
}

function beforeJumpTo( target?: EventTarget | null ): void {
	const first = firstFarPanel();
	if (
		first &&
		target instanceof Element &&
		topOf( target ) > Math.max( topOf( first ), innerHeight )
	) {
		measure();
	}
}

const isOnScreen = ( element: Element ): boolean =>
	topOf( element ) > -1 && topOf( element ) < innerHeight;

const scrollsSmoothly = (): boolean =>
	getComputedStyle( document.documentElement ).scrollBehavior === 'smooth';

feature( 'long', ( on ) => {
	window.pleat.shared.afterPaint = ( work ) =>
		requestAnimationFrame( () => setTimeout( work ) );

	let linked = isReturning() ? null : byAnchor( location.hash );

	function followScroll(): void {
		const first = ! isMeasured && firstFarPanel();
		if ( first && topOf( first ) < innerHeight ) {
			const arrivedAt = linked && isOnScreen( linked ) ? linked : null;
			linked = null;
			measure();
			arrivedAt?.scrollIntoView( { behavior: 'instant' } );
		}
	}

	// An instant jump to the address's anchor is left to `followScroll()`.
	// Measuring just before it would count as a layout shift.
	if ( isReturning() || ( linked && scrollsSmoothly() ) ) {
		linked = null;
		measure();
	} else if ( linked ) {
		followScroll();
	}

	on( 'scroll', followScroll );
	on( 'click', ( event ) => beforeJumpTo( linkedBy( event ) ) );
	on( 'popstate', measure );
	on( 'focusin', ( { target } ) => beforeJumpTo( target ) );
	on( 'keydown', ( { key } ) => {
		if ( key === 'End' && ! isMeasured ) {
			measure();
		}
	} );
	// Panels that were hidden while the list was measured may be back.
	on( 'pleat:filter', () => ( isMeasured = false ) );
} );
