import { __ } from '@wordpress/i18n';

import { LabelField } from './label-field';
import type { Setting } from './settings';

interface Labelled {
	label?: string;
	hideLabel: boolean;
}

export const hideLabelSetting = (): Setting< Labelled > => ( {
	name: 'hideLabel',
	label: __( 'Hide the label', 'pleat' ),
	help: __( 'Screen readers still say it.', 'pleat' ),
} );

// The label of a Search, Radio Group or Listbox. A hidden one shows while the block is selected.
export function FieldLabel( {
	attributes: { label, hideLabel },
	setAttributes,
	isSelected,
	fallback,
}: {
	attributes: Labelled;
	setAttributes: ( attributes: { label?: string } ) => void;
	isSelected: boolean;
	fallback: string;
} ): JSX.Element | null {
	const field = (
		<LabelField
			identifier="label"
			className="pleat-field__label pleat-editor-label"
			label={ __( 'Label', 'pleat' ) }
			fallback={ fallback }
			value={ label }
			onChange={ ( text ) => setAttributes( { label: text } ) }
		/>
	);
	if ( ! hideLabel ) {
		return field;
	}
	return isSelected ? (
		<div className="pleat-editor-hidden-label">
			{ field }
			<span className="pleat-editor-marker" contentEditable={ false }>
				{ __( 'For screen readers only', 'pleat' ) }
			</span>
		</div>
	) : null;
}
