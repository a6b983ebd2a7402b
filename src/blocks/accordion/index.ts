import { __ } from '@wordpress/i18n';

import metadata from '../../../block.json';
import { aimAtAccordions } from '../../editor/aim';
import { icon } from '../../editor/icons';
import { afterInsertion } from '../../editor/inserted';
import { registerBlock } from '../../editor/register';
import { saveInnerBlocks } from '../../editor/save-inner-blocks';
import { withListViewInPatterns } from '../../patches/list-view';
import { FAQ } from './attributes';
import { Edit } from './edit';
import { fitHeadingLevels } from './outline';

afterInsertion( fitHeadingLevels );
afterInsertion( aimAtAccordions );

const examplePanel = ( title: string, content: string ): object => ( {
	name: 'pleat/panel',
	attributes: { title },
	innerBlocks: [ { name: 'core/paragraph', attributes: { content } } ],
} );

const example = {
	innerBlocks: [
		examplePanel(
			__( 'Do you ship abroad?', 'pleat' ),
			__( 'Yes, to more than forty countries.', 'pleat' )
		),
		examplePanel(
			__( 'Can I return an order?', 'pleat' ),
			__( 'Within thirty days, free of charge.', 'pleat' )
		),
	],
};

registerBlock( metadata, {
	icon: icon(
		'M4 4.75h9M4 9.75h9M7 14h13M4 19.25h9M16 3.75l2 2 2-2M16 10.75l2-2 2 2M16 18.25l2 2 2-2'
	),
	supports: withListViewInPatterns( metadata ),
	edit: Edit,
	save: saveInnerBlocks,
	example,
	variations: [
		{
			name: 'faq',
			title: __( 'FAQ', 'pleat' ),
			description: __(
				'Questions that open one at a time, each with an address of its own.',
				'pleat'
			),
			attributes: FAQ,
			example: { ...example, attributes: { icon: 'plus' } },
			scope: [ 'inserter' ],
		},
	],
} );
