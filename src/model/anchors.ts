/**
 * Keeps a panel's further anchors, as the panel itself can have only one.
 */
import { cloneBlock, hasBlockSupport } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';

import { isMissingOrInvalid } from './stored-block';
import type { Conversion } from './types';

const canTakeAnchor = ( block: Block ): boolean =>
	! isMissingOrInvalid( block ) &&
	! block.attributes.anchor &&
	hasBlockSupport( block.name, 'anchor' );

/** Gives each anchor to a block of the content: a link there opens the panel too. */
export function placeAnchors(
	content: Block[],
	anchors: string[]
): Conversion {
	const left = [ ...anchors ];
	const blocks = content.map( ( block ) =>
		left.length && canTakeAnchor( block )
			? cloneBlock( block, { anchor: left.shift() } )
			: block
	);
	const notes = left.map( ( anchor ) =>
		sprintf(
			/* translators: %s: an HTML anchor. */
			__( 'No block was free to take the anchor #%s.', 'pleat' ),
			anchor
		)
	);
	return { blocks, notes };
}
