/**
 * The pop-up's items. They are made from the select each time it opens, so
 * options that another script has changed or translated are right too.
 */
import { all } from '../../view/dom';
import { isOffered } from './parts';
import type { Parts } from './parts';

export function itemsOf( { list }: Parts ): HTMLElement[] {
	return all( list, '[role=option]' );
}

/** The server repeats each description as text, which is where translators look. */
function descriptionOf( option: HTMLOptionElement, { root }: Parts ): string {
	const { description = '' } = option.dataset;
	const asText = all( root, 'small[data-description]' ).find(
		( small ) => small.dataset.description === description
	);
	return asText?.textContent ?? description;
}

function itemFor( option: HTMLOptionElement, parts: Parts ): HTMLElement {
	const item = document.createElement( 'div' );
	item.id = `${ parts.list.id }-${ option.index }`;
	item.className = option.className;
	item.hidden = ! isOffered( option );
	item.role = 'option';
	// Or the description would be part of the name.
	item.ariaLabel = option.label;
	item.ariaDisabled = String( option.matches( ':disabled' ) );

	const description = document.createElement( 'small' );
	description.id = `${ item.id }-description`;
	description.textContent = descriptionOf( option, parts );
	item.setAttribute( 'aria-describedby', description.id );

	item.append( option.label, description );
	return item;
}

export function markChosen( parts: Parts ): void {
	for ( const [ index, item ] of itemsOf( parts ).entries() ) {
		const isChosen = index === parts.select.selectedIndex;
		item.ariaSelected = String( isChosen );
		item.dataset.state = isChosen ? 'checked' : 'unchecked';
	}
}

export function fillList( parts: Parts ): void {
	const options = [ ...parts.select.options ];
	parts.list.replaceChildren(
		...options.map( ( option ) => itemFor( option, parts ) )
	);
	markChosen( parts );
}

/** The index of the item that the keys are on, or -1. */
export function activeIndex( parts: Parts ): number {
	return itemsOf( parts ).findIndex( ( item ) => 'active' in item.dataset );
}

export function activate( parts: Parts, index: number ): void {
	const items = itemsOf( parts );
	const active = items[ index ];
	if ( active ) {
		for ( const item of items ) {
			item.toggleAttribute( 'data-active', item === active );
		}
		parts.combobox.setAttribute( 'aria-activedescendant', active.id );
		active.scrollIntoView( { block: 'nearest' } );
	}
}
