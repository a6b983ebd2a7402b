/**
 * Adds to WordPress's Pattern block, where it holds shared questions.
 */
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { SharedMarker } from '../../blocks/panel/shared-marker';
import { PANEL, accordionOf } from '../../editor/filtering';
import {
	blockSelectors,
	isPatternPublished,
	isPreview,
} from '../../editor/wordpress';
import { useReadOnlyPattern } from '../../patches/read-only-pattern';
import { allowLoosePanels } from '../arranging/can-insert';

export function SharedQuestionsBlock( {
	attributes: { ref },
	clientId,
	isSelected,
	tools,
	children,
}: {
	attributes: { ref?: number };
	clientId: string;
	isSelected: boolean;
	tools: ReactNode;
	children: ReactNode;
} ): JSX.Element {
	useReadOnlyPattern( ref, `<!-- wp:${ PANEL } ` );
	const { isShared, isUnpublished, isLoose } = useSelect(
		( select ) => {
			const store = blockSelectors( select );
			const hasPanels =
				! isPreview( select ) &&
				store
					.getBlockOrder( clientId )
					.some( ( id ) => store.getBlockName( id ) === PANEL );
			return {
				isShared: hasPanels,
				isUnpublished:
					hasPanels && isPatternPublished( select, ref ) === false,
				isLoose:
					hasPanels && accordionOf( store, clientId ) === undefined,
			};
		},
		[ clientId, ref ]
	);
	// WordPress's Detach does nothing where the pattern's blocks may not be inserted.
	useEffect(
		() => ( isSelected && isLoose ? allowLoosePanels() : undefined ),
		[ isSelected, isLoose ]
	);
	const marker = isUnpublished
		? __( 'Shared, not published', 'pleat' )
		: __( 'Shared', 'pleat' );

	return (
		<SharedMarker.Provider value={ isShared ? marker : undefined }>
			{ children }
			{ isShared && tools }
		</SharedMarker.Provider>
	);
}
