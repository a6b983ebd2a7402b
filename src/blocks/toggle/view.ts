/**
 * Toggle buttons: they act on their targets, and follow their state.
 */
import {
	ACCORDION,
	DISCLOSURE,
	accordionOf,
	all,
	closest,
	contentOf,
	disclosuresOf,
	isOpen,
	isSingle,
	triggerOf,
} from '../../view/dom';
import { feature } from '../../view/feature';
import { switchLabel } from '../../view/label';

const BUTTON = '.wp-block-pleat-toggle__button';

// Measuring a panel for its slide takes a layout.
const MAX_ANIMATED = 20;

// What a disclosure shares with those that it closes by opening.
function rivalryOf( disclosure: HTMLElement ): Element | string {
	const accordion = accordionOf( disclosure );
	return isSingle( accordion )
		? accordion
		: ( disclosure.dataset.group ?? disclosure );
}

function targetsOf( button: HTMLElement ): HTMLElement[] {
	const named = button.dataset.targets
		?.split( ' ' )
		.map( ( id ) => document.getElementById( id ) );
	const around = closest( button, `${ DISCLOSURE },${ ACCORDION }` );

	// Of those that close each other, one open is as open as they get.
	const chosen = new Map< Element | string, HTMLElement >();
	for ( const target of ( named ?? [ around ] ).flatMap( disclosuresOf ) ) {
		const rivalry = rivalryOf( target );
		if (
			! target.matches( '[data-disabled],[hidden]' ) &&
			( ! chosen.has( rivalry ) || isOpen( target ) )
		) {
			chosen.set( rivalry, target );
		}
	}
	return [ ...chosen.values() ];
}

// What is open inside something closed is not shown.
const areShown = ( targets: HTMLElement[] ): boolean =>
	targets.length > 0 &&
	! targets.some( ( target ) =>
		closest( target, `${ DISCLOSURE }[data-state=closed]` )
	);

function openWithAncestors(
	target: HTMLElement | null | undefined,
	animate?: boolean
): void {
	if ( target ) {
		openWithAncestors( closest( target.parentNode, DISCLOSURE ) );
		window.pleat.set( target, true, 'button', animate );
	}
}

function press( button: HTMLElement ): void {
	const { action } = button.dataset;
	const targets = targetsOf( button );
	const open =
		action === 'open' || ( action !== 'close' && ! areShown( targets ) );
	const animate = targets.length <= MAX_ANIMATED;

	// Backwards, so that `keepOneOpen` keeps the first.
	for ( const target of targets.reverse() ) {
		if ( open ) {
			openWithAncestors( target, animate );
		} else {
			window.pleat.set( target, false, 'button', animate );
		}
	}
}

function refresh( button: HTMLElement ): void {
	const targets = targetsOf( button );
	const open = areShown( targets );
	button.setAttribute( 'aria-expanded', `${ open }` );
	button.setAttribute( 'aria-disabled', `${ targets.length === 0 }` );
	button.setAttribute(
		'aria-controls',
		targets.map( ( target ) => contentOf( target ).id ).join( ' ' )
	);
	switchLabel( button, open );
}

let isRefreshDue = false;

// Once for any number of panels that change together.
function refreshSoon(): void {
	if ( ! isRefreshDue ) {
		isRefreshDue = true;
		queueMicrotask( () => {
			isRefreshDue = false;
			all( document, BUTTON ).forEach( refresh );
		} );
	}
}

function refreshIfButton( { target }: Event ): void {
	if ( closest( target, BUTTON ) ) {
		refreshSoon();
	}
}

feature( 'toggle', ( on ) => {
	all( document, BUTTON ).forEach( refresh );
	on( 'pleat:toggle', refreshSoon );
	on( 'pleat:filter', refreshSoon );
	// The button, or its targets, may have come later.
	on( 'animationstart', refreshIfButton );
	on( 'focusin', refreshIfButton );

	on( 'click', ( { target } ) => {
		const button = closest( target, BUTTON );
		if ( button ) {
			// A "Close" button goes away with its panel, whose title takes its place.
			const panel = closest( button, DISCLOSURE );
			const closesItself = panel && targetsOf( button ).includes( panel );
			window.pleat.shared.keepInView(
				closesItself ? triggerOf( panel ) : button,
				() => press( button )
			);
		}
	} );
} );
