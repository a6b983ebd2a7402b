/**
 * Reads a block as the post stores it, which is the same whether its plugin is
 * active or gone.
 */
import { parse as parseStored } from '@wordpress/block-serialization-default-parser';
import { parse, serialize, serializeRawBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';

import { asFields, asText } from './values';
import type { Fields } from './values';

export interface StoredBlock {
	name: string;
	attributes: Fields;
	/** The parts are the block's own HTML and its inner blocks, in order. */
	parts: Array< string | Block >;
}

export const isMissing = ( block: Block ): boolean =>
	block.name === 'core/missing';

export const nameOf = ( block: Block ): string =>
	isMissing( block ) ? asText( block.attributes.originalName ) : block.name;

/** Such a block is saved as it was loaded, whatever happens to its inner blocks. */
export const isMissingOrInvalid = ( block: Block ): boolean =>
	isMissing( block ) || ! block.isValid;

export function toStoredBlock( block: Block ): StoredBlock {
	const raw = parseStored( serialize( block ) ).find(
		( { blockName } ) => blockName
	);
	const rawChildren = raw?.innerBlocks ?? [];
	// The editor's own inner blocks are exact: a missing block's text has lost its blank lines.
	const children =
		block.innerBlocks.length >= rawChildren.length
			? block.innerBlocks.map( ( child ) => [ child ] )
			: rawChildren.map( ( child ) =>
					parse(
						serializeRawBlock(
							child as Parameters< typeof serializeRawBlock >[ 0 ]
						)
					)
				);
	const parts = ( raw?.innerContent ?? [] ).flatMap< string | Block >(
		( html ) => html ?? children.shift() ?? []
	);

	return {
		name: nameOf( block ),
		attributes: asFields( raw?.attrs ),
		parts: [ ...parts, ...children.flat() ],
	};
}

/** Loads a block as the editor would from a post, so it need not be registered. */
export function fromStoredBlock( {
	name,
	attributes,
	parts,
}: StoredBlock ): Block[] {
	const html = parts
		.map( ( part ) =>
			typeof part === 'string' ? part : serialize( part )
		)
		.join( '' );
	const delimiters = serializeRawBlock( {
		blockName: name,
		attrs: attributes,
		innerHTML: '',
		innerBlocks: [],
		innerContent: html ? [ '\0' ] : [],
	} );
	// Given the HTML itself, WordPress would drop its blank lines.
	return parse( delimiters.split( '\0' ).join( html ) );
}
