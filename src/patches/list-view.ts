/**
 * From WordPress 7.0, the `listView` support keeps a block's children out of a
 * content-only pattern's sidebar. Outside a pattern it does harm: a List View
 * tab comes before the block's settings, and may take the focus from the text.
 * A support cannot be declared for one place only, so this one is computed.
 */
import { selectors } from './store';

function isInSelectedPattern( name: string ): boolean {
	const store = selectors();
	const [ selected ] = store.getSelectedBlockClientIds();
	return (
		!! selected &&
		store
			.getBlocksByName( name )
			.some(
				( id ) =>
					store.getBlockEditingMode( id ) === 'contentOnly' &&
					( store.getBlockEditingMode( selected ) !== 'default' ||
						store.getBlockParents( id ).includes( selected ) )
			)
	);
}

/** Returns a block's supports, with `listView` while a pattern that holds such a block is selected. */
export const withListViewInPatterns = ( {
	name,
	supports,
}: {
	name: string;
	supports: object;
} ): object => ( {
	...supports,
	get listView(): boolean {
		return isInSelectedPattern( name );
	},
} );
