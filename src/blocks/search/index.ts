import { __ } from '@wordpress/i18n';

import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';
import { Edit } from './edit';

registerBlock( metadata, {
	icon: icon(
		'M4 5.75h7M4 11.75h5M4 17.75h9M12.25 10.5a3.25 3.25 0 1 0 6.5 0 3.25 3.25 0 0 0-6.5 0M17.75 13l3 3.25'
	),
	edit: Edit,
	example: {
		attributes: { placeholder: __( 'Shipping, returns, sizes…', 'pleat' ) },
	},
} );
