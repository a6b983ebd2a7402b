/**
 * Keeps hidden what was hidden, and anchors in place, once Pleat's block is gone.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { hidingByClass } from '../../model/guard/hidden';
import { isMissingOrInvalid } from '../../model/stored-block';
import {
	asFields,
	asText,
	visibilityOf,
	withVisibility,
} from '../../model/values';
import type { Fields } from '../../model/values';

/** Returns those of a block's attributes that hide it: its visibility, or a class. */
export function hidingAttributesOf( attributes: Fields ): Fields {
	const className = asText( attributes.className );
	return {
		...withVisibility( visibilityOf( attributes ) ),
		...( hidingByClass( className ) ? { className } : {} ),
	};
}

export const isHidden = ( attributes: Fields ): boolean =>
	Object.keys( hidingAttributesOf( attributes ) ).length > 0;

/** Puts the blocks in a Group, if that is needed to hide them. */
export const inHiddenGroup = ( blocks: Block[], hiding: Fields ): Block[] =>
	isHidden( hiding )
		? [ createBlock( 'core/group', hiding, blocks ) ]
		: blocks;

// Other blocks may not store these attributes.
const CAN_BE_HIDDEN = /^core\/(accordion|details|heading|paragraph)$/;

/** Hides each block by itself, as the block switcher needs its result at the top level. */
export const hideEach = ( blocks: Block[], hiding: Fields ): Block[] =>
	blocks.flatMap( ( block ) => {
		const { name, attributes } = block;
		if ( ! isHidden( hiding ) || visibilityOf( attributes ) === false ) {
			return block;
		}
		if (
			! CAN_BE_HIDDEN.test( name ) ||
			isMissingOrInvalid( block ) ||
			isHidden( attributes ) ||
			attributes.className
		) {
			return inHiddenGroup( [ block ], hiding );
		}
		const metadata = {
			...asFields( attributes.metadata ),
			...asFields( hiding.metadata ),
		};
		return cloneBlock( block, {
			...hiding,
			...( hiding.metadata ? { metadata } : {} ),
		} );
	} );

/** Gives links a place to land where no block is left to take the anchor. */
export const anchorBlocks = ( anchor: unknown ): Block[] =>
	anchor ? [ createBlock( 'core/spacer', { anchor, height: '0px' } ) ] : [];
