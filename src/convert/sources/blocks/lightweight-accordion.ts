import { __ } from '@wordpress/i18n';

import { asText } from '../../../model/values';
import { readPanel, takeContent } from '../block-source';
import type { BlockFormat } from '../block-source';
import { lightweightPanel, lightweightSettings } from '../lightweight';

export const format: BlockFormat = {
	label: __( 'Lightweight Accordion', 'pleat' ),
	blockNames: [ 'lightweight-accordion/lightweight-accordion' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		group: asText( source.attributes.group ),
		items: [
			readPanel( source, ( item ) =>
				lightweightPanel( item.attributes, takeContent( item ) )
			),
		],
		settings: lightweightSettings( source.attributes ),
	} ),
};
