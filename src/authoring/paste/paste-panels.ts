/**
 * Pastes copied panels, which WordPress would refuse or take apart anywhere but on a panel.
 */
import { createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { isEmpty } from '../../blocks/panel/typing';
import { ACCORDION, PANEL, accordionOf, loopOf } from '../../editor/filtering';
import { panelsAmong, panelsOf, placeAfter } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { say } from '../ui/say';
import {
	canTakePanels,
	place,
	placeBeside,
	spotAfter,
	spotAtEnd,
} from './placing';
import type { Spot } from './placing';

// After the panel that a block is or is in, at the end of an accordion, or among its other blocks.
function spotFor( clientId: string ): Spot | undefined {
	const store = blockSelectors();
	const kinds = [ ACCORDION, PANEL ];
	const nearest = [
		...store.getBlockParentsByBlockName( clientId, kinds ),
		clientId,
	]
		.map( ( id ) => store.getBlock( id )! )
		.findLast( ( { name } ) => kinds.includes( name ) );
	if ( ! nearest ) {
		return undefined;
	}

	if ( nearest.name === PANEL ) {
		const accordion = accordionOf( store, nearest.clientId );
		if ( accordion && loopOf( store, nearest.clientId ) ) {
			return spotAtEnd( accordion );
		}
		return accordion ? spotAfter( accordion, nearest ) : undefined;
	}

	const accordion = nearest.clientId;
	const spots = [
		// A selected column or Read More takes them at its end.
		{ accordion, root: clientId, index: store.getBlockCount( clientId ) },
		{ accordion, ...placeAfter( store, clientId ) },
	];
	return (
		( clientId !== accordion &&
			! loopOf( store, clientId ) &&
			spots.find( canTakePanels ) ) ||
		spotAtEnd( accordion )
	);
}

function pasteLoosePanels( blocks: Block[], selected: string[] ): void {
	const actions = blockActions();
	const last = selected[ selected.length - 1 ];
	const spot = spotFor( last );
	const accordion = createBlock( ACCORDION, {}, blocks );

	if ( spot && canTakePanels( spot ) ) {
		actions.selectBlock( place( spot, blocks ).at( -1 )!.clientId, -1 );
	} else if ( ! placeBeside( spot?.accordion ?? last, [ accordion ] ) ) {
		say(
			__(
				'A panel cannot be added here. It is still on the clipboard.',
				'pleat'
			)
		);
	}
}

// WordPress would nest the copy in the empty title's panel, or put it in place of the selected accordion.
function pasteAccordion( copy: Block, target: Block ): boolean {
	const spot =
		target.name === ACCORDION ||
		( target.name === PANEL && isEmpty( target ) )
			? spotFor( target.clientId )
			: undefined;
	if ( ! spot || ! canTakePanels( spot ) || ! copy.innerBlocks.length ) {
		return false;
	}

	const store = blockSelectors();
	const isBlank =
		store.getBlockCount( spot.accordion ) <= 1 &&
		panelsOf( store, spot.accordion ).length === 1 &&
		spot.replaced;
	if ( isBlank && store.canRemoveBlock( spot.accordion ) ) {
		blockActions().replaceBlocks( spot.accordion, [ copy ] );
	} else {
		blockActions().selectBlock(
			place( spot, copy.innerBlocks ).at( -1 )!.clientId,
			-1
		);
	}
	return true;
}

/** Returns whether it took the paste. */
export function pastePanels( blocks: Block[], selected: string[] ): boolean {
	const store = blockSelectors();
	if ( panelsAmong( blocks ).length ) {
		// Several selected panels are replaced, as any selection is.
		const isReplacing =
			selected.length > 1 &&
			canTakePanels( placeAfter( store, selected[ 0 ] ) );
		if ( ! isReplacing ) {
			pasteLoosePanels( blocks, selected );
		}
		return ! isReplacing;
	}
	return (
		blocks.length === 1 &&
		blocks[ 0 ].name === ACCORDION &&
		selected.length === 1 &&
		pasteAccordion( blocks[ 0 ], store.getBlock( selected[ 0 ] )! )
	);
}

/** Starts the post with an accordion of these panels. Returns whether it took the paste. */
export function pasteAtTop( blocks: Block[] ): boolean {
	const canAdd =
		panelsAmong( blocks ).length > 0 &&
		blockSelectors().canInsertBlockType( ACCORDION );
	if ( canAdd ) {
		blockActions().insertBlock( createBlock( ACCORDION, {}, blocks ), 0 );
	}
	return canAdd;
}
