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
	panelsOf,
	triggerOf,
} from './dom';
import { slide } from './motion';

function change(
	disclosure: HTMLElement,
	open: boolean,
	cause: Cause,
	animate?: boolean
): boolean {
	const content = contentOf( disclosure );
	const trigger = triggerOf( disclosure );
	const accordion = open && accordionOf( disclosure );
	const announce = ( type: string, cancelable?: boolean ): boolean =>
		disclosure.dispatchEvent(
			new CustomEvent( 'pleat:' + type, {
				bubbles: true,
				cancelable,
				detail: { open, cause },
			} )
		);

	const allowed =
		// The browser shows found text whatever a listener says.
		announce( 'beforetoggle', cause !== 'find' ) &&
		( ! accordion ||
			accordion.dataset.mode !== 'single' ||
			panelsOf( accordion )
				.filter( isOpen )
				.every( ( other ) => change( other, false, cause, animate ) ) );

	if ( allowed ) {
		if ( ! open && content.contains( document.activeElement ) ) {
			trigger.focus();
		}
		slide( content, open, animate, () => {
			disclosure.dataset.state = open ? 'open' : 'closed';
			trigger.setAttribute( 'aria-expanded', '' + open );
			// Setting the property would lose the value in older browsers.
			setAttribute( content, 'hidden', ! open && 'until-found' );
			// Hidden until found, a region would stay behind as an empty landmark.
			if ( 'region' in content.dataset ) {
				setAttribute( content, 'role', open && 'region' );
				setAttribute( content, 'aria-labelledby', open && trigger.id );
			}
		} );
		announce( 'toggle' );
	}
	return allowed;
}

const setAttribute = (
	element: Element,
	name: string,
	value: string | false
): void =>
	value
		? element.setAttribute( name, value )
		: element.removeAttribute( name );

// Returns whether the disclosure is now in the state asked for.
export const setOpen = (
	disclosure: HTMLElement,
	open: boolean,
	cause: Cause,
	animate?: boolean
): boolean =>
	isOpen( disclosure ) === open ||
	( ( cause === 'find' ||
		! triggerOf( disclosure ).matches( '[aria-disabled=true]' ) ) &&
		change( disclosure, open, cause, animate ) );

// Opens every disclosure that an element is, or is in, from the outside in.
export function reveal(
	element: EventTarget | null | undefined,
	cause: Cause,
	animate?: boolean
): boolean {
	const disclosure = closest( element, DISCLOSURE );
	return (
		! disclosure ||
		( reveal( disclosure.parentNode, cause ) &&
			setOpen( disclosure, true, cause, animate ) )
	);
}
