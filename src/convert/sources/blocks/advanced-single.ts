import { __ } from '@wordpress/i18n';

import { readAdvancedItem } from '../advanced-item';
import { readPanel } from '../source';
import type { Format } from '../source';

export const format: Format = {
	label: __( 'Advanced Accordion', 'pleat' ),
	blockNames: [ 'aab/accordion-block' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		items: [ readPanel( source, readAdvancedItem ) ],
		settings: { faqSchema: !! source.attributes.faqSchema },
	} ),
};
