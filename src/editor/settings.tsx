import { InspectorControls } from '@wordpress/block-editor';
import {
	RangeControl,
	SelectControl,
	TextControl,
	ToggleControl,
} from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { storedText } from './text';
import { ToolsPanel, ToolsPanelItem } from './wordpress';

/** One attribute's control. Its kind follows from `options`, `range` or the default value. */
export interface Setting< Attributes > {
	name: keyof Attributes & string;
	label: string;
	help?: string;
	/** Shown without opening the panel's menu. */
	common?: boolean;
	options?: Record< string, string >;
	range?: { max: number; step: number };
	/** A second attribute that its own control sets. */
	pair?: keyof Attributes & string;
	/** A control of its own. */
	control?: ReactNode;
}

/** A block's block.json, for the defaults. */
export interface Metadata {
	attributes: Record< string, { type: string; default?: unknown } >;
}

interface SettingsProps< Attributes > {
	label: string;
	metadata: Metadata;
	attributes: Attributes;
	setAttributes: ( attributes: Partial< Attributes > ) => void;
	settings: Setting< Attributes >[];
}

// WordPress 6.8 warns unless a control asks for the current sizing.
export const SIZING = {
	__next40pxDefaultSize: true,
	__nextHasNoMarginBottom: true,
};

function Control< Attributes >( {
	setting: { label, help, options, range },
	value,
	fallback,
	onChange,
}: {
	setting: Setting< Attributes >;
	value: unknown;
	fallback: unknown;
	onChange: ( value: unknown ) => void;
} ): JSX.Element {
	const shared = { label, help, onChange };

	if ( options ) {
		return (
			<SelectControl
				{ ...SIZING }
				{ ...shared }
				value={ String( value ) }
				options={ Object.entries( options ).map(
					( [ key, text ] ) => ( {
						value: key,
						label: text,
					} )
				) }
			/>
		);
	}
	if ( range ) {
		return (
			<RangeControl
				{ ...SIZING }
				{ ...shared }
				{ ...range }
				min={ 0 }
				value={ Number( value ) }
				onChange={ ( number ) =>
					onChange(
						number === undefined ? fallback : Math.round( number )
					)
				}
			/>
		);
	}
	if ( typeof fallback === 'boolean' ) {
		return (
			<ToggleControl
				__nextHasNoMarginBottom
				{ ...shared }
				checked={ !! value }
			/>
		);
	}
	return (
		<TextControl
			{ ...SIZING }
			{ ...shared }
			// WordPress stores `&` as an entity for anyone but administrators.
			value={ decodeEntities( String( value ?? '' ) ) }
			onChange={ ( text ) => onChange( storedText( text ) || fallback ) }
		/>
	);
}

/**
 * The props that open a menu beside the sidebar, as core's are.
 *
 * @param offset From its button. The default is for the one in a panel's header.
 */
export function useBesideSidebar( offset = 259 ): {
	popoverProps?: { placement: 'left-start'; offset: number; shift: boolean };
} {
	return useViewportMatch( 'medium', '<' )
		? {}
		: { popoverProps: { placement: 'left-start', offset, shift: true } };
}

// A tools panel: the common settings show, the rest wait in its menu, and all reset.
export function Settings< Attributes >( {
	label,
	metadata,
	attributes,
	setAttributes,
	settings,
}: SettingsProps< Attributes > ): JSX.Element {
	const defaultOf = ( name: string ): unknown =>
		metadata.attributes[ name ].default;
	const namesOf = ( {
		name,
		pair,
	}: Setting< Attributes > ): ( keyof Attributes & string )[] =>
		pair ? [ name, pair ] : [ name ];
	const set = ( name: string, value: unknown ): void =>
		setAttributes( { [ name ]: value } as Partial< Attributes > );
	const reset = ( names: string[] ): void =>
		setAttributes(
			Object.fromEntries(
				names.map( ( name ) => [ name, defaultOf( name ) ] )
			) as Partial< Attributes >
		);

	return (
		<ToolsPanel
			label={ label }
			resetAll={ () => reset( settings.flatMap( namesOf ) ) }
			dropdownMenuProps={ useBesideSidebar() }
		>
			{ settings.map( ( setting ) => (
				<ToolsPanelItem
					key={ setting.name }
					label={ setting.label }
					isShownByDefault={ setting.common }
					hasValue={ () =>
						namesOf( setting ).some(
							( name ) => attributes[ name ] !== defaultOf( name )
						)
					}
					onDeselect={ () => reset( namesOf( setting ) ) }
				>
					{ setting.control ?? (
						<Control
							setting={ setting }
							value={ attributes[ setting.name ] }
							fallback={ defaultOf( setting.name ) }
							onChange={ ( value ) => set( setting.name, value ) }
						/>
					) }
				</ToolsPanelItem>
			) ) }
		</ToolsPanel>
	);
}

// The whole sidebar of a block that needs only one tools panel.
export function BlockSettings< Attributes >(
	props: Omit< SettingsProps< Attributes >, 'label' >
): JSX.Element {
	return (
		<InspectorControls>
			<Settings { ...props } label={ __( 'Settings', 'pleat' ) } />
		</InspectorControls>
	);
}
