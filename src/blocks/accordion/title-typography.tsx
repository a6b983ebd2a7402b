import { useSettings } from '@wordpress/block-editor';
import { FontSizePicker } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { SIZING, useBesideSidebar } from '../../editor/settings';
import {
	FontAppearanceControl,
	FontFamilyControl,
	LetterSpacingControl,
	LineHeightControl,
	TextTransformControl,
	ToolsPanel,
	ToolsPanelItem,
} from '../../editor/wordpress';
import { FULL_WIDTH_INPUT } from '../../patches/props';
import type { AccordionProps, TitleTypography } from './attributes';
import { withoutBlanks } from './site-titles';

interface FontSize {
	slug: string;
	size: string | number;
}

interface FontFamily {
	slug: string;
	fontFamily: string;
	fontFace?: object[];
}

interface Item {
	label: string;
	keys: ( keyof TitleTypography )[];
	/** Whether the theme offers it. */
	isOffered: unknown;
	control: ReactNode;
	isNarrow?: boolean;
}

// Presets are stored by name, so that they follow the theme's style variations.
const stored = ( kind: string, { slug }: { slug: string } ): string =>
	`var:preset|${ kind }|${ slug }`;

function usePresets< Preset >( path: string, hasDefaults = true ): Preset[] {
	const [ custom, theme, defaults ] = useSettings(
		`${ path }.custom`,
		`${ path }.theme`,
		`${ path }.default`
	) as ( Preset[] | undefined )[];
	return [ custom, theme, hasDefaults ? defaults : [] ].flatMap(
		( presets ) => presets ?? []
	);
}

function useItems(
	value: TitleTypography,
	change: ( changes: TitleTypography ) => void
): Item[] {
	const [
		hasDefaultSizes,
		hasCustomSize,
		hasWeights,
		hasStyles,
		hasLineHeight,
		hasLetterSpacing,
		hasTransform,
	] = useSettings(
		'typography.defaultFontSizes',
		'typography.customFontSize',
		'typography.fontWeight',
		'typography.fontStyle',
		'typography.lineHeight',
		'typography.letterSpacing',
		'typography.textTransform'
	);
	const sizes = usePresets< FontSize >(
		'typography.fontSizes',
		!! hasDefaultSizes
	);
	const families = usePresets< FontFamily >( 'typography.fontFamilies' );
	const size = sizes.find(
		( preset ) => stored( 'font-size', preset ) === value.fontSize
	);
	const family = families.find(
		( preset ) => stored( 'font-family', preset ) === value.fontFamily
	);

	function setFamily( fontFamily?: string ): void {
		const preset = families.find(
			( entry ) => entry.fontFamily === fontFamily
		);
		change( {
			fontFamily: preset ? stored( 'font-family', preset ) : fontFamily,
		} );
	}

	function setSize( custom?: string | number, preset?: FontSize ): void {
		const length = typeof custom === 'number' ? `${ custom }px` : custom;
		change( { fontSize: preset ? stored( 'font-size', preset ) : length } );
	}

	return [
		{
			label: __( 'Font', 'pleat' ),
			keys: [ 'fontFamily' ],
			isOffered: families.length,
			control: (
				<FontFamilyControl
					{ ...SIZING }
					fontFamilies={ families }
					value={ family?.fontFamily ?? value.fontFamily }
					onChange={ setFamily }
				/>
			),
		},
		{
			label: __( 'Size', 'pleat' ),
			keys: [ 'fontSize' ],
			isOffered: sizes.length || hasCustomSize,
			control: (
				<FontSizePicker
					__next40pxDefaultSize
					fontSizes={ sizes }
					disableCustomFontSizes={ ! hasCustomSize }
					withReset={ false }
					withSlider
					value={ size?.size ?? value.fontSize }
					onChange={ setSize }
				/>
			),
		},
		{
			label: __( 'Appearance', 'pleat' ),
			keys: [ 'fontWeight', 'fontStyle' ],
			isOffered: hasWeights || hasStyles,
			isNarrow: true,
			control: (
				<FontAppearanceControl
					__next40pxDefaultSize
					hasFontStyles={ !! hasStyles }
					hasFontWeights={ !! hasWeights }
					fontFamilyFaces={ family?.fontFace }
					value={ {
						// The control knows only pairs.
						fontStyle:
							value.fontStyle ?? ( value.fontWeight && 'normal' ),
						fontWeight: value.fontWeight,
					} }
					onChange={ ( { fontStyle, fontWeight } ) =>
						change( { fontStyle, fontWeight } )
					}
				/>
			),
		},
		{
			label: __( 'Line height', 'pleat' ),
			keys: [ 'lineHeight' ],
			isOffered: hasLineHeight,
			isNarrow: true,
			control: (
				<LineHeightControl
					__next40pxDefaultSize
					{ ...FULL_WIDTH_INPUT }
					value={ value.lineHeight }
					onChange={ ( lineHeight ) => change( { lineHeight } ) }
				/>
			),
		},
		{
			label: __( 'Letter spacing', 'pleat' ),
			keys: [ 'letterSpacing' ],
			isOffered: hasLetterSpacing,
			isNarrow: true,
			control: (
				<LetterSpacingControl
					__next40pxDefaultSize
					{ ...FULL_WIDTH_INPUT }
					value={ value.letterSpacing }
					onChange={ ( letterSpacing ) =>
						change( { letterSpacing } )
					}
				/>
			),
		},
		{
			label: __( 'Letter case', 'pleat' ),
			keys: [ 'textTransform' ],
			isOffered: hasTransform,
			control: (
				<TextTransformControl
					value={ value.textTransform }
					onChange={ ( textTransform ) =>
						change( { textTransform } )
					}
				/>
			),
		},
	];
}

// Core's Typography panel is private, so this is made of its public parts.
export function TitleTypographyPanel( {
	attributes,
	setAttributes,
}: AccordionProps ): JSX.Element | null {
	const value = attributes.titleTypography ?? {};
	const change = ( changes: TitleTypography ): void =>
		setAttributes( {
			titleTypography: withoutBlanks( { ...value, ...changes } ),
		} );
	const menuProps = useBesideSidebar();
	const items = useItems( value, change ).filter(
		( { isOffered } ) => isOffered
	);

	if ( ! items.length ) {
		return null;
	}
	return (
		<ToolsPanel
			label={ __( 'Title typography', 'pleat' ) }
			resetAll={ () => setAttributes( { titleTypography: undefined } ) }
			dropdownMenuProps={ menuProps }
		>
			{ items.map( ( { label, keys, control, isNarrow } ) => (
				<ToolsPanelItem
					key={ keys[ 0 ] }
					label={ label }
					className={ isNarrow ? 'pleat-editor-half' : undefined }
					isShownByDefault={ keys.includes( 'fontSize' ) }
					hasValue={ () => keys.some( ( key ) => key in value ) }
					onDeselect={ () =>
						change(
							Object.fromEntries(
								keys.map( ( key ) => [ key, undefined ] )
							)
						)
					}
				>
					{ control }
				</ToolsPanelItem>
			) ) }
		</ToolsPanel>
	);
}
