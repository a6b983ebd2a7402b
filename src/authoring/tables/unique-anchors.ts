import { isPanel } from '../../model/types';
import { unusedName } from '../arranging/duplicates';
import type { Items } from '../paste/reading';

/** Where rows share an anchor, the first keeps it and the others get a number. */
export function withUniqueAnchors( items: Items ): Items {
	const taken = new Set(
		items.filter( isPanel ).map( ( { anchor } ) => anchor )
	);
	const seen = new Set< string >();
	return items.map( ( item ) => {
		if ( ! isPanel( item ) || ! item.anchor ) {
			return item;
		}
		const isRepeated = seen.has( item.anchor );
		seen.add( item.anchor );
		return isRepeated
			? { ...item, anchor: unusedName( item.anchor, taken ) }
			: item;
	} );
}
