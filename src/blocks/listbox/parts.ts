import { closest } from '../../view/dom';

export const LISTBOX = '.wp-block-pleat-listbox';

export interface Parts {
	root: HTMLElement;
	/** Holds the value and shows it. */
	select: HTMLSelectElement;
	/** Lies over the select, and takes the focus and the pointer in its place. */
	combobox: HTMLElement;
	list: HTMLElement;
}

export function partsOf( target: EventTarget | null ): Parts | undefined {
	const root = closest( target, LISTBOX );
	const select = root?.querySelector( 'select' );
	if ( select ) {
		return {
			root: root!,
			select,
			combobox: root!.querySelector( '[role=combobox]' )!,
			list: root!.querySelector( '[role=listbox]' )!,
		};
	}
}

export const isDestroyed = (): boolean =>
	document.documentElement.dataset.pleat === 'off';

// Puts the combobox in the select's place, or takes it away again.
export function enhance( { select, combobox }: Parts ): void {
	const isOn = ! isDestroyed() && ! select.matches( ':disabled' );
	const text = select.options[ select.selectedIndex ]?.text || '';
	combobox.hidden = ! isOn;
	// A screen reader would repeat it.
	if ( combobox.textContent !== text ) {
		combobox.textContent = text;
	}
	select.tabIndex = isOn ? -1 : 0;
	// The browser focuses the select to report that it is empty.
	select.ariaHidden = '' + ( isOn && ! select.matches( ':focus' ) );
}
