// Keeps one panel open where the visitor can see it, and marks it as one that cannot be toggled.
import type { Cause } from '../../../types/pleat';
import {
	ACCORDION,
	all,
	closest,
	isHiddenAtThisWidth,
	isOpen,
	panelsInSight,
	panelsOf,
	setOrRemove,
	triggerOf,
} from '../dom';
import { feature } from '../feature';

const KEEPS_ONE_OPEN = '[data-keep-one-open]';

/** A panel that was opened only because the open ones went out of sight. */
interface StandIn {
	panel: HTMLElement;
	standsFor: HTMLElement[];
}

const standIns = new WeakMap< Element, StandIn >();

const isEnabled = ( panel: HTMLElement ): boolean =>
	! ( 'disabled' in panel.dataset );

const visiblePanels = ( accordion: HTMLElement ): HTMLElement[] =>
	panelsInSight( accordion, accordion ).filter(
		( panel ) => ! isHiddenAtThisWidth( panel )
	);

// The view script refuses to toggle a trigger that is marked as disabled.
function lockLastOpen( accordion: HTMLElement ): void {
	const open = visiblePanels( accordion ).filter( isOpen );
	for ( const panel of panelsOf( accordion ).filter( isEnabled ) ) {
		const isLast = open.length === 1 && open[ 0 ] === panel;
		setOrRemove( triggerOf( panel ), 'aria-disabled', isLast && 'true' );
	}
}

function openStandIn( accordion: HTMLElement, cause: Cause ): void {
	const inSight = visiblePanels( accordion );
	const panel = inSight.find( isEnabled );
	if ( panel && ! inSight.some( isOpen ) ) {
		const standsFor =
			standIns.get( accordion )?.standsFor ??
			panelsOf( accordion ).filter( isOpen );
		window.pleat.set( panel, true, cause );
		standIns.set( accordion, { panel, standsFor } );
	}
}

function dismissStandIn( accordion: HTMLElement ): void {
	const standIn = standIns.get( accordion );
	if ( standIn ) {
		for ( const panel of standIn.standsFor ) {
			window.pleat.set( panel, true, 'search' );
		}
		setOrRemove( triggerOf( standIn.panel ), 'aria-disabled', false );
		window.pleat.set( standIn.panel, false, 'search' );
		standIns.delete( accordion );
	}
}

feature( 'keepOneOpen', ( on ) => {
	for ( const accordion of all( document, KEEPS_ONE_OPEN ) ) {
		// The open one may be hidden on this screen, or by a filter that started first.
		const open = panelsOf( accordion ).filter( isOpen );
		if ( open.some( isHiddenAtThisWidth ) ) {
			openStandIn( accordion, 'width' );
		} else if ( open.some( ( panel ) => panel.hidden ) ) {
			openStandIn( accordion, 'search' );
		}
		lockLastOpen( accordion );
	}

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const accordion = closest( target, ACCORDION );
		if ( ! accordion?.matches( KEEPS_ONE_OPEN ) ) {
			return;
		}
		if ( cause !== 'search' ) {
			// The visitor has taken over.
			standIns.delete( accordion );
			// A Read More has closed, perhaps around the open panel.
			if (
				! open &&
				( target as Element ).matches( '.wp-block-pleat-read-more' )
			) {
				openStandIn( accordion, cause );
			}
		}
		lockLastOpen( accordion );
	} );

	on( 'pleat:filter', ( { target, detail } ) => {
		const filtered = target as HTMLElement;
		for ( const accordion of [ filtered, ...all( filtered, ACCORDION ) ] ) {
			if ( accordion.matches( KEEPS_ONE_OPEN ) ) {
				// During a search, what is open is the search's business.
				if ( ! detail.query ) {
					dismissStandIn( accordion );
				}
				openStandIn( accordion, 'search' );
				lockLastOpen( accordion );
			}
		}
	} );
} );
