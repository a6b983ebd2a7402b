import { idFromTitle } from './slug';
import { plainText } from './text';
import type { Title } from './text';
import type { BlockSelectors } from './wordpress';

interface Anchored {
	anchor?: string;
	title?: Title;
	metadata?: { blockVisibility?: unknown };
}

export const anchorOf = (
	store: BlockSelectors,
	clientId: string
): string | undefined =>
	store.getBlockAttributes< { anchor?: string } >( clientId )?.anchor;

// The server gives no id to a hidden block, nor to what it holds.
function shownBlocks( store: BlockSelectors, root?: string ): string[] {
	return store
		.getBlockOrder( root )
		.filter(
			( id ) =>
				store.getBlockAttributes< Anchored >( id )?.metadata
					?.blockVisibility !== false
		)
		.flatMap( ( id ) => [ id, ...shownBlocks( store, id ) ] );
}

/**
 * The ids that blocks have, or would have, on the page. Storing one as the
 * anchor keeps links that are already shared working, whatever the title becomes.
 *
 * @param store     The block editor's selectors.
 * @param clientIds The blocks.
 * @return The id of each, by client id.
 */
export function anchorsFor(
	store: BlockSelectors,
	clientIds: string[]
): Map< string, string > {
	const asked = new Set( clientIds );
	// A hidden block that is asked about comes last, so that it takes no other's id.
	const blocks = [ ...new Set( [ ...shownBlocks( store ), ...asked ] ) ].map(
		( id ) => ( {
			...store.getBlockAttributes< Anchored >( id ),
			id,
			name: store.getBlockName( id ) ?? '',
		} )
	);
	const stored = new Set( blocks.map( ( { anchor } ) => anchor ) );
	const taken = new Set< string >();
	const anchors = new Map< string, string >();

	for ( const block of blocks ) {
		if ( block.name === 'core/nextpage' ) {
			taken.clear();
		}
		if (
			! block.anchor &&
			block.name !== 'pleat/panel' &&
			! asked.has( block.id )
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
		taken.add( id );
		anchors.set( block.id, id );
	}
	return anchors;
}

export const anchorFor = ( store: BlockSelectors, clientId: string ): string =>
	anchorsFor( store, [ clientId ] ).get( clientId ) ?? '';
