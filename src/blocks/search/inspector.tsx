import { __ } from '@wordpress/i18n';

import { hideLabelSetting } from '../../editor/field-label';
import { filterTargetSetting } from '../../editor/filter-target';
import { BlockSettings } from '../../editor/settings';
import type { SearchProps } from './attributes';
import metadata from './block.json';
import { scopeSetting } from './scope';

export function Inspector( {
	attributes,
	setAttributes,
	clientId,
}: SearchProps ): JSX.Element {
	return (
		<BlockSettings
			{ ...{ metadata, attributes, setAttributes } }
			settings={ [
				scopeSetting( attributes ),
				filterTargetSetting( {
					clientId,
					target: attributes.target,
					onChange: ( target ) => setAttributes( { target } ),
					outsideLabel: __( 'All in this post', 'pleat' ),
				} ),
				{
					name: 'match',
					label: __( 'Show', 'pleat' ),
					common: true,
					options: {
						best: __( 'The best matches first', 'pleat' ),
						all: __( 'Only panels with every word', 'pleat' ),
					},
					help:
						attributes.match === 'all'
							? __(
									'Words must be spelled as in the panel. The panels keep their order.',
									'pleat'
								)
							: __(
									'Understands whole questions, other word forms and misspellings.',
									'pleat'
								),
				},
				hideLabelSetting(),
			] }
		/>
	);
}
