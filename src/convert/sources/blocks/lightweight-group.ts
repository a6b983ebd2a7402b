import { __ } from '@wordpress/i18n';

import type { Accordion } from '../../../model/types';
import { asText } from '../../../model/values';
import { takeContent, takeItems } from '../block-source';
import type { BlockFormat } from '../block-source';
import { join } from '../join';
import { lightweightPanel, lightweightSettings } from '../lightweight';

export const format: BlockFormat = {
	label: __( 'Lightweight Accordion', 'pleat' ),
	blockNames: [ 'lightweight-accordion/accordion-group' ],
	read( source ) {
		// Each item has the settings that Pleat keeps on the whole.
		const parts: Accordion[] = [];
		const items = takeItems(
			source,
			[ 'lightweight-accordion/lightweight-accordion' ],
			( item ) => {
				parts.push( {
					items: [],
					group: asText( source.attributes.groupName ),
					settings: lightweightSettings( item.attributes ),
				} );
				return lightweightPanel( item.attributes, takeContent( item ) );
			}
		);
		return parts.length ? { ...join( parts ), items } : { items };
	},
};
