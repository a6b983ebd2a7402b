import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import type { AccordionProps } from './attributes';
import {
	editSiteTitles,
	mayEditSiteTitles,
	merged,
	siteTitlesOverTheme,
} from './site-titles';

// Moves a block's title design to the site's settings, or resets the site's.
export function SiteWide( {
	attributes,
	setAttributes,
}: AccordionProps ): JSX.Element | null {
	const { isOffered, site } = useSelect(
		( select ) => ( {
			isOffered: mayEditSiteTitles( select ),
			site: siteTitlesOverTheme( select ),
		} ),
		[]
	);
	const { createSuccessNotice } = useDispatch( noticesStore );
	// After a reset the button stays, disabled, or it would take the focus with it.
	const [ wasReset, setWasReset ] = useState( false );
	const hasOwn = !! ( attributes.titleColors || attributes.titleTypography );
	const hasSite = !! ( site?.titleColors || site?.titleTypography );

	if ( ! isOffered || ! ( hasOwn || hasSite || wasReset ) ) {
		return null;
	}

	const announce = ( message: string ): void =>
		void createSuccessNotice( message, {
			id: 'pleat-site-titles',
			type: 'snackbar',
		} );

	function applyToAll(): void {
		setAttributes( { titleColors: undefined, titleTypography: undefined } );
		editSiteTitles( merged( site, attributes ), true );
		announce(
			__(
				'All accordions have these title styles once you save.',
				'pleat'
			)
		);
	}

	function resetAll(): void {
		editSiteTitles( {} );
		setWasReset( true );
		announce(
			__(
				'All accordions have the theme’s title styles once you save.',
				'pleat'
			)
		);
	}

	const { label, help, onClick } = hasOwn
		? {
				label: __( 'Use for all accordions', 'pleat' ),
				help: __(
					'Moves these title colors and typography to the whole site. An accordion’s own still win.',
					'pleat'
				),
				onClick: applyToAll,
			}
		: {
				label: __( 'Reset for all accordions', 'pleat' ),
				help: hasSite
					? __(
							'These titles have the styles that are set for the whole site.',
							'pleat'
						)
					: __( 'These titles have the theme’s styles.', 'pleat' ),
				onClick: resetAll,
			};

	return (
		<div className="pleat-editor-site-wide">
			<Button
				__next40pxDefaultSize
				variant={ hasOwn ? 'secondary' : 'tertiary' }
				disabled={ ! hasOwn && ! hasSite }
				accessibleWhenDisabled
				onClick={ onClick }
			>
				{ label }
			</Button>
			<p className="pleat-editor-help">{ help }</p>
		</div>
	);
}
