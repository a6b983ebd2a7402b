/**
 * Adds the “Accordion tools” menu to the toolbar of an accordion and its
 * panels, and the “Accordion settings” button to a panel’s sidebar.
 */
import { BlockControls, InspectorControls } from '@wordpress/block-editor';
import {
	Button,
	MenuGroup,
	MenuItem,
	PanelBody,
	ToolbarDropdownMenu,
} from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { cog, tool } from '@wordpress/icons';
import type { ComponentType } from 'react';

import { ACCORDION, PANEL, accordionOf } from '../../editor/filtering';
import { blockSelectors } from '../../editor/wordpress';
import { actionsFor, showSettings } from './actions';

function MenuItems( {
	clientId,
	onClose,
}: {
	clientId: string;
	onClose: () => void;
} ): JSX.Element[] {
	return actionsFor( clientId )
		.map( ( group ) =>
			group.filter(
				( { isPossible, isAlwaysListed } ) =>
					isPossible || isAlwaysListed
			)
		)
		.filter( ( group ) => group.length )
		.map( ( group ) => (
			<MenuGroup key={ group[ 0 ].name }>
				{ group.map( ( { name, label, info, isPossible, run } ) => (
					<MenuItem
						key={ name }
						info={ info }
						disabled={ ! isPossible }
						onClick={ () => {
							onClose();
							run();
						} }
					>
						{ label }
					</MenuItem>
				) ) }
			</MenuGroup>
		) );
}

// This is memoised so that typing in a title does not render it again.
const Controls = memo( function AccordionControls( {
	clientId,
	name,
}: {
	clientId: string;
	name: string;
} ): JSX.Element | null {
	const { accordion, hasSettings } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const id =
				name === ACCORDION ? clientId : accordionOf( store, clientId );
			return {
				accordion: id,
				hasSettings:
					!! id &&
					id !== clientId &&
					store.getBlockEditingMode( id ) === 'default',
			};
		},
		[ clientId, name ]
	);
	if ( ! accordion ) {
		return null;
	}

	return (
		<>
			<BlockControls group="other">
				<ToolbarDropdownMenu
					icon={ tool }
					label={ __( 'Accordion tools', 'pleat' ) }
				>
					{ ( { onClose }: { onClose: () => void } ) => (
						<MenuItems clientId={ clientId } onClose={ onClose } />
					) }
				</ToolbarDropdownMenu>
			</BlockControls>
			{ hasSettings && (
				<InspectorControls>
					<PanelBody>
						<Button
							__next40pxDefaultSize
							className="pleat-editor-to-accordion"
							variant="secondary"
							icon={ cog }
							onClick={ () => showSettings( accordion ) }
						>
							{ __( 'Accordion settings', 'pleat' ) }
						</Button>
					</PanelBody>
				</InspectorControls>
			) }
		</>
	);
} );

interface EditProps {
	clientId: string;
	name: string;
	isSelected: boolean;
}

export const withControls = createHigherOrderComponent(
	( Edit: ComponentType< EditProps > ) =>
		function WithControls( props: EditProps ): JSX.Element {
			const { clientId, name, isSelected } = props;
			return (
				<>
					<Edit { ...props } />
					{ isSelected &&
						( name === ACCORDION || name === PANEL ) && (
							<Controls clientId={ clientId } name={ name } />
						) }
				</>
			);
		},
	'withPleatTools'
);
