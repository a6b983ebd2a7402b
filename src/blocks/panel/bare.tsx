/**
 * Stands in for the accordion of a panel that has none, as in shared questions
 * that are open by themselves or put outside one.
 */
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { CSSProperties } from 'react';

import { AddButton } from '../../editor/add-button';
import { PANEL } from '../../editor/filtering';
import { TOP_LEVEL, isTopLevelAnAccordion } from '../../editor/top-level';
import { blockActions, blockSelectors } from '../../editor/wordpress';
import { FAQ } from '../accordion/attributes';
import type { AccordionAttributes } from '../accordion/attributes';
import { EmptyHint } from '../accordion/empty-hint';
import { useDesign } from '../accordion/use-design';
import { createPanel } from './create';
import { SharedDesign } from './shared-design';

export function Bare( {
	clientId,
	children,
}: {
	clientId: string;
	children: ( style: CSSProperties ) => JSX.Element;
} ): JSX.Element {
	const registry = useRegistry();
	const { style, shared } = useDesign( FAQ as AccordionAttributes, clientId );
	const hasFooter = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			return (
				isTopLevelAnAccordion() &&
				store
					.getBlockOrder()
					.findLast(
						( id ) => store.getBlockName( id ) === PANEL
					) === clientId &&
				store.canInsertBlockType( PANEL )
			);
		},
		[ clientId ]
	);

	return (
		<SharedDesign.Provider value={ shared }>
			{ children( style ) }
			{ hasFooter && (
				<div
					className="pleat-editor-footer wp-block"
					contentEditable={ false }
				>
					<AddButton
						onClick={ () =>
							blockActions( registry.dispatch ).insertBlock(
								createPanel()
							)
						}
					>
						{ __( 'Add panel', 'pleat' ) }
					</AddButton>
					<EmptyHint clientId={ TOP_LEVEL } />
				</div>
			) }
		</SharedDesign.Provider>
	);
}
