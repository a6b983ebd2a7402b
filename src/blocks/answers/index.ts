import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';
import { Edit } from './edit';

registerBlock( metadata, {
	icon: icon(
		'M4 5.75h16M4 11.75h6M4 17.75h6M12.75 14a3 3 0 1 0 6 0 3 3 0 0 0-6 0M18 16.25l2.75 3'
	),
	edit: Edit,
	example: {},
	// It belongs in a template, so the editor of a post does not offer it.
	supports: {
		...metadata.supports,
		inserter: window.location.pathname.endsWith( 'site-editor.php' ),
	},
} );
