import { getBlockType } from '@wordpress/blocks';
import { SelectControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { hideLabelSetting } from '../field-label';
import { filterTargetSetting } from '../filter-target';
import { storedText, typedText } from '../text';
import { SIZING, BlockSettings } from '../settings';
import type { Metadata } from '../settings';
import { blockActions, blockSelectors } from '../wordpress';
import { labelOf, valueOf } from './attributes';
import type { ChoiceProps } from './attributes';
import type { Choice } from './use-choice';

const firstValueLabel = (): string => __( 'Chosen at first', 'pleat' );

function FirstValue( {
	attributes,
	setAttributes,
	choice,
}: ChoiceProps & { choice: Choice } ): JSX.Element {
	const value = typedText( attributes.value );
	const labels = new Map< string, string >( [
		[ '', __( 'Nothing', 'pleat' ) ],
	] );
	// A value that no option here has may be a Query Loop's term.
	if ( value ) {
		labels.set( value, value );
	}
	choice.options.forEach( ( option ) =>
		labels.set( valueOf( option ), labelOf( option ) )
	);

	return (
		<SelectControl
			{ ...SIZING }
			label={ firstValueLabel() }
			value={ value }
			options={ [ ...labels ].map( ( [ key, label ] ) => ( {
				value: key,
				label,
			} ) ) }
			onChange={ ( chosen ) =>
				setAttributes( { value: storedText( chosen ) || undefined } )
			}
		/>
	);
}

export function Inspector(
	props: ChoiceProps & { choice: Choice }
): JSX.Element {
	const { attributes, setAttributes, clientId } = props;
	const registry = useRegistry();

	const metadata = getBlockType( props.name ) as Metadata;

	const aimAt = ( target?: string ): void => {
		setAttributes( { target } );
		// The blank options of a new block would stand in the way of the topics.
		const children = blockSelectors( registry.select ).getBlocks(
			clientId
		);
		if (
			target &&
			children.every( ( child ) => ! labelOf( child.attributes ) )
		) {
			children.forEach( ( child ) =>
				blockActions( registry.dispatch ).removeBlock(
					child.clientId,
					false
				)
			);
		}
	};

	return (
		<BlockSettings
			{ ...{ metadata, attributes, setAttributes } }
			settings={ [
				filterTargetSetting( {
					clientId,
					target: attributes.target,
					onChange: aimAt,
				} ),
				{
					name: 'value',
					label: firstValueLabel(),
					common: true,
					control: <FirstValue { ...props } />,
				},
				{
					name: 'orientation',
					label: __( 'Orientation', 'pleat' ),
					common: true,
					options: {
						vertical: __( 'Vertical', 'pleat' ),
						horizontal: __( 'Horizontal', 'pleat' ),
					},
				},
				{
					name: 'description',
					label: __( 'Description', 'pleat' ),
				},
				hideLabelSetting(),
				{
					name: 'name',
					label: __( 'Name', 'pleat' ),
					help: __(
						'A form sends the choice under this name.',
						'pleat'
					),
					common: ! props.choice.filters,
				},
				{
					name: 'required',
					label: __( 'Required', 'pleat' ),
					common: ! props.choice.filters,
				},
				{ name: 'disabled', label: __( 'Disabled', 'pleat' ) },
			] }
		/>
	);
}
