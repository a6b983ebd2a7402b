import { ToolbarButton } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch, useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { link } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';

import { anchorFor } from '../../editor/anchors';
import { blockSelectors, currentPermalink } from '../../editor/wordpress';
import type { PanelProps } from './attributes';

export function CopyLink( {
	attributes,
	clientId,
	setAttributes,
}: PanelProps ): JSX.Element {
	const registry = useRegistry();
	const { createSuccessNotice } = useDispatch( noticesStore );
	const anchor = (): string =>
		anchorFor( blockSelectors( registry.select ), clientId );

	const ref = useCopyToClipboard< HTMLButtonElement >(
		() =>
			`${ currentPermalink() ?? '' }#${ encodeURIComponent( anchor() ) }`,
		() => {
			const isNew = anchor() !== attributes.anchor;
			if ( isNew ) {
				setAttributes( { anchor: anchor() } );
			}
			createSuccessNotice(
				isNew
					? __(
							'Link copied. Save, and it will keep working if the title changes.',
							'pleat'
						)
					: __( 'Link copied.', 'pleat' ),
				{ type: 'snackbar', id: 'pleat-copy-link' }
			);
		}
	);

	return (
		<ToolbarButton
			ref={ ref }
			icon={ link }
			label={ __( 'Copy link to panel', 'pleat' ) }
		/>
	);
}
