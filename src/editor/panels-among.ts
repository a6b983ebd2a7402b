/**
 * Apart from panels.ts, which needs the editor's stores: the Tools screen has none.
 */
import type { Block } from '@wordpress/blocks';

// What these hold belongs to another accordion, or is repeated for each post.
const CLOSED = [ 'pleat/accordion', 'core/query' ];

/** The panels among these blocks and in their containers, in reading order. */
export const panelsAmong = ( blocks: Block[] ): Block[] =>
	blocks.flatMap( ( block ) => {
		if ( block.name === 'pleat/panel' ) {
			return block;
		}
		return CLOSED.includes( block.name )
			? []
			: panelsAmong( block.innerBlocks );
	} );
