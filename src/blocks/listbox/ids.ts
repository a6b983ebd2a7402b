/**
 * Markup that arrives later may repeat an id that the page already has.
 */
import type { Parts } from './parts';

/** Renames an element whose id leads to another, and says whether it had to. */
function makeUnique( element: Element | null ): boolean {
	if ( ! element?.id || document.getElementById( element.id ) === element ) {
		return false;
	}
	let copy = 2;
	while ( document.getElementById( `${ element.id }--${ copy }` ) ) {
		copy++;
	}
	element.id += `--${ copy }`;
	return true;
}

/** Has a Listbox refer to its own label, description and list. */
export function relink( { root, select, combobox, list }: Parts ): void {
	const label = root.querySelector( 'label' );
	const description = root.querySelector( '.pleat-field__description' );

	if ( makeUnique( select ) && label ) {
		label.htmlFor = select.id;
	}
	if ( makeUnique( list ) ) {
		combobox.setAttribute( 'aria-controls', list.id );
	}
	if ( label && makeUnique( label ) ) {
		combobox.setAttribute( 'aria-labelledby', label.id );
		list.setAttribute( 'aria-labelledby', label.id );
	}
	if ( description && makeUnique( description ) ) {
		combobox.setAttribute( 'aria-describedby', description.id );
		select.setAttribute( 'aria-describedby', description.id );
	}
}
