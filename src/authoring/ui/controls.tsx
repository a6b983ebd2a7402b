/**
 * Adds the “Accordion tools” menu to the toolbar of an accordion, its panels and
 * its shared questions, and the “Accordion settings” button to a panel’s sidebar.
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
import { PATTERN } from '../../editor/panels-among';
import { blockSelectors } from '../../editor/wordpress';
import { SharedQuestionsBlock } from '../sharing/pattern-block';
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

function ToolsMenu( { clientId }: { clientId: string } ): JSX.Element | null {
	const hasAccordion = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			return (
				store.getBlockName( clientId ) === ACCORDION ||
				accordionOf( store, clientId ) !== undefined
			);
		},
		[ clientId ]
	);
	return hasAccordion ? (
		<ToolbarDropdownMenu
			icon={ tool }
			label={ __( 'Accordion tools', 'pleat' ) }
		>
			{ ( { onClose }: { onClose: () => void } ) => (
				<MenuItems clientId={ clientId } onClose={ onClose } />
			) }
		</ToolbarDropdownMenu>
	) : null;
}

/**
 * WordPress renders the menu only while the block has the toolbar, which the
 * first of several selected panels does too. It is memoised so that typing in a
 * title does not render it again.
 */
const Tools = memo( function AccordionTools( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element {
	return (
		<BlockControls group="other">
			<ToolsMenu clientId={ clientId } />
		</BlockControls>
	);
} );

const SettingsButton = memo( function AccordionSettingsButton( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element | null {
	const accordion = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const id = accordionOf( store, clientId );
			return id && store.getBlockEditingMode( id ) === 'default' && id;
		},
		[ clientId ]
	);
	return accordion ? (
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
	) : null;
} );

interface EditProps {
	clientId: string;
	name: string;
	isSelected: boolean;
	attributes: { ref?: number };
}

export const withControls = createHigherOrderComponent(
	( Edit: ComponentType< EditProps > ) =>
		function WithControls( props: EditProps ): JSX.Element {
			const { clientId, name, isSelected } = props;
			if ( name === PATTERN ) {
				return (
					<SharedQuestionsBlock
						{ ...props }
						tools={ <Tools clientId={ clientId } /> }
					>
						<Edit { ...props } />
					</SharedQuestionsBlock>
				);
			}
			return (
				<>
					<Edit { ...props } />
					{ ( name === ACCORDION || name === PANEL ) && (
						<Tools clientId={ clientId } />
					) }
					{ isSelected && name === PANEL && (
						<SettingsButton clientId={ clientId } />
					) }
				</>
			);
		},
	'withPleatTools'
);
