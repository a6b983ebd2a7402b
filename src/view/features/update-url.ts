/**
 * Keeps the address on the answer that shows: of the panels that are open and
 * in sight, the one that was opened last.
 */
import type { Cause } from '../../../types/pleat';
import {
	PANEL,
	accordionOf,
	all,
	byAnchor,
	closest,
	isHiddenAtThisWidth,
	linkedBy,
} from '../dom';
import { feature } from '../feature';

// These also open panels as the page loads, so they only correct an address that has become wrong.
const AUTOMATIC: Cause[] = [ 'search', 'remember', 'history', 'width' ];

const isTracked = ( panel?: HTMLElement | null ): panel is HTMLElement =>
	!! panel && !! accordionOf( panel )?.hasAttribute( 'data-update-url' );

// The innermost, as an answer may hold an accordion that does not update the address.
function trackedAround( node?: EventTarget | null ): HTMLElement | undefined {
	const panel = closest( node, PANEL ) ?? undefined;
	const parent = panel?.parentNode;
	return ! panel || isTracked( panel ) ? panel : trackedAround( parent );
}

const isShown = ( element: HTMLElement ): boolean =>
	element.isConnected &&
	! closest( element, `[hidden],${ PANEL }[data-state=closed]` ) &&
	! isHiddenAtThisWidth( element );

feature( 'updateUrl', ( on ) => {
	// In the order in which they were opened.
	const opened = new Set< HTMLElement >();
	// What the visitor has asked for since the address was last looked at.
	let chosen: HTMLElement | undefined;
	let hasSearchOpened = false;
	// Until the visitor has opened something, an address with no anchor is left so.
	let isInUse = false;
	let linkClick: MouseEvent | undefined;
	let timer: ReturnType< typeof setTimeout >;

	function setAddress( panel?: HTMLElement ): void {
		const hash = panel ? `#${ encodeURIComponent( panel.id ) }` : '';
		if ( hash !== location.hash ) {
			const { pathname, search } = location;
			history.replaceState( history.state, '', pathname + search + hash );
			window.pleat.shared.entry.update();
			isInUse = true;
		}
	}

	function update(): void {
		const named = byAnchor( location.hash );
		const holder = trackedAround( named );
		const isNamedShown = !! named && isShown( named );

		if ( chosen && isShown( chosen ) ) {
			// A link may lead to a spot inside the answer.
			if ( ! isNamedShown || ! chosen.contains( named ) ) {
				setAddress( chosen );
			}
		} else if ( location.hash ? holder && ! isNamedShown : isInUse ) {
			setAddress(
				[
					holder,
					trackedAround( holder?.parentNode ),
					...[ ...opened ].reverse(),
					...all( document, PANEL ),
				]
					.filter( isTracked )
					.find( isShown )
			);
		}
		chosen = undefined;
		hasSearchOpened = false;
	}

	// One write for many changes: Safari throws after a hundred.
	function updateSoon(): void {
		clearTimeout( timer );
		timer = setTimeout( () => {
			// The entry that a link is about to leave keeps its address, for Back.
			if ( ! linkClick || linkClick.defaultPrevented ) {
				update();
			}
		} );
	}

	on( 'pleat:toggle', ( { target, detail: { open, cause } } ) => {
		const panel = target as HTMLElement;
		if ( open && isTracked( panel ) ) {
			opened.delete( panel );
			opened.add( panel );
			hasSearchOpened ||= cause === 'search';
			if ( ! AUTOMATIC.includes( cause ) ) {
				chosen = panel;
				isInUse = true;
			}
		}
		updateSoon();
	} );

	on( 'pleat:filter', ( { target, detail: { query } } ) => {
		// The best match is first. It may have been open already.
		if ( query && ( hasSearchOpened || ! location.hash ) ) {
			chosen = all( target as Element, PANEL )
				.filter( isTracked )
				.find( isShown );
		}
		updateSoon();
	} );

	on( 'click', ( event ) => {
		const linked = linkedBy( event );
		const leavesEntry = linked && linked !== byAnchor( location.hash );
		linkClick = leavesEntry ? event : undefined;
	} );
	on( 'keydown', () => ( linkClick = undefined ) );
	on( 'popstate', () => {
		linkClick = chosen = undefined;
		isInUse = false;
	} );
} );
