import { idFromTitle } from './slug';
import { plainText } from './text';
import type { Title } from './text';
import type { BlockSelectors } from './wordpress';

interface Anchored {
	anchor?: string;
	title?: Title;
}

export const anchorOf = (
	store: BlockSelectors,
	clientId: string
): string | undefined =>
	store.getBlockAttributes< { anchor?: string } >( clientId )?.anchor;

/**
 * The id that a block has, or would have, on the page. Storing it as the
 * anchor keeps links that are already shared working, whatever the title becomes.
 *
 * @param store    The block editor's selectors.
 * @param clientId The block.
 */
export function anchorFor( store: BlockSelectors, clientId: string ): string {
	const blocks = store.getClientIdsWithDescendants().map( ( id ) => ( {
		id,
		name: store.getBlockName( id ) ?? '',
		...store.getBlockAttributes< Anchored >( id ),
	} ) );
	const stored = new Set( blocks.map( ( { anchor } ) => anchor ) );
	const taken = new Set< string >();

	for ( const block of blocks ) {
		if (
			! block.anchor &&
			block.name !== 'pleat/panel' &&
			block.id !== clientId
		) {
			continue;
		}
		const wanted =
			block.anchor ||
			idFromTitle(
				block.name === 'pleat/panel'
					? plainText( block.title )
					: block.name.replace( 'pleat/', '' )
			);
		let id = wanted;
		for (
			let number = 2;
			taken.has( id ) || ( stored.has( id ) && id !== block.anchor );
			number++
		) {
			id = `${ wanted }-${ number }`;
		}
		if ( block.id === clientId ) {
			return id;
		}
		taken.add( id );
	}
	return '';
}
