import { cloneBlock, createBlock, getBlockType } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { holdsBreak } from '../../editor/panels';
import { registerBlock } from '../../editor/register';
import { saveInnerBlocks } from '../../editor/save-inner-blocks';
import metadata from './block.json';
import { Edit } from './edit';

// A column or a list item cannot leave its parent.
const canBeInside = ( block: Block ): boolean =>
	( getBlockType( block.name )?.parent?.includes( metadata.name ) ?? true ) &&
	! holdsBreak( block );

const canBeWrapped = ( blocks: Block[] ): boolean =>
	blocks.every( canBeInside ) &&
	! ( blocks.length === 1 && blocks[ 0 ].name === metadata.name );

registerBlock( metadata, {
	icon: icon( 'M4 5.75h16M4 9.75h16M4 13.75h9M9 17l3 3 3-3' ),
	edit: Edit,
	save: saveInnerBlocks,
	example: {
		innerBlocks: [
			{
				name: 'core/paragraph',
				attributes: {
					content: __(
						'We began with one loom in a borrowed barn, and still weave every length of cloth ourselves.',
						'pleat'
					),
				},
			},
		],
	},
	transforms: {
		from: [
			{
				type: 'block',
				isMultiBlock: true,
				blocks: [ '*' ],
				isMatch: ( _: unknown, blocks: Block[] ) =>
					canBeWrapped( blocks ),
				// The stable `transform` is not told the blocks' names.
				__experimentalConvert: ( blocks: Block[] ) =>
					createBlock(
						metadata.name,
						{},
						blocks.map( ( block ) => cloneBlock( block ) )
					),
			},
		],
		ungroup: ( _: unknown, innerBlocks: Block[] ) => innerBlocks,
	},
} );
