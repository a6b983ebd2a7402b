import { ToolbarButton } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch, useRegistry } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { link } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';

import { anchorFor } from '../../editor/anchors';
import {
	blockSelectors,
	currentPermalink,
	patternEditor,
} from '../../editor/wordpress';
import type { PanelProps } from './attributes';

function confirmation( isInPattern: boolean, isNew: boolean ): string {
	if ( isInPattern ) {
		return __(
			'Anchor copied. Save, and add it to the address of a page that shows this pattern.',
			'pleat'
		);
	}
	return isNew
		? __(
				'Link copied. Save, and it will keep working if the title changes.',
				'pleat'
			)
		: __( 'Link copied.', 'pleat' );
}

export function CopyLink( {
	attributes,
	clientId,
	setAttributes,
}: PanelProps ): JSX.Element {
	const registry = useRegistry();
	const { createSuccessNotice } = useDispatch( noticesStore );
	const anchor = (): string =>
		anchorFor( blockSelectors( registry.select ), clientId );

	// A pattern has no address of its own.
	const isInPattern = !! patternEditor( registry.select );

	const ref = useCopyToClipboard< HTMLButtonElement >(
		() =>
			`${ isInPattern ? '' : ( currentPermalink() ?? '' ) }#${ encodeURIComponent( anchor() ) }`,
		() => {
			const isNew = anchor() !== attributes.anchor;
			if ( isNew ) {
				setAttributes( { anchor: anchor() } );
			}
			createSuccessNotice( confirmation( isInPattern, isNew ), {
				type: 'snackbar',
				id: 'pleat-copy-link',
			} );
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
