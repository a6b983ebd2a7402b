import {
	BlockControls,
	useBlockEditingMode,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import { ToolbarButton } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CSSProperties } from 'react';

import { AddButton } from '../../editor/add-button';
import { blockGap, cssValue } from '../../editor/css';
import { endOf } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { createPanel } from '../panel/create';
import { AddExpandAll } from './add-expand-all';
import { TITLE_COLOR_PROPERTIES } from './attributes';
import type {
	AccordionAttributes,
	AccordionProps,
	TitleColor,
} from './attributes';
import { HeadingLevel, SkippedLevelHint } from './heading-level';
import { Inspector } from './inspector';
import { LimitHint } from './limit-hint';

const INNER_BLOCKS = {
	template: [ [ 'pleat/panel', {}, [ [ 'core/paragraph' ] ] ] ],
	templateInsertUpdatesSelection: true,
	defaultBlock: { name: 'pleat/panel' },
	directInsert: true,
	renderAppender: false,
} as unknown as Parameters< typeof useInnerBlocksProps >[ 1 ];

function customProperties( attributes: AccordionAttributes ): CSSProperties {
	const colors = Object.entries( TITLE_COLOR_PROPERTIES ).map(
		( [ key, property ] ) => [
			property,
			cssValue( attributes.titleColors?.[ key as TitleColor ] ),
		]
	);
	return {
		...Object.fromEntries( colors ),
		'--pleat-own-gap': blockGap( attributes ),
	};
}

export function Edit( props: AccordionProps ): JSX.Element {
	const { attributes, clientId, isSelected, setAttributes } = props;
	const registry = useRegistry();
	const ref = useRef< HTMLDivElement >( null );
	const isEditable = useBlockEditingMode() === 'default';
	const { isActive, canAdd } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const active =
				isSelected || store.hasSelectedInnerBlock( clientId, true );
			return {
				isActive: active,
				canAdd:
					( active || ! store.getBlockCount( clientId ) ) &&
					store.canInsertBlockType( 'pleat/panel', clientId ),
			};
		},
		[ clientId, isSelected ]
	);

	const { children, ...rootProps } = useInnerBlocksProps(
		useBlockProps( { ref, style: customProperties( attributes ) } ),
		INNER_BLOCKS
	);
	const addPanel = (): void => {
		const { root, index } = endOf(
			blockSelectors( registry.select ),
			clientId
		);
		blockActions( registry.dispatch ).insertBlock(
			createPanel(),
			index,
			root
		);
	};

	return (
		<div { ...rootProps } data-orientation={ attributes.orientation }>
			{ isSelected && isEditable && (
				<>
					<BlockControls group="block">
						<HeadingLevel
							value={ attributes.headingLevel }
							onChange={ ( headingLevel ) =>
								setAttributes( { headingLevel } )
							}
						/>
					</BlockControls>
					<Inspector { ...props } root={ ref } />
				</>
			) }
			{ isSelected && canAdd && (
				<BlockControls group="other">
					<ToolbarButton onClick={ addPanel }>
						{ __( 'Add panel', 'pleat' ) }
					</ToolbarButton>
					<AddExpandAll { ...props } />
				</BlockControls>
			) }

			<LimitHint clientId={ clientId } />
			{ attributes.orientation === 'horizontal' ? (
				<div className="wp-block-pleat-accordion__row">
					{ children }
				</div>
			) : (
				children
			) }

			{ ( canAdd || isActive ) && (
				<div className="pleat-editor-footer" contentEditable={ false }>
					{ canAdd && (
						<AddButton onClick={ addPanel }>
							{ __( 'Add panel', 'pleat' ) }
						</AddButton>
					) }
					{ isActive && isEditable && (
						<SkippedLevelHint { ...props } />
					) }
				</div>
			) }
		</div>
	);
}
