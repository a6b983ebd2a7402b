import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import { Button, Flex } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import type { PanelProps } from './attributes';

export function ImageControl( {
	attributes: { imageId },
	setAttributes,
}: PanelProps ): JSX.Element {
	return (
		<Flex justify="start">
			<MediaUploadCheck>
				<MediaUpload
					allowedTypes={ [ 'image' ] }
					value={ imageId }
					onSelect={ ( { id } ) => setAttributes( { imageId: id } ) }
					render={ ( { open } ) => (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ open }
						>
							{ imageId
								? __( 'Replace image', 'pleat' )
								: __( 'Choose image', 'pleat' ) }
						</Button>
					) }
				/>
			</MediaUploadCheck>
			{ !! imageId && (
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ () => setAttributes( { imageId: undefined } ) }
				>
					{ __( 'Remove image', 'pleat' ) }
				</Button>
			) }
		</Flex>
	);
}
