import { useBlockProps } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { Hint } from '../../editor/hint';
import { LabelField } from '../../editor/label-field';
import { BlockSettings } from '../../editor/settings';
import { blockSelectors, isPreview } from '../../editor/wordpress';
import type { ToggleProps } from './attributes';
import metadata from './block.json';
import { targetWarning } from './targets';
import { TargetsControl } from './targets-control';

export function Edit( props: ToggleProps ): JSX.Element {
	const { attributes, clientId, setAttributes } = props;
	const warning = useSelect(
		( select ) =>
			isPreview( select )
				? ''
				: targetWarning(
						blockSelectors( select ),
						clientId,
						attributes
					),
		[ clientId, attributes ]
	);

	return (
		<div { ...useBlockProps( { className: 'wp-block-button' } ) }>
			<BlockSettings
				{ ...{ metadata, attributes, setAttributes } }
				settings={ [
					{
						name: 'action',
						label: __( 'Action', 'pleat' ),
						options: {
							toggle: __( 'Open and close', 'pleat' ),
							open: __( 'Only open', 'pleat' ),
							close: __( 'Only close', 'pleat' ),
						},
						common: true,
					},
					{
						name: 'openLabel',
						label: __( 'Label while open', 'pleat' ),
						common: true,
					},
					{
						name: 'targets',
						label: __( 'Targets', 'pleat' ),
						control: <TargetsControl { ...props } />,
						common: true,
					},
				] }
			/>

			<LabelField
				identifier="label"
				className="pleat-editor-label wp-block-pleat-toggle__button wp-block-button__link wp-element-button"
				label={ __( 'Button label', 'pleat' ) }
				fallback={
					attributes.action === 'close'
						? __( 'Hide', 'pleat' )
						: __( 'Show', 'pleat' )
				}
				value={ attributes.label }
				onChange={ ( label ) => setAttributes( { label } ) }
			/>
			{ warning && <Hint>{ warning }</Hint> }
		</div>
	);
}
