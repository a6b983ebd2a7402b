/**
 * The block switcher changes only this post, so it transforms a copy of the
 * shared questions that an accordion shows.
 */
import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';

import { shownPanelsOf } from '../../editor/panels';
import { PATTERN, RELATED } from '../../editor/panels-among';
import { blockSelectors, isPatternPublished } from '../../editor/wordpress';
import { toStoredBlock } from '../../model/stored-block';

// A copy would show what is unpublished or hidden, and lose this post's overrides.
const canCopy = ( block: Block ): boolean =>
	block.name === PATTERN &&
	Object.keys( toStoredBlock( block ).attributes ).join() === 'ref' &&
	shownPanelsOf( blockSelectors(), block.clientId ).length > 0 &&
	!! isPatternPublished( select, block.attributes.ref );

/** Returns the block itself if it holds no shared questions. */
export function withSharedPanels( block: Block ): Block {
	const copied = ( blocks: Block[] ): Block[] =>
		blocks.flatMap( ( each ) =>
			canCopy( each )
				? copied( blockSelectors().getBlocks( each.clientId ) ).map(
						( copy ) => cloneBlock( copy )
					)
				: withSharedPanels( each )
		);
	const innerBlocks = copied( block.innerBlocks );
	return innerBlocks.every(
		( inner, index ) => inner === block.innerBlocks[ index ]
	)
		? block
		: { ...block, innerBlocks };
}

/** WordPress would drop a whole transform that left related questions outside an accordion. */
export const withRelatedInAccordions = ( blocks: Block[] ): Block[] =>
	blocks.map( ( block ) =>
		block.name === RELATED
			? createBlock( 'pleat/accordion', {}, [ block ] )
			: block
	);
