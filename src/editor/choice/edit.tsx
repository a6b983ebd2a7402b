/**
 * Edits a Radio Group or a Listbox: they differ only in how the options show.
 */
import { useBlockProps, useInnerBlocksProps } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __, _x } from '@wordpress/i18n';

import { AddButton } from '../add-button';
import { FieldLabel } from '../field-label';
import { Hint } from '../hint';
import { LabelField } from '../label-field';
import { blockActions, blockSelectors } from '../wordpress';
import { LISTBOX, OPTION, isTopicFilter, labelOf } from './attributes';
import type { ChoiceProps } from './attributes';
import { ChoiceHints } from './hints';
import { Inspector } from './inspector';
import { OptionParts, optionState } from './option-parts';
import { ChoiceContext, useChoice } from './use-choice';
import type { Choice } from './use-choice';

const TEMPLATE = [ [ OPTION ], [ OPTION ] ];

function Heading( {
	attributes,
	setAttributes,
	isSelected,
	choice,
}: ChoiceProps & { choice: Choice } ): JSX.Element {
	return (
		<>
			<FieldLabel
				{ ...{ attributes, setAttributes, isSelected } }
				fallback={
					choice.filters
						? __( 'Topic', 'pleat' )
						: __( 'Choose one', 'pleat' )
				}
			/>
			{ attributes.description && (
				<LabelField
					identifier="description"
					className="pleat-field__description"
					label={ __( 'Description', 'pleat' ) }
					fallback=""
					value={ attributes.description }
					onChange={ ( description ) =>
						setAttributes( { description } )
					}
				/>
			) }
		</>
	);
}

function TopicPreview( {
	choice,
	isListbox,
}: {
	choice: Choice;
	isListbox: boolean;
} ): JSX.Element {
	return (
		<>
			{ choice.options.map( ( option, index ) => (
				<div
					key={ index }
					{ ...optionState( option === choice.chosen ) }
					contentEditable={ false }
				>
					<OptionParts
						isListbox={ isListbox }
						isChosen={ option === choice.chosen }
					>
						<span className="wp-block-pleat-option__label">
							{ labelOf( option ) }
						</span>
					</OptionParts>
				</div>
			) ) }
		</>
	);
}

function ClosedListbox( {
	choice: { chosen, filters },
}: {
	choice: Choice;
} ): JSX.Element {
	const prompt = filters
		? _x( 'All', 'topics', 'pleat' )
		: __( 'Choose…', 'pleat' );
	return (
		<div
			className="wp-block-pleat-listbox__control"
			contentEditable={ false }
		>
			<div className="wp-block-pleat-listbox__select">
				{ chosen ? labelOf( chosen ) : prompt }
			</div>
		</div>
	);
}

export function Edit( props: ChoiceProps & { name: string } ): JSX.Element {
	const { attributes, clientId, isSelected, name } = props;
	const { orientation, disabled } = attributes;
	const registry = useRegistry();
	const choice = useChoice( props );
	const isListbox = name === LISTBOX;
	const { isActive, canAdd } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const active =
				isSelected || store.hasSelectedInnerBlock( clientId, true );
			return {
				isActive: active,
				canAdd: active && store.canInsertBlockType( OPTION, clientId ),
			};
		},
		[ clientId, isSelected ]
	);

	// Only a block that was just inserted, to be a form's field, starts with blank options.
	const [ template ] = useState(
		isSelected && ! choice.filters && ! isTopicFilter( attributes )
			? TEMPLATE
			: undefined
	);
	const { children, ...listProps } = useInnerBlocksProps(
		{
			className: isListbox
				? 'wp-block-pleat-listbox__list'
				: 'wp-block-pleat-radio-group__options',
		},
		{
			template,
			orientation,
			renderAppender: false,
			defaultBlock: { name: OPTION },
			directInsert: true,
			__experimentalCaptureToolbars: true,
		} as unknown as Parameters< typeof useInnerBlocksProps >[ 1 ]
	);

	const { filters } = choice;
	const chosenId = choice.chosen?.clientId;
	const context = useMemo(
		() => ( { isListbox, isDisabled: disabled, filters, chosenId } ),
		[ isListbox, disabled, filters, chosenId ]
	);
	const addOption = (): void =>
		blockActions( registry.dispatch ).insertBlock(
			createBlock( OPTION ),
			undefined,
			clientId
		);

	return (
		<div
			{ ...useBlockProps( { className: 'pleat-field' } ) }
			data-orientation={ orientation }
			data-disabled={ disabled ? '' : undefined }
		>
			{ isSelected && <Inspector { ...props } choice={ choice } /> }
			<Heading { ...props } choice={ choice } />
			{ isListbox && <ClosedListbox choice={ choice } /> }
			<div>
				<div { ...listProps } hidden={ isListbox && ! isActive }>
					<ChoiceContext.Provider value={ context }>
						{ children }
					</ChoiceContext.Provider>
					{ choice.isAutomatic && ! choice.hasChildren && (
						<TopicPreview
							choice={ choice }
							isListbox={ isListbox }
						/>
					) }
				</div>
			</div>
			<ChoiceHints choice={ choice } isActive={ isActive } />
			{ isTopicFilter( attributes ) &&
				! filters &&
				! choice.hasChildren && (
					<Hint isNeutral>
						{ __(
							'This has no accordion to filter yet. Add one below it, or choose one in its settings.',
							'pleat'
						) }
					</Hint>
				) }
			{ canAdd && (
				<div className="pleat-editor-footer" contentEditable={ false }>
					<AddButton onClick={ addOption }>
						{ __( 'Add option', 'pleat' ) }
					</AddButton>
				</div>
			) }
		</div>
	);
}
