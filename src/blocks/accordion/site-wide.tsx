import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import type { AccordionProps, TitleDesign } from './attributes';
import {
	editableStylesId,
	merged,
	saveSiteTitles,
	savedTitles,
} from './site-titles';

const NOTICE = { id: 'pleat-site-titles', type: 'snackbar' } as const;

// Moves a block's title design to Global Styles, or takes it out of them again.
export function SiteWide( {
	attributes: { titleColors, titleTypography },
	setAttributes,
}: AccordionProps ): JSX.Element | null {
	const { id, saved } = useSelect(
		( select ) => ( {
			id: editableStylesId( select ),
			saved: savedTitles( select ),
		} ),
		[]
	);
	const { createErrorNotice, createSuccessNotice } =
		useDispatch( noticesStore );
	const [ isBusy, setBusy ] = useState( false );
	const own = { titleColors, titleTypography };
	const hasOwn = !! ( titleColors || titleTypography );

	if ( ! id || ! ( hasOwn || saved ) ) {
		return null;
	}

	// The block gives up its own only once the site has them.
	const save = async (
		site: TitleDesign | undefined,
		block: TitleDesign
	): Promise< boolean > => {
		setBusy( true );
		try {
			await saveSiteTitles( id, site );
			setAttributes( block );
			return true;
		} catch {
			createErrorNotice(
				__(
					'The site’s styles could not be saved, so nothing has changed.',
					'pleat'
				),
				NOTICE
			);
			return false;
		} finally {
			setBusy( false );
		}
	};

	async function change(
		site: TitleDesign | undefined,
		message: string
	): Promise< void > {
		const none = { titleColors: undefined, titleTypography: undefined };
		if ( await save( site, none ) ) {
			createSuccessNotice( message, {
				...NOTICE,
				// The author may want to look at the site before they decide.
				explicitDismiss: true,
				actions: [
					{
						label: __( 'Undo', 'pleat' ),
						onClick: () => void save( saved, own ),
					},
				],
			} );
		}
	}

	const action = hasOwn
		? {
				label: __( 'Use for all accordions', 'pleat' ),
				help: __(
					'Saves these title colors and typography for the whole site, at once. An accordion’s own still win.',
					'pleat'
				),
				site: merged( saved, own ),
				done: __( 'Title styles saved for all accordions.', 'pleat' ),
			}
		: {
				label: __( 'Reset for all accordions', 'pleat' ),
				help: __(
					'These titles have the styles that were saved for the whole site.',
					'pleat'
				),
				site: undefined,
				done: __( 'Title styles reset for all accordions.', 'pleat' ),
			};

	return (
		<div className="pleat-editor-site-wide">
			<Button
				__next40pxDefaultSize
				variant={ hasOwn ? 'secondary' : 'tertiary' }
				isBusy={ isBusy }
				disabled={ isBusy }
				accessibleWhenDisabled
				onClick={ () => change( action.site, action.done ) }
			>
				{ action.label }
			</Button>
			<p className="pleat-editor-help">{ action.help }</p>
		</div>
	);
}
