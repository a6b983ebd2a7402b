/**
 * Aims a new Topic Filter or “Expand all” that is outside any accordion at the
 * nearest one. Unaimed, visitors would not see it.
 */
import { anchorFor, anchorOf } from './anchors';
import { RADIO_GROUP, isTopicFilter } from './choice/attributes';
import { ACCORDION, accordionOf } from './filtering';
import type { Insertion } from './inserted';
import { blockSelectors } from './wordpress';
import type { BlockSelectors } from './wordpress';

const TOGGLE = 'pleat/toggle';

function needsAccordion( store: BlockSelectors, clientId: string ): boolean {
	const { name, attributes, innerBlocks } = store.getBlock( clientId )!;
	if ( accordionOf( store, clientId ) ) {
		return false;
	}
	return name === TOGGLE
		? !! attributes.openLabel &&
				! ( attributes.targets as string[] | undefined )?.length &&
				! store.getBlockParentsByBlockName(
					clientId,
					'pleat/read-more'
				).length
		: isTopicFilter( attributes ) &&
				! attributes.target &&
				! innerBlocks.length;
}

// A change to these would be a change to every post that uses them.
const isShared = ( store: BlockSelectors, clientId: string ): boolean =>
	store.getBlockParentsByBlockName( clientId, 'core/block' ).length > 0 ||
	store.getBlockEditingMode( clientId ) === 'disabled';

export function aimAtAccordions( { isAdded, update }: Insertion ): void {
	const store = blockSelectors();
	const blocks = store.getBlocksByName( [ ACCORDION, RADIO_GROUP, TOGGLE ] );
	const isTarget = ( id: string ): boolean =>
		store.getBlockName( id ) === ACCORDION &&
		! accordionOf( store, id ) &&
		( !! anchorOf( store, id ) || ! isShared( store, id ) );

	blocks.forEach( ( id, index ) => {
		const name = store.getBlockName( id );
		if (
			name === ACCORDION ||
			! needsAccordion( store, id ) ||
			isShared( store, id )
		) {
			return;
		}
		const accordion =
			blocks.slice( index ).find( isTarget ) ??
			blocks.findLast( isTarget );
		// The author may insert the two in either order.
		if ( accordion && ( isAdded( id ) || isAdded( accordion ) ) ) {
			const anchor = anchorFor( store, accordion );
			update( accordion, { anchor } );
			update(
				id,
				name === TOGGLE ? { targets: [ anchor ] } : { target: anchor }
			);
		}
	} );
}
