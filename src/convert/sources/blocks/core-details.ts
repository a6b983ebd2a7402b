import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { readPanel, takeContent, takeHtml } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { asHtml } from '../rich-text';

const readDetails = ( item: BlockSource ): Panel => ( {
	open: !! (
		item.attributes.showContent ??
		item.markup.querySelector( ':scope > details[open]' )
	),
	title:
		takeHtml( item.markup, 'summary' ) || asHtml( item.attributes.summary ),
	content: takeContent( item, 'details' ),
} );

export const format: BlockFormat = {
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
