import { __ } from '@wordpress/i18n';

import type { Panel } from '../../../model/types';
import { takeContent, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';

const ITEM = '.wp-block-coblocks-faq-item';

const readItem = ( item: BlockSource ): Panel => ( {
	content: takeContent( item, `${ ITEM }__answer` ),
	title: takeHtml( item.markup, `${ ITEM }__question__content` ),
	open: !! item.attributes.open,
} );

export const format: BlockFormat = {
	label: __( 'CoBlocks FAQ', 'pleat' ),
	blockNames: [ 'coblocks/faq' ],
	read: ( source ) => ( {
		items: takeItems( source, [ 'coblocks/faq-item' ], readItem ),
		settings: { faqSchema: true },
	} ),
};
