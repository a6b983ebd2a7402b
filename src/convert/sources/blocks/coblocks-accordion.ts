import { __ } from '@wordpress/i18n';

import { isPanel } from '../../../model/types';
import type { Panel } from '../../../model/types';
import { takeContent, takeHtml, takeItems } from '../block-source';
import type { BlockFormat, BlockSource } from '../block-source';
import { shownVersion } from '../checks';
import { asHtml } from '../rich-text';

const ITEM = '.wp-block-coblocks-accordion-item';

function readItem( item: BlockSource ): Panel {
	// The first version kept the answer in one paragraph of its own.
	item.markup.querySelector( `${ ITEM }__text` )?.removeAttribute( 'class' );
	const title = shownVersion(
		takeHtml( item.markup, `${ ITEM }__title` ),
		asHtml( item.attributes.title )
	);
	return {
		title,
		// CoBlocks does not show an item that has no title, so Pleat must not either.
		content: title ? takeContent( item, `${ ITEM }__content` ) : [],
		open: !! item.attributes.open,
	};
}

export const format: BlockFormat = {
	label: __( 'CoBlocks Accordion', 'pleat' ),
	blockNames: [ 'coblocks/accordion' ],
	read: ( source ) => ( {
		items: takeItems(
			source,
			[ 'coblocks/accordion-item' ],
			readItem
		).filter( ( item ) => ! isPanel( item ) || item.title ),
	} ),
};
