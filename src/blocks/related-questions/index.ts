import { registerBlockVariation } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';
import { Edit } from './edit';

registerBlock( metadata, {
	icon: icon(
		'M5.75 4v11.5a2 2 0 0 0 2 2H10M5.75 9.5H10M13 9.5h7M13 17.5h7M9 4.75h11'
	),
	edit: Edit,
	example: {},
} );

// The block stands only in an accordion, so elsewhere the inserter offers the two together.
registerBlockVariation( 'pleat/accordion', {
	name: 'related-questions',
	title: __( 'Accordion of Related Questions', 'pleat' ),
	description: __(
		'Shows each post the shared questions that are set to show on it, and nothing if there are none.',
		'pleat'
	),
	keywords: [ __( 'shared', 'pleat' ), __( 'product', 'pleat' ) ],
	innerBlocks: [ [ metadata.name ] ],
	scope: [ 'inserter' ],
} );
