import { __ } from '@wordpress/i18n';

import { BlockSettings } from '../../editor/settings';
import type { ReadMoreProps } from './attributes';
import metadata from './block.json';

export function Inspector( {
	attributes,
	setAttributes,
}: ReadMoreProps ): JSX.Element {
	return (
		<BlockSettings
			{ ...{ metadata, attributes, setAttributes } }
			settings={ [
				{
					name: 'previewHeight',
					label: __( 'Preview height', 'pleat' ),
					help: __(
						'How much shows while closed, in pixels.',
						'pleat'
					),
					range: { max: 1000, step: 1 },
					common: true,
				},
				{
					name: 'buttonPosition',
					label: __( 'Button position', 'pleat' ),
					options: {
						after: __( 'After the content', 'pleat' ),
						before: __( 'Before the content', 'pleat' ),
					},
					common: true,
				},
				{
					name: 'openByDefault',
					label: __( 'Open by default', 'pleat' ),
				},
				{
					name: 'openFromWidth',
					label: __( 'Open on wide screens', 'pleat' ),
					help: __(
						'It starts open from this width in pixels, and closed below it. 0 is off.',
						'pleat'
					),
					range: { max: 2000, step: 1 },
				},
				{
					name: 'group',
					label: __( 'Group', 'pleat' ),
					help: __(
						'Read Mores with the same group name close each other.',
						'pleat'
					),
				},
				{
					name: 'focusOnOpen',
					label: __( 'Focus the first field on opening', 'pleat' ),
				},
			] }
		/>
	);
}
