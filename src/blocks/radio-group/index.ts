import { __ } from '@wordpress/i18n';

import { LISTBOX, TOPIC_FILTER } from '../../editor/choice/attributes';
import { choiceSettings } from '../../editor/choice/settings';
import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';

registerBlock( metadata, {
	...choiceSettings( LISTBOX ),
	icon: icon(
		'M4.5 7.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0M6.25 7.5h1.5M12.5 7.5H20M4.5 16.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0M12.5 16.5H20'
	),
	variations: [
		{
			name: 'topics',
			title: __( 'Topic Filter', 'pleat' ),
			description: __(
				'A row of pills that narrows an accordion to one topic.',
				'pleat'
			),
			attributes: TOPIC_FILTER,
			scope: [ 'inserter' ],
		},
	],
} );
