import { __ } from '@wordpress/i18n';

import { readAdvancedItem } from '../advanced-item';
import { readPanel } from '../block-source';
import type { BlockFormat } from '../block-source';

export const format: BlockFormat = {
	label: __( 'Advanced Accordion', 'pleat' ),
	blockNames: [ 'aab/accordion-block' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		items: [ readPanel( source, readAdvancedItem ) ],
		settings: { faqSchema: !! source.attributes.faqSchema },
	} ),
};
