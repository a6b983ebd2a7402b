/**
 * The one place where a panel or a Read More opens and closes.
 */
import type { Cause } from '../../types/pleat';
import {
	DISCLOSURE,
	accordionOf,
	closest,
	contentOf,
	isOpen,
	isSingle,
	panelsOf,
	setOrRemove,
	triggerOf,
} from './dom';
import { slide } from './motion';

// Returns whether the disclosure is now in the state asked for.
export function setOpen(
	disclosure: HTMLElement,
	open: boolean,
	cause: Cause,
	animate?: boolean
): boolean {
	if ( isOpen( disclosure ) === open ) {
		return true;
	}
	// Found text already shows, and a returning visitor had it this way.
	const mayChange =
		cause === 'find' ||
		cause === 'history' ||
		! triggerOf( disclosure ).matches( '[aria-disabled=true]' );
	return mayChange && change( disclosure, open, cause, animate );
}

// Opens every disclosure that an element is, or is in, from the outside in.
export function reveal(
	element: EventTarget | null | undefined,
	cause: Cause,
	animate?: boolean
): boolean {
	const disclosure = closest( element, DISCLOSURE );
	if ( ! disclosure ) {
		return true;
	}
	return (
		reveal( disclosure.parentNode, cause ) &&
		setOpen( disclosure, true, cause, animate )
	);
}

// Asks the listeners, makes room in single mode, then changes the state.
function change(
	disclosure: HTMLElement,
	open: boolean,
	cause: Cause,
	animate?: boolean
): boolean {
	const announce = ( type: string, cancelable?: boolean ): boolean =>
		disclosure.dispatchEvent(
			new CustomEvent( type, {
				bubbles: true,
				cancelable,
				detail: { open, cause },
			} )
		);

	// The browser shows found text whatever a listener says.
	if ( ! announce( 'pleat:beforetoggle', cause !== 'find' ) ) {
		return false;
	}
	const accordion = accordionOf( disclosure );
	if ( open && isSingle( accordion ) ) {
		for ( const other of panelsOf( accordion ).filter( isOpen ) ) {
			if ( ! change( other, false, cause, animate ) ) {
				return false;
			}
		}
	}
	const content = contentOf( disclosure );
	if ( ! open && content.contains( document.activeElement ) ) {
		triggerOf( disclosure ).focus();
	}

	slide( content, open, animate, () => writeState( disclosure, open ) );
	announce( 'pleat:toggle' );
	return true;
}

function writeState( disclosure: HTMLElement, open: boolean ): void {
	const content = contentOf( disclosure );
	const trigger = triggerOf( disclosure );

	disclosure.dataset.state = open ? 'open' : 'closed';
	setOrRemove( trigger, 'aria-expanded', `${ open }` );
	setOrRemove( trigger, 'aria-controls', uniqueId( content ) );
	// Setting the property would lose the value in older browsers.
	setOrRemove( content, 'hidden', ! open && 'until-found' );
	// Hidden until found, a region would stay behind as an empty landmark.
	if ( 'region' in content.dataset ) {
		setOrRemove( content, 'role', open && 'region' );
		setOrRemove( content, 'aria-labelledby', open && uniqueId( trigger ) );
	}
}

// Markup that a script fetched from another page may repeat an id of this one.
function uniqueId( element: Element ): string {
	while ( ( document.getElementById( element.id ) ?? element ) !== element ) {
		element.id += '-2';
	}
	return element.id;
}
