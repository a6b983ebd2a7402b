/**
 * The link beside a title, which cannot hold one itself.
 */
import { BaseControl, Dropdown, TextControl } from '@wordpress/components';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { link } from '@wordpress/icons';
import { filterURLForDisplay } from '@wordpress/url';

import { PickerRow } from '../../editor/picker-row';
import { SIZING, useBesideSidebar } from '../../editor/settings';
import { storedText, typedText } from '../../editor/text';
import { LinkControl } from '../../editor/wordpress';
import type { PanelProps } from './attributes';

// The server allows only WordPress's list of protocols. These are the ones that people try.
const isRefused = ( url: string ): boolean =>
	/^(javascript|vbscript|data|file|blob):/i.test( url.replace( /\s/g, '' ) );

const defaultLabel = (): string => __( 'Learn more', 'pleat' );

export function TitleLink( { attributes }: PanelProps ): JSX.Element | null {
	const url = typedText( attributes.linkUrl );
	if ( ! url || isRefused( url ) ) {
		return null;
	}

	return (
		// A real link, so that the theme styles it. It leads nowhere from here.
		<a
			className="wp-block-pleat-panel__link"
			href="#pleat-link"
			title={ url }
			tabIndex={ -1 }
			contentEditable={ false }
			onClick={ ( event ) => event.preventDefault() }
		>
			{ typedText( attributes.linkLabel ) || defaultLabel() }
		</a>
	);
}

export function LinkSetting( {
	attributes,
	setAttributes,
}: PanelProps ): JSX.Element {
	const url = typedText( attributes.linkUrl );
	const clear = (): void => setAttributes( { linkUrl: undefined } );

	return (
		<div className="pleat-editor-stack">
			<div>
				<BaseControl.VisualLabel>
					{ __( 'Link beside the title', 'pleat' ) }
				</BaseControl.VisualLabel>
				<Dropdown
					{ ...useBesideSidebar( 36 ) }
					className="pleat-editor-dropdown"
					contentClassName="pleat-editor-link-picker"
					renderToggle={ ( { isOpen, onToggle } ) => (
						<PickerRow
							preview={ link }
							isOpen={ isOpen }
							onOpen={ onToggle }
							clearLabel={ __( 'Remove link', 'pleat' ) }
							onClear={ url ? clear : undefined }
						>
							{ filterURLForDisplay( url ) ||
								__( 'Choose link', 'pleat' ) }
						</PickerRow>
					) }
					renderContent={ ( { onClose } ) => (
						<LinkControl
							value={ url ? { url } : undefined }
							settings={ [] }
							showInitialSuggestions
							onChange={ ( picked ) => {
								setAttributes( { linkUrl: picked?.url } );
								onClose();
							} }
							onRemove={ () => {
								clear();
								onClose();
							} }
						/>
					) }
				/>
				{ isRefused( url ) && (
					<p className="pleat-editor-help" role="alert">
						{ __(
							'This kind of address is not safe, so visitors get no link.',
							'pleat'
						) }
					</p>
				) }
			</div>
			<TextControl
				{ ...SIZING }
				label={ __( 'Link text', 'pleat' ) }
				placeholder={ defaultLabel() }
				value={ decodeEntities( attributes.linkLabel ?? '' ) }
				onChange={ ( text ) =>
					setAttributes( {
						linkLabel: storedText( text ) || undefined,
					} )
				}
			/>
		</div>
	);
}
