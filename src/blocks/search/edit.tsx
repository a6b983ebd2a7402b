import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { __, _x } from '@wordpress/i18n';

import { filterTargetSetting } from '../../editor/filter-target';
import { filteredBy } from '../../editor/filtering';
import { Hint } from '../../editor/hint';
import { LabelField } from '../../editor/label-field';
import { BlockSettings } from '../../editor/settings';
import { blockSelectors, isPreview } from '../../editor/wordpress';
import metadata from './block.json';

type SearchAttributes = {
	label?: string;
	placeholder?: string;
	target?: string;
};

export function Edit( {
	attributes,
	setAttributes,
	clientId,
	isSelected,
}: BlockEditProps< SearchAttributes > ): JSX.Element {
	const isAimless = useSelect(
		( select ) =>
			! isPreview( select ) &&
			! filteredBy(
				blockSelectors( select ),
				clientId,
				attributes.target
			).filters,
		[ clientId, attributes.target ]
	);

	return (
		<div { ...useBlockProps( { className: 'pleat-field' } ) }>
			<BlockSettings
				{ ...{ metadata, attributes, setAttributes } }
				settings={ [
					filterTargetSetting( {
						clientId,
						target: attributes.target,
						onChange: ( target ) => setAttributes( { target } ),
					} ),
				] }
			/>

			<LabelField
				identifier="label"
				className="pleat-field__label pleat-editor-label"
				label={ __( 'Label', 'pleat' ) }
				fallback={ _x( 'Search', 'field label', 'pleat' ) }
				value={ attributes.label }
				onChange={ ( label ) => setAttributes( { label } ) }
			/>
			<div className="wp-block-pleat-search__control">
				<div className="wp-block-pleat-search__input">
					<LabelField
						identifier="placeholder"
						className="pleat-editor-placeholder"
						label={ __( 'Placeholder', 'pleat' ) }
						fallback={
							isSelected
								? __( 'Optional placeholder…', 'pleat' )
								: ''
						}
						value={ attributes.placeholder }
						onChange={ ( placeholder ) =>
							setAttributes( { placeholder } )
						}
					/>
				</div>
			</div>
			{ isAimless && (
				<Hint>
					{ __(
						'Move this next to an accordion’s panels, or choose an accordion in its settings. Until then, visitors will not see it.',
						'pleat'
					) }
				</Hint>
			) }
		</div>
	);
}
