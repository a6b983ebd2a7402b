/**
 * The methods of `window.pleat` that take an element or an anchor.
 */
import type { Target } from '../../types/pleat';
import { reveal, setOpen } from './disclosure';
import { byAnchor, disclosuresOf, isOpen } from './dom';

const find = ( target: Target ): HTMLElement[] =>
	disclosuresOf( typeof target === 'string' ? byAnchor( target ) : target );

// Returns whether any of the target's disclosures is now in that state.
export function setAll( target: Target, open: boolean ): boolean {
	const found = find( target );
	const animate = found.length === 1;
	return found
		.map( ( disclosure ) =>
			open
				? reveal( disclosure, 'api', animate )
				: setOpen( disclosure, open, 'api', animate )
		)
		.includes( true );
}

export function areAllOpen( target: Target ): boolean {
	const found = find( target );
	return found.length > 0 && found.every( isOpen );
}
