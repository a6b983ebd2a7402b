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
			onChange={ ( text ) => onChange( text || fallback ) }
		/>
	);
}

// A tools panel: the common settings show, the rest wait in its menu, and all reset.
export function Settings< Attributes >( {
	label,
	metadata,
	attributes,
	setAttributes,
	settings,
}: SettingsProps< Attributes > ): JSX.Element {
	const isNarrow = useViewportMatch( 'medium', '<' );
	const defaultOf = ( name: string ): unknown =>
		metadata.attributes[ name ].default;
	const set = ( ...entries: [ string, unknown ][] ): void =>
		setAttributes( Object.fromEntries( entries ) as Partial< Attributes > );

	return (
		<ToolsPanel
			label={ label }
			resetAll={ () =>
				set(
					...settings.map( ( { name } ): [ string, unknown ] => [
						name,
						defaultOf( name ),
					] )
				)
			}
			// Beside the sidebar, as core's menus are.
			dropdownMenuProps={
				isNarrow
					? {}
					: { popoverProps: { placement: 'left-start', offset: 259 } }
			}
		>
			{ settings.map( ( setting ) => {
				const { name } = setting;
				return (
					<ToolsPanelItem
						key={ name }
						label={ setting.label }
						isShownByDefault={ setting.common }
						hasValue={ () =>
							attributes[ name ] !== defaultOf( name )
						}
						onDeselect={ () => set( [ name, defaultOf( name ) ] ) }
					>
						{ setting.control ?? (
							<Control
								setting={ setting }
								value={ attributes[ name ] }
								fallback={ defaultOf( name ) }
								onChange={ ( value ) => set( [ name, value ] ) }
							/>
						) }
					</ToolsPanelItem>
				);
			} ) }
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
