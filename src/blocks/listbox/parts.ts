/**
 * A Listbox is a native select with a combobox laid over it. The select holds
 * the value and shows it; the combobox takes the focus and the pointer.
 */
import { all, closest } from '../../view/dom';

export const LISTBOX = '.wp-block-pleat-listbox';

export interface Parts {
	root: HTMLElement;
	select: HTMLSelectElement;
	combobox: HTMLElement;
	/** The pop-up. It has an item for each of the select's options, in order. */
	list: HTMLElement;
}

/** The Listbox that an element is in. A filter with no topics has no parts. */
export function partsOf( target: EventTarget | null ): Parts | undefined {
	const root = closest( target, LISTBOX );
	const select = root?.querySelector( 'select' );
	const combobox = root?.querySelector< HTMLElement >( '[role=combobox]' );
	const list = root?.querySelector< HTMLElement >( '[role=listbox]' );
	if ( root && select && combobox && list ) {
		return { root, select, combobox, list };
	}
}

export function listboxes( selector = LISTBOX ): Parts[] {
	return all( document, selector ).flatMap(
		( root ) => partsOf( root ) ?? []
	);
}

/** A class may hide an option too, as WordPress does for some screen sizes. */
export function isOffered( option: HTMLOptionElement ): boolean {
	return ! option.hidden && getComputedStyle( option ).display !== 'none';
}

export function canChoose( option?: HTMLOptionElement ): boolean {
	// The selector also covers an option in a disabled group.
	return !! option && isOffered( option ) && ! option.matches( ':disabled' );
}

export function isRightToLeft( element: Element ): boolean {
	return getComputedStyle( element ).direction === 'rtl';
}
