import { __ } from '@wordpress/i18n';

import { asText } from '../../../model/values';
import { lightweightPanel, lightweightSettings } from '../lightweight';
import { readPanel, takeContent } from '../source';
import type { Format } from '../source';

export const format: Format = {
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
