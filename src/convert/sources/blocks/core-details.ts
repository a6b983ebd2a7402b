import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { asHtml } from '../rich-text';
import { readPanel, takeContent, takeHtml } from '../source';
import type { Format, Source } from '../source';

const readDetails = ( item: Source ): Panel => ( {
	open: !! (
		item.attributes.showContent ??
		item.markup.querySelector( ':scope > details[open]' )
	),
	title:
		takeHtml( item.markup, 'summary' ) || asHtml( item.attributes.summary ),
	content: takeContent( item, 'details' ),
} );

export const format: Format = {
	label: __( 'Details', 'pleat' ),
	blockNames: [ 'core/details' ],
	joinsNeighbours: true,
	read: ( source ) => ( {
		group:
			source.markup.querySelector( 'details' )?.getAttribute( 'name' ) ??
			undefined,
		items: [ readPanel( source, readDetails ) ],
	} ),
};
