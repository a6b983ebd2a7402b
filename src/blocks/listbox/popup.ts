/**
 * Opens and closes the pop-up, and writes a choice to the select.
 */
import { activate, fillList, markChosen } from './items';
import { canChoose } from './parts';
import type { Parts } from './parts';
import { place } from './placement';

// If the list goes at once, the screen reader's focus goes with it, and Orca
// says nothing of the choice. In milliseconds.
const LINGER = 150;

export function isExpanded( { root }: Parts ): boolean {
	return root.dataset.state === 'open';
}

function setExpanded( { root, combobox }: Parts, expanded: boolean ): void {
	root.dataset.state = expanded ? 'open' : 'closed';
	combobox.ariaExpanded = String( expanded );
	combobox.removeAttribute( 'aria-activedescendant' );
}

function hideUnlessExpanded( parts: Parts ): void {
	if ( ! isExpanded( parts ) && parts.list.matches( ':popover-open' ) ) {
		parts.list.hidePopover();
	}
}

export function open( parts: Parts ): void {
	const { options, selectedIndex } = parts.select;
	fillList( parts );
	setExpanded( parts, true );
	parts.list.togglePopover( true );
	place( parts );
	activate(
		parts,
		canChoose( options[ selectedIndex ] )
			? selectedIndex
			: [ ...options ].findIndex( canChoose )
	);
}

export function close( parts: Parts ): void {
	setExpanded( parts, false );
	hideUnlessExpanded( parts );
}

export function choose( parts: Parts, index: number ): void {
	const { select } = parts;
	setExpanded( parts, false );
	setTimeout( () => hideUnlessExpanded( parts ), LINGER );

	if (
		canChoose( select.options[ index ] ) &&
		index !== select.selectedIndex
	) {
		select.selectedIndex = index;
		markChosen( parts );
		select.dispatchEvent( new Event( 'input', { bubbles: true } ) );
		select.dispatchEvent( new Event( 'change', { bubbles: true } ) );
	}
}
