import { cloneBlock, createBlock } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { saveInnerBlocks } from '../save-inner-blocks';
import { OPTION } from './attributes';
import type { ChoiceAttributes } from './attributes';
import { Edit } from './edit';

/**
 * What Radio Group and Listbox register alike.
 *
 * @param other The block that this one transforms into.
 */
export const choiceSettings = (
	other: string
): Record< string, unknown > => ( {
	edit: Edit,
	save: saveInnerBlocks,
	example: {
		attributes: { label: __( 'Delivery', 'pleat' ), value: 'standard' },
		innerBlocks: [
			{
				name: OPTION,
				attributes: {
					label: __( 'Standard', 'pleat' ),
					value: 'standard',
				},
			},
			{ name: OPTION, attributes: { label: __( 'Express', 'pleat' ) } },
		],
	},
	transforms: {
		to: [
			{
				type: 'block',
				blocks: [ other ],
				transform: (
					attributes: ChoiceAttributes,
					options: Block[]
				): Block =>
					createBlock(
						other,
						attributes,
						options.map( ( option ) => cloneBlock( option ) )
					),
			},
		],
	},
} );
