import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import { expandAll } from './attributes';
import metadata from './block.json';
import { Edit } from './edit';

registerBlock( metadata, {
	icon: icon( 'M3.75 6.75h16.5v10.5H3.75zM9 10.5l3 3 3-3' ),
	edit: Edit,
	save: () => null,
	example: { attributes: expandAll() },
	variations: [
		{
			name: 'expand-all',
			title: __( 'Expand all / Collapse all', 'pleat' ),
			description: __(
				'Opens every panel of an accordion, and closes them again.',
				'pleat'
			),
			attributes: expandAll(),
			scope: [ 'inserter' ],
		},
		{
			name: 'close',
			title: __( 'Close', 'pleat' ),
			description: __(
				'Closes the panel that it is in, and returns to its title.',
				'pleat'
			),
			attributes: { action: 'close', label: __( 'Close', 'pleat' ) },
			example: { attributes: { label: __( 'Close', 'pleat' ) } },
			scope: [ 'inserter' ],
		},
	],
} );
