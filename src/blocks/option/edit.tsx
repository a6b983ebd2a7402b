import { useBlockProps } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { Flex, TextControl, ToggleControl } from '@wordpress/components';
import { useContext } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';

import type { OptionAttributes } from '../../editor/choice/attributes';
import { OptionParts, optionState } from '../../editor/choice/option-parts';
import { ChoiceContext } from '../../editor/choice/use-choice';
import { LabelField } from '../../editor/label-field';
import { storedText, typedText } from '../../editor/text';
import { SIZING, BlockSettings } from '../../editor/settings';
import metadata from './block.json';

type OptionProps = BlockEditProps< OptionAttributes > & {
	mergeBlocks?: unknown;
	onReplace?: unknown;
	onRemove?: unknown;
};

// A blank field means the label, so an empty value needs a switch of its own.
function ValueControl( {
	attributes: { label, value },
	setAttributes,
}: OptionProps ): JSX.Element {
	const { filters } = useContext( ChoiceContext );
	return (
		<Flex direction="column" gap={ 4 }>
			<TextControl
				{ ...SIZING }
				label={ __( 'Value', 'pleat' ) }
				help={
					filters
						? __(
								'The topic to show, if it differs from the label.',
								'pleat'
							)
						: __(
								'What a form sends, if it differs from the label.',
								'pleat'
							)
				}
				placeholder={ value === '' ? '' : typedText( label ) }
				disabled={ value === '' }
				value={ decodeEntities( value ?? '' ) }
				onChange={ ( text ) =>
					setAttributes( { value: storedText( text ) || undefined } )
				}
			/>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Empty value', 'pleat' ) }
				help={
					filters
						? __( 'Choosing it shows every topic.', 'pleat' )
						: __(
								'For an answer such as “No preference”.',
								'pleat'
							)
				}
				checked={ value === '' }
				onChange={ ( isEmpty ) =>
					setAttributes( { value: isEmpty ? '' : undefined } )
				}
			/>
		</Flex>
	);
}

export function Edit( props: OptionProps ): JSX.Element {
	const { attributes, setAttributes, clientId, isSelected } = props;
	const { isListbox, isDisabled, chosenId } = useContext( ChoiceContext );
	const isChosen = chosenId === clientId;
	const { className, ...state } = optionState(
		isChosen,
		attributes.disabled || isDisabled
	);

	return (
		<div { ...useBlockProps( { className } ) } { ...state }>
			{ isSelected && (
				<BlockSettings
					{ ...{ metadata, attributes, setAttributes } }
					settings={ [
						{
							name: 'value',
							label: __( 'Value', 'pleat' ),
							common: true,
							control: <ValueControl { ...props } />,
						},
						{
							name: 'description',
							label: __( 'Description', 'pleat' ),
							common: true,
						},
						{
							name: 'disabled',
							label: __( 'Disabled', 'pleat' ),
							common: true,
						},
					] }
				/>
			) }
			<OptionParts isListbox={ isListbox } isChosen={ isChosen }>
				<LabelField
					identifier="label"
					className="wp-block-pleat-option__label"
					label={ __( 'Option label', 'pleat' ) }
					fallback={ __( 'Write an option…', 'pleat' ) }
					value={ attributes.label }
					// Splitting and joining read the label as HTML.
					onChange={ ( label ) =>
						setAttributes( {
							label: label?.replace( /</g, '&lt;' ),
						} )
					}
					onMerge={ props.mergeBlocks }
					onReplace={ props.onReplace }
					onRemove={ props.onRemove }
				/>
				{ attributes.description && (
					<LabelField
						identifier="description"
						className="wp-block-pleat-option__description"
						label={ __( 'Option description', 'pleat' ) }
						fallback=""
						value={ attributes.description }
						onChange={ ( description ) =>
							setAttributes( { description } )
						}
					/>
				) }
			</OptionParts>
		</div>
	);
}
