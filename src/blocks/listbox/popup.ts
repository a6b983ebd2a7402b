/**
 * The pop-up list. It is made from the select each time it opens, so options
 * that another script has changed are right too.
 */
import type { Parts } from './parts';

// Between the pop-up and the edge of the viewport.
const MARGIN = 8;

export const isExpanded = ( { root }: Parts ): boolean =>
	root.dataset.state === 'open';

export const activeIndex = ( { list }: Parts ): number =>
	[ ...list.children ].findIndex( ( item ) =>
		item.matches( '[data-active]' )
	);

export const canChoose = ( option?: HTMLOptionElement ): boolean =>
	!! option && ! option.disabled && ! option.hidden;

// Under the control, or above it if there is too little room and more above.
export function place( { combobox, list }: Parts ): void {
	const { top, bottom, left, right, width } =
		combobox.getBoundingClientRect();
	const below = innerHeight - bottom;
	const { clientWidth } = document.documentElement;

	list.style.minWidth = Math.min( width, clientWidth - 2 * MARGIN ) + 'px';
	const isAbove = list.scrollHeight + 2 * MARGIN > below && top > below;
	list.style.maxHeight = ( isAbove ? top : below ) - 2 * MARGIN + 'px';
	list.style.top =
		( isAbove
			? top - list.offsetHeight - MARGIN / 2
			: bottom + MARGIN / 2 ) + 'px';
	list.style.left =
		Math.max(
			MARGIN,
			Math.min(
				isRtl( list ) ? right - list.offsetWidth : left,
				clientWidth - list.offsetWidth - MARGIN
			)
		) + 'px';
	list.toggleAttribute( 'data-above', isAbove );
}

export const isRtl = ( element: Element ): boolean =>
	getComputedStyle( element ).direction === 'rtl';

export function activate( { combobox, list }: Parts, index: number ): void {
	[ ...list.children ].forEach( ( item, at ) => {
		if ( item.toggleAttribute( 'data-active', at === index ) ) {
			combobox.setAttribute( 'aria-activedescendant', item.id );
			item.scrollIntoView( { block: 'nearest' } );
		}
	} );
}

function setExpanded(
	{ root, combobox, list }: Parts,
	expanded: boolean
): void {
	root.dataset.state = expanded ? 'open' : 'closed';
	combobox.ariaExpanded = '' + expanded;
	combobox.removeAttribute( 'aria-activedescendant' );
	list.togglePopover( expanded );
}

function itemFor( option: HTMLOptionElement, id: string ): HTMLElement {
	const item = document.createElement( 'div' );
	const description = document.createElement( 'small' );
	description.id = id + '-description';
	description.textContent = option.dataset.description || '';

	item.append( option.text, description );
	item.id = id;
	item.className = option.className;
	item.hidden = option.hidden;
	item.dataset.state = option.selected ? 'checked' : 'unchecked';
	item.role = 'option';
	item.ariaLabel = option.text;
	item.ariaSelected = '' + option.selected;
	item.ariaDisabled = '' + option.disabled;
	item.setAttribute( 'aria-describedby', description.id );
	return item;
}

export function open( parts: Parts ): void {
	const { select, list } = parts;
	const options = [ ...select.options ];
	list.replaceChildren(
		...options.map( ( option, index ) =>
			itemFor( option, list.id + '-' + index )
		)
	);
	setExpanded( parts, true );
	place( parts );
	activate(
		parts,
		canChoose( options[ select.selectedIndex ] )
			? select.selectedIndex
			: options.findIndex( canChoose )
	);
}

export const close = ( parts: Parts ): void => setExpanded( parts, false );

export function choose( parts: Parts, index = activeIndex( parts ) ): void {
	const { select } = parts;
	close( parts );
	if (
		canChoose( select.options[ index ] ) &&
		index !== select.selectedIndex
	) {
		select.selectedIndex = index;
		[ 'input', 'change' ].forEach( ( type ) =>
			select.dispatchEvent( new Event( type, { bubbles: true } ) )
		);
	}
}
