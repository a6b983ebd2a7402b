/**
 * Loads blocks outside the editor, where other plugins' scripts are absent.
 * Parsing alone would drop the settings that those add to WordPress's blocks.
 */
import { createBlock, parse, serialize } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { slice } from './block-positions';
import type { BlockRange } from './block-positions';

export const isVerbatim = ( block: Block ): boolean =>
	!! block.attributes.isVerbatim;

/** Makes a block that is saved as exactly this text. */
export function verbatim(
	text: string,
	name?: string,
	children: Block[] = []
): Block {
	return {
		...createBlock( 'core/missing', {}, children ),
		attributes: {
			originalName: name,
			originalContent: text,
			isVerbatim: true,
		},
	};
}

/**
 * Parses a block if it would be saved exactly as it was found, and otherwise keeps
 * it verbatim.
 */
export function loadBlock( text: string, range: BlockRange ): Block {
	const stored = slice( text, range );
	const [ block ] = range.name.startsWith( 'core/' ) ? parse( stored ) : [];
	return block && serialize( block ) === stored
		? block
		: verbatim(
				stored,
				range.name,
				range.children.map( ( child ) => loadBlock( text, child ) )
			);
}
