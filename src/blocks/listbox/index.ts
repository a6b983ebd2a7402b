import { RADIO_GROUP } from '../../editor/choice/attributes';
import { choiceSettings } from '../../editor/choice/settings';
import { icon } from '../../editor/icons';
import { registerBlock } from '../../editor/register';
import metadata from './block.json';

registerBlock( metadata, {
	...choiceSettings( RADIO_GROUP ),
	icon: icon(
		'M3.75 4.75h16.5v7H3.75zM13.5 7.25l2 2 2-2M6 15.25h12M6 19.25h12'
	),
} );
