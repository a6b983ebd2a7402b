import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { BaseControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { image } from '@wordpress/icons';

import { PickerRow } from '../../editor/picker-row';
import { imageUrlOf } from '../../editor/wordpress';
import type { AccordionProps } from './attributes';

function OwnIcon( {
	id,
	label,
	clearLabel,
	onChange,
}: {
	id?: number;
	label: string;
	clearLabel: string;
	onChange: ( id?: number ) => void;
} ): JSX.Element {
	const url = useSelect(
		( select ) => imageUrlOf( select, id, 'medium' ),
		[ id ]
	);

	return (
		<MediaUpload
			title={ label }
			allowedTypes={ [ 'image' ] }
			value={ id }
			onSelect={ ( media ) => onChange( media.id ) }
			render={ ( { open } ) => (
				<PickerRow
					preview={ url ? <img src={ url } alt="" /> : image }
					onOpen={ open }
					clearLabel={ clearLabel }
					onClear={ id ? () => onChange( undefined ) : undefined }
				>
					{ label }
				</PickerRow>
			) }
		/>
	);
}

export function OwnIcons( {
	attributes,
	setAttributes,
}: AccordionProps ): JSX.Element {
	return (
		<>
			<BaseControl.VisualLabel>
				{ __( 'Your own icons', 'pleat' ) }
			</BaseControl.VisualLabel>
			<MediaUploadCheck
				fallback={
					<p>
						{ __( 'You cannot use the media library.', 'pleat' ) }
					</p>
				}
			>
				<OwnIcon
					id={ attributes.closedIconId }
					label={ __( 'Icon while closed', 'pleat' ) }
					clearLabel={ __( 'Remove the closed icon', 'pleat' ) }
					onChange={ ( closedIconId ) =>
						setAttributes( { closedIconId } )
					}
				/>
				<OwnIcon
					id={ attributes.openIconId }
					label={ __( 'Icon while open', 'pleat' ) }
					clearLabel={ __( 'Remove the open icon', 'pleat' ) }
					onChange={ ( openIconId ) =>
						setAttributes( { openIconId } )
					}
				/>
				<p className="pleat-editor-help">
					{ __(
						'With only the first, it turns as the panel opens.',
						'pleat'
					) }
				</p>
			</MediaUploadCheck>
		</>
	);
}
