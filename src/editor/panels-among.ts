/**
 * Apart from panels.ts, which needs the editor's stores: the Tools screen has none.
 */
import type { Block } from '@wordpress/blocks';

export const PATTERN = 'core/block';
export const RELATED = 'pleat/related-questions';

// What these hold belongs to another accordion, or is repeated for each post.
const CLOSED = [ 'pleat/accordion', 'core/query' ];

/** The blocks that match, among these and in their containers, in reading order. */
export const findAmong = (
	blocks: Block[],
	matches: ( block: Block ) => boolean
): Block[] =>
	blocks.flatMap( ( block ) => {
		if ( matches( block ) ) {
			return block;
		}
		return block.name === 'pleat/panel' || CLOSED.includes( block.name )
			? []
			: findAmong( block.innerBlocks, matches );
	} );

/** The panels that are stored among these blocks. A pattern's are stored elsewhere. */
export const panelsAmong = ( blocks: Block[] ): Block[] =>
	findAmong( blocks, ( { name } ) => name === 'pleat/panel' );
