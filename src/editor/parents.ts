import type { BlockSelectors } from './wordpress';

/**
 * Returns the blocks around one that have any of these names, outermost first.
 *
 * WordPress's `getBlockParentsByBlockName()` searches a list of all its earlier
 * calls, so asking it about each of a thousand panels takes a tenth of a second.
 */
export function parentsNamed(
	store: BlockSelectors,
	clientId: string,
	names: string | string[]
): string[] {
	const parent = store.getBlockRootClientId( clientId );
	if ( ! parent ) {
		return [];
	}
	const outer = parentsNamed( store, parent, names );
	return [ names ].flat().includes( store.getBlockName( parent ) ?? '' )
		? [ ...outer, parent ]
		: outer;
}
