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

import { AddButton } from '../../editor/add-button';
import { WIDE_LAYOUT } from '../../editor/alignments';
import { pointAfterLastPanel } from '../../editor/panels';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { createPanel } from '../panel/create';
import { SharedDesign } from '../panel/shared-design';
import { AddExpandAll } from './add-expand-all';
import type { AccordionProps } from './attributes';
import { EmptyHint } from './empty-hint';
import { HeadingLevel, SkippedLevelHint } from './heading-level';
import { Inspector } from './inspector';
import { LimitHint } from './limit-hint';
import { LoopHints } from './loop-hint';
import { useDesign } from './use-design';

const INNER_BLOCKS = {
	template: [ [ 'pleat/panel', {}, [ [ 'core/paragraph' ] ] ] ],
	templateInsertUpdatesSelection: true,
	defaultBlock: { name: 'pleat/panel' },
	directInsert: true,
	renderAppender: false,
	layout: WIDE_LAYOUT,
} as unknown as Parameters< typeof useInnerBlocksProps >[ 1 ];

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

	const { style, shared } = useDesign( attributes, clientId );
	const { children, ...rootProps } = useInnerBlocksProps(
		useBlockProps( { ref, style } ),
		INNER_BLOCKS
	);
	const addPanel = (): void => {
		const { root, index } = pointAfterLastPanel(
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
			<LoopHints clientId={ clientId } />
			<SharedDesign.Provider value={ shared }>
				{ attributes.orientation === 'horizontal' ? (
					<div className="wp-block-pleat-accordion__row">
						{ children }
					</div>
				) : (
					children
				) }
			</SharedDesign.Provider>

			{ ( canAdd || isActive ) && (
				<div className="pleat-editor-footer" contentEditable={ false }>
					{ canAdd && (
						<AddButton onClick={ addPanel }>
							{ __( 'Add panel', 'pleat' ) }
						</AddButton>
					) }
					{ canAdd && <EmptyHint clientId={ clientId } /> }
					{ isActive && isEditable && (
						<SkippedLevelHint { ...props } />
					) }
				</div>
			) }
		</div>
	);
}
