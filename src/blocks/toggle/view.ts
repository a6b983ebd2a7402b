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
} from '../../view/dom';
import { feature } from '../../view/feature';
import { switchLabel } from '../../view/label';

const BUTTON = '.wp-block-pleat-toggle__button';

function targetsOf( button: HTMLElement ): HTMLElement[] {
	const named = button.dataset.targets
		?.split( ' ' )
		.map( ( id ) => document.getElementById( id ) );

	// Of those that close each other, one open is as open as they get.
	const chosen = new Map< unknown, HTMLElement >();
	( named || [ closest( button, DISCLOSURE + ',' + ACCORDION ) ] )
		.flatMap( disclosuresOf )
		.filter( ( target ) => ! target.matches( '[data-disabled],[hidden]' ) )
		.forEach( ( target ) => {
			const accordion = accordionOf( target );
			const rivals =
				accordion && accordion.dataset.mode === 'single'
					? accordion
					: target.dataset.group || target;
			if ( ! chosen.has( rivals ) || isOpen( target ) ) {
				chosen.set( rivals, target );
			}
		} );
	return [ ...chosen.values() ];
}

// What is open inside something closed is not shown.
const areShown = ( targets: HTMLElement[] ): boolean =>
	!! targets[ 0 ] &&
	! targets.some( ( target ) =>
		closest( target, DISCLOSURE + '[data-state=closed]' )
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

function refresh(): void {
	all( document, BUTTON ).forEach( ( button ) => {
		const targets = targetsOf( button );
		const open = areShown( targets );
		button.setAttribute( 'aria-expanded', '' + open );
		button.setAttribute( 'aria-disabled', '' + ! targets[ 0 ] );
		button.setAttribute(
			'aria-controls',
			targets.map( ( target ) => contentOf( target ).id ).join( ' ' )
		);
		switchLabel( button, open );
	} );
}

feature( 'toggle', ( on ) => {
	let isDue: unknown;
	// Once for any number of panels that change together.
	const refreshSoon = (): unknown =>
		( isDue ||= Promise.resolve().then( () => ( isDue = refresh() ) ) );
	const refreshForButton = ( { target }: Event ): unknown =>
		closest( target, BUTTON ) && refreshSoon();

	refresh();
	on( 'pleat:toggle', refreshSoon, true );
	on( 'pleat:filter', refreshSoon );
	// The button, or its targets, may have come later.
	on( 'animationstart', refreshForButton );
	on( 'focusin', refreshForButton );

	on(
		'click',
		( { target } ) => {
			const button = closest( target, BUTTON );
			if ( button ) {
				const { action } = button.dataset;
				const targets = targetsOf( button );
				const open =
					action === 'open' ||
					( action !== 'close' && ! areShown( targets ) );
				// Measuring many panels for their animation would take a layout each.
				const animate = ! targets[ 20 ];
				// Backwards, so that `keepOneOpen` keeps the first.
				targets
					.reverse()
					.forEach( ( disclosure ) =>
						open
							? openWithAncestors( disclosure, animate )
							: window.pleat.set(
									disclosure,
									false,
									'button',
									animate
								)
					);
			}
		},
		true
	);
} );
